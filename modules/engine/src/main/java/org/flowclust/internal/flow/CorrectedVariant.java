package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.CoarseGraph;

/** Another variant, in which only the flow beyond a cluster's share of the whole counts. */
final class CorrectedVariant extends FlowVariant {
  /**
   * The members of a clique share their flow evenly, and the correction leaves each a little more
   * of its own.
   */
  private static final float TIED = 0.9f;

  private final FlowVariant plain;

  CorrectedVariant(FlowVariant plain) {
    this.plain = plain;
  }

  @Override
  Loops loops() {
    return correctedLoops();
  }

  @Override
  Loops correctedLoops() {
    return plain.correctedLoops();
  }

  @Override
  boolean startsFromIdentity(CoarseGraph level) {
    return true;
  }

  @Override
  int maxIterations() {
    return plain.maxIterations();
  }

  @Override
  boolean skipsSettled() {
    return plain.skipsSettled();
  }

  @Override
  boolean defersHalf(int iteration) {
    return plain.defersHalf(iteration);
  }

  @Override
  Prune prune(CoarseGraph level, FlowMatrix flow, Inflate inflate, HubGuard guard) {
    return keepsTwo(level, flow)
        ? new PairPrune(inflate)
        : plain.prune(level, flow, inflate, guard);
  }

  @Override
  ChanceCorrection correction(CoarseGraph level, FlowMatrix flow, Transition transition) {
    return new ChanceCorrection(flow, transition, keepsTwo(level, flow));
  }

  /** Once clusters have formed, the flow only has to decide between two of them. */
  private static boolean keepsTwo(CoarseGraph level, FlowMatrix flow) {
    return flow.rowCount < level.nodeCount() || !Budget.allowsWideFlow(level.network());
  }

  @Override
  float tied() {
    return TIED;
  }
}
