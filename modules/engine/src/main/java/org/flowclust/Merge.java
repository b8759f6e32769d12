package org.flowclust;

/** How parallel, mutual and typed edges between two nodes become one edge. */
public enum Merge {
  /** Their weights are added. */
  SUM,
  /** The largest weight counts. */
  MAX
}
