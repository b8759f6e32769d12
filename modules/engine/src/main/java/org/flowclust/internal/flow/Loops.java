package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;

/** How heavy a node's loop is in R-MCL's transformed weights, so how firmly it keeps its flow. */
enum Loops {
  /** The added loops and the inner edges, transformed like any edge. */
  PUBLISHED,

  /**
   * A published loop outweighs a leaf's only edge, which strands the leaves of a hub. Here a single
   * node's loop is transformed with the larger degree of an edge's two ends.
   */
  LIGHT,

  /** As {@link #LIGHT}, and a supernode's inner edges count a quarter, so that supernodes merge. */
  MERGING;

  static final double MERGING_SHARE = 0.25;

  /** Returns a node's loop, given 1/D of every node. */
  double transformed(CoarseGraph level, int node, float[] shares) {
    double inner = level.inner()[node];
    Network network = level.network();
    if (this == PUBLISHED || network.degree(node) == 0) {
      return 2 * (level.loops()[node] + inner) * shares[node];
    }
    if (inner > 0) {
      return 2 * inner * shares[node] * (this == MERGING ? MERGING_SHARE : 1);
    }
    int[] neighbours = network.neighbours();
    int own = Float.floatToRawIntBits(shares[node]);
    int heaviest = Float.floatToRawIntBits(Float.MIN_NORMAL);
    // Positive floats order as their bits do, and the integer minimum needs no branch.
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      float share =
          Float.intBitsToFloat(Math.min(own, Float.floatToRawIntBits(shares[neighbours[at]])));
      heaviest = Math.max(heaviest, Float.floatToRawIntBits(network.weight(at) * share));
    }
    return 2.0 * Float.intBitsToFloat(heaviest);
  }
}
