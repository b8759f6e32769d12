package org.flowclust.internal.graph;

/** Sets of nodes that grow by joining. A set goes by its lowest node, whatever the joins' order. */
public final class DisjointSets {
  private final int[] parent;

  /** Puts each node in a set of its own. */
  public DisjointSets(int nodes) {
    parent = new int[nodes];
    reset();
  }

  /** Puts each node in a set of its own again. */
  public void reset() {
    for (int node = 0; node < parent.length; node++) {
      parent[node] = node;
    }
  }

  /** Returns the lowest node of a node's set. */
  public int find(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins the sets of two nodes, and returns the lowest node of the result. */
  public int join(int one, int other) {
    int first = find(one);
    int second = find(other);
    int lowest = Math.min(first, second);
    parent[Math.max(first, second)] = lowest;
    return lowest;
  }

  /** Returns the lowest node of each node's set. The array is valid until the next join. */
  public int[] labels() {
    // A parent is never higher than its child, so one pass reaches every root.
    for (int node = 0; node < parent.length; node++) {
      parent[node] = parent[parent[node]];
    }
    return parent;
  }
}
