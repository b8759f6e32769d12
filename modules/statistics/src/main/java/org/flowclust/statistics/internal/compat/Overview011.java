package org.flowclust.statistics.internal.compat;

import static org.flowclust.statistics.internal.compat.Reflection.call;
import static org.flowclust.statistics.internal.compat.Reflection.get;
import static org.flowclust.statistics.internal.compat.Reflection.optional;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;
import org.openide.util.Lookup;

/** The view of Gephi 0.11. FlowClust is compiled against 0.10, so even its API goes by name. */
final class Overview011 implements Overview {
  private final VisualizationController view;

  Overview011(VisualizationController view) {
    this.view = view;
  }

  private Object modelOf(Workspace workspace) {
    return get(Object.class, view, "getModel", workspace);
  }

  @Override
  public boolean shows(Workspace workspace) {
    return optional(() -> get(Optional.class, modelOf(workspace), "getEngine").isPresent())
        .orElse(true);
  }

  @Override
  public void zoomTo(Rectangle2D box) {
    optional(
        () ->
            call(
                view,
                "centerOn",
                (float) box.getCenterX(),
                (float) box.getCenterY(),
                (float) box.getWidth(),
                (float) box.getHeight()));
  }

  @Override
  public void select(Node[] nodes, Edge[] theirEdges) {
    view.selectNodes(nodes);
    view.selectEdges(theirEdges);
  }

  /** Each workspace keeps its own mode of selection, and the API ends only the current one's. */
  @Override
  public void deselect(Workspace workspace) {
    if (workspace == Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace()) {
      view.resetSelection();
    }
    optional(
        () -> {
          Object selection = get(Object.class, modelOf(workspace), "getSelectionModel");
          return call(selection, "setCustomSelection", false);
        });
  }

  @Override
  public void showLabels(Workspace workspace) {
    optional(() -> call(modelOf(workspace), "setShowNodeLabels", true));
  }

  /** Each workspace gets its preset as it is made. */
  @Override
  public void startPreview() {}

  @Override
  public float nodeScaleInPreview(Workspace workspace) {
    return optional(() -> get(Float.class, modelOf(workspace), "getNodeScale")).orElse(1f);
  }
}
