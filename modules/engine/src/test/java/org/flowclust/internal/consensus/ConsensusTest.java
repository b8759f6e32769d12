package org.flowclust.internal.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsensusTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);
  private static final Workers ONE = new Workers(1, Monitor.NONE);
  private static final Network BARBELL =
      Graphs.of("a-b b-c c-a c-d d-e e-f f-d").build(DEFAULT).network();

  private static Clustering of(int... labels) {
    return Clustering.of(labels);
  }

  @Test
  void theMajorityMendsWhatEachRunGetsWrong() {
    Network cliques = Graphs.ringOfCliques(2, 5).build(DEFAULT).network();
    List<Clustering> runs =
        List.of(
            of(1, 0, 0, 0, 0, 1, 1, 1, 1, 1),
            of(0, 1, 0, 0, 0, 1, 1, 1, 1, 1),
            of(0, 0, 0, 0, 0, 1, 1, 1, 1, 0));
    assertThat(Majority.of(cliques, runs, ONE).labels())
        .containsExactly(0, 0, 0, 0, 0, 1, 1, 1, 1, 1);
  }

  /** Node c's edges to a and b are kept by one run of two, and so is its edge to d. */
  @Test
  void anEdgeIsWeighedByTheRunsThatKeepIt() {
    CoAssociation votes =
        CoAssociation.of(
            CoarseGraph.of(BARBELL), List.of(of(0, 0, 0, 1, 1, 1), of(0, 0, 1, 1, 1, 1)));

    CoarseGraph weighed = votes.weighed(0.2, ONE);

    assertThat(weighed.volumes()[0]).isCloseTo(1 + 0.6, within(1e-6));
    assertThat(weighed.volumes()[2]).isCloseTo(3 * 0.6, within(1e-6));
    assertThat(votes.cores(ONE).level.sizes()).containsExactly(2, 1, 3);
  }

  @Test
  void itFindsFaintGroupsBetterThanOneRun() {
    Graphs graph = Graphs.planted(16, 25, 0.25, 0.026, 1);
    assertThat(ami(graph.run(DEFAULT))).isGreaterThan(ami(graph.run(DEFAULT.with("runs", "1"))));
  }

  private static double ami(Outcome outcome) {
    Clustering planted = Graphs.namedGroups(outcome.graph());
    return Agreement.of(outcome.clustering(), planted::clusterOf, Monitor.NONE).ami();
  }

  @ParameterizedTest
  @CsvSource({
    "MLR_MCL, preset, communities",
    "MLR_MCL, preset, modules",
    "MLR_MCL, preset, paper",
    "MLR_MCL, clusters, 7",
    "MLR_MCL, refine, ncut",
    "MLR_MCL, refine, max-modularity",
    "MLR_MCL, inflation, 3",
    "MLR_MCL, min-size, 20",
    "LEIDEN, preset, communities",
    "LEIDEN, preset, paper",
    "R_MCL, preset, communities",
    "PACCO, preset, communities",
    "PACCO, preset, paper",
    "RNSC, seed, 2",
    "SPC, seed, 2"
  })
  void theChosenSettingsRepeatItOnOtherThreads(Algorithm algorithm, String name, String value) {
    Graphs graph = Graphs.planted(5, 16, 0.4, 0.06, 2);
    Outcome first =
        graph.run(Settings.of(algorithm).with(name, value).with("runs", "4").withThreads(1));

    Outcome again = graph.rewritten(1, 1).run(first.chosen().withThreads(3));

    assertThat(again.clusters().labels()).isEqualTo(first.clusters().labels());
    assertThat(first.finding().facts()).containsAllEntriesOf(again.finding().facts());
    assertThat(first.finding().additions()).anyMatch(text -> text.toString().contains("4 runs"));
  }

  @Test
  void aMethodWithoutASeedTakesOnlyOneRun() {
    Settings mcl = Settings.of(Algorithm.MCL);
    assertThat(Graphs.lecture().run(mcl.with("runs", "1")).clusters().count()).isEqualTo(3);
    assertThatThrownBy(() -> mcl.with("runs", "2")).hasMessageContaining("no number of runs");
  }

  /** Fortunato and Barthélemy's ring: pairs have 1 − 1/22 − 2/30, and cliques 1 − 1/11 − 1/30. */
  @Test
  void theHighestModularityOfThirtyCliquesJoinsThemInPairs() {
    Outcome outcome =
        Graphs.ringOfCliques(30, 5).run(DEFAULT.withRefinement(Refinement.MAX_MODULARITY));
    assertThat(outcome.quality().modularity()).isCloseTo(1 - 1.0 / 22 - 2.0 / 30, within(1e-9));
  }
}
