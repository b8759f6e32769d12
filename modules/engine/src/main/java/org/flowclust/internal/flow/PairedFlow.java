package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/**
 * A copy of a flow whose columns have one or two entries, each in 16 bytes with its balance factor
 * applied. Regularize then reads a neighbour with one memory access and no branch.
 */
final class PairedFlow {
  static final int WIDEST = 2;

  /** In the layout of {@link Accumulator#addPairs}. */
  final int[] pairs;

  PairedFlow(int columns) {
    pairs = new int[Math.multiplyExact(Accumulator.PAIR_INTS, columns)];
  }

  /** Copies the flow and returns true, unless a column is too wide. */
  boolean fill(FlowMatrix flow, float[] factors) {
    for (int column = 0; column < factors.length; column++) {
      int first = flow.offsets[column];
      int last = flow.offsets[column + 1] - 1;
      if (last - first >= WIDEST) {
        return false;
      }
      int at = Accumulator.PAIR_INTS * column;
      pairs[at] = flow.rows[first];
      pairs[at + 1] =
          Float.floatToRawIntBits(flow.values[first] * factors[column] + Float.MIN_NORMAL);
      // A single entry stands twice, the second time with a value of 0.
      pairs[at + 2] = flow.rows[last];
      pairs[at + 3] =
          (last - first)
              * Float.floatToRawIntBits(flow.values[last] * factors[column] + Float.MIN_NORMAL);
    }
    return true;
  }
}
