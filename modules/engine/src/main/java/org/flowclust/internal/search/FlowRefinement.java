package org.flowclust.internal.search;

import static org.flowclust.internal.search.FlowParameters.REFINE;

import java.util.List;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.optimise.Refiner;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Workers;

/** What follows the flow, and the words for it. It always goes on from the flow's clusters. */
final class FlowRefinement {
  private FlowRefinement() {}

  /** Refines connected clusters, to {@code wanted} of them unless that is 0. */
  static Clustering of(
      CoarseGraph level, Clustering flow, Values values, int wanted, Workers workers) {
    double resolution = FlowParameters.resolution(values);
    Refiner refiner = new Refiner(level, values.get(REFINE), wanted, resolution, workers);
    boolean once = !isPaper(values) && FlowParameters.heedsResolution(values);
    Clustering refined = once ? refiner.refineOnce(flow) : refiner.refine(flow);
    if (!iterates(values, level.network())) {
      return refined;
    }
    Leiden leiden = new Leiden(resolution, values.get(Common.SEED), workers);
    return isPaper(values)
        ? leiden.thorough().improve(level, refined.toArray(), Leiden.USUAL_ITERATIONS)
        : leiden.keepingClusters().improve(level, refined.toArray(), 1);
  }

  /**
   * Moves and merges never divide a cluster, so a finer scale needs an iteration of Leiden. Others
   * gain a little from it, which a large graph does without.
   */
  private static boolean iterates(Values values, Network network) {
    double resolution = FlowParameters.resolution(values);
    return isPaper(values)
        ? resolution != 1
        : FlowParameters.heedsResolution(values) && (resolution > 1 || !Budget.isLarge(network));
  }

  private static boolean isPaper(Values values) {
    return values.get(Common.PRESET) == Preset.PAPER;
  }

  static Advice addition(Values values, Network network) {
    return Advice.of(
            "Moves of single nodes and merges of the flow's clusters, for "
                + (values.get(REFINE) == Refinement.NCUT ? "a lower N-Cut" : "a higher modularity")
                + (iterates(values, network) ? ", and Leiden's moves of whole parts" : ""))
        .offBy(REFINE.at(Refinement.NONE));
  }

  /** Returns what follows the method's title. */
  static String words(Values used) {
    if (used.get(REFINE) == Refinement.NONE) {
      return "";
    }
    if (!usesLeiden(used)) {
      return ", refined for "
          + (used.get(REFINE) == Refinement.NCUT ? "a lower N-Cut" : "a higher modularity");
    }
    return used.get(REFINE) == Refinement.MAX_MODULARITY
        ? ", in competition with Leiden searches for the highest modularity"
        : ", refined with Leiden's moves";
  }

  static List<String> citations(Values used) {
    return usesLeiden(used) ? List.of(Leiden.CITATION) : List.of();
  }

  /** A single run of the paper preset at the usual scale has only plain moves and merges. */
  private static boolean usesLeiden(Values used) {
    boolean plain =
        isPaper(used)
            && used.get(REFINE) == Refinement.MODULARITY
            && FlowParameters.resolution(used) == 1
            && used.find(Assurance.RUNS).orElse(1) == 1;
    return FlowParameters.heedsResolution(used) && !plain;
  }
}
