package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.DisjointSets;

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
    DisjointSets sets = new DisjointSets(nodes);
    for (int node = 0; node < nodes; node++) {
      for (int at = flow.offsets[node]; attractor[node] && at < flow.offsets[node + 1]; at++) {
        if (attractor[flow.rows[at]] && flow.values[at] >= LINK) {
          sets.join(node, flow.rows[at]);
        }
      }
    }
    int[] core = sets.labels().clone();
    Accumulator sums = new Accumulator(nodes);
    for (int node = 0; node < nodes; node++) {
      if (!attractor[node]) {
        sets.join(node, strongestCore(flow, node, core, sums));
      }
    }
    return sets.labels();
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
}
