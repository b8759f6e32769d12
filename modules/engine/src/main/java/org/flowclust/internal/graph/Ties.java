package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Workers;

/** The edges that hold groups together, and copies of a network with some of its edges. */
public final class Ties {
  /** Decides on an edge, and must give the same answer from both of its ends. */
  public interface Filter {
    /** Returns whether the edge of this entry stays. */
    boolean keeps(int node, int entry);
  }

  private static final int CHECK_MASK = 0xFF;

  private Ties() {}

  /** Returns the edges of positive weight, which alone hold a group together. */
  public static Network positive(Network network, Workers workers) {
    return allPositive(network)
        ? network
        : kept(network, (node, entry) -> network.weight(entry) > 0, workers);
  }

  /** Returns whether every edge holds its ends together. */
  public static boolean allPositive(Network network) {
    for (int at = 0, end = 2 * network.edgeCount(); network.hasWeights() && at < end; at++) {
      if (network.weight(at) <= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the graph is a matrix of similarities: weights vary, and most pairs are linked.
   * There a missing edge pushes its ends apart more than any weight draws them together.
   */
  public static boolean isFull(Network network) {
    long linked = network.linkedCount();
    return 4L * network.edgeCount() > linked * (linked - 1) && network.weightsVary();
  }

  /** Returns the edges that a filter keeps. */
  public static Network kept(Network network, Filter filter, Workers workers) {
    int entries = 2 * network.edgeCount();
    boolean weighted = network.hasWeights();
    Memory.require(
        2L * (Integer.BYTES + (weighted ? Float.BYTES : 0)) * entries,
        "Copying the graph for a further run",
        "A single run would need less.");
    int[] offsets = new int[network.nodeCount() + 1];
    int[] neighbours = new int[entries];
    float[] weights = new float[weighted ? entries : 0];
    int count = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      if ((node & CHECK_MASK) == 0) {
        workers.checkCancelled();
      }
      for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
        if (filter.keeps(node, at)) {
          if (weighted) {
            weights[count] = network.weight(at);
          }
          neighbours[count++] = network.neighbours()[at];
        }
      }
      offsets[node + 1] = count;
    }
    int[] ends = Arrays.copyOf(neighbours, count);
    return weighted
        ? new Network(offsets, ends, Arrays.copyOf(weights, count))
        : Network.unweighted(offsets, ends);
  }
}
