package org.flowclust.internal.trust;

import it.unimi.dsi.fastutil.HashCommon;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Workers;

/**
 * Deals a graph's edges into folds, by the seed. Each of several runs has one fold hidden from it,
 * which both varies the runs and leaves edges to test them on.
 */
public final class Folds {
  /** No run misses more than one edge in this many, or its clusters would suffer. */
  private static final int FEWEST = 10;

  /** Every run misses at least one edge in this many, or some methods' runs would not vary. */
  private static final int MOST = 50;

  /** So many hidden edges show a modularity of a few hundredths. */
  private static final int ENOUGH_EDGES = 4000;

  private final Network network;
  private final long seed;
  private final int count;

  private Folds(Network network, long seed, int count) {
    this.network = network;
    this.seed = mix(seed);
    this.count = count;
  }

  /** Returns the smallest folds of which so many runs hide enough edges, or all. */
  public static Folds forRuns(Network network, long seed, int runs) {
    long count = Math.max(runs, (long) network.edgeCount() * runs / ENOUGH_EDGES);
    return new Folds(network, seed, (int) Math.max(FEWEST, Math.min(MOST, count)));
  }

  /** Returns the largest folds, for a test in few runs. */
  static Folds largest(Network network, long seed) {
    return new Folds(network, seed, FEWEST);
  }

  /** Returns a seed that has nothing in common with those of nearby numbers. */
  public static long mix(long seed) {
    return HashCommon.murmurHash3(seed + 1);
  }

  /** Returns the number of folds. Further runs get the folds of a fresh deal. */
  public int count() {
    return count;
  }

  /** Returns the graph that a run sees. */
  public Network seenBy(int run, Workers workers) {
    int[] neighbours = network.neighbours();
    return Ties.kept(network, (node, entry) -> !hides(run, node, neighbours[entry]), workers);
  }

  /**
   * The same, but in a full matrix a hidden edge stays, with the mean weight of its ends' edges.
   */
  Network variedFor(int run, Workers workers) {
    if (!Ties.isFull(network)) {
      return seenBy(run, workers);
    }
    int[] offsets = network.offsets();
    int[] neighbours = network.neighbours();
    Memory.require(
        (long) Float.BYTES * neighbours.length,
        "Varying the weights for a further run",
        "A single run would need less.");
    float[] weights = network.weights().clone();
    double[] means = new double[network.nodeCount()];
    for (int node = 0; node < means.length; node++) {
      for (int at = offsets[node]; at < offsets[node + 1]; at++) {
        means[node] += (double) weights[at] / network.degree(node);
      }
    }
    for (int node = 0; node < means.length; node++) {
      workers.checkCancelled();
      for (int at = offsets[node]; at < offsets[node + 1]; at++) {
        if (hides(run, node, neighbours[at])) {
          weights[at] = (float) ((means[node] + means[neighbours[at]]) / 2);
        }
      }
    }
    return new Network(offsets, neighbours, weights);
  }

  boolean hides(int run, int node, int other) {
    long edge = (long) Math.min(node, other) << Integer.SIZE | Math.max(node, other);
    long draw = HashCommon.murmurHash3(edge + seed * (1 + run / count)) >>> Integer.SIZE;
    return draw * count >>> Integer.SIZE == run % count;
  }
}
