package org.flowclust.plugin.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.flowclust.plugin.View011;
import org.gephi.project.api.Workspace;

/** The window on a real screen, worked with the real pointer and keys. */
final class User implements AutoCloseable {
  /** The side panel of Gephi on a laptop's screen. */
  static final int WIDTH = 230;

  static final int HEIGHT = 600;

  /** How long a machine that is very busy may take, in milliseconds. A test never waits it out. */
  private static final long PATIENCE = 60_000;

  final ClustersPanel panel;
  final JFrame frame;
  final View011 view = new View011();
  private final Robot robot = new Robot();
  private int nudge;

  User(Workspace workspace) throws AWTException {
    panel = swing(() -> new ClustersPanel(view.overview()));
    frame =
        swing(
            () -> {
              JFrame shown = new JFrame();
              shown.setUndecorated(true);
              shown.add(panel.component());
              shown.setSize(WIDTH, HEIGHT);
              shown.setVisible(true);
              panel.follow(workspace);
              panel.setInView(true);
              return shown;
            });
    settle();
  }

  static <T> T swing(Supplier<T> step) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      SwingUtilities.invokeAndWait(() -> result.set(step.get()));
    } catch (InterruptedException | InvocationTargetException e) {
      throw new AssertionError(e);
    }
    return result.get();
  }

  static void onSwing(Runnable step) {
    swing(
        () -> {
          step.run();
          return step;
        });
  }

  void await(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE;
    while (!swing(condition::getAsBoolean)) {
      assertThat(System.currentTimeMillis()).as("waiting for %s", what).isLessThan(end);
      robot.delay(10);
    }
  }

  /** Waits until all events have arrived, and the window has done what they asked. */
  User settle() {
    robot.waitForIdle();
    await("the window", () -> !panel.isBusy());
    onSwing(frame::validate);
    return this;
  }

  /** Returns the ids of the nodes that are selected in the graph. */
  List<String> selectedNodes() {
    return view.current().nodes;
  }

  User click(String name) {
    return click(find(name, Component.class));
  }

  User click(Component target) {
    assertThat(swing(() -> target.isShowing() && target.isEnabled()))
        .as("%s can be clicked", target.getName())
        .isTrue();
    return press(target, new Rectangle(target.getSize()), 1);
  }

  User pick(int row) {
    return clickCell("clusters", row, 2, 1);
  }

  User pickToo(int row) {
    robot.keyPress(KeyEvent.VK_CONTROL);
    pick(row);
    robot.keyRelease(KeyEvent.VK_CONTROL);
    return settle();
  }

  User clickCell(String name, int row, int column, int times) {
    JTable table = find(name, JTable.class);
    Rectangle cell = swing(() -> table.getCellRect(row, column, false));
    onSwing(() -> table.scrollRectToVisible(cell));
    return press(table, cell, times);
  }

  User sortBy(int column) {
    JTable table = find("clusters", JTable.class);
    return press(
        table.getTableHeader(), swing(() -> table.getTableHeader().getHeaderRect(column)), 1);
  }

  User press(Component target, Rectangle area, int times) {
    Point corner = swing(target::getLocationOnScreen);
    // Two clicks on one spot would count as a double click.
    nudge = nudge > 0 ? -4 : 4;
    robot.mouseMove(corner.x + (int) area.getCenterX() + nudge, corner.y + (int) area.getCenterY());
    for (int time = 0; time < times; time++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    return settle();
  }

  /** Types small letters and digits, and Enter for a line break. */
  User type(String text) {
    for (char letter : text.toCharArray()) {
      keys(letter == '\n' ? KeyEvent.VK_ENTER : KeyEvent.getExtendedKeyCodeForChar(letter));
    }
    return this;
  }

  User keys(int... together) {
    Arrays.stream(together).forEach(robot::keyPress);
    Arrays.stream(together).forEach(robot::keyRelease);
    return settle();
  }

  /** Returns a column of a table, from the top down. */
  List<String> column(String name, int column) {
    JTable table = find(name, JTable.class);
    return swing(
        () ->
            IntStream.range(0, table.getRowCount())
                .mapToObj(row -> (String) table.getValueAt(row, column))
                .collect(Collectors.toList()));
  }

  List<String> names() {
    return column("clusters", 1);
  }

  List<String> sizes() {
    return column("clusters", 2);
  }

  /** Returns a paragraph's text, or none if it is hidden. */
  String text(String name) {
    JTextComponent text = find(name, JTextComponent.class);
    return swing(() -> text.isShowing() ? text.getText() : "");
  }

  boolean can(String name) {
    Component button = find(name, Component.class);
    return swing(() -> button.isShowing() && button.isEnabled());
  }

  <C extends Component> C find(String name, Class<C> type) {
    return swing(() -> all(frame, type)).stream()
        .filter(component -> name.equals(component.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The window has no " + name));
  }

  /** Waits for a dialog or a menu with a part of this type, and returns that part. */
  <C extends Component> C popUp(Class<C> type) {
    Supplier<Optional<C>> shown =
        () ->
            Arrays.stream(Window.getWindows())
                .flatMap(window -> all(window, type).stream())
                .filter(Component::isShowing)
                .findFirst();
    await(type.getSimpleName(), () -> shown.get().isPresent());
    robot.waitForIdle();
    return swing(shown).orElseThrow();
  }

  static <C extends Component> List<C> all(Component from, Class<C> type) {
    List<C> found = new ArrayList<>();
    if (type.isInstance(from)) {
      found.add(type.cast(from));
    }
    if (from instanceof Container) {
      for (Component child : ((Container) from).getComponents()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  @Override
  public void close() {
    onSwing(
        () -> {
          panel.follow(null);
          Arrays.stream(Window.getWindows()).forEach(Window::dispose);
        });
  }
}
