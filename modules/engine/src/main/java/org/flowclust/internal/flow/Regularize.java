package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/** R-MCL's Regularize operator: M := M·M_G, with each neighbour weighed by its balance factor. */
final class Regularize implements Product {
  private final FlowMatrix left;
  private final Transition transition;
  private final float[] factors;
  private final ActiveColumns active;

  Regularize(FlowMatrix flow, Transition transition, float[] factors, ActiveColumns active) {
    this.left = HubGuard.narrowed(flow);
    this.transition = transition;
    this.factors = factors;
    this.active = active;
  }

  @Override
  public void addColumn(int column, Accumulator sums, Column scratch) {
    int[] offsets = left.offsets;
    int[] neighbours = transition.network.neighbours();
    float[] weights = transition.network.weights();
    int[] edges = transition.network.offsets();
    sums.addScaled(
        left.rows,
        left.values,
        offsets[column],
        offsets[column + 1],
        transition.loops[column] * factors[column]);
    for (int at = edges[column]; at < edges[column + 1]; at++) {
      int other = neighbours[at];
      sums.addScaled(
          left.rows,
          left.values,
          offsets[other],
          offsets[other + 1],
          (double) weights[at] * factors[other]);
    }
  }

  @Override
  public boolean skips(int column) {
    return !active.contains(column);
  }

  @Override
  public void moved(int column) {
    active.wakeAround(column);
  }

  @Override
  public long work() {
    return (long) transition.network.edgeCount() * left.entries() / Math.max(1, left.columnCount());
  }
}
