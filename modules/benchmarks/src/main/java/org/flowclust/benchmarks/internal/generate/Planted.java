package org.flowclust.benchmarks.internal.generate;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;

/** Clusters of one size with exact numbers of inner and outer edges, in memory linear in nodes. */
final class Planted implements Synthetic.Recipe {
  /** Draws the weight of an edge of one cluster. */
  interface Weights {
    double draw(int cluster, Random random);
  }

  private final int clusters;
  private final int size;
  private final long innerEdges;
  private final long outerEdges;
  private final Weights weights;

  /** An outer edge gets the weight of a random cluster's edge. */
  Planted(int clusters, int size, long innerEdges, long outerEdges, Weights weights) {
    this.clusters = clusters;
    this.size = size;
    this.innerEdges = innerEdges;
    this.outerEdges = outerEdges;
    this.weights = weights;
    if (clusters < 1
        || innerEdges > pairs() * clusters
        || outerEdges > (long) clusters * size * mostOwned()) {
      throw new IllegalArgumentException(clusters + " clusters have no room for so many edges.");
    }
  }

  Synthetic named(String name, long seed) {
    return new Synthetic(name, clusters * size, Synthetic.equalGroups(clusters, size), seed, this);
  }

  @Override
  public void draw(Random random, Synthetic.Edges edges) {
    for (int cluster = 0; cluster < clusters; cluster++) {
      drawInner(cluster, random, edges);
    }
    int nodes = clusters * size;
    int[] owned = new int[nodes];
    for (long left = outerEdges; left > 0; ) {
      int node = random.nextInt(nodes);
      if (owned[node] < mostOwned()) {
        owned[node]++;
        left--;
      }
    }
    // Each pair belongs to one of its ends, by the parity of their sum. So no edge can come twice.
    IntSet taken = new IntOpenHashSet();
    for (int node = 0; node < nodes; node++) {
      taken.clear();
      while (taken.size() < owned[node]) {
        int other = random.nextInt(nodes);
        boolean ours = (node + other) % 2 == 0 == node < other;
        if (ours && other / size != node / size && taken.add(other)) {
          edges.add(node, other, weights.draw(random.nextInt(clusters), random));
        }
      }
    }
  }

  /** Selection sampling (Knuth's Algorithm S) of the cluster's share of the inner edges. */
  private void drawInner(int cluster, Random random, Synthetic.Edges edges) {
    long wanted = innerEdges * (cluster + 1) / clusters - innerEdges * cluster / clusters;
    long left = pairs();
    for (int a = cluster * size; a < (cluster + 1) * size; a++) {
      for (int b = a + 1; b < (cluster + 1) * size; b++) {
        if (random.nextInt((int) left--) < wanted) {
          wanted--;
          edges.add(a, b, weights.draw(cluster, random));
        }
      }
    }
  }

  private long pairs() {
    return size * (size - 1L) / 2;
  }

  /** Returns the number of outer pairs that every node is sure to own. */
  private int mostOwned() {
    return (clusters - 1) * (size / 2);
  }
}
