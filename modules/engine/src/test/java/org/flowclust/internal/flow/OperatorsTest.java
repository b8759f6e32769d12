package org.flowclust.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.flowclust.Hubs;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  private static final Workers ONE = new Workers(1, Monitor.NONE);
  private static final Prune SQUARE = new ThresholdPrune(new Inflate(2), column -> column.cap(100));
  private static final Prune AS_MCL = new RecoveryPrune(new Inflate(2));

  /** With loops its degrees are 2, 3 and 2. */
  private final CoarseGraph path = Graphs.of("a-b b-c").level();

  @Test
  void mclStartsFromLoopsAsHeavyAsTheHeaviestEdge() {
    double[][] start = Dense.of(Transition.plain(Graphs.of("a-b:3 b-c:1").level()).toFlow(ONE));
    assertClose(start[1], 3 / 7.0, 3 / 7.0, 1 / 7.0);
    assertClose(start[2], 0, 0.5, 0.5);
  }

  @Test
  void theWeightTransformDividesByBothDegrees() {
    // Loops 2/2 and 2/3; edges 1/2 + 1/3 = 5/6.
    double[][] start = Dense.of(Transition.transformed(path, Loops.PUBLISHED, ONE).toFlow(ONE));
    assertClose(start[0], 6 / 11.0, 5 / 11.0, 0);
    assertClose(start[1], 5 / 14.0, 4 / 14.0, 5 / 14.0);
  }

  @Test
  void aLightLoopNoLongerOutweighsALeafsEdge() {
    // The loop is 2/3 against the edge's 5/6.
    assertClose(
        Dense.of(Transition.transformed(path, Loops.LIGHT, ONE).toFlow(ONE))[0],
        4 / 9.0,
        5 / 9.0,
        0);
  }

  @Test
  void expandTakesTwoOrThreeSteps() {
    FlowMatrix flow = Transition.plain(path).toFlow(ONE);
    assertClose(
        firstColumn(new Expand(flow, 2, true, new HubGuard(Hubs.GUARD)), 3),
        5 / 12.0,
        5 / 12.0,
        1 / 6.0);
    assertClose(
        firstColumn(new Expand(flow, 3, true, new HubGuard(Hubs.GUARD)), 3),
        25 / 72.0,
        31 / 72.0,
        16 / 72.0);
  }

  @Test
  void regularizeAveragesTheNeighboursColumns() {
    FlowMatrix flow =
        Dense.sparse(new double[] {1, 0}, new double[] {0.2, 0.8}, new double[] {0, 1});
    float[] factors = {1, 0.5f, 1};
    PairedFlow paired = new PairedFlow(3);
    assertThat(paired.fill(flow, factors)).isTrue();
    // Node b has a factor of ½, so a's own column counts twice as much.
    assertClose(regularized(flow, factors, null, null), 2.2 / 3, 0.8 / 3);
    assertClose(regularized(flow, factors, null, paired), 2.2 / 3, 0.8 / 3);
  }

  @Test
  void balanceWeighsANodeByTheMassItFlowsInto() {
    // The masses are 2.5 and 0.5, so p is 2.5, 2.5 and 1.5.
    FlowMatrix flow =
        Dense.sparse(new double[] {1, 0}, new double[] {1, 0}, new double[] {0.5, 0.5});
    float[] factors = Balance.even(3);
    new Balance(1).update(flow, factors);
    assertThat(factors).containsExactly(new float[] {0.4f, 0.4f, 2 / 3f}, within(1e-6f));
  }

  @Test
  void theCorrectionLeavesOnlyFlowBeyondChance() {
    // Node a draws ½ from itself and ½ from b. The walk is at b 3/7 of the time, and a's own share
    // is not counted against it: ½ and ½ − 3/7 are left.
    FlowMatrix flow =
        Dense.sparse(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1});
    ChanceCorrection correction = new ChanceCorrection(flow, Transition.plain(path), false);
    assertClose(regularized(flow, Balance.even(3), correction, null), 7 / 8.0, 1 / 8.0, 0);
    correction = new ChanceCorrection(flow, Transition.plain(path), true);
    assertClose(regularized(flow, Balance.even(3), correction, null), 1 / 2.0, 1 / 14.0, 0);
  }

  @Test
  void aPairIsInflatedAndAFaintSecondGoes() {
    Prune prune = new PairPrune(new Inflate(2));
    assertClose(apply(prune, 0.4, 0.2), 0.8, 0.2);
    assertClose(apply(prune, 0.4, 0.05), 1, 0);
  }

  @Test
  void inflateGivesTheLecturesExample() {
    assertClose(apply(AS_MCL, 0.3, 0.3, 0.2, 0.2), 9 / 26.0, 9 / 26.0, 4 / 26.0, 4 / 26.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.2, 1.4, 3, 6})
  void tabledPowersAgreeWithTheLibrarys(double power) {
    Inflate inflate = new Inflate(power);
    for (float value = 1; value > 1e-9; value *= 0.93f) {
      assertThat(inflate.raise(value) / Math.pow(value, power)).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void theThresholdPruneDropsWhatIsWellUnderTheAverage() {
    // Squares .25, .16, .01; the threshold is .9 × .14 × (1 − 2 × .11) = .098.
    assertClose(apply(SQUARE, 0.5, 0.4, 0.1), 25 / 41.0, 16 / 41.0, 0);
  }

  @Test
  void mclDropsEntriesUnderOneInTenThousand() {
    assertClose(apply(new RecoveryPrune(new Inflate(1.01)), 0.99991, 0.00009), 1, 0);
  }

  @Test
  void mclSelects1100EntriesIfTheyHoldNineTenthsOfTheFlow() {
    // Of 1,200 nearly equal entries, 1,100 hold 92%.
    assertThat(survivors(falling(1200))).isEqualTo(1100);
  }

  @Test
  void mclKeeps1400EntriesIf1100HoldTooLittle() {
    assertThat(survivors(falling(2000))).isEqualTo(1400);
  }

  @Test
  void mclRecovers1400EntriesWhenAllAreUnderTheCutOff() {
    assertThat(survivors(falling(20_000))).isEqualTo(1400);
  }

  @Test
  void tiesSurviveSelectionUntilTheyWouldFillTheMatrix() {
    assertThat(survivors(oneAndTies(2000))).isEqualTo(2001);
    assertThat(survivors(oneAndTies(3000))).isEqualTo(1);
  }

  @Test
  void projectFlowGivesEachChildItsParentsColumn() {
    FlowMatrix coarse = Dense.sparse(new double[] {0.75, 0.25}, new double[] {0, 1});
    assertThat(Dense.of(coarse.projectFlow(new int[] {1, 0, 0})))
        .isDeepEqualTo(new double[][] {{0, 1}, {0.75, 0.25}, {0.75, 0.25}});
  }

  @Test
  void attractorsThatShareFlowAreOneCoreAndANodeBetweenTwoJoinsTheLower() {
    FlowMatrix flow =
        Dense.sparse(
            new double[] {0.5, 0.5, 0, 0},
            new double[] {0.5, 0.5, 0, 0},
            new double[] {0.25, 0.25, 0, 0.5},
            new double[] {0, 0, 0, 1});
    assertThat(Cores.label(flow)).containsExactly(0, 0, 0, 3);
  }

  private double[] regularized(
      FlowMatrix flow, float[] factors, ChanceCorrection correction, PairedFlow paired) {
    ActiveColumns all = new ActiveColumns(path.network(), true);
    return firstColumn(
        new Regularize(flow, Transition.plain(path), factors, all, correction, paired),
        flow.rowCount);
  }

  private static double[] falling(int size) {
    double[] column = new double[size];
    Arrays.setAll(column, row -> 1 - 0.1 * row / size);
    return Dense.normalised(new double[][] {column})[0];
  }

  private static double[] oneAndTies(int ties) {
    double[] column = new double[ties + 1];
    Arrays.fill(column, 0.99 / ties);
    column[ties] = 0.01;
    return column;
  }

  private static long survivors(double[] column) {
    return Arrays.stream(apply(AS_MCL, column)).filter(value -> value > 0).count();
  }

  private static double[] apply(Prune prune, double... values) {
    Column column = new Column(values.length);
    for (double value : values) {
      column.rows[column.size] = column.size;
      column.values[column.size++] = (float) value;
    }
    prune.apply(column);
    return spread(column, values.length);
  }

  private static double[] firstColumn(Product product, int rows) {
    Column column = new Column(rows);
    product.compute(0, new Accumulator(rows), column);
    return spread(column, rows);
  }

  private static double[] spread(Column column, int rows) {
    double[] values = new double[rows];
    for (int at = 0; at < column.size; at++) {
      values[column.rows[at]] = column.values[at];
    }
    return values;
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-6));
  }
}
