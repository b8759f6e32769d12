package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A partition of the nodes with canonical ids: cluster 0 is the largest, and clusters of one size
 * follow their first nodes.
 */
public final class Clustering implements Cover {
  private final int[] clusterOf;
  private final int[] sizes;

  /** Each cluster's nodes, listed when first asked for. */
  private volatile int @Nullable [][] members;

  private Clustering(int[] clusterOf, int[] sizes) {
    this.clusterOf = clusterOf;
    this.sizes = sizes;
  }

  /** Groups the nodes that share a label. Labels are small and not negative; gaps are fine. */
  public static Clustering of(int[] labels) {
    int[] clusterOf = labels.clone();
    int count = renumber(clusterOf);
    int[] counted = new int[count];
    for (int cluster : clusterOf) {
      counted[cluster]++;
    }
    long[] order = new long[count];
    for (int cluster = 0; cluster < count; cluster++) {
      order[cluster] = (long) -counted[cluster] << Integer.SIZE | cluster;
    }
    Arrays.sort(order);
    int[] rank = new int[count];
    int[] sizes = new int[count];
    for (int at = 0; at < count; at++) {
      rank[(int) order[at]] = at;
      sizes[at] = counted[(int) order[at]];
    }
    for (int node = 0; node < clusterOf.length; node++) {
      clusterOf[node] = rank[clusterOf[node]];
    }
    return new Clustering(clusterOf, sizes);
  }

  /** Renames labels in place to 0, 1, 2 in the order of their first use, and returns how many. */
  public static int renumber(int[] labels) {
    int[] namePlusOne = new int[highest(labels) + 1];
    int count = 0;
    for (int node = 0; node < labels.length; node++) {
      if (namePlusOne[labels[node]] == 0) {
        namePlusOne[labels[node]] = ++count;
      }
      labels[node] = namePlusOne[labels[node]] - 1;
    }
    return count;
  }

  static int highest(int[] labels) {
    int highest = -1;
    for (int label : labels) {
      highest = Math.max(highest, label);
    }
    return highest;
  }

  /** Returns the labels that leave each node alone: 0, 1, 2 and so on. */
  public static int[] singletons(int nodes) {
    int[] labels = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      labels[node] = node;
    }
    return labels;
  }

  /** Returns the label of each node's supernode. */
  public static int[] project(int[] supernodeOf, int[] labels) {
    int[] projected = new int[supernodeOf.length];
    for (int node = 0; node < projected.length; node++) {
      projected[node] = labels[supernodeOf[node]];
    }
    return projected;
  }

  /** Returns the network's connected components. */
  public static Clustering components(Network network) {
    return connectedParts(network, new int[network.nodeCount()]);
  }

  /** Groups the nodes that share a label and are joined by a path within that label. */
  public static Clustering connectedParts(Network network, int[] labels) {
    return connectedParts(network, labels, new Workers(1, Monitor.NONE));
  }

  /** The same, on a run's threads. */
  public static Clustering connectedParts(Network network, int[] labels, Workers workers) {
    return of(ConnectedParts.label(network, labels, workers));
  }

  @Override
  public int nodeCount() {
    return clusterOf.length;
  }

  @Override
  public int count() {
    return sizes.length;
  }

  @Override
  public int clusterOf(int node) {
    return clusterOf[node];
  }

  @Override
  public int size(int cluster) {
    return sizes[cluster];
  }

  @Override
  public int[] members(int cluster) {
    int[][] listed = members;
    if (listed == null) {
      listed = new int[sizes.length][];
      int[] nodes = nodesByCluster();
      for (int at = 0, start = 0; at < sizes.length; start += sizes[at++]) {
        listed[at] = Arrays.copyOfRange(nodes, start, start + sizes[at]);
      }
      members = listed;
    }
    return listed[cluster].clone();
  }

  @Override
  public int[] clustersOf(int node) {
    return new int[] {clusterOf[node]};
  }

  @Override
  public int leftOut() {
    return 0;
  }

  @Override
  public int shared() {
    return 0;
  }

  @Override
  public int[] labels() {
    return toArray();
  }

  @Override
  public Clustering partition() {
    return this;
  }

  /** Returns the nodes of cluster 0 in order, then those of cluster 1, and so on. */
  public int[] nodesByCluster() {
    int[] next = new int[sizes.length];
    for (int cluster = 1; cluster < sizes.length; cluster++) {
      next[cluster] = next[cluster - 1] + sizes[cluster - 1];
    }
    int[] nodes = new int[clusterOf.length];
    for (int node = 0; node < clusterOf.length; node++) {
      nodes[next[clusterOf[node]]++] = node;
    }
    return nodes;
  }

  /** Returns a copy of every node's cluster. */
  public int[] toArray() {
    return clusterOf.clone();
  }
}
