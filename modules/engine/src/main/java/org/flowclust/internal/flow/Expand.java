package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/** MCL's Expand operator: M := M^e. */
final class Expand implements Product {
  private final FlowMatrix flow;
  final FlowMatrix left;
  final Prefixes prefixes;
  private final int power;
  private final HubGuard guard;

  /** Prepares the power of a flow. Unless it is {@code exact}, tiny products are left out. */
  Expand(FlowMatrix flow, int power, boolean exact, HubGuard guard) {
    this.flow = flow;
    this.left = guard.narrowed(flow);
    this.prefixes = exact ? Prefixes.whole(left) : Prefixes.significant(left);
    this.power = power;
    this.guard = guard;
  }

  @Override
  public void compute(int column, Accumulator sums, Column out) {
    multiply(flow.rows, flow.values, flow.offsets[column], flow.offsets[column + 1], sums);
    out.load(sums);
    for (int factors = 2; factors < power; factors++) {
      out.keepFrom(Float.MIN_NORMAL);
      guard.cap(out);
      multiply(out.rows, out.values, 0, out.size, sums);
      out.load(sums);
    }
  }

  /** Adds up some columns, each times a factor. */
  void multiply(int[] rows, float[] values, int from, int to, Accumulator sums) {
    int[] offsets = left.offsets;
    long products = 0;
    int at = from;
    // Once there are as many products as rows, one scan of the sums is cheaper than a list of keys.
    for (; at < to && products < left.rowCount / 2; at++) {
      int end = prefixes.end(rows[at], values[at]);
      products += end - offsets[rows[at]];
      sums.addScaled(left.rows, left.values, offsets[rows[at]], end, values[at]);
    }
    for (; at < to; at++) {
      sums.addUnlisted(
          left.rows,
          left.values,
          offsets[rows[at]],
          prefixes.end(rows[at], values[at]),
          values[at]);
    }
  }

  @Override
  public long work() {
    return (long) flow.entries() * flow.entries() / Math.max(1, flow.columnCount());
  }
}
