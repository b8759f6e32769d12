package org.flowclust.internal.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConfidenceTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);
  private static final Network BARBELL =
      Graphs.of("a-b b-c c-a c-d d-e e-f f-d").build(DEFAULT).network();
  private static final Clustering HALVES = of(0, 0, 0, 1, 1, 1);

  private static Clustering of(int... labels) {
    return Clustering.of(labels);
  }

  private static Confidence against(Cover... runs) {
    return new Confidence(BARBELL, HALVES, List.of(runs), new Workers(1, Monitor.NONE));
  }

  /** The bridge's ends have 2 edges inside and 1 across, and one of four runs moves c. */
  @Test
  void itIsTheShareOfRunsTimesTheLeadOfTheTies() {
    Confidence confidence = against(HALVES, HALVES, HALVES, of(0, 0, 1, 1, 1, 1));

    assertThat(confidence.ofNode(0)).isEqualTo(1);
    assertThat(confidence.ofNode(2)).isEqualTo(0.38);
    assertThat(confidence.ofNode(3)).isEqualTo(0.5);
    assertThat(confidence.rival(2)).isEqualTo(1);
    assertThat(confidence.rival(0)).isEqualTo(Cover.NONE);
    assertThat(confidence.ofCluster(1)).isEqualTo(0.83);
  }

  @Test
  void aCoarserRunAgreesAndARunThatLeavesANodeAloneDoesNot() {
    Confidence confidence = against(of(0, 0, 0, 0, 0, 0), of(0, 1, 1, 2, 2, 2));

    assertThat(confidence.agreement(0)).isEqualTo(0.5);
    assertThat(confidence.agreement(1)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyMethodGivesItOnRequestAndKeepsItsClusters(Algorithm algorithm) {
    Graphs graph = Graphs.ringOfCliques(4, 6).add("leaf", "twig", 1);
    Outcome plain = graph.run(Settings.of(algorithm));
    Outcome rated = graph.run(Settings.of(algorithm).with("confidence", "true"));

    assertThat(rated.clusters().labels()).isEqualTo(plain.clusters().labels());
    Confidence confidence = rated.assessment().confidence().orElseThrow();
    for (int node = 0; node < rated.clusters().nodeCount(); node++) {
      if (rated.clusters().clusterOf(node) == Cover.NONE) {
        assertThat(confidence.ofNode(node)).isNaN();
      } else {
        assertThat(confidence.ofNode(node)).isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void aSingleRunHasNoneUnlessAsked() {
    Graphs graph = Graphs.ringOfCliques(4, 6);
    assertThat(graph.run(DEFAULT).assessment().confidence()).isPresent();
    assertThat(graph.run(DEFAULT.with("runs", "1")).finding().nodeMeasures()).isEmpty();
  }
}
