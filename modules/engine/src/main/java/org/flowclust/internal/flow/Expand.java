package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/** MCL's Expand operator: M := M^e. */
final class Expand implements Product {
  private final FlowMatrix flow;
  private final FlowMatrix left;
  private final int power;

  Expand(FlowMatrix flow, int power) {
    this.flow = flow;
    this.left = HubGuard.narrowed(flow);
    this.power = power;
  }

  @Override
  public void addColumn(int column, Accumulator sums, Column scratch) {
    multiply(flow.rows, flow.values, flow.offsets[column], flow.offsets[column + 1], sums);
    for (int factors = 2; factors < power; factors++) {
      scratch.load(sums);
      scratch.keepFrom(Float.MIN_NORMAL);
      scratch.cap(HubGuard.WIDEST);
      multiply(scratch.rows, scratch.values, 0, scratch.size, sums);
    }
  }

  private void multiply(int[] rows, float[] values, int from, int to, Accumulator sums) {
    int[] offsets = left.offsets;
    long products = 0;
    for (int at = from; at < to; at++) {
      products += left.length(rows[at]);
    }
    if (products < left.rowCount) {
      for (int at = from; at < to; at++) {
        sums.addScaled(
            left.rows, left.values, offsets[rows[at]], offsets[rows[at] + 1], values[at]);
      }
      return;
    }
    for (int at = from; at < to; at++) {
      sums.addUnlisted(
          left.rows, left.values, offsets[rows[at]], offsets[rows[at] + 1], values[at]);
    }
    sums.listKeys();
  }

  @Override
  public long work() {
    return (long) flow.entries() * flow.entries() / Math.max(1, flow.columnCount());
  }
}
