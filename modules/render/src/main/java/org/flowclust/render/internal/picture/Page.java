package org.flowclust.render.internal.picture;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.flowclust.internal.layout.Circles;

/**
 * A graph's nodes on a page whose longer side is {@link #SIDE}, with y pointing down. Letters and
 * lines are sized for that, so they come out alike whatever the scale of the layout.
 */
public final class Page {
  /** On A4 paper a unit is about half a point. */
  public static final double SIDE = 1000;

  /** A graph of a few nodes does not fill the page, or they would dwarf the text. */
  private static final double LARGEST_MEAN_RADIUS = 40;

  private final Circles nodes;
  private final Rectangle2D box;
  private final AffineTransform toGraph;
  private final int[] fromLeft;
  private final double[] sortedX;

  /** Fits nodes to the page. They are in Gephi's coordinates, where y points up. */
  public Page(Circles places) {
    double[] ends = places.box();
    double extent = Math.max(ends[2] - ends[0], ends[3] - ends[1]);
    double meanRadius = Arrays.stream(places.radius).average().orElse(0);
    double scale = extent > 0 ? Math.min(SIDE / extent, LARGEST_MEAN_RADIUS / meanRadius) : 1;
    nodes = new Circles(Arrays.stream(places.radius).map(radius -> scale * radius).toArray());
    Arrays.setAll(nodes.x, node -> scale * (places.x[node] - ends[0]));
    Arrays.setAll(nodes.y, node -> scale * (ends[3] - places.y[node]));
    box = new Rectangle2D.Double(0, 0, scale * (ends[2] - ends[0]), scale * (ends[3] - ends[1]));
    toGraph = new AffineTransform(1 / scale, 0, 0, -1 / scale, ends[0], ends[3]);
    fromLeft = new int[nodes.count()];
    Arrays.setAll(fromLeft, node -> node);
    IntArrays.mergeSort(fromLeft, (a, b) -> Double.compare(nodes.x[a], nodes.x[b]));
    sortedX = Arrays.stream(fromLeft).mapToDouble(node -> nodes.x[node]).toArray();
  }

  /** Returns the nodes on the page. They must not be changed. */
  public Circles nodes() {
    return nodes;
  }

  /** Returns the box around the nodes. */
  public Rectangle2D box() {
    return box.getBounds2D();
  }

  /** Returns the transform back to Gephi's coordinates. */
  public AffineTransform toGraph() {
    return new AffineTransform(toGraph);
  }

  /** Counts the nodes whose centres are in a box and that pass a test, but not beyond a limit. */
  int count(Rectangle2D within, IntPredicate test, int limit) {
    int first = Arrays.binarySearch(sortedX, Math.nextDown(within.getMinX()));
    int count = 0;
    for (int at = first < 0 ? -first - 1 : first;
        at < sortedX.length && sortedX[at] <= within.getMaxX() && count < limit;
        at++) {
      double y = nodes.y[fromLeft[at]];
      count += y >= within.getMinY() && y <= within.getMaxY() && test.test(fromLeft[at]) ? 1 : 0;
    }
    return count;
  }
}
