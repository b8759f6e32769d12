package org.flowclust.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.trust.Verdict;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    assertThat(outcome.whatRan()).endsWith("minimum cluster size 8");
  }

  private static Outcome ring(Algorithm algorithm, String... options) {
    Settings settings = Settings.of(algorithm);
    for (int at = 0; at < options.length; at += 2) {
      settings = settings.with(options[at], options[at + 1]);
    }
    return Graphs.ringOfCliques(12, 10).run(settings);
  }

  @Test
  void theVerdictIsOnTheJoinedClusters() {
    assertThat(ring(Algorithm.MLR_MCL, "min-size", "20").assessment().structure().verdict())
        .isEqualTo(Verdict.FOUND);
    Outcome one = ring(Algorithm.MLR_MCL, "min-size", "100");
    assertThat(one.clusters().count()).isEqualTo(1);
    assertThat(one.assessment().structure().verdict()).isEqualTo(Verdict.UNTESTED);
  }

  @ParameterizedTest
  @CsvSource({
    "100, One cluster holds 100%",
    "121, No connected part of the graph has enough nodes"
  })
  void aSizeThatLeavesOneClusterOrNoneIsNamedAsTheCause(String size, String symptom) {
    assertThat(ring(Algorithm.MLR_MCL, "min-size", size).warnings())
        .singleElement()
        .asString()
        .startsWith(symptom)
        .contains("Lower the minimum cluster size");
  }

  @Test
  void warningsOnTheNumberOfClustersCountTheJoinedOnes() {
    Outcome fewer = ring(Algorithm.MLR_MCL, "clusters", "12", "min-size", "20");
    assertThat(fewer.warnings())
        .first()
        .asString()
        .startsWith("You asked for about 12 clusters")
        .endsWith("you got " + fewer.clusters().count() + ".");
    var withPieces = Graphs.ringOfCliques(4, 10);
    for (int piece = 0; piece < 9; piece++) {
      withPieces.add("x" + piece, "y" + piece, 1);
    }
    Settings four = Settings.of(Algorithm.MLR_MCL).with("clusters", "4");
    assertThat(withPieces.run(four).warnings())
        .singleElement()
        .asString()
        .contains("9 small pieces");
    assertThat(withPieces.run(four.with("min-size", "3")).warnings()).isEmpty();
  }

  @Test
  void noLevelIsMadeOfClustersThatAreMostlyTooSmall() {
    Settings settings =
        Settings.of(Algorithm.LEIDEN).with("levels", "true").with("resolution", "0.0625");
    Outcome outcome = Graphs.ringOfCliques(200, 5).run(settings.with("min-size", "40"));
    assertThat(outcome.assessment().levels())
        .hasSizeGreaterThan(1)
        .noneMatch(level -> level.resolution > 1);
  }

  @Test
  void aMethodThatLeavesNodesOutRefusesIt() {
    assertThatThrownBy(() -> Settings.of(Algorithm.MCODE).with("min-size", "5"))
        .hasMessageContaining("MCODE takes no minimum cluster size");
  }
}
