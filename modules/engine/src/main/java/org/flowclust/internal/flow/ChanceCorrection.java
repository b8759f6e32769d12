package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/**
 * Takes from each entry, before Inflate, what its row would get by chance: the row's share of the
 * other nodes' flow, each weighed by the walk's stationary distribution. Without it, the heaviest
 * attractor of a dense or small-world graph takes every column, whatever the balance.
 */
final class ChanceCorrection {
  /** An excess below this is rounding. */
  private static final float LEAST_EXCESS = 1e-9f;

  private final FlowMatrix flow;
  private final double[] totals;
  private final double perWeight;
  private final float[] chance;
  private final boolean twoOnly;

  /** Prepares an iteration. With {@code twoOnly}, a column keeps its two largest excesses. */
  ChanceCorrection(FlowMatrix flow, Transition transition, boolean twoOnly) {
    this.twoOnly = twoOnly;
    this.flow = flow;
    totals = transition.totals;
    double[] mass = new double[flow.rowCount];
    double total = 0;
    for (int column = 0; column < flow.columnCount(); column++) {
      // A node without edges takes no part in the walk.
      double weight = transition.network.degree(column) > 0 ? totals[column] : 0;
      total += weight;
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        mass[flow.rows[at]] += weight * flow.values[at];
      }
    }
    perWeight = total > 0 ? 1 / total : 0;
    chance = new float[flow.rowCount];
    for (int row = 0; row < chance.length; row++) {
      chance[row] = (float) (mass[row] * perWeight);
    }
  }

  /** Turns the sums of a regularized column into its normalised excess, and empties them. */
  void drain(int column, Accumulator sums, Column out) {
    double total = sums.total();
    // Chance includes the node's own flow, which is given back here.
    sums.addScaled(
        flow.rows,
        flow.values,
        flow.offsets[column],
        flow.offsets[column + 1],
        total * totals[column] * perWeight);
    if (twoOnly) {
      drainTwo(sums, 1 / total, out);
    } else {
      drainAll(sums, 1 / total, out);
    }
  }

  /** One pass without writes to the column; the pair is left for {@link PairPrune} to normalise. */
  private void drainTwo(Accumulator sums, double scale, Column out) {
    int firstRow = 0;
    int secondRow = 0;
    float first = Float.NEGATIVE_INFINITY;
    float second = Float.NEGATIVE_INFINITY;
    for (int index = 0; index < sums.size(); index++) {
      int row = sums.key(index);
      float excess = (float) (sums.take(row) * scale) - chance[row];
      if (Column.beats(row, excess, firstRow, first)) {
        secondRow = firstRow;
        second = first;
        firstRow = row;
        first = excess;
      } else if (Column.beats(row, excess, secondRow, second)) {
        secondRow = row;
        second = excess;
      }
    }
    sums.forgetKeys();
    out.setOnly(firstRow);
    if (second >= LEAST_EXCESS) {
      out.values[0] = first;
      out.rows[1] = secondRow;
      out.values[1] = second;
      out.size = 2;
    }
  }

  private void drainAll(Accumulator sums, double scale, Column out) {
    out.size = sums.drainTo(out.rows, out.values, scale);
    int strongest = out.rows[Column.strongest(out.rows, out.values, 0, out.size)];
    for (int at = 0; at < out.size; at++) {
      out.values[at] -= chance[out.rows[at]];
    }
    out.keepFrom(LEAST_EXCESS);
    if (out.size == 0) {
      out.setOnly(strongest);
    }
    out.normalise();
  }
}
