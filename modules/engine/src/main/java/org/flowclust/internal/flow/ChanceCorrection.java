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

  ChanceCorrection(FlowMatrix flow, Transition transition) {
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
    out.size = sums.drainTo(out.rows, out.values, 1 / total);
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
