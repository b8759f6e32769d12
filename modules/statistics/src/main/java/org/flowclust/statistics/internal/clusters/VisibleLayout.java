package org.flowclust.statistics.internal.clusters;

import org.flowclust.Settings;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.layout.WorkspaceLayout;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** The Cluster Layout of a column, on the visible nodes alone, as Gephi's own layouts work. */
public final class VisibleLayout {
  private static final double READING = 0.1;

  private VisibleLayout() {}

  /**
   * Lays the visible graph out. Edges are weighed as the clusters' run weighed them. The column
   * becomes the current one, so that Preview outlines the clusters that now lie together.
   *
   * @param name the column's id or title, or null for the clusters last shown or found
   * @throws org.flowclust.FlowClustException if there are no such clusters, or on a cancel
   */
  public static void apply(
      GraphModel model, @Nullable String name, boolean mayResize, Monitor monitor) {
    ClusterColumn column = ClusterColumn.named(model, name != null ? name : preferred(model));
    Settings settings = new Stamp(model, column).settings;
    WorkspaceGraph graph =
        Weighing.read(model, model.getVisibleView(), settings, monitor.part(0, READING)).graph;
    Membership clusters =
        Membership.of(graph.labels().size(), node -> column.keysOf(graph.node(node)), monitor);
    WorkspaceLayout.apply(graph, clusters::clusterOf, mayResize, monitor.part(READING, 1));
    ProjectState.of(model).setColumn(column.id());
  }

  private static String preferred(GraphModel model) {
    return ClusterColumn.preferred(model)
        .orElseThrow(
            () ->
                ClusterColumn.refusal(
                    "There are no clusters to lay out. Run a clustering first, or choose the"
                        + " column that holds your groups."));
  }
}
