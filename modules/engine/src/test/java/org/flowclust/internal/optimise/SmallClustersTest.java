package org.flowclust.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmallClustersTest {
  private static Cover joined(String edges, int least, int... labels) {
    return SmallClusters.joined(
        Graphs.of(edges).level().network(),
        Clustering.of(labels),
        least,
        new Workers(1, Monitor.NONE));
  }

  @Test
  void aSmallClusterJoinsTheOneWithMostWeightAndNotWithMostEdges() {
    assertThat(joined("a-b b-c d-e e-f g-a g-b g-d:3", 3, 0, 0, 0, 1, 1, 1, 2).labels())
        .containsExactly(1, 1, 1, 0, 0, 0, 0);
  }

  @Test
  void smallClustersThatAreLargeEnoughTogetherStayOnTheirOwn() {
    assertThat(joined("a-b b-c c-d d-e e-f f-g:2 g-h", 4, 0, 0, 0, 0, 1, 1, 2, 2).labels())
        .containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
  }

  @Test
  void nodesWithNoTieToALargeEnoughClusterAreInNone() {
    Cover cover = joined("a-b b-c d-e f", 3, 0, 0, 0, 1, 2, 3);
    assertThat(cover.count()).isEqualTo(1);
    assertThat(cover.leftOut()).isEqualTo(3);
    assertThat(joined("a-b", 3, 0, 1).count()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"MLR_MCL", "R_MCL", "MCL", "LEIDEN", "PACCO", "RNSC", "SPC", "K_PATH"})
  void everyMethodThatPartitionsKeepsToItOnAllLevels(Algorithm algorithm) {
    Settings settings = Settings.of(algorithm).with("levels", "true").with("confidence", "true");
    Outcome outcome =
        Graphs.ringOfCliques(12, 5).add("x", "y", 1).run(settings.with("min-size", "8"));
    assertThat(outcome.clusters().leftOut()).isEqualTo(2);
    assertThat(outcome.finding().levels())
        .contains(outcome.clusters())
        .allMatch(level -> level.size(level.count() - 1) >= 8);
    assertThat(outcome.whatRan()).endsWith("clusters of under 8 nodes joined to others");
  }

  @Test
  void aMethodThatLeavesNodesOutRefusesIt() {
    assertThatThrownBy(() -> Settings.of(Algorithm.MCODE).with("min-size", "5"))
        .hasMessageContaining("MCODE takes no minimum cluster size");
  }
}
