package org.flowclust.internal.methods.srmcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.junit.jupiter.api.Test;

class SrMclTest {
  private static final Settings USUAL = Settings.of(Algorithm.SR_MCL);
  private static final Settings PAPER = USUAL.withPreset(Preset.PAPER);

  /** Returns cliques of nodes with one letter each. */
  private static Graphs cliques(String... cliques) {
    Graphs graph = new Graphs();
    for (String clique : cliques) {
      for (int one = 0; one < clique.length(); one++) {
        for (int other = 0; other < one; other++) {
          graph.add(clique.substring(one, one + 1), clique.substring(other, other + 1), 1);
        }
      }
    }
    return graph;
  }

  private static List<String> clusters(Outcome outcome) {
    return IntStream.range(0, outcome.clusters().count())
        .mapToObj(
            cluster ->
                Arrays.stream(outcome.clusters().members(cluster))
                    .mapToObj(outcome.graph()::id)
                    .collect(Collectors.joining()))
        .collect(Collectors.toList());
  }

  @Test
  void twoCliquesShareTheirCommonNode() {
    Outcome outcome = cliques("abcdx", "efghx").run(USUAL);
    assertThat(clusters(outcome)).containsExactly("abcdx", "efghx");
    assertThat(outcome.warnings()).isEmpty();
    // Reweighted, a clique has six edges of 1, and x has four of 25/45 into each.
    double toX = 4 * 25 / 45.0;
    assertThat((Double) outcome.finding().clusterMeasures().get(0).at(0))
        .isCloseTo(Math.sqrt(5) * (12 + 2 * toX) / (12 + 3 * toX), within(1e-6));
  }

  @Test
  void aCoveredClusterIsKeptOnRequestButIsNoNodesOwn() {
    Outcome outcome = cliques("abcdx", "efghx").run(USUAL.with("covered", "keep"));
    assertThat(clusters(outcome)).containsExactly("abcdefghx", "abcdx", "efghx");
    assertThat(outcome.clusters().labels()).doesNotContain(0);
  }

  @Test
  void thePapersFirstRoundIsRMcl() {
    Graphs graph = Graphs.planted(8, 12, 0.5, 0.03, 1);
    Settings rmcl = Settings.of(Algorithm.R_MCL).withPreset(Preset.PAPER).with("balance", "0.5");
    Outcome once = graph.run(PAPER.with("rounds", "1").with("min-size", "2"));
    assertThat(Graphs.groups(once)).hasSizeGreaterThan(4).isEqualTo(Graphs.groups(graph.run(rmcl)));
    assertThat(once.finding().additions()).isEmpty();
  }

  @Test
  void noKeptClustersAreTooAlikeOrTooSmall() {
    Cover cover = Graphs.planted(6, 10, 0.5, 0.1, 2).run(PAPER).clusters();
    assertThat(cover.shared()).isPositive();
    for (int one = 0; one < cover.count(); one++) {
      int[] members = cover.members(one);
      assertThat(members.length).isGreaterThanOrEqualTo(3);
      for (int other = 0; other < one; other++) {
        double both =
            Arrays.stream(cover.members(other))
                .filter(node -> Arrays.binarySearch(members, node) >= 0)
                .count();
        assertThat(both * both / (members.length * cover.size(other))).isLessThan(0.6);
      }
    }
  }

  @Test
  void theDefaultFindsFarFewerClustersInNoise() {
    Graphs noise = Graphs.random(200, 0.05, 1);
    assertThat(noise.run(USUAL).clusters().count())
        .isLessThan(noise.run(PAPER).clusters().count() / 5);
  }

  @Test
  void findingNothingComesWithARemedy() {
    Graphs pairs = Graphs.of("a-b c-d");
    assertThat(pairs.run(USUAL).warnings().toString()).contains("no cluster", "--min-size");
    assertThat(clusters(pairs.run(USUAL.with("min-size", "2")))).containsExactly("ab", "cd");
  }
}
