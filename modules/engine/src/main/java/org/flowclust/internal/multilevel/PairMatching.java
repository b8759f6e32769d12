package org.flowclust.internal.multilevel;

import java.util.Arrays;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Workers;

/**
 * The paper's heavy-edge matching: in random order, each free node pairs with the free neighbour of
 * the largest w·(1/D_i + 1/D_j).
 */
final class PairMatching {
  private PairMatching() {}

  /**
   * Returns each node's group, named by a member. No group stands for over {@code largest} nodes.
   */
  static int[] match(CoarseGraph level, int[] order, long largest, Workers workers) {
    Network network = level.network();
    int[] sizes = level.sizes();
    double[] shares = new double[level.nodeCount()];
    Arrays.setAll(shares, node -> 1 / (level.volumes()[node] + level.loops()[node]));
    int[] groupOf = new int[level.nodeCount()];
    Arrays.fill(groupOf, -1);
    for (int node : order) {
      if (groupOf[node] >= 0) {
        continue;
      }
      workers.checkCancelled();
      int partner = node;
      double best = 0;
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int other = network.neighbours()[at];
        if (groupOf[other] < 0 && sizes[node] + sizes[other] <= largest) {
          double rating = network.weight(at) * (shares[node] + shares[other]);
          if (rating > best) {
            best = rating;
            partner = other;
          }
        }
      }
      groupOf[node] = node;
      groupOf[partner] = node;
    }
    return groupOf;
  }
}
