package org.flowclust.render.internal.picture;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.layout.Circles;

/**
 * The line around a cluster. A reader takes what is inside for the cluster, so in a layout that
 * mixes clusters it leaves the farthest members out rather than take in many strangers, and a
 * cluster that does not lie together has none.
 */
final class Outline {
  /** The shares of the members that are tried, nearest to the middle first. */
  private static final double[] SHARES = {1, 0.97, 0.9, 0.8, 0.65, 0.5};

  /** A stranger inside is as bad as this many members outside. */
  private static final int STRANGER = 2;

  /** An outline must be at least as good as one around this share of the members alone. */
  private static final double FAIR = 0.4;

  final int cluster;
  final Shape shape;
  final Rectangle2D box;

  /** The mean number of clusters that a member is in, and so of outlines that lie on each other. */
  final double layers;

  private Outline(int cluster, Shape shape, double layers) {
    this.layers = layers;
    this.cluster = cluster;
    this.shape = shape;
    box = shape.getBounds2D();
  }

  /** Returns the best line at a distance around the cluster's nodes, if a fair one exists. */
  static Optional<Outline> of(Page page, Membership clusters, int cluster, double distance) {
    Circles nodes = page.nodes();
    int[] members = enclosed(nodes, clusters, cluster, distance);
    double layers =
        Arrays.stream(members).map(node -> clusters.clustersOf(node).length).average().orElse(1);
    Optional<Outline> best = Optional.empty();
    double bestScore = FAIR * members.length;
    for (double share : SHARES) {
      int kept = (int) Math.ceil(share * members.length);
      if (kept < 2 || kept <= bestScore) {
        break;
      }
      Outline tried =
          new Outline(cluster, Hull.around(nodes, Arrays.copyOf(members, kept), distance), layers);
      int strangers =
          page.count(
              tried.box,
              node ->
                  !clusters.holds(cluster, node)
                      && tried.shape.contains(nodes.x[node], nodes.y[node]),
              kept);
      if (kept - STRANGER * strangers > bestScore) {
        bestScore = kept - STRANGER * strangers;
        best = Optional.of(tried);
      }
    }
    return best;
  }

  /**
   * Returns the members to enclose, from the middle outwards. A shared node that lies with another
   * cluster is among them only if it is near, since a line that reached for it would cross others.
   */
  private static int[] enclosed(Circles nodes, Membership clusters, int cluster, double distance) {
    int[] all = clusters.members(cluster);
    int[] best = Arrays.stream(all).filter(node -> clusters.clusterOf(node) == cluster).toArray();
    int[] own = best.length > 0 ? best : all;
    double x = median(nodes.x, own);
    double y = median(nodes.y, own);
    IntArrays.mergeSort(all, (a, b) -> Double.compare(away(nodes, a, x, y), away(nodes, b, x, y)));
    double reach = Arrays.stream(own).mapToDouble(node -> away(nodes, node, x, y)).max().orElse(0);
    return Arrays.stream(all)
        .filter(node -> away(nodes, node, x, y) <= 1.5 * reach + 8 * distance)
        .toArray();
  }

  private static double away(Circles nodes, int node, double x, double y) {
    double dx = nodes.x[node] - x;
    double dy = nodes.y[node] - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  static double median(double[] values, int[] chosen) {
    return Arrays.stream(chosen)
        .mapToDouble(at -> values[at])
        .sorted()
        .toArray()[chosen.length / 2];
  }

  boolean contains(double x, double y) {
    return box.contains(x, y) && shape.contains(x, y);
  }
}
