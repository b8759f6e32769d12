package org.flowclust.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.flowclust.Hubs;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** The fused, sparse kernel against the operators of {@link Dense}. */
class KernelTest {
  private static final Workers ONE = new Workers(1, Monitor.NONE);
  private static final double CLOSE = 1e-4;
  private static final int ITERATIONS = 4;

  @Provide
  Arbitrary<CoarseGraph> graphs() {
    return Combinators.combine(
            Arbitraries.integers().between(2, 50),
            Arbitraries.doubles().between(0.02, 0.7),
            Arbitraries.longs())
        .as((nodes, chance, seed) -> Graphs.random(nodes, chance, seed).level());
  }

  @Property(tries = 60, seed = "1")
  void thePapersMclMatchesTheDenseOperators(
      @ForAll("graphs") CoarseGraph level,
      @ForAll @DoubleRange(min = 1.2, max = 4) double inflation,
      @ForAll @IntRange(min = 2, max = 3) int expansion) {
    FlowMatrix flow = Transition.plain(level).toFlow(ONE);
    assertThat(Dense.largestDifference(Dense.of(flow), Dense.normalised(Dense.withLoops(level))))
        .isLessThan(CLOSE);
    Kernel kernel = new Kernel(flow, ONE);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] before = Dense.of(flow);
      double[][] power = Dense.times(before, expansion == 2 ? before : Dense.times(before, before));
      kernel.iterate(
          new Kernel.Step(
              new Expand(flow, expansion, true, new HubGuard(Hubs.GUARD)),
              new ThresholdPrune(new Inflate(inflation), column -> column.cap(100)),
              0));
      assertMatches(flow, Dense.normalised(Dense.thresholdPruned(Dense.raised(power, inflation))));
    }
  }

  @Property(tries = 60, seed = "2")
  void mclWithoutItsTinyProductsMatchesTheDenseOperators(
      @ForAll("graphs") CoarseGraph level,
      @ForAll @DoubleRange(min = 1.4, max = 4) double inflation) {
    FlowMatrix flow = Transition.plain(level).toFlow(ONE);
    Kernel kernel = new Kernel(flow, ONE);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] before = Dense.of(flow);
      kernel.iterate(
          new Kernel.Step(
              new Expand(flow, 2, false, new HubGuard(Hubs.GUARD)),
              new RecoveryPrune(new Inflate(inflation)),
              0));
      assertMatches(
          flow,
          Dense.normalised(
              Dense.raised(Dense.cutOff(Dense.times(before, before), 1e-4), inflation)));
    }
  }

  @Property(tries = 60, seed = "3")
  void curtailedRmclMatchesTheDenseOperators(
      @ForAll("graphs") CoarseGraph level,
      @ForAll @DoubleRange(min = 1.2, max = 3) double inflation,
      @ForAll @DoubleRange(max = 1.5) double balance) {
    RegularizedFlow rmcl =
        new RegularizedFlow(FlowVariant.published(), inflation, balance, Hubs.GUARD, ONE);
    FlowMatrix flow = rmcl.start(level);
    double[][] expected = Dense.normalised(Dense.transformed(Dense.withLoops(level)));
    assertMatches(flow, expected);
    rmcl.curtailed(level, flow, Monitor.NONE);
    assertMatches(flow, iterated(expected, level, inflation, balance));
  }

  @Property(tries = 60, seed = "4")
  void columnsStayStochasticWithEveryAddition(
      @ForAll("graphs") CoarseGraph level,
      @ForAll boolean corrected,
      @ForAll @DoubleRange(min = 1.01, max = 30) double inflation,
      @ForAll @DoubleRange(max = 5) double balance) {
    FlowVariant variant = corrected ? FlowVariant.light().corrected() : FlowVariant.light();
    RegularizedFlow rmcl = new RegularizedFlow(variant, inflation, balance, Hubs.GUARD, ONE);
    FlowMatrix flow = rmcl.start(level);
    rmcl.converge(level, flow, Monitor.NONE);
    for (double[] column : Dense.of(flow)) {
      assertThat(Dense.sum(column)).isCloseTo(1, within(1e-5));
      assertThat(Arrays.stream(column).min().orElseThrow()).isNotNegative();
    }
  }

  /** Theorem 1: Algorithm 4 as printed, with either child as the row, agrees with kept names. */
  @Property(tries = 40, seed = "5")
  void theChildThatTakesTheInflowDoesNotChangeTheClusters(@ForAll long seed) {
    CoarseGraph fine = Graphs.planted(4, 8, 0.8, 0.1, seed).level();
    int[] parentOf = new int[fine.nodeCount()];
    Arrays.setAll(parentOf, node -> node / 2);
    CoarseGraph coarse = fine.contract(parentOf, parentOf.length / 2, ONE);
    RegularizedFlow rmcl = new RegularizedFlow(FlowVariant.published(), 2, 0, Hubs.GUARD, ONE);
    FlowMatrix flow = rmcl.start(coarse);
    rmcl.curtailed(coarse, flow, Monitor.NONE);

    double[][] coarseFlow = Dense.of(flow);
    double[][] printed = new double[parentOf.length][parentOf.length];
    Random random = new Random(seed);
    for (int row = 0; row < coarseFlow.length; row++) {
      int child = 2 * row + random.nextInt(2);
      for (int node = 0; node < parentOf.length; node++) {
        printed[node][child] = coarseFlow[parentOf[node]][row];
      }
    }
    flow = flow.projectFlow(parentOf);
    rmcl.curtailed(fine, flow, Monitor.NONE);

    assertThat(Clustering.of(flow.strongestRows(1)).toArray())
        .isEqualTo(
            Clustering.of(Dense.sparse(iterated(printed, fine, 2, 0)).strongestRows(1)).toArray());
  }

  @Property(tries = 100, seed = "6")
  void selectionFindsTheValueOfEveryRank(
      @ForAll @IntRange(min = 1, max = 3000) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Column column = new Column(size);
    column.size = size;
    int levels = 1 + random.nextInt(2 * size);
    for (int at = 0; at < size; at++) {
      column.values[at] = (1f + random.nextInt(levels)) / levels;
    }
    float[] sorted = Arrays.copyOf(column.values, size);
    Arrays.sort(sorted);
    int rank = 1 + random.nextInt(random.nextBoolean() ? size : Math.min(size, 10));
    assertThat(column.largest(rank)).isEqualTo(sorted[size - rank]);
  }

  private static double[][] iterated(
      double[][] start, CoarseGraph level, double inflation, double balance) {
    double[][] flow = start;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      flow = Dense.regularized(flow, level, inflation, balance);
    }
    return flow;
  }

  private static void assertMatches(FlowMatrix flow, double[][] expected) {
    assertThat(Dense.largestDifference(Dense.of(flow), expected)).isLessThan(CLOSE);
  }
}
