package org.flowclust.statistics.internal.layout;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.flowclust.internal.layout.Circles;
import org.flowclust.internal.layout.Layout;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.ReadLock;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Gives a workspace's nodes the places of the Cluster Layout. */
public final class WorkspaceLayout {
  /** A node of no size, or next to none, still gets this share of the largest one's room. */
  private static final double SMALLEST = 0.01;

  /** Gephi's view pushes nodes beyond 25,000 onto that line. It is better that they overlap. */
  static final double FARTHEST = 24_000;

  private WorkspaceLayout() {}

  /** Returns whether the graph has no layout yet, so that moving its nodes loses nothing. */
  public static boolean isScattered(GraphModel model) {
    return ReadLock.during(model, () -> Scatter.isUntouched(model.getGraph()));
  }

  /**
   * Lays the graph out, and sizes its nodes by degree if they all have one size. Nothing changes
   * before the end, so a cancel leaves all as it was.
   *
   * @param clusterOf each node's cluster; negative for none
   */
  public static void apply(WorkspaceGraph graph, IntUnaryOperator clusterOf, Monitor monitor) {
    apply(graph, clusterOf, true, monitor);
  }

  /** The same, but sizes change only if {@code mayResize}. */
  public static void apply(
      WorkspaceGraph graph, IntUnaryOperator clusterOf, boolean mayResize, Monitor monitor) {
    int[] clusters = new int[graph.labels().size()];
    Arrays.setAll(clusters, clusterOf);
    boolean resize = mayResize && !hasSizes(graph);
    double[] radii = resize ? Layout.radiiByDegree(graph.input().network()) : radii(graph);
    Circles places = Layout.of(graph.input().network(), clusters, radii, monitor);
    double[] box = places.box();
    double fit = Math.min(1, FARTHEST / Math.max(box[2], box[3]));
    monitor.checkCancelled();
    for (int at = 0; at < clusters.length; at++) {
      Node node = graph.node(at);
      // Like Gephi's own layouts, this leaves a node that the user has settled.
      if (!node.isFixed()) {
        node.setPosition((float) (fit * places.x[at]), (float) (fit * places.y[at]), 0);
      }
      if (resize) {
        node.setSize((float) radii[at]);
      }
    }
  }

  /** Returns whether the nodes differ in size. */
  public static boolean hasSizes(WorkspaceGraph graph) {
    for (int node = 1; node < graph.labels().size(); node++) {
      if (graph.node(node).size() != graph.node(0).size()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the nodes' own radii, made finite and positive. */
  public static double[] radii(WorkspaceGraph graph) {
    double[] radii = new double[graph.labels().size()];
    for (int node = 0; node < radii.length; node++) {
      float size = graph.node(node).size();
      radii[node] = Float.isFinite(size) ? Math.abs(size) : 0;
    }
    double largest = Arrays.stream(radii).max().orElse(0);
    Arrays.setAll(radii, node -> largest > 0 ? Math.max(radii[node], SMALLEST * largest) : 1);
    return radii;
  }
}
