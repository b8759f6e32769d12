package org.flowclust;

/** How MLR-MCL shrinks the graph from one level to the next. */
public enum Coarsening {
  /** The paper's heavy-edge matching, which stalls on hubs. */
  PAIRS,
  /** Several nodes may join one supernode, so hubs, leaves and twins keep shrinking. */
  GROUPS
}
