package org.flowclust.internal.flow;

import java.util.Arrays;
import org.flowclust.internal.graph.Accumulator;

/**
 * Reads MCL's final matrix as a clustering. An attractor is a node with flow to itself. Attractors
 * that flow into each other form a core, and every other node joins the core that gets most of its
 * flow; between equal ones, the core with the lowest node, which does not depend on the import.
 */
final class Cores {
  /** Less flow than {@code mcl}'s cut-off is what the last inflation left over, not a link. */
  private static final float LINK = 1e-4f;

  private Cores() {}

  static int[] label(FlowMatrix flow) {
    int nodes = flow.columnCount();
    boolean[] attractor = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      for (int at = flow.offsets[node]; at < flow.offsets[node + 1]; at++) {
        attractor[node] |= flow.rows[at] == node && flow.values[at] >= LINK;
      }
    }
    int[] parent = new int[nodes];
    Arrays.setAll(parent, node -> node);
    for (int node = 0; node < nodes; node++) {
      for (int at = flow.offsets[node]; attractor[node] && at < flow.offsets[node + 1]; at++) {
        if (attractor[flow.rows[at]] && flow.values[at] >= LINK) {
          join(parent, node, flow.rows[at]);
        }
      }
    }
    int[] core = new int[nodes];
    Arrays.setAll(core, node -> root(parent, node));
    Accumulator sums = new Accumulator(nodes);
    for (int node = 0; node < nodes; node++) {
      if (!attractor[node]) {
        join(parent, node, strongestCore(flow, node, core, sums));
      }
    }
    Arrays.setAll(core, node -> root(parent, node));
    return core;
  }

  private static int strongestCore(FlowMatrix flow, int node, int[] core, Accumulator sums) {
    for (int at = flow.offsets[node]; at < flow.offsets[node + 1]; at++) {
      sums.add(core[flow.rows[at]], flow.values[at]);
    }
    int best = sums.key(0);
    for (int index = 1; index < sums.size(); index++) {
      int other = sums.key(index);
      if (sums.sum(other) > sums.sum(best) || sums.sum(other) == sums.sum(best) && other < best) {
        best = other;
      }
    }
    sums.clear();
    return best;
  }

  private static void join(int[] parent, int a, int b) {
    int first = root(parent, a);
    int second = root(parent, b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  private static int root(int[] parent, int node) {
    int root = node;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
