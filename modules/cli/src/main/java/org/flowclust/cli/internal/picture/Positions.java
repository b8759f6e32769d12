package org.flowclust.cli.internal.picture;

import org.flowclust.internal.graph.Network;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;

/** Each node's place and radius, in Gephi's coordinates, where y points up. */
public final class Positions {
  /** The share of the graph's area that its nodes cover, where their size is ours to choose. */
  private static final double COVER = 0.055;

  /** No radius is more than this share of the graph's extent, however few the nodes. */
  private static final double LARGEST = 0.03;

  final float[] x;
  final float[] y;
  final float[] radius;

  Positions(int nodeCount) {
    x = new float[nodeCount];
    y = new float[nodeCount];
    radius = new float[nodeCount];
  }

  /** Returns the input's own places, and its sizes if they differ from node to node. */
  public static Positions of(WorkspaceGraph graph) {
    Positions positions = new Positions(graph.labels().size());
    for (int node = 0; node < positions.x.length; node++) {
      positions.x[node] = finite(graph.node(node).x());
      positions.y[node] = finite(graph.node(node).y());
      positions.radius[node] = Math.abs(finite(graph.node(node).size()));
    }
    // Importing a Pajek file takes the third coordinate for a size.
    if (!hasSizes(graph) || span(positions.radius) > 0.1 * positions.extent()) {
      positions.sizeByDegree(graph.input().network());
    } else {
      positions.resize(Math.max(1, positions.factorToCover(COVER / 3)));
    }
    return positions;
  }

  /** Returns whether the input's nodes differ in size. */
  public static boolean hasSizes(WorkspaceGraph graph) {
    for (int node = 1; node < graph.labels().size(); node++) {
      if (graph.node(node).size() != graph.node(0).size()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a node's x. */
  public float x(int node) {
    return x[node];
  }

  /** Returns a node's y. */
  public float y(int node) {
    return y[node];
  }

  /** Returns a node's radius. */
  public float radius(int node) {
    return radius[node];
  }

  /**
   * Makes a node's area grow with its degree, but more slowly, so that no hub hides its cluster.
   */
  void sizeByDegree(Network network) {
    for (int node = 0; node < radius.length; node++) {
      radius[node] = (float) StrictMath.pow(1 + network.degree(node), 0.38);
    }
    resize(factorToCover(COVER));
  }

  private double factorToCover(double share) {
    double area = 0;
    double largest = 0;
    for (float own : radius) {
      area += Math.PI * own * own;
      largest = Math.max(largest, own);
    }
    double side = extent();
    double ground = Math.max(span(x), side / 3) * Math.max(span(y), side / 3);
    return area == 0 ? 1 : Math.min(Math.sqrt(share * ground / area), LARGEST * side / largest);
  }

  private void resize(double factor) {
    for (int node = 0; node < radius.length; node++) {
      radius[node] *= (float) factor;
    }
  }

  /** Returns the longer side of the box around the nodes' centres, or 1 if it is a point. */
  double extent() {
    double extent = Math.max(span(x), span(y));
    return extent > 0 ? extent : 1;
  }

  void scale(double factor) {
    for (int node = 0; node < x.length; node++) {
      x[node] *= (float) factor;
      y[node] *= (float) factor;
      radius[node] *= (float) factor;
    }
  }

  private static double span(float[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (float value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return most - least;
  }

  private static float finite(float value) {
    return Float.isFinite(value) ? value : 0;
  }
}
