package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;

/** R-MCL as its paper prints it: every column is computed in every iteration. */
final class PublishedVariant extends FlowVariant {
  /** The limit of the authors' program. */
  private static final int MAX_ITERATIONS = 25;

  @Override
  Loops loops() {
    return Loops.PUBLISHED;
  }

  @Override
  Loops correctedLoops() {
    return Loops.PUBLISHED;
  }

  @Override
  boolean startsFromIdentity(CoarseGraph level) {
    return false;
  }

  @Override
  int maxIterations() {
    return MAX_ITERATIONS;
  }

  @Override
  boolean skipsSettled() {
    return false;
  }

  @Override
  boolean defersHalf(int iteration) {
    return false;
  }

  @Override
  Prune prune(CoarseGraph level, FlowMatrix flow, Inflate inflate, HubGuard guard) {
    return new ThresholdPrune(inflate, guard::cap);
  }
}
