package org.flowclust.plugin.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dialog as a user works it. Each step waits until the file has been read again. */
class OpenPanelTest {
  private final BlockingQueue<Boolean> answers = new LinkedBlockingQueue<>();
  private OpenPanel panel;
  private boolean ready;

  @TempDir Path folder;

  private void open(String text, String nodes) throws Exception {
    Path file = Files.writeString(folder.resolve("edges.csv"), text);
    Path table = Files.writeString(folder.resolve("nodes.csv"), nodes);
    Attempt first = new Attempt(file, new Dialect(), Monitor.NONE);
    SwingUtilities.invokeAndWait(
        () -> panel = new OpenPanel(file, first, () -> Optional.of(table), answers::add));
    ready = answers.take();
  }

  private void act(Runnable step) throws Exception {
    SwingUtilities.invokeAndWait(step);
    assertThat(answers.take()).as("OK is off while the file is read").isFalse();
    ready = answers.take();
  }

  private void choose(String name, String item) throws Exception {
    act(() -> find(name, JComboBox.class).setSelectedItem(item));
  }

  private void click(String name) throws Exception {
    act(() -> find(name, AbstractButton.class).doClick(0));
  }

  private <T> T find(String name, Class<T> type) {
    Deque<Component> open = new ArrayDeque<>(List.of(panel.panel()));
    while (!name.equals(open.getFirst().getName())) {
      open.addAll(List.of(((Container) open.removeFirst()).getComponents()));
    }
    return type.cast(open.getFirst());
  }

  private String text(String name) {
    return find(name, JTextArea.class).getText();
  }

  private List<Object> roles(int columns) {
    return IntStream.rangeClosed(1, columns)
        .mapToObj(column -> find("role" + column, JComboBox.class).getSelectedItem())
        .collect(Collectors.toList());
  }

  @Test
  void aCleanFileIsReadyAndShowsItsRoles() throws Exception {
    open("Year,Source,Target,Weight,Note\n2001,a,b,2,<html>x\n2003,b,c,1,y\n", "");

    assertThat(ready).isTrue();
    assertThat(roles(5)).containsExactly("Time", "Source", "Target", "Weight", "Other");
    assertThat(text("summary")).isEqualTo("3 nodes and 2 edges. Time runs from 2001 to 2003.");
    assertThat(text("warnings")).isEmpty();
  }

  @Test
  void aDoubtIsShownUntilTheUserSettlesIt() throws Exception {
    open("a b 2 1\nb c 3 1\nc d 5 2\n", "");
    assertThat(text("warnings")).contains("could hold the weight").doesNotContain("--");

    choose("role3", "Weight");
    choose("role4", "Time");
    choose("role2", "Source");
    choose("direction", "Directed");

    GraphData graph = panel.close().opening().orElseThrow().graph();
    assertThat(roles(4)).containsExactly("Target", "Source", "Weight", "Time");
    assertThat(text("warnings")).isEmpty();
    assertThat(graph.id(graph.source(2)) + ">" + graph.id(graph.target(2))).isEqualTo("d>c");
    assertThat(graph.isDirected(2)).isTrue();
    assertThat(graph.weight(2)).isEqualTo(5);
    assertThat(graph.edges.time(2)).hasToString("2");
  }

  @Test
  void withoutATargetThereIsNothingToOpen() throws Exception {
    open("a,b\nb,c\n", "");
    choose("role2", "Other");
    assertThat(ready).isFalse();
    assertThat(text("warnings")).startsWith("An edge has two ends");

    choose("role2", "Target");
    assertThat(ready).isTrue();
  }

  @Test
  void theHeaderAndTheTwoKindsCanBeCorrected() throws Exception {
    open("Frau,Fest\nann,ball\nbob,ball\nbob,fair\nann,fair\n", "");
    assertThat(text("warnings")).contains("tick \"First row is a header\"");

    click("header");
    assertThat(text("summary")).isEqualTo("4 nodes and 4 edges. Nodes have \"kind\".");
    assertThat(find("twoMode", AbstractButton.class).isSelected()).isTrue();

    click("twoMode");
    assertThat(text("summary")).isEqualTo("4 nodes and 4 edges.");
  }

  @Test
  void aTableOfNodesCanBeJoinedAndTakenOffAgain() throws Exception {
    open("Source,Target\na,b\nb,c\n", "Id,Label,age\na,Ann,3\nb,Bob,4\nc,Cy,5\nd,Di,6\n");

    click("nodes");
    assertThat(text("summary")).isEqualTo("4 nodes and 2 edges. Nodes have \"age\".");

    click("nodes");
    assertThat(text("summary")).isEqualTo("3 nodes and 2 edges.");
  }
}
