package org.flowclust.internal.flow;

import org.flowclust.Hubs;

/**
 * Keeps a hub from making the first product quadratic. Each of its neighbours would receive its
 * whole column, nearly all of it in amounts that pruning then drops.
 */
public final class HubGuard {
  /** The most entries that a column passes on. No graph of the papers has a node so large. */
  public static final int WIDEST = 5000;

  private final int widest;
  private volatile boolean acted;

  /** Creates the guard of one flow. */
  HubGuard(Hubs rule) {
    widest = rule == Hubs.GUARD ? WIDEST : Integer.MAX_VALUE;
  }

  /** Returns whether any column was too wide so far. */
  boolean acted() {
    return acted;
  }

  /** Keeps the largest entries of a column that is too wide. Any thread may call this. */
  void cap(Column column) {
    if (column.size > widest) {
      acted = true;
      column.cap(widest);
    }
  }

  /**
   * Returns the matrix itself, or a copy in which each column of over {@link #WIDEST} entries keeps
   * only its own node's and those above 1/{@link #WIDEST}. The copy is not rescaled.
   */
  FlowMatrix narrowed(FlowMatrix flow) {
    boolean wide = false;
    for (int column = 0; column < flow.columnCount() && !wide; column++) {
      wide = flow.length(column) > widest;
    }
    if (!wide) {
      return flow;
    }
    acted = true;
    int[] offsets = new int[flow.offsets.length];
    FlowMatrix copy = FlowMatrix.shaped(flow.rowCount, flow.offsets);
    int kept = 0;
    for (int column = 0; column < flow.columnCount(); column++) {
      float floor = flow.length(column) > widest ? 1f / widest : 0;
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        if (flow.values[at] > floor || flow.rows[at] == column) {
          copy.rows[kept] = flow.rows[at];
          copy.values[kept++] = flow.values[at];
        }
      }
      offsets[column + 1] = kept;
    }
    return new FlowMatrix(flow.rowCount, offsets, copy.rows, copy.values);
  }
}
