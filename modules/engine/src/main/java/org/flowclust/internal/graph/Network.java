package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Memory;
import org.jspecify.annotations.Nullable;

/**
 * An undirected weighted graph without loops or parallel edges, in compressed rows. Node v's edges
 * are the entries from {@code offsets()[v]} up to {@code offsets()[v + 1]}, and each edge stands in
 * the rows of both its ends. The arrays are handed out for speed, and must not be changed.
 */
public final class Network {
  private final int[] offsets;
  private final int[] neighbours;

  /** An unweighted graph stores a single 1, which a mask of 0 finds for every entry. */
  private final float[] stored;

  private final int mask;
  private volatile float @Nullable [] weights;

  /** Counted when first asked for. */
  private int linked = -1;

  /** Wraps the arrays without copying them. */
  public Network(int[] offsets, int[] neighbours, float[] weights) {
    this(offsets, neighbours, weights, -1);
    this.weights = weights;
  }

  private Network(int[] offsets, int[] neighbours, float[] stored, int mask) {
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.stored = stored;
    this.mask = mask;
  }

  /** Wraps the rows of a graph whose edges all weigh 1, which takes half the memory. */
  public static Network unweighted(int[] offsets, int[] neighbours) {
    return new Network(offsets, neighbours, new float[] {1}, 0);
  }

  /** Returns false if the edges are known to weigh 1 each. */
  public boolean hasWeights() {
    return mask != 0;
  }

  /** Returns whether two edges differ in weight. */
  public boolean weightsVary() {
    for (int at = 1, end = 2 * edgeCount(); hasWeights() && at < end; at++) {
      if (weight(at) != weight(0)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return offsets.length - 1;
  }

  /** Returns the number of edges, each counted once. */
  public int edgeCount() {
    return offsets[nodeCount()] / 2;
  }

  /** Returns the number of nodes that have an edge. */
  public int linkedCount() {
    if (linked < 0) {
      int count = 0;
      for (int node = 0; node < nodeCount(); node++) {
        count += -degree(node) >>> 31;
      }
      linked = count;
    }
    return linked;
  }

  /** Returns the number of a node's neighbours. */
  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /**
   * Returns the absolute weight of a node's edges to nodes of another label. Labels are not
   * negative.
   */
  public double cut(int node, int[] labels) {
    int own = labels[node];
    if (!hasWeights()) {
      int leaving = 0;
      for (int at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        leaving += -(labels[neighbours[at]] ^ own) >>> 31;
      }
      return leaving;
    }
    double cut = 0;
    for (int at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      // A mask instead of a branch, so that the cache misses overlap.
      int differs = -(labels[neighbours[at]] ^ own) >> 31;
      cut +=
          Float.intBitsToFloat(Float.floatToRawIntBits(weight(at)) & differs & Integer.MAX_VALUE);
    }
    return cut;
  }

  /** Returns the absolute weight of a node's edges. */
  public double volume(int node) {
    if (!hasWeights()) {
      return degree(node);
    }
    double volume = 0;
    for (int at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      volume += Math.abs(weight(at));
    }
    return volume;
  }

  /**
   * Returns the absolute weight of a node's edges to some nodes. They must be in rising order, and
   * so must the node's row, as an input graph's is. The shorter of the two is searched in the
   * other.
   */
  public double weightTo(int node, int[] others) {
    double weight = 0;
    if (others.length < degree(node)) {
      for (int other : others) {
        int at = Arrays.binarySearch(neighbours, offsets[node], offsets[node + 1], other);
        weight += at >= 0 ? Math.abs(weight(at)) : 0;
      }
      return weight;
    }
    for (int at = offsets[node]; at < offsets[node + 1]; at++) {
      weight += Arrays.binarySearch(others, neighbours[at]) >= 0 ? Math.abs(weight(at)) : 0;
    }
    return weight;
  }

  /** Returns where each node's row starts, and last where the rows end. */
  public int[] offsets() {
    return offsets;
  }

  /** Returns the other end of each entry. */
  public int[] neighbours() {
    return neighbours;
  }

  /** Returns the weight of an entry. */
  public float weight(int entry) {
    return stored[entry & mask];
  }

  /**
   * Returns the weight of each entry. For an unweighted graph the first call has to fill an array,
   * which {@link #weight} does not need.
   */
  public float[] weights() {
    float[] all = weights;
    if (all == null) {
      Memory.require(
          (long) Float.BYTES * neighbours.length,
          "Weighing the edges",
          "A graph with fewer edges would fit.");
      all = new float[neighbours.length];
      Arrays.fill(all, 1);
      weights = all;
    }
    return all;
  }
}
