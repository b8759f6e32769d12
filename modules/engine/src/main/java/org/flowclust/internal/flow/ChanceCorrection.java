package org.flowclust.internal.flow;

/**
 * Takes from each entry, before Inflate, what its row would get by chance: the row's share of all
 * flow, with each column weighed by the walk's stationary distribution. Without it, the heaviest
 * attractor of a dense or small-world graph takes every column, whatever the balance.
 */
final class ChanceCorrection implements Prune {
  /** An excess below this is rounding. */
  private static final float LEAST_EXCESS = 1e-9f;

  private final float[] chance;
  private final Prune then;

  ChanceCorrection(FlowMatrix flow, Transition transition, Prune then) {
    this.then = then;
    double[] mass = new double[flow.rowCount];
    double total = 0;
    for (int column = 0; column < flow.columnCount(); column++) {
      // A node without edges takes no part in the walk.
      double weight = transition.network.degree(column) > 0 ? transition.totals[column] : 0;
      total += weight;
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        mass[flow.rows[at]] += weight * flow.values[at];
      }
    }
    chance = new float[flow.rowCount];
    for (int row = 0; total > 0 && row < chance.length; row++) {
      chance[row] = (float) (mass[row] / total);
    }
  }

  @Override
  public boolean apply(Column column) {
    if (column.size == 1) {
      return true;
    }
    int strongest = column.rows[Column.strongest(column.rows, column.values, 0, column.size)];
    for (int at = 0; at < column.size; at++) {
      column.values[at] -= chance[column.rows[at]];
    }
    column.keepFrom(LEAST_EXCESS);
    if (column.size == 0) {
      column.rows[0] = strongest;
      column.values[0] = 1;
      column.size = 1;
    }
    column.normalise();
    return then.apply(column);
  }
}
