package org.flowclust.internal.search;

import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.REFINE;

import java.util.List;
import org.flowclust.Refinement;
import org.flowclust.internal.consensus.CoAssociation;
import org.flowclust.internal.consensus.Consensus;
import org.flowclust.internal.consensus.Majority;
import org.flowclust.internal.consensus.MaxModularity;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** How many runs a flow method makes for communities, and how it combines them. */
final class FlowConsensus {
  /** More further runs add almost nothing to a consensus. */
  private static final int MOST_FURTHER = 16;

  /** Where the method itself clusters the votes, an edge that all runs cut keeps this weight. */
  private static final double FLOOR = 0.2;

  private FlowConsensus() {}

  /** The number is odd, since the first run goes alone and the others side by side. */
  static int usualRuns(Network network) {
    return Budget.allowsCopies(network) ? 1 + Budget.repeats(network, 2, MOST_FURTHER) / 2 * 2 : 1;
  }

  static List<String> citations(Values used) {
    Refinement aim = used.get(REFINE);
    boolean weighed = aim != Refinement.NONE && aim != Refinement.MAX_MODULARITY;
    return weighed && used.find(Assurance.RUNS).orElse(1) > 1
        ? List.of(Consensus.CITATION)
        : List.of();
  }

  /** Combines the runs in a way that keeps to the aim of their refinement. */
  static Finding combine(
      FlowMethod method,
      InputGraph graph,
      Finding first,
      List<Cover> runs,
      Workers workers,
      Monitor monitor) {
    Values values = first.values();
    Refinement aim = values.get(REFINE);
    boolean counted = values.find(CLUSTERS).isPresent();
    long seed = values.get(Common.SEED);
    double resolution = FlowParameters.resolution(values);
    Trials trials = new Trials(method, graph, values, workers);
    CoarseGraph level = trials.level();
    Finding found;
    if (aim == Refinement.NONE) {
      found = first.withClusters(Majority.of(graph.network(), runs, workers));
    } else if (counted || aim == Refinement.NCUT) {
      Network weighed = CoAssociation.of(level, runs).weighed(FLOOR, workers).network();
      Trials again = new Trials(method, graph.withEdges(weighed), values, workers);
      Finding agreed = again.refine(again.flow(values, monitor), monitor);
      found = first.withClusters(trials.refine(agreed, monitor).clusters());
    } else if (aim == Refinement.MAX_MODULARITY) {
      found = first.withClusters(MaxModularity.of(level, runs, resolution, seed, workers));
    } else {
      found = first.withClusters(Consensus.of(level, runs, resolution, seed, workers));
    }
    return FlowMethod.warned(found.withoutWarnings(), trials);
  }
}
