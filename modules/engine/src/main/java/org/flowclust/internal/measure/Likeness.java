package org.flowclust.internal.measure;

import java.util.Arrays;
import org.flowclust.internal.graph.Intersection;
import org.flowclust.internal.work.Monitor;

/** How alike two labellings of the same nodes are. Labels are below the number of nodes. */
public final class Likeness {
  private final int nodes;
  private final int[] rows;
  private final int[] columns;
  private final int[] cells;

  /** Sets two labellings against each other. */
  public Likeness(int[] first, int[] second) {
    this(first.length, sizes(first), sizes(second), sizes(Intersection.of(first, second)));
  }

  /** Takes the totals of a contingency table's rows and columns, and its cells above 0. */
  Likeness(int nodes, int[] rows, int[] columns, int[] cells) {
    this.nodes = nodes;
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
  }

  private static int[] sizes(int[] labels) {
    return Arrays.stream(Intersection.sizes(labels)).filter(size -> size > 0).toArray();
  }

  /** The same partition twice scores 1, also where the formulas give 0/0. */
  boolean isSame() {
    return cells.length == filled(rows) && cells.length == filled(columns);
  }

  private static long filled(int[] sizes) {
    return Arrays.stream(sizes).filter(size -> size > 0).count();
  }

  /** Returns the adjusted mutual information. */
  public double ami(Monitor monitor) {
    return isSame() ? 1 : new Information(nodes, rows, columns, cells, monitor).adjusted();
  }

  /** Counts pairs of nodes, in a form that takes no difference of nearly equal products. */
  public double adjustedRand() {
    if (isSame()) {
      return 1;
    }
    double both = pairs(cells);
    double rowOnly = pairs(rows) - both;
    double columnOnly = pairs(columns) - both;
    double neither = pairs(nodes) - both - rowOnly - columnOnly;
    return 2
        * (both * neither - rowOnly * columnOnly)
        / ((both + rowOnly) * (rowOnly + neither) + (both + columnOnly) * (columnOnly + neither));
  }

  private static double pairs(int... sizes) {
    return (double) Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum();
  }
}
