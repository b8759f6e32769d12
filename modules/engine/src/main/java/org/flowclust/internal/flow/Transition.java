package org.flowclust.internal.flow;

import org.flowclust.internal.graph.BlockWriter;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Workers;

/** The canonical transition matrix M_G, kept as symmetric weights and loops with their sums. */
final class Transition {
  /** The edges, with the weights that the flow uses. */
  final Network network;

  final double[] loops;

  /** What each column adds up to before it is normalised. */
  final double[] totals;

  private Transition(Network network) {
    this.network = network;
    loops = new double[network.nodeCount()];
    totals = new double[network.nodeCount()];
  }

  /** Returns MCL's matrix: the weights as they are, and the level's loops. */
  static Transition plain(CoarseGraph level) {
    Transition plain = new Transition(level.network());
    for (int node = 0; node < level.nodeCount(); node++) {
      plain.loops[node] = level.loops()[node];
      plain.totals[node] = level.loops()[node] + level.volumes()[node];
    }
    return plain;
  }

  /** Returns R-MCL's matrix, with the paper's weight transform w·(1/D_i + 1/D_j). */
  static Transition transformed(CoarseGraph level, Loops rule, Workers workers) {
    Network raw = level.network();
    int nodes = level.nodeCount();
    float[] shares = new float[nodes];
    for (int node = 0; node < nodes; node++) {
      shares[node] = (float) (1 / (level.volumes()[node] + level.loops()[node]));
    }
    Memory.require(
        4L * raw.neighbours().length, FlowMatrix.STEP, "A graph with fewer edges would fit.");
    Transition matrix =
        new Transition(
            new Network(raw.offsets(), raw.neighbours(), new float[raw.neighbours().length]));
    workers
        .sizedFor(raw.edgeCount())
        .forRanges(
            nodes,
            (worker, from, to) -> {
              for (int node = from; node < to; node++) {
                matrix.loops[node] = rule.transformed(level, node, shares);
                matrix.totals[node] = matrix.loops[node] + matrix.transformRow(raw, node, shares);
              }
            });
    return matrix;
  }

  private double transformRow(Network raw, int node, float[] shares) {
    int[] neighbours = raw.neighbours();
    float[] to = network.weights();
    float own = shares[node];
    double total = 0;
    for (int at = raw.offsets()[node], end = raw.offsets()[node + 1]; at < end; at++) {
      to[at] = positive(raw.weight(at) * (own + shares[neighbours[at]]));
      total += to[at];
    }
    return total;
  }

  /** Returns the matrix written out, as the flow that a run starts from. */
  FlowMatrix toFlow(Workers workers) {
    int nodes = network.nodeCount();
    int[] edges = network.offsets();
    int[] offsets = new int[nodes + 1];
    for (int node = 1; node <= nodes; node++) {
      offsets[node] =
          BlockWriter.indexable((long) edges[node] + node, FlowMatrix.STEP, FlowMatrix.ALTERNATIVE);
    }
    FlowMatrix flow = FlowMatrix.shaped(nodes, offsets);
    for (int node = 0; node < nodes; node++) {
      workers.checkCancelled();
      int to = offsets[node];
      flow.rows[to] = node;
      flow.values[to++] = positive((float) (loops[node] / totals[node]));
      for (int at = edges[node]; at < edges[node + 1]; at++) {
        flow.rows[to] = network.neighbours()[at];
        flow.values[to++] = positive((float) (network.weight(at) / totals[node]));
      }
    }
    return flow;
  }

  /** The accumulator relies on entries above 0, also where weights span many magnitudes. */
  private static float positive(float value) {
    return value + Float.MIN_NORMAL;
  }
}
