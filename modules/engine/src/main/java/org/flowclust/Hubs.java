package org.flowclust;

/** What MCL, R-MCL and MLR-MCL do with a node whose flow reaches over 5,000 others. */
public enum Hubs {
  /** Only its larger flows are passed on, which bounds time and memory. */
  GUARD,
  /** All its flows are passed on, as in the papers. Time grows with the square of its degree. */
  FULL
}
