package org.flowclust.internal.trust;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleChoiceTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);

  /** Plain modularity joins these cliques in threes or fours. */
  private static final Graphs RING = Graphs.ringOfCliques(100, 5).add("0.0", "50.0", 1);

  @Test
  void itGoesFinerWhereModularityJoinsClearGroupsAndSaysSo() {
    Outcome outcome = RING.run(DEFAULT);
    assertThat(outcome.clustering().labels())
        .isEqualTo(Graphs.namedGroups(outcome.graph()).labels());
    String resolution = outcome.chosen().get("resolution").orElseThrow();
    assertThat(outcome.assessment().choice().orElseThrow().sentence().toString())
        .contains("finer than usual (resolution " + resolution + ")", "--resolution 1")
        .containsPattern("modularity of 0\\.9[23]");
    assertThat(outcome.citations()).anyMatch(paper -> paper.startsWith("Leiden:"));
    assertThat(RING.run(outcome.chosen()).clusters().labels())
        .isEqualTo(outcome.clusters().labels());
  }

  @Test
  void theUsualScaleIsThenOneOfTheLevels() {
    assertThat(RING.run(DEFAULT.with("levels", "true")).assessment().levels())
        .filteredOn(Scale::isUsual)
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "resolution, 1",
    "clusters, 30",
    "inflation, 2",
    "refine, max-modularity",
    "preset, modules",
    "preset, paper"
  })
  void aSettingThatNamesAScaleTurnsItOff(String name, String value) {
    Outcome outcome = RING.run(DEFAULT.with(name, value));
    assertThat(outcome.assessment().choice()).isEmpty();
    assertThat(outcome.chosen().get("resolution").orElse("1")).isEqualTo("1");
  }

  @Test
  void itStaysOnRandomGraphsAndWhereTheUsualScaleIsRight() {
    for (int seed = 0; seed < 5; seed++) {
      assertThat(Graphs.random(400, 0.01, seed).run(DEFAULT).assessment().choice()).isEmpty();
      assertThat(Graphs.planted(6, 30, 0.4, 0.02, seed).run(DEFAULT).assessment().choice())
          .isEmpty();
    }
  }

  @Test
  void itNeverEndsInOneClusterOnTwoFaintHalves() {
    for (int seed = 0; seed < 4; seed++) {
      assertThat(Graphs.planted(2, 500, 0.016, 0.004, seed).run(DEFAULT).clusters().largestShare())
          .isLessThan(0.8);
    }
  }
}
