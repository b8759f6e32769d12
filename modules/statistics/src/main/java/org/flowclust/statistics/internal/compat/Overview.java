package org.flowclust.statistics.internal.compat;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;
import org.openide.util.Lookup;

/**
 * The view of the graph in Gephi's Overview, which 0.11 wrote anew. A step that a release has no
 * means for is logged and left out. Changes are for the Swing thread.
 */
public interface Overview {
  /** Returns the desktop's view. The Toolkit has none. */
  static Optional<Overview> find() {
    return Optional.ofNullable(Lookup.getDefault().lookup(VisualizationController.class))
        .map(Overview::of);
  }

  /** Tells the releases apart by what their controllers can do. */
  static Overview of(VisualizationController view) {
    return Reflection.has(view, "getGraphIO") ? new Overview010(view) : new Overview011(view);
  }

  /**
   * Returns whether the view has turned to a workspace, which it does some time after Gephi has.
   * Until then a zoom is lost, or goes to the workspace before.
   */
  boolean shows(Workspace workspace);

  /** Moves and zooms so that a box of the graph's plane just fits. */
  void zoomTo(Rectangle2D box);

  /** Lights these nodes and their edges alone. Gephi's mouse tools rest meanwhile. */
  void select(Node[] nodes, Edge[] theirEdges);

  /** Ends the selection that was made in a workspace, even if that is no longer the current one. */
  void deselect(Workspace workspace);

  /** Turns on the nodes' labels. Call it once the workspace is shown, or they reach another too. */
  void showLabels(Workspace workspace);

  /** Lets Preview give its preset to new workspaces, so that it overwrites no setting later. */
  void startPreview();

  /** Returns how many times their size Preview draws a workspace's nodes. */
  float nodeScaleInPreview(Workspace workspace);
}
