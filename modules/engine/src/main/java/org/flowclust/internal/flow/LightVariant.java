package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;

/** R-MCL with lighter loops, narrow columns and no work on settled nodes. */
final class LightVariant extends FlowVariant {
  /** Squaring the transition matrix takes seconds from about this many multiplications. */
  private static final double MOST_PRODUCTS = 1e9;

  /** Late iterations are cheap, since settled columns are skipped. */
  private static final int MAX_ITERATIONS = 100;

  @Override
  Loops loops() {
    return Loops.LIGHT;
  }

  @Override
  Loops correctedLoops() {
    return Loops.MERGING;
  }

  @Override
  boolean startsFromIdentity(CoarseGraph level) {
    double entries = 2.0 * level.network().edgeCount();
    return entries * entries > MOST_PRODUCTS * level.nodeCount();
  }

  @Override
  int maxIterations() {
    return MAX_ITERATIONS;
  }

  @Override
  boolean skipsSettled() {
    return true;
  }

  @Override
  boolean defersHalf(int iteration) {
    return iteration >= CURTAILED_ITERATIONS && iteration % 2 == 0;
  }

  @Override
  Prune prune(CoarseGraph level, FlowMatrix flow, Inflate inflate, HubGuard guard) {
    return new ThresholdPrune(inflate, column -> column.cap(WIDEST));
  }
}
