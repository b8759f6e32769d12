package org.flowclust.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.flowclust.Coarsening;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;

class CoarsenerTest {
  private static final Workers ONE = new Workers(1, Monitor.NONE);

  @Test
  void heavyEdgeMatchingPairsAlongTheHeavyEdges() {
    CoarseGraph level = Graphs.of("a-b:4 b-c:1 c-d:4").level();
    assertThat(PairMatching.match(level, new int[] {1, 2, 0, 3}, 2, ONE))
        .containsExactly(1, 1, 2, 2);
  }

  @Test
  void aSupernodesLoopIsBothLoopsAndTwiceTheInnerEdge() {
    // Weights are scaled to 1, 1/4, 1/4 and 1/2.
    CoarseGraph coarse =
        Graphs.of("a-b:4 a-c:1 b-c:1 c-d:2").level().contract(new int[] {0, 0, 1, 1}, 2, ONE);
    assertThat(coarse.loops()).containsExactly(2, 1);
    assertThat(coarse.inner()).containsExactly(2, 1);
    assertThat(coarse.network().weights()).containsExactly(0.5f, 0.5f);
    assertThat(coarse.sizes()).containsExactly(2, 2);
  }

  @Test
  void leavesStallPairsButNotGroups() {
    CoarseGraph star = Graphs.star(1000, false).level();
    assertThat(coarsest(star, Coarsening.PAIRS, 10)).isEqualTo(1001);
    assertThat(coarsest(star, Coarsening.GROUPS, 10)).isEqualTo(10);
  }

  @Test
  void twinsStallPairsButNotGroups() {
    Graphs twins = new Graphs();
    for (int edge = 0; edge < 3000; edge++) {
      twins.add("hub" + edge % 3, "twin" + edge / 3, 1);
    }
    assertThat(coarsest(twins.level(), Coarsening.PAIRS, 10)).isEqualTo(1003);
    assertThat(coarsest(twins.level(), Coarsening.GROUPS, 10)).isEqualTo(10);
  }

  @Property(tries = 40, seed = "1")
  void everyLevelKeepsAllNodesAndAllWeight(@ForAll long seed, @ForAll Coarsening method) {
    CoarseGraph finest = Graphs.random(120, 0.05, seed).level();
    List<CoarseningStep> layers = new Coarsener(finest, seed, ONE).coarsen(method, 5);
    assertThat(layers).isNotEmpty();
    for (CoarseningStep layer : layers) {
      double weight = Arrays.stream(layer.level.inner()).sum();
      for (float edge : layer.level.network().weights()) {
        weight += edge;
      }
      assertThat(weight).isCloseTo(finest.totalVolume(), within(1e-3));
      assertThat(Arrays.stream(layer.level.sizes()).sum()).isEqualTo(120);
    }
  }

  @Property(tries = 40, seed = "2")
  void keptLevelsAreThoseOfAFreshRun(
      @ForAll @IntRange(min = 1, max = 200) int first,
      @ForAll @IntRange(min = 1, max = 200) int second) {
    CoarseGraph finest = Graphs.random(200, 0.03, 1).level();
    Coarsener used = new Coarsener(finest, 1, ONE);
    used.coarsen(Coarsening.GROUPS, first);
    assertThat(parents(used, second)).isDeepEqualTo(parents(new Coarsener(finest, 1, ONE), second));
  }

  private static int[][] parents(Coarsener coarsener, int size) {
    return coarsener.coarsen(Coarsening.GROUPS, size).stream()
        .map(layer -> layer.parentOf)
        .toArray(int[][]::new);
  }

  private static int coarsest(CoarseGraph finest, Coarsening method, int size) {
    List<CoarseningStep> layers = new Coarsener(finest, 1, ONE).coarsen(method, size);
    return (layers.isEmpty() ? finest : layers.get(layers.size() - 1).level).nodeCount();
  }
}
