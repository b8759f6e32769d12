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

  /** All workspaces share one selection. */
  @Override
  public void deselect(Workspace workspace) {
    view.resetSelection();
  }

  @Override
  public void showLabels(Workspace workspace) {
    optional(
        () ->
            call(get(Object.class, modelOf(workspace), "getTextModel"), "setShowNodeLabels", true));
  }

  @Override
  public float nodeScaleInPreview(Workspace workspace) {
    return 1;
  }
}
