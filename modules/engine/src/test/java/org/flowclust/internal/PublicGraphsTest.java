package org.flowclust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures of the MLR-MCL paper and of peers, on the public graphs. */
class PublicGraphsTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);

  @ParameterizedTest
  @CsvSource({"ca-HepTh, 1654", "ca-HepPh, 1463", "ca-AstroPh, 1940"})
  void mclFindsAsManyClustersAsVanDongensProgram(String graph, int clusters) {
    assertThat(Graphs.shared(graph).run(Settings.of(Algorithm.MCL)).clustering().count())
        .isEqualTo(clusters);
  }

  @Test
  void thePapersPresetGivesThePapersRowForHepTh() {
    // Table 3 has 795 clusters with an average N-Cut of 0.37.
    Outcome outcome = Graphs.shared("ca-HepTh").run(DEFAULT.withPreset(Preset.PAPER));
    assertThat(outcome.clustering().count()).isBetween(715, 875);
    assertThat(outcome.quality().averageNcut()).isBetween(0.35, 0.39);
  }

  @ParameterizedTest
  @CsvSource({
    "ca-HepTh, 795, 0.37",
    "ca-HepPh, 264, 0.29",
    "ca-AstroPh, 411, 0.37",
    "soc-Epinions1, 1632, 0.45"
  })
  void ncutRefinementBeatsThePapersTableWithoutAGiantCluster(
      String graph, int clusters, double ncut) {
    Outcome outcome =
        Graphs.shared(graph).run(DEFAULT.withClusters(clusters).withRefinement(Refinement.NCUT));
    assertThat((double) outcome.clustering().count()).isBetween(0.9 * clusters, 1.1 * clusters);
    assertThat(outcome.quality().averageNcut()).isLessThan(ncut);
    assertThat(outcome.clustering().largestShare()).isLessThan(0.3);
  }

  /** The modularities are those of igraph's Leiden after two iterations. */
  @ParameterizedTest
  @CsvSource({
    "karate, 0.420",
    "football, 0.605",
    "polbooks, 0.527",
    "email-Eu-core, 0.417",
    "yeast-dip, 0.571",
    "cora-full, 0.799",
    "ca-HepTh, 0.763",
    "ca-HepPh, 0.663",
    "ca-AstroPh, 0.635",
    "soc-Epinions1, 0.445",
    "web-NotreDame, 0.942"
  })
  void theDefaultComesCloseToLeidenWithoutAWarning(String graph, double leiden) {
    Graphs edges = Graphs.shared(graph);
    assertThat(edges.run(DEFAULT.with("resolution", "1")).quality().modularity())
        .isGreaterThan(0.98 * leiden);
    assertThat(edges.run(Settings.of(Algorithm.LEIDEN)).quality().modularity())
        .isGreaterThan(0.98 * leiden);
    Outcome chosen = edges.run(DEFAULT);
    assertThat(chosen.quality().modularity()).isGreaterThan(0.88 * leiden);
    assertThat(chosen.warnings()).isEmpty();
  }
}
