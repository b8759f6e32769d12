package org.flowclust.internal.methods.mlrmcl;

import java.util.List;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.LevelFlow;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.multilevel.CoarseningStep;
import org.flowclust.internal.work.Monitor;

/**
 * MLR-MCL: Algorithm 3 of Satuluri and Parthasarathy (KDD 2009), in time close to linear in the
 * edges. Only the order of matching is random, and it follows the seed.
 */
final class MultilevelFlow {
  private MultilevelFlow() {}

  /**
   * Runs curtailed R-MCL on each coarse level, the coarsest first, and then R-MCL on the finest.
   * The flow starts on the coarsest.
   */
  static Attractors run(
      CoarseGraph finest, List<CoarseningStep> layers, LevelFlow flow, Monitor monitor) {
    int coarse = layers.size();
    for (int depth = coarse; depth > 0; depth--) {
      CoarseningStep layer = layers.get(depth - 1);
      flow.curtailed(
          layer.level, monitor.part(doneAbove(depth, coarse), doneAbove(depth - 1, coarse)));
      flow.projectFlow(layer.parentOf);
    }
    return flow.converge(finest, monitor.part(doneAbove(0, coarse), 1));
  }

  /** Finer levels take longer, so progress is the square of the share of levels that are done. */
  private static double doneAbove(int depth, int coarse) {
    double share = (double) (coarse - depth) / (coarse + 1);
    return share * share;
  }
}
