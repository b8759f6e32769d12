package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flowclust.render.internal.report.ShownReport;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.Lookup;

/** The columns and reports of methods that leave nodes out, overlap, or give figures. */
class FurtherMethodsTest {
  /** Cliques of five and four, x between them, and a node without edges. */
  private final Scene scene = Scene.empty().clique("a", 5).clique("b", 4);

  FurtherMethodsTest() {
    scene.edge("a4", "x", 1);
    scene.edge("x", "b3", 1);
    scene.node("lone");
  }

  @AfterEach
  void closeProject() {
    Scene.PROJECTS.closeCurrentProject();
  }

  private String run(ClusterStatistic statistic, String... options) {
    for (int at = 0; at < options.length; at += 2) {
      statistic.setSettings(statistic.getSettings().with(options[at], options[at + 1]));
    }
    statistic.execute(scene.model);
    return new ShownReport(statistic.getReport()).text();
  }

  private Stream<Object> values(String column, String... ids) {
    return Stream.of(ids).map(id -> scene.value(id, column));
  }

  static List<ClusterStatistic> statistics() {
    return List.of(
        new Mcode(),
        new KBonds(),
        new KComponents(),
        new KBlocks(),
        new KPath(),
        new Rnsc(),
        new Spc());
  }

  @ParameterizedTest
  @MethodSource("statistics")
  void eachHasABuilderAndPartsTheCliques(ClusterStatistic statistic) {
    assertThat(
            Lookup.getDefault().lookup(StatisticsController.class).getBuilder(statistic.getClass()))
        .isNotNull();
    assertThat(run(statistic)).contains("11 nodes and 18 edges.").doesNotContain("converge");
    assertThat(values(statistic.getClusterColumn(), "a0", "b0"))
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @Test
  void mcodeWritesScoresStatusesAndRanksAndLeavesTheOtherNodesEmpty() {
    String report = run(new Mcode());

    assertThat(scene.groups("mcode_cluster"))
        .containsExactly(Scene.members("a", 5), Scene.members("b", 4));
    assertThat(values("mcode_score", "a0", "b0", "x", "lone"))
        .containsExactly(4.0, 3.0, 2 / 3.0, 0.0);
    assertThat(values("mcode_status", "a0", "a1", "x"))
        .containsExactly("Seed", "Clustered", "Unclustered");
    assertThat(values("mcode_rank", "a1", "b1", "x")).containsExactly(1, 2, null);
    assertThat(scene.value("x", "mcode_ncut")).isNull();
    assertThat(report)
        .contains(
            "2 nodes are in none", "Rank Cluster Score Nodes Density Seed 1 0 5.000 5 1.000 a0");
  }

  @Test
  void fluffListsAllOfANodesClustersUntilARunWithoutIt() {
    assertThat(run(new Mcode(), "fluff", "true")).contains("1 node is in several clusters");
    assertThat(scene.value("x", "mcode_clusters")).isEqualTo(new int[] {0, 1});

    run(new Mcode());
    assertThat(scene.value("x", "mcode_clusters")).isNull();
  }

  @Test
  void theSeriesPutsEachNodeInItsInnermostGroupAndOneKDoesAwayWithIt() {
    String report = run(new KComponents());

    assertThat(values("k_components_highest_k", "a0", "b0", "x", "lone"))
        .containsExactly(4, 3, 1, 0);
    assertThat(scene.groups("k_components_cluster"))
        .containsExactly(Set.of("x"), Scene.members("a", 5), Scene.members("b", 4));
    assertThat(scene.value("b0", "k_components_clusters")).isEqualTo(new int[] {0, 2});
    assertThat(report)
        .contains("k Groups Nodes in them Largest group 1 1 10 10 2 2 9 5 3 2 9 5 4 1 5 5");

    run(new KComponents(), "connectivity", "4");
    assertThat(scene.groups("k_components_cluster")).containsExactly(Scene.members("a", 5));
    assertThat(scene.value("a0", "k_components_highest_k")).isNull();
  }

  @Test
  void aKThatIsTooHighSaysWhatToDo() {
    assertThat(run(new KBlocks(), "connectivity", "5"))
        .contains("found no cluster. Lower k (Connectivity k)");
    assertThat(scene.groups("k_blocks_cluster")).isEmpty();
  }

  @Test
  void anotherMethodEmptiesMcodesFiguresButNotAUsersColumnOfSuchAName() {
    scene.model.getNodeTable().addColumn("mine_score", Double.class);
    scene.node("x").setAttribute("mine_score", 7.0);
    run(new Rnsc(), "column", "mine");
    run(new Rnsc(), "column", "mine");
    assertThat(scene.value("x", "mine_score")).isEqualTo(7.0);

    run(new Mcode(), "column", "both");
    run(new Rnsc(), "column", "both");
    assertThat(scene.value("x", "both_score")).isNull();
  }

  @Test
  void spcDrawsItsCurvesWithTheTemperatureThatItChose() throws Exception {
    Spc spc = new Spc();
    String report = run(spc);

    assertThat(report)
        .contains(
            "Temperature (the upright line is at "
                + spc.getChosenSettings().get("temperature").orElseThrow()
                + ")");
    assertThat(new ShownReport(spc.getReport()).pictures()).hasSize(4);
  }
}
