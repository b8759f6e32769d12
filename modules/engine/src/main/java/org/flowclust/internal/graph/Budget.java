package org.flowclust.internal.graph;

import org.flowclust.internal.work.Batch;

/**
 * What a graph can afford. It follows from the graph's size and never from a clock, so that every
 * result can be repeated.
 */
public final class Budget {
  /** Above this a run takes long enough to notice, and gets the fewest steps that will do. */
  public static final int LARGE_EDGES = 100_000;

  /** A graph of more edges is never copied. */
  public static final int COPIED_EDGES = Batch.EDGES_AT_ONCE;

  /** A step that gains from being repeated reads this many edges in all. */
  private static final int EDGES_READ = 10 * LARGE_EDGES;

  private static final int WIDE_FLOW_EDGES = 500_000;

  /** A level of more edges takes over 160 MB. */
  private static final int SPARE_LEVEL_EDGES = 10_000_000;

  private Budget() {}

  /** Returns whether there are over {@link #LARGE_EDGES} edges. */
  public static boolean isLarge(Network network) {
    return network.edgeCount() > LARGE_EDGES;
  }

  /** Returns whether a copy without some edges can be had, which all further runs need. */
  public static boolean allowsCopies(Network network) {
    return network.edgeCount() <= COPIED_EDGES;
  }

  /** Returns whether the corrected flow may keep more than two entries a node on this level. */
  public static boolean allowsWideFlow(Network level) {
    return level.edgeCount() <= WIDE_FLOW_EDGES;
  }

  /** Returns whether a coarse level may be kept although the flow does not need it. */
  public static boolean allowsSpareLevel(Network level) {
    return level.edgeCount() <= SPARE_LEVEL_EDGES;
  }

  /** Returns how often a search may be repeated, between two bounds. */
  public static int repeats(Network network, int fewest, int most) {
    int size = Math.max(1, Math.max(network.edgeCount(), network.nodeCount()));
    return Math.max(fewest, Math.min(most, EDGES_READ / size));
  }
}
