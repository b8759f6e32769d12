package org.flowclust.statistics.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run from the panel does to a graph without a usable layout. */
class FirstLayoutTest {
  private Scene scene = row();

  private static Scene row() {
    Scene row = Scene.row();
    row.graph.getNodes().forEach(node -> node.setSize(10));
    return row;
  }

  private String run() {
    MlrMcl statistic = new MlrMcl();
    DesktopRun.adopt(statistic);
    statistic.execute(scene.model);
    DesktopRun.release();
    assertThat(statistic.getFailure()).isEmpty();
    return statistic.getReport();
  }

  private void runWithoutD() {
    scene.show(id -> !id.startsWith("d"));
    run();
  }

  private void showAll() {
    scene.model.setVisibleView(scene.graph.getView());
  }

  private Map<Object, String> places() {
    Map<Object, String> places = new TreeMap<>();
    for (Node node : scene.graph.getNodes().toArray()) {
      places.put(node.getId(), node.x() + " " + node.y() + " " + node.size());
    }
    return places;
  }

  @Test
  void hiddenNodesGetRoomOfTheirOwnAndSizesLikeTheRest() {
    runWithoutD();

    Node[] nodes = scene.graph.getNodes().toArray();
    for (Node one : nodes) {
      assertThat(one.size()).isGreaterThan(scene.node("a0").size() / 2);
      assertThat(nodes)
          .filteredOn(other -> other != one)
          .allMatch(
              other ->
                  Math.hypot(one.x() - other.x(), one.y() - other.y()) > one.size() + other.size());
    }
  }

  @Test
  void aLaterRunThatSeesThemLaysOutAsIfItWereTheFirstEvenAfterReopening(@TempDir Path folder)
      throws IOException {
    run();
    Map<Object, String> unfiltered = places();
    scene = row();
    runWithoutD();
    showAll();
    // The Toolkit saves only to a file that exists.
    Path file = Files.createFile(folder.resolve("filtered.gephi"));
    Scene.PROJECTS.saveProject(scene.workspace.getProject(), file.toFile());
    Scene.PROJECTS.closeCurrentProject();
    scene = new Scene(Scene.PROJECTS.openProject(file.toFile()).getCurrentWorkspace());
    assertThat(places()).isNotEqualTo(unfiltered);

    assertThat(run()).contains("laid out");

    assertThat(places()).isEqualTo(unfiltered);
    assertThat(run()).doesNotContain("laid out");
  }

  @Test
  void aRunUnderTheSameFilterMovesNothing() {
    runWithoutD();
    assertThat(run()).doesNotContain("laid out");
  }

  @Test
  void draggingOneNodeMakesThatLayoutTheUsers() {
    runWithoutD();
    scene.node("a3").setX(scene.node("a3").x() + 1);
    Map<Object, String> own = places();
    showAll();

    run();

    assertThat(places()).isEqualTo(own);
  }

  /** Gephi's own importer takes Pajek's y for the size too, and scales both by about 100. */
  @Test
  void aLayoutThatHidesBehindItsLargestNodeIsEnlargedAndAWiderOneIsNot() {
    Node[] nodes = scene.graph.getNodes().toArray();
    for (int at = 0; at < nodes.length; at++) {
      nodes[at].setPosition(at % 5 * 30, at / 5 * 24);
      nodes[at].setSize(4 + at / 5 * 24);
    }
    assertThat(TinyLayout.isIn(scene.model)).isTrue();

    nodes[0].setX(-81);
    assertThat(TinyLayout.isIn(scene.model)).isFalse();
  }

  @Test
  void aLayoutFromZeroToOneIsEnlargedInItsShapeAndUndoTakesThatBack() {
    Node[] nodes = scene.graph.getNodes().toArray();
    for (int at = 0; at < nodes.length; at++) {
      nodes[at].setPosition(at % 5 / 4f, at / 5 / 8f);
    }
    Map<Object, String> tiny = places();

    assertThat(run()).contains("enlarged");

    float step = nodes[1].x() - nodes[0].x();
    assertThat(step).isGreaterThan(4 * nodes[0].size());
    assertThat(nodes[5].y() - nodes[0].y()).isCloseTo(step / 2, within(0.01f));
    ClusterSession.of(scene.workspace).undo();
    assertThat(places()).isEqualTo(tiny);
  }
}
