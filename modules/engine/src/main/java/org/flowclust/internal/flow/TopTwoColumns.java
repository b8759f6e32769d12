package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Memory;

/**
 * A flow matrix whose columns have one or two entries, the stronger first. A column lies in 16
 * bytes beside its node's share in the weight transform, so a neighbour is one read from memory.
 */
final class TopTwoColumns {
  private static final int INTS = 4;
  private static final int SECOND_ROW = 1;
  private static final int SECOND_FLOW = 2;
  private static final int SHARE = 3;

  private final int[] packed;

  TopTwoColumns(int columns) {
    Memory.require((long) Integer.BYTES * INTS * columns, FlowMatrix.STEP, FlowMatrix.ALTERNATIVE);
    packed = new int[Math.multiplyExact(INTS, columns)];
  }

  /** Returns the flow in which every node keeps its own. */
  static TopTwoColumns identity(int nodes) {
    TopTwoColumns identity = new TopTwoColumns(nodes);
    for (int node = 0; node < nodes; node++) {
      identity.set(node, node, node, 0);
    }
    return identity;
  }

  /** Returns the columns of a finer level, each a copy of its supernode's, without shares. */
  TopTwoColumns projected(int[] parentOf) {
    TopTwoColumns fine = new TopTwoColumns(parentOf.length);
    for (int node = 0; node < parentOf.length; node++) {
      int parent = parentOf[node];
      fine.set(node, firstRow(parent), secondRow(parent), secondFlow(parent));
    }
    return fine;
  }

  /** Notes 1/D of each node of the level that the flow is on. */
  void setShares(CoarseGraph level) {
    double[] volumes = level.volumes();
    double[] loops = level.loops();
    for (int node = 0; node < volumes.length; node++) {
      packed[INTS * node + SHARE] =
          Float.floatToRawIntBits((float) (1 / (volumes[node] + loops[node])));
    }
  }

  /** A column of one entry has its row twice, and a second flow of 0. */
  void set(int column, int firstRow, int secondRow, float secondFlow) {
    packed[INTS * column] = firstRow;
    packed[INTS * column + SECOND_ROW] = secondRow;
    packed[INTS * column + SECOND_FLOW] = Float.floatToRawIntBits(secondFlow);
  }

  int firstRow(int column) {
    return packed[INTS * column];
  }

  int secondRow(int column) {
    return packed[INTS * column + SECOND_ROW];
  }

  /** The first row has the rest of the flow. */
  float secondFlow(int column) {
    return Float.intBitsToFloat(packed[INTS * column + SECOND_FLOW]);
  }

  float share(int node) {
    return Float.intBitsToFloat(packed[INTS * node + SHARE]);
  }
}
