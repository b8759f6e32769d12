package org.flowclust.plugin.picture;

import java.awt.Font;
import java.util.Arrays;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/**
 * Preview's settings for a graph of clusters. Its weights are sums, and Preview would draw an edge
 * as wide as its weight.
 */
public final class ClusterGraphLook {
  /** The widths of the heaviest and the lightest edge, as shares of the largest node's radius. */
  private static final float WIDEST = 0.3f;

  private static final float THINNEST = 0.02f;

  /** Where Preview goes by this font, it multiplies its size by a fifth of the node's radius. */
  private static final Font NAMES = new Font(Font.SANS_SERIF, Font.PLAIN, 3);

  private ClusterGraphLook() {}

  /** Gives a new workspace edges in proportion to its nodes, and the clusters' names. */
  public static void give(Workspace workspace) {
    Node[] nodes = Workspaces.modelOf(workspace).getGraph().getNodes().toArray();
    float largest = (float) Arrays.stream(nodes).mapToDouble(Node::size).max().orElse(1);
    PreviewProperties preview =
        Lookup.getDefault().lookup(PreviewController.class).getModel(workspace).getProperties();
    preview.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT, true);
    preview.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MIN, THINNEST * largest);
    preview.putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MAX, WIDEST * largest);
    preview.putValue(PreviewProperty.SHOW_NODE_LABELS, true);
    preview.putValue(PreviewProperty.NODE_LABEL_FONT, NAMES);
  }
}
