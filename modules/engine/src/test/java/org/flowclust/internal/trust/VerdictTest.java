package org.flowclust.internal.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);
  private static final Workers ONE = new Workers(1, Monitor.NONE);

  private static Verdict verdict(Graphs graph, Settings settings) {
    return graph.run(settings).assessment().structure().verdict();
  }

  @ParameterizedTest
  @EnumSource(names = {"MLR_MCL", "R_MCL", "MCL", "PACCO", "RNSC"})
  void plantedGroupsAreStructureAndARandomGraphIsWarnedOf(Algorithm algorithm) {
    Settings settings = Settings.of(algorithm);
    assertThat(verdict(Graphs.planted(4, 20, 0.5, 0.02, 1), settings)).isEqualTo(Verdict.FOUND);

    Outcome noise = Graphs.random(150, 0.04, 1).run(settings);
    assertThat(noise.assessment().structure().verdict()).isEqualTo(Verdict.NONE);
    assertThat(noise.warnings().get(0))
        .hasToString(noise.assessment().structure().sentence().toString());
  }

  @Test
  void noRandomGraphPassesWhateverItsDensity() {
    for (int seed = 0; seed < 12; seed++) {
      Graphs graph = Graphs.random(30 + 10 * seed, 0.6 / (1 + 2 * seed), seed);
      assertThat(verdict(graph, DEFAULT)).as("seed %d", seed).isNotEqualTo(Verdict.FOUND);
    }
  }

  @Test
  void aSmallGraphOrATreeIsNeverCalledNoise() {
    assertThat(verdict(Graphs.of("a-b b-c c-a c-d d-e e-f f-d"), DEFAULT))
        .isEqualTo(Verdict.UNCLEAR);
    Graphs tree = new Graphs();
    for (int node = 1; node < 500; node++) {
      tree.add("n" + node, "n" + (node - 1) / 3, 1);
    }
    assertThat(verdict(tree, DEFAULT)).isEqualTo(Verdict.UNCLEAR);
  }

  @Test
  void inACompleteGraphOnlyTheWeightsCanShowStructure() {
    Graphs grouped = new Graphs();
    Graphs noise = new Graphs();
    Random random = new Random(1);
    for (int a = 0; a < 45; a++) {
      for (int b = 0; b < a; b++) {
        double weight = 0.1 + random.nextDouble();
        grouped.add("n" + a, "n" + b, a % 3 == b % 3 ? weight + 1 : weight);
        noise.add("n" + a, "n" + b, weight);
      }
    }
    assertThat(grouped.run(DEFAULT).assessment().structure().facts())
        .containsEntry("verdict", "found")
        .containsEntry("byWeight", true);
    assertThat(verdict(noise, DEFAULT)).isEqualTo(Verdict.UNTESTED);
  }

  /** A gap where an edge was hidden is ten times the difference that the groups make. */
  @Test
  void faintGroupsInAFullMatrixAreFoundFirmlyAndNeverCalledNoise() {
    Graphs similar = new Graphs();
    Random random = new Random(1);
    for (int a = 0; a < 80; a++) {
      for (int b = 0; b < a; b++) {
        double weight = (a % 4 == b % 4 ? 0.9 : 0.82) + 0.02 * random.nextGaussian();
        similar.add(a % 4 + "." + a, b % 4 + "." + b, weight);
      }
    }
    Outcome outcome = similar.run(DEFAULT);
    assertThat(outcome.clusters().labels()).isEqualTo(Graphs.namedGroups(outcome.graph()).labels());
    assertThat(outcome.assessment().structure().verdict()).isEqualTo(Verdict.UNTESTED);
    assertThat(outcome.assessment().confidence().orElseThrow().mean()).isGreaterThan(0.9);
    assertThat(outcome.warnings().toString()).doesNotContain("random");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1})
  void twoCampsOfASignedGraphPassWithoutAWarning(double density) {
    Graphs signed = new Graphs();
    Random random = new Random(1);
    for (int a = 0; a < 80; a++) {
      for (int b = 0; b < a; b++) {
        if (random.nextDouble() < density) {
          signed.add("n" + a, "n" + b, a % 2 == b % 2 ? 1 : -1);
        }
      }
    }
    Outcome outcome = signed.run(Settings.of(Algorithm.PACCO));
    assertThat(outcome.clusters().count()).isEqualTo(2);
    assertThat(outcome.assessment().structure().verdict()).isEqualTo(Verdict.FOUND);
    assertThat(outcome.assessment().structure().sentence().toString()).contains("always passes");
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void randomGroupsFailOnAGraphThatHasStructure() {
    Network network = Graphs.planted(4, 30, 0.5, 0.02, 1).build(DEFAULT).network();
    int[] labels = new Random(1).ints(network.nodeCount(), 0, 4).toArray();

    Structure structure = HiddenEdges.ofGiven(network, Clustering.of(labels), 1, ONE, Monitor.NONE);

    assertThat(structure.verdict()).isEqualTo(Verdict.NONE);
    assertThat(structure.sentence().toString())
        .contains("although other clusters of this graph do better");
  }

  @Test
  void singleNodesFailOnASmallGraphWhoseEdgesAreEnoughToTell() {
    Network network = Graphs.ringOfCliques(4, 6).build(DEFAULT).network();
    int[] alone = IntStream.range(0, network.nodeCount()).toArray();

    Structure structure = HiddenEdges.ofGiven(network, Clustering.of(alone), 1, ONE, Monitor.NONE);

    assertThat(structure.verdict()).isEqualTo(Verdict.NONE);
    assertThat(structure.isInGraph()).isTrue();
  }

  @Test
  void whatCannotBeTestedSaysWhy() {
    Graphs withALeaf = Graphs.ringOfCliques(4, 6).add("leaf", "twig", 1);
    assertThat(withALeaf.run(Settings.of(Algorithm.MCODE)).assessment().structure().facts())
        .containsEntry("verdict", "untested")
        .hasEntrySatisfying(
            "sentence", text -> assertThat(text).asString().contains("exactly one"));
    assertThat(verdict(Graphs.of("a b"), DEFAULT)).isEqualTo(Verdict.UNTESTED);
    assertThat(verdict(Graphs.ringOfCliques(4, 8), DEFAULT.withClusters(1)))
        .isEqualTo(Verdict.UNTESTED);
  }

  /** Each node has 2 of the other 5 nodes in its triangle; z² = 2 · 6 · ln(1 / 0.4). */
  @Test
  void twoTrianglesHoldAllEdgesWhereChanceGivesTwoFifths() {
    Network network = Graphs.of("a-b b-c c-a d-e e-f f-d").build(DEFAULT).network();

    Evidence.Tally tally = Evidence.ofAll(network, new int[] {0, 0, 0, 1, 1, 1}, ONE).stronger();

    assertThat(tally.insideShare()).isEqualTo(1);
    assertThat(tally.chanceShare()).isCloseTo(0.4, within(1e-12));
    assertThat(tally.z()).isCloseTo(Math.sqrt(12 * Math.log(2.5)), within(1e-12));
  }

  @Test
  void eachEdgeIsHiddenFromExactlyOneRunAndAtBothEnds() {
    Network network = Graphs.random(60, 0.2, 1).build(DEFAULT).network();
    Folds folds = Folds.forRuns(network, 7, 16);
    int[] missed = new int[network.nodeCount()];
    for (int run = 0; run < folds.count(); run++) {
      Network seen = folds.seenBy(run, ONE);
      Arrays.setAll(missed, node -> missed[node] + network.degree(node) - seen.degree(node));
      for (int node = 0; node < missed.length; node++) {
        for (int at = seen.offsets()[node]; at < seen.offsets()[node + 1]; at++) {
          assertThat(seen.weightTo(seen.neighbours()[at], new int[] {node})).isPositive();
        }
      }
    }
    for (int node = 0; node < missed.length; node++) {
      assertThat(missed[node]).isEqualTo(network.degree(node));
    }
  }
}
