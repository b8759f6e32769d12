package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;
import org.jspecify.annotations.Nullable;

/** R-MCL's Regularize operator: M := M·M_G, with each neighbour weighed by its balance factor. */
final class Regularize implements Product {
  private final FlowMatrix left;
  private final Transition transition;
  private final float[] factors;
  private final ActiveColumns active;
  private final @Nullable ChanceCorrection correction;
  private final @Nullable PairedFlow paired;

  Regularize(
      FlowMatrix flow,
      Transition transition,
      float[] factors,
      ActiveColumns active,
      @Nullable ChanceCorrection correction,
      @Nullable PairedFlow paired) {
    this.left = flow;
    this.transition = transition;
    this.factors = factors;
    this.active = active;
    this.correction = correction;
    this.paired = paired;
  }

  @Override
  public void compute(int column, Accumulator sums, Column out) {
    add(column, transition.loops[column], sums);
    int[] edges = transition.network.offsets();
    if (paired != null) {
      sums.addPairs(transition.network, column, paired.pairs);
    } else {
      int[] neighbours = transition.network.neighbours();
      float[] weights = transition.network.weights();
      for (int at = edges[column]; at < edges[column + 1]; at++) {
        add(neighbours[at], weights[at], sums);
      }
    }
    if (sums.size() == 1) {
      out.setOnly(sums.key(0));
      sums.clear();
    } else if (correction != null) {
      correction.drain(column, sums, out);
    } else {
      out.size = sums.drainTo(out.rows, out.values, 1 / sums.total());
    }
  }

  private void add(int node, double weight, Accumulator sums) {
    sums.addScaled(
        left.rows, left.values, left.offsets[node], left.offsets[node + 1], weight * factors[node]);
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
