package org.flowclust;

/** What to look for. A value that is set explicitly always wins over its preset's. */
public enum Preset {
  /** Broad groups to colour, with granularity chosen for the graph. For PaCCo: its default. */
  COMMUNITIES,
  /** Many small, tight groups. For MCL: what van Dongen's {@code mcl} gives. */
  MODULES,
  /** The algorithm as its paper prints it, with nothing added. */
  PAPER
}
