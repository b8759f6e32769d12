package org.flowclust.internal.flow;

/** Turns a column of the product into a column of the next flow: Inflate, Prune and normalise. */
interface Prune {
  /**
   * Inflates, prunes and normalises a stochastic column in place.
   *
   * @return false if the rule itself can tell that the column has not settled
   */
  boolean apply(Column column);
}
