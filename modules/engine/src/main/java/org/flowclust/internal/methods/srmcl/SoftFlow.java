package org.flowclust.internal.methods.srmcl;

import static org.flowclust.internal.methods.rmcl.RMclMethod.BALANCE;
import static org.flowclust.internal.search.FlowParameters.HUBS;
import static org.flowclust.internal.search.FlowParameters.INFLATION;

import org.flowclust.internal.cohesion.SharedNeighbours;
import org.flowclust.internal.cohesion.Tightening;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.FlowVariant;
import org.flowclust.internal.flow.Penalty;
import org.flowclust.internal.flow.RegularizedFlow;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * The rounds of SR-MCL (Shih and Parthasarathy, Bioinformatics 2012). Each is a whole run of R-MCL
 * in which the attractors of the earlier ones are held back. Nothing in it is random.
 */
final class SoftFlow {
  /** The level, the transition matrix, the penalty, and a round's labels and flow. */
  private static final int BYTES_A_NODE = 160;

  /** A thread's accumulator and column. */
  private static final int BYTES_A_NODE_AND_THREAD = 32;

  /** Both entries of its new weight, of its transition, and of the flow that starts a round. */
  private static final int BYTES_AN_EDGE = 32;

  final Pool pool;

  /** The number of rounds that converged before their limit of iterations. */
  int settled;

  /** Whether the hub guard acted in any. */
  boolean guarded;

  SoftFlow(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    Network network = graph.network();
    // Wider flows are announced as they grow.
    Memory.require(
        (BYTES_A_NODE + (long) BYTES_A_NODE_AND_THREAD * workers.count()) * network.nodeCount()
            + (long) BYTES_AN_EDGE * network.edgeCount(),
        "SR-MCL",
        "MLR-MCL, or a graph with fewer edges, needs less.");
    boolean paper = SrMclParameters.isPaper(values);
    CoarseGraph level = level(graph, values, workers, monitor);
    RegularizedFlow rmcl =
        new RegularizedFlow(
            paper ? FlowVariant.published() : FlowVariant.light(),
            values.get(INFLATION),
            values.get(BALANCE),
            values.get(HUBS),
            workers);
    Penalty penalty = new Penalty(network.nodeCount(), values.get(SrMclParameters.PENALTY_RATIO));
    pool = new Pool(level.network(), values, monitor);
    int rounds = values.get(SrMclParameters.ROUNDS);
    for (int round = 0; round < rounds; round++) {
      Monitor part = monitor.part((double) round / rounds, (round + 1.0) / rounds);
      Attractors found = rmcl.converge(level, rmcl.start(level), penalty, part);
      penalty.add(found);
      settled += found.converged() ? 1 : 0;
      guarded |= found.guarded();
      int[] labels = Tightening.trimmed(network, found.labels(), values, workers);
      pool.add(paper ? Clustering.of(labels) : Clustering.connectedParts(network, labels, workers));
    }
  }

  private static CoarseGraph level(
      InputGraph graph, Values values, Workers workers, Monitor monitor) {
    if (Tightening.reweights(values)) {
      monitor.progress("Reweighting the edges", 0);
      return CoarseGraph.of(SharedNeighbours.weigh(graph.network(), workers));
    }
    CoarseGraph plain = CoarseGraph.of(graph.network());
    return SrMclParameters.isPaper(values) ? plain.withLoops(1 / graph.unit()) : plain;
  }
}
