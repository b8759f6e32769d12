package org.flowclust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.flowclust.Algorithm;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quicker forms that the default's steps take on a large graph. */
class LargeGraphTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL).with("runs", "1");

  /** 80 groups of 60 nodes, with about 36 edges a node inside and 9 outside. */
  private static final InputGraph PLANTED = Graphs.planted(80, 60, 0.6, 0.002, 1).build(DEFAULT);

  @ParameterizedTest
  @EnumSource(names = {"NONE", "MODULARITY"})
  void plantedGroupsAreFound(Refinement refinement) {
    assertThat(Budget.isLarge(PLANTED.network())).isTrue();
    assertThat(clusters(PLANTED, DEFAULT.withRefinement(refinement)))
        .isEqualTo(Graphs.namedGroups(PLANTED).toArray());
  }

  @Test
  void aSingleRunIsNeitherTestedNorGivenAnotherScale() {
    Outcome outcome = Engine.run(PLANTED, DEFAULT, Monitor.NONE);
    assertThat(outcome.assessment().structure().facts()).containsEntry("verdict", "untested");
    assertThat(outcome.chosen().get("resolution")).contains("1");
  }

  @Test
  void theWholeDefaultFindsThePlantedGroups() {
    assertThat(clusters(PLANTED, DEFAULT.with("runs", null)))
        .isEqualTo(Graphs.namedGroups(PLANTED).toArray());
  }

  @Test
  void idsDoNotDependOnTheThreadsEvenWhereEveryChoiceIsClose() {
    Random random = new Random(1);
    Graphs noise = new Graphs();
    for (int edge = 0; edge < 110_000; edge++) {
      noise.add(
          "n" + random.nextInt(20_000),
          "n" + random.nextInt(1 + random.nextInt(20_000)),
          Math.pow(10, -40 * Math.pow(random.nextDouble(), 8)));
    }
    InputGraph graph = noise.build(DEFAULT);
    assertThat(Budget.isLarge(graph.network())).isTrue();
    assertThat(clusters(graph, DEFAULT.withThreads(5)))
        .isEqualTo(clusters(graph, DEFAULT.withThreads(1)));
  }

  @Test
  void theBuiltGraphDoesNotDependOnTheThreads() {
    Random random = new Random(2);
    Graphs edges = new Graphs();
    for (int edge = 0; edge < 250_000; edge++) {
      edges.add("n" + random.nextInt(3000), "n" + random.nextInt(3000), 1 + random.nextInt(9));
    }
    Network alone = edges.build(DEFAULT.withThreads(1)).network();
    Network shared = edges.build(DEFAULT.withThreads(3)).network();
    assertThat(shared.neighbours()).isEqualTo(alone.neighbours());
    assertThat(shared.weights()).isEqualTo(alone.weights());
  }

  @Test
  void leavesThatHiddenEdgesCutOffDoNotUseUpAFurtherRunsCoarsestSize() {
    Graphs leafy = Graphs.ringOfCliques(30, 20);
    InputGraph cliques = leafy.build(DEFAULT);
    for (int leaf = 0; leaf < 6000; leaf++) {
      leafy.add(cliques.id(leaf % 600), "leaf" + leaf, 1);
    }
    Outcome outcome = leafy.run(DEFAULT.withCoarsestSize(150).with("runs", "5"));
    // Two random nodes share one of 30 even clusters 3% of the time, and a giant one mostly.
    Map<String, Object> facts = outcome.assessment().structure().facts();
    assertThat(facts).containsEntry("standIn", false);
    assertThat((Double) facts.get("chance")).isLessThan(0.1);
  }

  private static int[] clusters(InputGraph graph, Settings settings) {
    return Engine.run(graph, settings, Monitor.NONE).clustering().toArray();
  }
}
