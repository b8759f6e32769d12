package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import org.flowclust.FlowClustException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workspaces that are empty, filtered, shared, or changed while a run is under way. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChangingWorkspaceTest {
  private static final String ALL = "org.flowclust.statistics.ClusterStatisticTest#all";

  @ParameterizedTest
  @MethodSource(ALL)
  void anEmptyGraphHasNoClustersAndAReport(ClusterStatistic statistic) {
    statistic.setColourNodes(true);

    statistic.execute(Scene.empty().model);

    assertThat(statistic.getClusterCount()).isZero();
    assertThat(statistic.getModularity()).isZero();
    assertThat(statistic.getReport()).contains("0 nodes").doesNotContain("NaN");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void withoutEdgesEachNodeIsItsOwnCluster(ClusterStatistic statistic) {
    Scene scene = Scene.empty();
    scene.node("b");
    scene.edge("a", "a", 1);

    statistic.execute(scene.model);

    assertThat(scene.groups(statistic.getClusterColumn()))
        .containsExactly(Set.of("a"), Set.of("b"));
    assertThat(statistic.getAverageNcut()).isZero();
    assertThat(statistic.getReport()).contains("1 self-loop").doesNotContain("NaN");
  }

  @Test
  void aSecondRunUnderAnotherFilterLeavesHiddenNodesNull() {
    Scene scene = Scene.barbell().clique("c", 8);
    MlrMcl statistic = new MlrMcl();
    scene.show(id -> !id.startsWith("c"));
    statistic.execute(scene.model);
    assertThat(scene.value("c0", "mlr_mcl_cluster")).isNull();

    scene.show(id -> !id.startsWith("a"));
    statistic.execute(scene.model);

    assertThat(scene.groups("mlr_mcl_cluster"))
        .containsExactly(Scene.members("b", 8), Scene.members("c", 8));
    assertThat(scene.value("a0", "mlr_mcl_ncut")).isNull();
    assertThat(scene.value("a0", "mlr_mcl_modularity")).isNull();
    assertThat(scene.value("b0", "mlr_mcl_ncut")).isEqualTo(0.0);
  }

  @Test
  void aNodeThatTakesADeletedOnesPlaceDuringTheRunGetsNoCluster() {
    Scene scene = Scene.barbell();
    int place = scene.node("a7").getStoreId();
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    statistic.setProgressTicket(
        Tickets.beforeWriting(
            () -> {
              scene.graph.removeNode(scene.node("a7"));
              scene.node("newcomer");
              scene.graph.removeNode(scene.node("b7"));
            }));

    statistic.execute(scene.model);

    assertThat(scene.node("newcomer").getStoreId()).isEqualTo(place);
    assertThat(scene.groups("mlr_mcl_cluster"))
        .containsExactly(Scene.members("a", 7), Scene.members("b", 7));
    assertThat(statistic.getReport()).contains("2 nodes deleted during the run");
  }

  @Test
  void aGraphThatIsClearedAndRefilledDuringTheRunGetsNoClusters() {
    Scene scene = Scene.barbell();
    MlrMcl statistic = new MlrMcl();
    statistic.setProgressTicket(
        Tickets.beforeWriting(
            () -> {
              scene.graph.clear();
              scene.clique("a", 4);
            }));

    statistic.execute(scene.model);

    assertThat(scene.groups("mlr_mcl_cluster")).isEmpty();
    assertThat(statistic.getReport()).contains("16 nodes deleted during the run");
  }

  @ParameterizedTest(name = "with its project: {0}")
  @ValueSource(booleans = {false, true})
  void closingTheWorkspaceStopsTheRun(boolean wholeProject) {
    Scene scene = Scene.barbell();
    Scene other = scene.sibling().clique("a", 8);
    List<Object> before = other.state();
    MlrMcl statistic = new MlrMcl();
    statistic.setProgressTicket(
        Tickets.beforeWriting(
            wholeProject
                ? Scene.PROJECTS::closeCurrentProject
                : () -> Scene.PROJECTS.deleteWorkspace(scene.workspace)));

    assertThatThrownBy(() -> statistic.execute(scene.model))
        .isInstanceOf(FlowClustException.class)
        .hasMessage("The workspace was closed during the run.");

    assertThat(scene.model.getNodeTable().hasColumn("mlr_mcl_cluster")).isFalse();
    assertThat(other.state()).isEqualTo(before);
  }

  @Test
  void twoWorkspacesRunAtOnceAndEachGetsItsOwnResult() {
    Scene first = Scene.barbell();
    Scene second = first.sibling().clique("x", 9).clique("y", 7).clique("z", 5);
    Scene.PROJECTS.openWorkspace(second.workspace);
    Phaser bothClustered = new Phaser(2);

    CompletableFuture<Void> background =
        CompletableFuture.runAsync(() -> runAndMeet(first, bothClustered));
    runAndMeet(second, bothClustered);
    background.join();

    assertThat(first.groups("mlr_mcl_cluster"))
        .containsExactly(Scene.members("a", 8), Scene.members("b", 8));
    assertThat(second.groups("mlr_mcl_cluster"))
        .containsExactly(Scene.members("x", 9), Scene.members("y", 7), Scene.members("z", 5));
    assertThat(first.partition("mlr_mcl_cluster").getColor(1))
        .isEqualTo(first.node("b0").getColor());
  }

  @Test
  void aScriptMayHoldTheReadLockAndKeepsIt() {
    Scene scene = Scene.barbell();
    scene.graph.readLock();

    new MlrMcl().execute(scene.model);

    assertThat(scene.graph.getLock().getReadHoldCount()).isEqualTo(1);
    scene.graph.readUnlock();
    assertThat(scene.groups("mlr_mcl_cluster")).hasSize(2);
  }

  private static void runAndMeet(Scene scene, Phaser meeting) {
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    statistic.setProgressTicket(Tickets.beforeWriting(meeting::arriveAndAwaitAdvance));
    statistic.execute(scene.model);
  }
}
