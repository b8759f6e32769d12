package org.flowclust.statistics.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * A file's layout on a scale that Gephi draws as one dot, such as Pajek's from 0 to 1. It is the
 * user's all the same, so it is enlarged and not replaced.
 */
public final class TinyLayout {
  /**
   * The share of the enlarged square that the nodes cover. Gephi's import has that at 100 nodes.
   */
  private static final double COVERED = 0.03;

  private TinyLayout() {}

  /** Returns whether the nodes have places of their own, but all within the largest one's width. */
  public static boolean isIn(GraphModel model) {
    return isTiny(model.getGraph().getNodes().toArray());
  }

  private static boolean isTiny(Node[] nodes) {
    double span = span(nodes);
    return span > 0
        && span < 2 * Arrays.stream(nodes).mapToDouble(Node::size).max().orElse(0)
        && Arrays.stream(nodes).noneMatch(Node::isFixed);
  }

  /** Enlarges such a layout around the origin, keeping its shape. Returns whether there was one. */
  public static boolean enlarge(GraphModel model) {
    Node[] nodes = model.getGraph().getNodes().toArray();
    if (!isTiny(nodes)) {
      return false;
    }
    double area =
        Arrays.stream(nodes).mapToDouble(node -> Math.PI * node.size() * node.size()).sum();
    double scale = Math.min(WorkspaceLayout.FARTHEST, Math.sqrt(area / COVERED)) / span(nodes);
    double x = Arrays.stream(nodes).mapToDouble(Node::x).average().orElseThrow();
    double y = Arrays.stream(nodes).mapToDouble(Node::y).average().orElseThrow();
    for (Node node : nodes) {
      node.setPosition((float) (scale * (node.x() - x)), (float) (scale * (node.y() - y)));
    }
    return true;
  }

  private static double span(Node[] nodes) {
    DoubleSummaryStatistics x = Arrays.stream(nodes).mapToDouble(Node::x).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(nodes).mapToDouble(Node::y).summaryStatistics();
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }
}
