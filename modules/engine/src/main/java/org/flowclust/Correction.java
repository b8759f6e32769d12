package org.flowclust;

/** Whether R-MCL and MLR-MCL discount the flow that a cluster attracts by its size alone. */
public enum Correction {
  /** All flow counts, as in the paper. */
  NONE,
  /** Only flow beyond what chance would bring counts, so no cluster can swallow the graph. */
  CHANCE
}
