package org.flowclust.statistics.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.flowclust.FlowClustException;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.report.ShownReport;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.flowclust.statistics.internal.clusters.History.Action;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class ClusterSessionTest {
  private static final StatisticsController STATISTICS =
      Lookup.getDefault().lookup(StatisticsController.class);
  private static final Monitor NONE = Monitor.NONE;
  private static final String SWATCH = "<span style=\"background-color: #";

  private final Scene scene = Scene.row();
  private final ClusterSession session = ClusterSession.of(scene.workspace);

  static void runFromPanel(boolean colour) {
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(colour);
    DesktopRun.adopt(statistic);
    STATISTICS.execute(statistic);
    DesktopRun.release();
    assertThat(statistic.getFailure()).isEmpty();
  }

  private static String markup() {
    return STATISTICS.getModel().getReport(MlrMcl.class);
  }

  private static String report() {
    return new ShownReport(markup()).text();
  }

  private List<List<Float>> places() {
    return Arrays.stream(scene.graph.getNodes().toArray())
        .map(node -> List.of(node.x(), node.y(), node.size()))
        .collect(Collectors.toList());
  }

  @Test
  void aRunFromThePanelNamesColoursAndLaysOutAndUndoTakesTheLastTwoBack() {
    scene.node("a3").setColor(Color.RED);
    List<List<Float>> scattered = places();

    runFromPanel(true);

    assertThat(scene.value("a3", "mlr_mcl_cluster_name")).isEqualTo("a0, a1, a2");
    assertThat(scene.node("a3").getColor()).isEqualTo(new Color(0x2878D7));
    assertThat(places()).isNotEqualTo(scattered);
    assertThat(markup()).contains(SWATCH + "2878d7");
    assertThat(report())
        .contains("column mlr_mcl_cluster,", "mlr_mcl_cluster_name", "laid out", "Clusters window");

    assertThat(session.undo()).contains(Action.LAYOUT);
    assertThat(places()).isEqualTo(scattered);
    assertThat(report()).doesNotContain("since this run");
    assertThat(session.undo()).contains(Action.COLOUR);
    assertThat(scene.node("a3").getColor()).isEqualTo(Color.RED);
    assertThat(report()).contains("colours have changed since this run");
    assertThat(session.undoable()).isEmpty();
  }

  @Test
  void aSecondRunAndAScriptMoveNoNode() {
    List<List<Float>> scattered = places();
    new MlrMcl().execute(scene.model);
    assertThat(places()).isEqualTo(scattered);
    assertThat(ProjectState.of(scene.model).column()).isEmpty();
    runFromPanel(true);
    scene.node("a3").setX(12_345);
    List<List<Float>> own = places();

    runFromPanel(true);

    assertThat(places()).isEqualTo(own);
    assertThat(report()).doesNotContain("laid out");
  }

  @Test
  void withoutColouringTheKeyHasTheColoursOnTheScreenOrNone() {
    runFromPanel(false);
    assertThat(markup()).doesNotContain(SWATCH);
    assertThat(report()).contains("keep their colours");

    for (Node node : scene.graph.getNodes().toArray()) {
      node.setColor(new Color(node.getId().toString().charAt(0) << 16));
    }
    runFromPanel(false);
    assertThat(markup())
        .contains(SWATCH + "610000", SWATCH + "640000")
        .doesNotContain(SWATCH + "2878d7");
  }

  @Test
  void aRunOnAFilteredGraphSaysWhatBecameOfTheRest() {
    scene.show(id -> !id.startsWith("d"));

    runFromPanel(true);

    assertThat(report()).contains("only the visible part is clustered: 18 of 22 nodes");
    WorkspaceClusters clusters = session.current(NONE);
    assertThat(clusters.table().ncut(2))
        .isEqualTo(1.0 / 21)
        .isEqualTo(scene.value("c3", "mlr_mcl_ncut"));
  }

  @Test
  void theReportSaysThatItPredatesAnEditUntilThatIsUndone() {
    runFromPanel(true);
    String fresh = markup();

    session.merge(List.of("0", "1"), NONE);
    session.merge(List.of("2", "3"), NONE);
    assertThat(report()).containsOnlyOnce("describes the run before the edit");

    session.undo();
    session.undo();
    assertThat(markup()).isEqualTo(fresh);
  }

  @Test
  void aReportSaysWhenAnotherMethodHasTakenItsColumns() {
    runFromPanel(true);
    Mcl other = new Mcl();
    other.setColumnPrefix("mlr_mcl");

    STATISTICS.execute(other);

    assertThat(report()).contains("Another run has since replaced");
  }

  @Test
  void anySeriesOfEditsIsUndoneStepByStep() {
    runFromPanel(true);
    SplittableRandom random = new SplittableRandom(1);
    List<List<Object>> states = new ArrayList<>();
    for (int step = 0; step < 25; step++) {
      states.add(scene.nodeState());
      WorkspaceClusters now = session.current(NONE);
      String key = now.membership().key(random.nextInt(now.table().count()));
      int choice = random.nextInt(3);
      if (choice == 0) {
        session.rename(key, "name " + step, NONE);
      } else if (choice == 1) {
        session.recolour(List.of(key), step, NONE);
      } else if (now.membership().size(0) > 7) {
        session.split(now.membership().key(0), NONE);
      } else {
        session.merge(List.of(now.membership().key(1), now.membership().key(2)), NONE);
      }
    }
    for (int step = states.size() - 1; step >= 0; step--) {
      session.undo();
      assertThat(scene.nodeState()).as("before step %d", step).isEqualTo(states.get(step));
    }
  }

  @Test
  void anEditIsNotUndoneOverAnothersChange() {
    runFromPanel(true);
    session.merge(List.of("0", "1"), NONE);
    scene.node("b3").setAttribute("mlr_mcl_cluster", 9);

    assertThatThrownBy(session::undo).hasMessageContaining("cannot be undone");
    assertThat(scene.value("b3", "mlr_mcl_cluster")).isEqualTo(9);
    assertThat(scene.value("b4", "mlr_mcl_cluster")).isEqualTo(0);
  }

  @Test
  void aRefusedOrCancelledSplitLeavesNothingBehind() {
    runFromPanel(true);
    session.merge(List.of("0", "1"), NONE);
    List<Object> before = scene.state();

    assertThatThrownBy(() -> session.split("2", NONE)).hasMessageContaining("stays whole");
    assertThatThrownBy(() -> session.split("0", () -> true)).isInstanceOf(FlowClustException.class);

    assertThat(scene.state()).isEqualTo(before);
    assertThat(session.undoable()).contains(Action.MERGE);
  }

  @Test
  void lookingAtGephisModularityClassWritesNothingAndNamesFollowItsNextRun() {
    scene.fill("modularity_class", Integer.class, id -> id.charAt(0) - 'a');
    List<Object> before = scene.state();

    WorkspaceClusters first = session.current(NONE);
    assertThat(first.isColoured()).isFalse();
    assertThat(session.current(NONE)).isSameAs(first);
    assertThat(scene.state()).isEqualTo(before);
    assertThat(ProjectState.of(scene.model).column()).isEmpty();

    session.rename("1", "Mine", NONE);
    scene.fill("modularity_class", Integer.class, id -> id.equals("c0") ? 2 : 'd' - id.charAt(0));
    assertThat(session.current(NONE).table().name(0)).isEqualTo("Mine");
    assertThat(scene.value("c0", "modularity_class_name")).isEqualTo("Mine");
  }

  @Test
  void aFilterThatEndsDuringAReadingDoesNotFailIt() {
    GraphView filter = scene.show(id -> !id.startsWith("d"));
    runFromPanel(true);
    Monitor meddler =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void progress(String phase, double done) {
            if (!filter.isDestroyed()) {
              scene.model.setVisibleView(null);
              scene.model.destroyView(filter);
            }
          }
        };

    assertThat(session.current(meddler).notes()).containsExactly("4 nodes are in no cluster.");
  }

  @Test
  void showingOnlySomeKeepsTheTableWholeAndGivesTheFilterBack() {
    GraphView filter = scene.show(id -> !id.startsWith("d"));
    runFromPanel(true);

    session.showOnly(List.of("0"), NONE);
    session.showOnly(List.of("1", "2"), NONE);

    assertThat(scene.model.getGraphVisible().getNodeCount()).isEqualTo(11);
    assertThat(scene.model.getGraphVisible().getEdgeCount()).isEqualTo(26);
    assertThat(session.current(NONE).table().ncut(1)).isEqualTo(2.0 / 32);
    assertThat(session.showsOnlySome()).isTrue();
    session.showAll();
    assertThat(scene.model.getVisibleView()).isSameAs(filter);
  }

  @Test
  void aNewWorkspaceHasTheMembersWithTheirColumnsAndNames() {
    runFromPanel(true);
    session.rename("1", "<html>Mine", NONE);

    Scene copy = new Scene(session.copy(List.of("1"), NONE));

    assertThat(copy.graph.getNodeCount()).isEqualTo(6);
    assertThat(copy.graph.getEdgeCount()).isEqualTo(15);
    assertThat(copy.node("b3").getColor()).isEqualTo(scene.node("b3").getColor());
    assertThat(copy.workspace.getName()).isEqualTo(" <html>Mine");
    assertThat(ClusterSession.of(copy.workspace).current(NONE).table().name(0))
        .isEqualTo("<html>Mine");
  }

  @Test
  void aFilesTermsBecomeAColumnThatUndoRemoves() {
    runFromPanel(true);
    List<Object> before = scene.state();
    Terms terms = new Terms(22);
    for (int node = 7; node < 13; node++) {
      terms.add(node, "kinase|cell wall");
    }

    session.addTerms(session.current(NONE), terms, NONE);

    assertThat(scene.value("b3", "terms")).isEqualTo(new String[] {"kinase", "cell wall"});
    assertThat(scene.value("b3", "mlr_mcl_cluster_name")).isEqualTo("cell wall");
    session.undo();
    assertThat(scene.state()).isEqualTo(before);
  }

  @Test
  void levelsAreFoundWhenFirstAskedForAndKeptAsColumns() {
    scene.fill("three", Integer.class, id -> Math.min(id.charAt(0) - 'a', 2));
    session.choose("three");

    session.step(true, NONE);

    String level = session.current(NONE).column().id();
    assertThat(level).matches("three_level[2-7]");
    assertThat(scene.groups(level)).contains(Scene.members("a", 7), Scene.members("d", 4));
    session.step(false, NONE);
    assertThat(session.current(NONE).column().id()).isEqualTo("three");
  }

  @Test
  void aStepToAnotherLevelOverwritesNoneAndNamesWaitForTheirClusters() {
    scene.fill("x_cluster", Integer.class, id -> id.charAt(0) - 'a');
    scene.fill("x_level1", Integer.class, id -> 0);
    scene.fill("x_level2", Integer.class, id -> (id.charAt(0) - 'a') / 2);
    scene.fill("x_level3", Integer.class, id -> 'd' - id.charAt(0));
    session.colour(NONE);
    session.rename("3", "Small", NONE);
    List<Object> before = scene.nodeState();

    session.step(false, NONE);

    assertThat(session.current(NONE).column().id()).isEqualTo("x_level2");
    assertThat(session.levels(session.current(NONE)).count()).isEqualTo(3);
    assertThat(scene.node("a3").getColor()).isEqualTo(scene.node("b3").getColor());
    session.step(true, NONE);
    assertThat(session.current(NONE).table().name(3)).isEqualTo("Small");
    assertThat(scene.nodeState()).isEqualTo(before);
    assertThatThrownBy(() -> session.step(true, NONE)).hasMessageContaining("No finer level");
  }
}
