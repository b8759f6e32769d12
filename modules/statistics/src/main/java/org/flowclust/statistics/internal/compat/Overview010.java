package org.flowclust.statistics.internal.compat;

import static org.flowclust.statistics.internal.compat.Reflection.call;
import static org.flowclust.statistics.internal.compat.Reflection.get;
import static org.flowclust.statistics.internal.compat.Reflection.optional;

import java.awt.geom.Rectangle2D;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;

/** The view of Gephi 0.10, whose API can select and no more. */
final class Overview010 implements Overview {
  private static final String MODEL = "VizModel";

  /** The place of "Node size" among the modes for a label's size. */
  private static final int BY_NODE_SIZE = 2;

  /** A label is then about two thirds as high as its node's radius. */
  private static final float LABEL_SIZE = 0.2f;

  private final VisualizationController view;

  Overview010(VisualizationController view) {
    this.view = view;
  }

  private static Object modelOf(Workspace workspace) {
    return Reflection.modelIn(workspace, MODEL)
        .orElseThrow(() -> Reflection.missing(workspace, MODEL));
  }

  @Override
  public boolean shows(Workspace workspace) {
    return optional(
            () ->
                workspace
                    .getLookup()
                    .lookupAll(Object.class)
                    .contains(get(Object.class, view, "getVizModel")))
        .orElse(true);
  }

  /**
   * Presses the view's own magnifier. That goes by limits which are coarse, and stale until the
   * camera moves, so they are set first.
   */
  @Override
  public void zoomTo(Rectangle2D box) {
    optional(
        () -> {
          Object limits = get(Object.class, view, "getLimits");
          call(limits, "setMinXoctree", (float) box.getMinX());
          call(limits, "setMaxXoctree", (float) box.getMaxX());
          call(limits, "setMinYoctree", (float) box.getMinY());
          call(limits, "setMaxYoctree", (float) box.getMaxY());
          return call(get(Object.class, view, "getGraphIO"), "centerOnGraph");
        });
  }

  /** This view adds to its selection, and lights the edges of selected nodes by itself. */
  @Override
  public void select(Node[] nodes, Edge[] theirEdges) {
    view.resetSelection();
    view.selectNodes(nodes);
  }

  /**
   * All workspaces share one selection. On turning to another, the view forgets that it has one but
   * leaves the mouse off, and the API's reset then does nothing. So it is reminded first.
   */
  @Override
  public void deselect(Workspace workspace) {
    optional(
        () -> {
          Object selection = get(Object.class, view, "getSelectionManager");
          return get(Boolean.class, selection, "isSelectionEnabled")
              ? null
              : call(selection, "setCustomSelection");
        });
    view.resetSelection();
  }

  /** This view lets labels overlap, and by default makes all as large. So they follow the nodes. */
  @Override
  public void showLabels(Workspace workspace) {
    optional(
        () -> {
          Object text = get(Object.class, modelOf(workspace), "getTextModel");
          Object[] modes =
              get(Object[].class, get(Object.class, view, "getTextManager"), "getSizeModes");
          call(text, "setSizeMode", modes[BY_NODE_SIZE]);
          call(text, "setNodeSizeFactor", LABEL_SIZE);
          return call(text, "setShowNodeLabels", true);
        });
  }

  /** Its controller would otherwise start when the user first opens Preview. */
  @Override
  public void startPreview() {
    optional(() -> Reflection.service("org.gephi.desktop.preview.api.PreviewUIController"));
  }

  @Override
  public float nodeScaleInPreview(Workspace workspace) {
    return 1;
  }
}
