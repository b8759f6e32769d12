package org.flowclust.cli.internal.picture;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.Rectangle;
import java.awt.geom.QuadCurve2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.layout.Circles;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.picture.Colouring;
import org.flowclust.render.internal.picture.Ink;
import org.flowclust.render.internal.picture.Label;
import org.flowclust.render.internal.picture.Overlay;
import org.flowclust.render.internal.picture.Page;
import org.flowclust.render.internal.picture.Surface;

/** A clustered graph as a drawing of bounded size: outlines, edges, nodes, names and a legend. */
public final class Picture {
  private static final int MARGIN = 24;
  private static final int MOST_INNER = 80_000;

  /** Edges between clusters are long, so they take most of the time and hide most of the rest. */
  private static final int MOST_CROSSING = 20_000;

  private static final int MOST_NODES = 200_000;
  private static final int CROSSING_GREY = 0x9A9A9A;
  private static final Ink INK = Ink.ON_WHITE;

  /** How far an edge bows, as a share of its length. */
  private static final double BOW = 0.12;

  /** A smaller node would vanish. */
  private static final double LEAST_RADIUS = 0.5;

  /** The width that the heaviest sum of edges adds to its line. */
  private static final double WIDEST_SUM = 12;

  private final Network network;
  private final Membership clusters;
  private final Colouring colours;
  private final Circles page;
  private final Overlay overlay;
  private final Rectangle box;
  private final int crossing;

  /** The nodes, the largest first. */
  private final int[] bySize;

  private final List<Label> labels;
  private final List<String> warnings = new ArrayList<>();
  private double widest;

  /** Fits the graph to a page, and places the text. */
  public Picture(
      Network network,
      Membership clusters,
      Circles places,
      Colouring colours,
      IntFunction<String> nodeNames,
      IntFunction<String> clusterNames,
      Set<Overlay.Part> parts) {
    this.network = network;
    this.clusters = clusters;
    this.colours = colours;
    Page fitted = new Page(places);
    page = fitted.nodes();
    overlay = new Overlay(fitted, clusters, clusterNames, colours, parts);
    bySize = new int[network.nodeCount()];
    Arrays.setAll(bySize, node -> node);
    IntArrays.mergeSort(bySize, (a, b) -> Double.compare(page.radius[b], page.radius[a]));
    labels =
        Label.hasFonts() && bySize.length > 0
            ? new NodeNames(page, bySize, overlay.nameBoxes()).choose(clusters, nodeNames)
            : List.of();
    box = overlay.box().getBounds();
    labels.forEach(label -> box.add(label.box().getBounds()));
    box.grow(MARGIN, MARGIN);
    crossing = countCrossing();
    if (crossing > MOST_CROSSING || network.edgeCount() - crossing > MOST_INNER) {
      warnings.add(
          "The picture shows a sample of the edges: at most about "
              + Text.grouped(MOST_INNER)
              + " inside clusters and "
              + Text.grouped(MOST_CROSSING)
              + " between them.");
    }
    if (bySize.length > MOST_NODES) {
      warnings.add("The picture shows the " + Text.grouped(MOST_NODES) + " largest nodes.");
    }
    warnings.addAll(overlay.warnings());
  }

  /**
   * Returns a picture of a graph whose nodes are themselves clusters, with edges wide by weight.
   */
  public static Picture ofClusters(
      Network network, Circles places, IntUnaryOperator rgb, IntFunction<String> names) {
    Membership none = Membership.of(network.nodeCount(), node -> List.of(), Monitor.NONE);
    Picture picture =
        new Picture(network, none, places, Colouring.of(rgb, rgb), names, names, Set.of());
    picture.widest = WIDEST_SUM;
    return picture;
  }

  /** Returns what the picture leaves out. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the part of the page that holds the picture. */
  Rectangle box() {
    return box.getBounds();
  }

  private boolean isInner(int node, int other) {
    int cluster = clusters.clusterOf(node);
    return cluster != Membership.NONE && cluster == clusters.clusterOf(other);
  }

  private int countCrossing() {
    int ends = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        ends += isInner(node, network.neighbours()[at]) ? 0 : 1;
      }
    }
    return ends / 2;
  }

  void draw(Surface surface) throws IOException {
    overlay.draw(Overlay.Part.OUTLINES, surface, INK);
    drawEdges(surface, false);
    drawEdges(surface, true);
    for (int at = Math.min(MOST_NODES, bySize.length) - 1; at >= 0; at--) {
      int node = bySize[at];
      double radius = Math.max(LEAST_RADIUS, page.radius[node]);
      double rim = radius < 1.5 ? 0 : Math.min(1.2, radius / 7);
      surface.disc(page.x[node], page.y[node], radius, colours.ofNode(node), rim, INK.ground);
    }
    overlay.draw(Overlay.Part.SHARED_NODES, surface, INK);
    for (Label label : labels) {
      surface.text(label, INK.text, INK.ground);
    }
    overlay.draw(Overlay.Part.NAMES, surface, INK);
    overlay.draw(Overlay.Part.LEGEND, surface, INK);
  }

  /** The more edges there are, the thinner and fainter each is. */
  private void drawEdges(Surface surface, boolean inner) throws IOException {
    double crowding = Math.min(MOST_INNER, Math.max(200, network.edgeCount())) / 200.0;
    double line = Math.max(0.3, 2.2 * StrictMath.pow(crowding, -0.33));
    double opacity = (inner ? 0.6 : 0.45) * StrictMath.pow(crowding, inner ? -0.14 : -0.25);
    double shown =
        inner
            ? (double) MOST_INNER / (network.edgeCount() - crossing)
            : (double) MOST_CROSSING / crossing;
    SplittableRandom random = new SplittableRandom(1);
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int other = network.neighbours()[at];
        if (other > node && inner == isInner(node, other) && random.nextDouble() < shown) {
          double strength = Math.sqrt(Math.abs(network.weight(at)));
          surface.stroke(
              curve(node, other),
              inner ? colours.ofNode(node) : CROSSING_GREY,
              line * (0.35 + 0.65 * strength) + widest * strength,
              opacity);
        }
      }
    }
  }

  private QuadCurve2D curve(int from, int to) {
    double dx = page.x[to] - page.x[from];
    double dy = page.y[to] - page.y[from];
    return new QuadCurve2D.Double(
        page.x[from],
        page.y[from],
        page.x[from] + dx / 2 + BOW * dy,
        page.y[from] + dy / 2 - BOW * dx,
        page.x[to],
        page.y[to]);
  }
}
