package org.flowclust;

/** What to do with an edge of negative weight. */
public enum NegativeWeights {
  /** The MCL family stops with an error. PaCCo models weights, and keeps them as they are. */
  STOP,
  /** The edge is left out. */
  IGNORE,
  /** The weight's absolute value counts. */
  ABSOLUTE
}
