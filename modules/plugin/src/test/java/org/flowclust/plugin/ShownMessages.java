package org.flowclust.plugin;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Reads the dialogs that a step opens, and closes them. */
public final class ShownMessages {
  private ShownMessages() {}

  /** Returns each message after its title. */
  public static List<String> during(Runnable step) {
    assumeFalse(GraphicsEnvironment.isHeadless(), "A message needs a display. Try xvfb-run.");
    step.run();
    List<String> shown = new ArrayList<>();
    try {
      // This has its turn once the dialogs that were asked for before it are open.
      SwingUtilities.invokeAndWait(
          () -> {
            for (Window window : Window.getWindows()) {
              if (window instanceof Dialog && window.isVisible()) {
                shown.add(((Dialog) window).getTitle() + ": " + textIn(window));
                window.dispose();
              }
            }
          });
    } catch (InterruptedException | InvocationTargetException e) {
      throw new AssertionError(e);
    }
    return shown;
  }

  private static String textIn(Component part) {
    if (part instanceof JTextArea) {
      return ((JTextArea) part).getText();
    }
    Component[] parts =
        part instanceof Container ? ((Container) part).getComponents() : new Component[0];
    return Arrays.stream(parts).map(ShownMessages::textIn).collect(Collectors.joining());
  }
}
