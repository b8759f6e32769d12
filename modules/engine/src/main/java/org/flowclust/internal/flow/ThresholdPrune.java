package org.flowclust.internal.flow;

import java.util.function.Consumer;

/**
 * The threshold prune of the MLR-MCL paper, as its authors' program has it: after inflating and
 * before normalising, entries under 0.9·avg·(1 − 2·(max − avg)) go.
 */
final class ThresholdPrune implements Prune {
  private static final double SHARE_OF_AVERAGE = 0.9;
  private static final double LOWEST_THRESHOLD = 1e-7;

  private final Inflate inflate;
  private final Consumer<Column> cap;

  /** Creates the rule for an inflation, with a step that limits the entries of a column. */
  ThresholdPrune(Inflate inflate, Consumer<Column> cap) {
    this.inflate = inflate;
    this.cap = cap;
  }

  @Override
  public boolean apply(Column column) {
    if (column.size == 1) {
      return true;
    }
    float before = column.max();
    double max = inflate.raise(before);
    inflate.relativeTo(before, column);
    double average = column.sum() / column.size;
    // The entries are relative to their maximum, and so is the threshold.
    double threshold = SHARE_OF_AVERAGE * average * (1 - 2 * max * (1 - average));
    column.keepFrom((float) Math.min(1, Math.max(threshold, LOWEST_THRESHOLD / max)));
    cap.accept(column);
    column.normalise();
    return true;
  }
}
