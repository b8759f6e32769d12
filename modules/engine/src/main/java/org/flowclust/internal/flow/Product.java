package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;

/** The multiplication that starts an iteration: {@link Expand} or {@link Regularize}. */
interface Product {
  /** Writes a stochastic column of the product to {@code out}, and leaves the sums empty. */
  void compute(int column, Accumulator sums, Column out);

  /** Returns whether the column has settled and can be kept as it is. */
  default boolean skips(int column) {
    return false;
  }

  /** Notes that a column came out different. Called from any thread. */
  default void moved(int column) {}

  /** Returns about how many entries a whole product reads. */
  long work();
}
