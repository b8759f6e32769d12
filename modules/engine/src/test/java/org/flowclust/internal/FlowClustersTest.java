package org.flowclust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.result.Trial;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The flow algorithms on graphs whose answer is known. */
class FlowClustersTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);

  @ParameterizedTest
  @CsvSource({
    "MCL, MODULES",
    "MCL, PAPER",
    "MCL, COMMUNITIES",
    "R_MCL, COMMUNITIES",
    "MLR_MCL, COMMUNITIES"
  })
  void theLecturesGraphHasItsThreeClusters(Algorithm algorithm, Preset preset) {
    Outcome outcome = Graphs.lecture().run(Settings.of(algorithm).withPreset(preset));
    assertThat(Graphs.groups(outcome))
        .containsExactlyInAnyOrder(
            Set.of("1", "6", "7", "10"), Set.of("2", "3", "5"), Set.of("4", "8", "9", "11", "12"));
    assertThat(outcome.finding().converged()).isTrue();
    assertThat(warnings(outcome)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MLR_MCL", "R_MCL", "MCL", "PACCO"})
  void aStarIsOneCluster(Algorithm algorithm) {
    for (int leaves : new int[] {1, 2, 3, 10, 2000, 100_000}) {
      Settings settings = Settings.of(algorithm).with("runs", leaves > 2000 ? "1" : null);
      assertThat(Graphs.star(leaves, false).run(settings).clustering().count())
          .as("%d leaves", leaves)
          .isEqualTo(1);
      assertThat(Graphs.star(leaves, true).run(settings).clustering().count())
          .as("%d weighted leaves", leaves)
          .isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MLR_MCL", "R_MCL", "MCL"})
  void aCliqueIsOneCluster(Algorithm algorithm) {
    assertThat(
            Graphs.ringOfCliques(1, 40)
                .run(Settings.of(algorithm).withUseWeights(false))
                .clustering()
                .count())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "MLR_MCL, COMMUNITIES",
    "MLR_MCL, MODULES",
    "R_MCL, COMMUNITIES",
    "R_MCL, MODULES",
    "MCL, COMMUNITIES"
  })
  void theFlowAloneFindsPlantedGroups(Algorithm algorithm, Preset preset) {
    assertFindsNamedGroups(
        Graphs.planted(12, 30, 0.6, 0.01, 1),
        Settings.of(algorithm).withPreset(preset).withRefinement(Refinement.NONE));
  }

  @ParameterizedTest
  @EnumSource(names = {"COMMUNITIES", "MODULES"})
  void nodesWithoutEdgesDoNotCoarsenTheRest(Preset preset) {
    Graphs graph = Graphs.ringOfCliques(10, 8);
    for (int lone = 10; lone < 500; lone++) {
      graph.add(lone + ".0", lone + ".0", 1);
    }
    assertFindsNamedGroups(graph, DEFAULT.withPreset(preset));
  }

  @ParameterizedTest
  @EnumSource(names = {"COMMUNITIES", "MODULES"})
  void flowThatIsSpreadEvenlyOverACliqueMakesOneCluster(Preset preset) {
    for (int size : new int[] {5, 8, 40}) {
      assertFindsNamedGroups(
          Graphs.ringOfCliques(6, size),
          Settings.of(Algorithm.R_MCL).withPreset(preset).withRefinement(Refinement.NONE));
    }
  }

  @Test
  void aDenseGraphDoesNotCollapseIntoOneCluster() {
    assertFindsNamedGroups(
        Graphs.planted(6, 100, 0.5, 0.1, 2), DEFAULT.withRefinement(Refinement.NONE));
  }

  @Test
  void modulesAreFoundWhereTheFirstMatrixIsTooLargeToSquare() {
    // 2,100 nodes of about 770 neighbours each would take 1.2 billion multiplications.
    assertFindsNamedGroups(
        Graphs.planted(3, 700, 0.9, 0.1, 4),
        Settings.of(Algorithm.R_MCL).withPreset(Preset.MODULES).withUseWeights(false));
  }

  @Test
  void theDefaultKeepsCliquesThatModularityWouldJoin() {
    assertFindsNamedGroups(Graphs.ringOfCliques(120, 10), DEFAULT);
  }

  @Test
  void aMeshIsCutAsWellAsIntoSquares() {
    // 16 squares of 10 × 10 cut 240 of 3,120 edges: 1 − 240/3120 − 1/16 = 0.86.
    assertThat(Graphs.mesh(40).run(DEFAULT).quality().modularity()).isGreaterThan(0.96 * 0.86);
  }

  @Test
  void theSearchOfMclsInflationKeepsTheBestThatItTried() {
    Outcome outcome =
        Graphs.mesh(15)
            .run(
                Settings.of(Algorithm.MCL)
                    .withPreset(Preset.COMMUNITIES)
                    .withRefinement(Refinement.NONE));
    double best =
        outcome.finding().trials().stream().mapToDouble(Trial::modularity).max().orElseThrow();
    assertThat(outcome.chosen().inflation().orElseThrow()).isLessThan(2);
    assertThat(outcome.quality().modularity()).isGreaterThan(0.99 * best);
  }

  @ParameterizedTest
  @CsvSource({
    "MLR_MCL, MODULARITY, 2",
    "MLR_MCL, MODULARITY, 25",
    "MLR_MCL, NCUT, 60",
    "MLR_MCL, NONE, 40",
    "MLR_MCL, MODULARITY, 200",
    "R_MCL, MODULARITY, 10",
    "R_MCL, NONE, 100",
    "MCL, NONE, 200"
  })
  void theCountIsWithinATenthOfTheOneAskedFor(
      Algorithm algorithm, Refinement refinement, int wanted) {
    Outcome outcome =
        Graphs.random(600, 0.015, 3)
            .run(Settings.of(algorithm).withRefinement(refinement).withClusters(wanted));
    assertThat((double) outcome.clustering().count()).isBetween(0.9 * wanted, 1.1 * wanted);
  }

  @Test
  void aCountThatCannotBeHadGivesTheNearestAndTheReason() {
    Outcome few = Graphs.of("a-b c-d e-f").run(DEFAULT.withClusters(1));
    assertThat(few.clustering().count()).isEqualTo(3);
    assertThat(warnings(few)).singleElement().asString().contains("3 pieces with no path");
    assertThat(warnings(Graphs.lecture().run(DEFAULT.withClusters(50))).get(0))
        .contains("only 12 nodes");
  }

  @Test
  void smallPiecesComeOnTopOfACountThatTheyWouldUseUp() {
    Graphs graph = Graphs.ringOfCliques(2, 10).add("x", "y", 1).add("z", "z", 1);
    Outcome two = graph.run(DEFAULT.withClusters(2));

    assertThat(two.clustering().count()).isEqualTo(4);
    assertThat(two.clustering().size(0)).isEqualTo(10);
    assertThat(warnings(two)).singleElement().asString().contains("2 clusters", "2 small pieces");
    assertThat(graph.run(DEFAULT.withClusters(4)).clustering().count()).isEqualTo(4);
  }

  @Test
  void largePiecesThatUseUpTheCountAreBlamed() {
    Graphs graph = Graphs.of("a-b b-c c-a d-e e-f f-d g-h h-i i-g");
    assertThat(warnings(graph.run(DEFAULT.withClusters(2))).get(0)).contains("got 3", "3 pieces");
  }

  @Test
  void piecesAreNotBlamedForACountThatTheFlowMissed() {
    Graphs graph = Graphs.ringOfCliques(9, 6).add("x", "y", 1);
    assertThat(warnings(graph.run(Settings.of(Algorithm.MCL).withInflation(2.0).withClusters(1))))
        .satisfiesExactly(
            piece -> assertThat(piece).contains("1 small piece"),
            count -> assertThat(count).contains("got 9. The flow came no nearer", "--refine"));
  }

  @Test
  void clustersThatAreNoBetterThanChanceAreWarnedOf() {
    Graphs peopleAndEvents = new Graphs();
    for (int pair = 0; pair < 50 * 50; pair++) {
      peopleAndEvents.add("person" + pair / 50, "event" + pair % 50, 1);
    }
    // No split of this graph has any modularity, so the default may as well leave it whole.
    assertThat(warnings(peopleAndEvents.run(DEFAULT.withClusters(2))))
        .satisfiesExactly(
            verdict -> assertThat(verdict).startsWith("No structure was found"),
            advice -> assertThat(advice).contains("than random groups", "two kinds of node"));
  }

  @Test
  void aCountBeyondTheFlowsIsReachedByDividingAndSaysSo() {
    Outcome outcome = Graphs.ringOfCliques(6, 20).run(DEFAULT.withClusters(30));
    assertThat(outcome.clustering().count()).isEqualTo(30);
    assertThat(warnings(outcome))
        .singleElement()
        .asString()
        .containsPattern("found only [67] clusters");
  }

  @Test
  void aValueThatIsGivenWinsOverTheSearch() {
    Settings chosen =
        Graphs.mesh(12)
            .run(DEFAULT.withCoarsestSize(7).withInflation(3.0).withClusters(20))
            .chosen();
    assertThat(chosen.coarsestSize()).contains(7);
    assertThat(chosen.inflation()).contains(3.0);
  }

  @Test
  void aPoorResultSaysSoAndWhatToTry() {
    assertThat(warnings(Graphs.star(20, false).run(DEFAULT)))
        .singleElement()
        .asString()
        .contains("100% of the nodes", "-k");
    assertThat(warnings(Graphs.mesh(10).run(Settings.of(Algorithm.MCL).withInflation(20.0))).get(0))
        .contains("alone", "lower the inflation");
    assertThat(warnings(Graphs.of("a b").run(DEFAULT)))
        .singleElement()
        .asString()
        .contains("No edges");
    assertThat(warnings(new Graphs().run(DEFAULT))).singleElement().asString().contains("no nodes");
  }

  @ParameterizedTest
  @EnumSource(names = {"MLR_MCL", "R_MCL", "MCL"})
  void thePapersPresetAddsNothingAndTheDefaultNamesWhatItAdds(Algorithm algorithm) {
    assertThat(
            Graphs.lecture()
                .run(Settings.of(algorithm).withPreset(Preset.PAPER))
                .finding()
                .additions())
        .isEmpty();
    assertThat(
            Advice.textsFor(
                Audience.COMMAND,
                Graphs.lecture().run(Settings.of(algorithm)).finding().additions()))
        .isNotEmpty()
        .allMatch(text -> text.contains("(off: --"));
  }

  private static void assertFindsNamedGroups(Graphs graph, Settings settings) {
    Outcome outcome = graph.run(settings);
    Clustering named = Graphs.namedGroups(outcome.graph());
    assertThat(outcome.clustering().count()).isEqualTo(named.count());
    assertThat(outcome.clustering().toArray()).isEqualTo(named.toArray());
  }

  private static List<String> warnings(Outcome outcome) {
    return Advice.textsFor(Audience.COMMAND, outcome.warnings());
  }
}
