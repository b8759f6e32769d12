package org.flowclust.plugin.picture;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flowclust.FlowClustException;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.clusters.ProjectState;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.flowclust.statistics.internal.compat.Overview;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.Item;
import org.gephi.preview.spi.ItemBuilder;
import org.openide.util.lookup.ServiceProvider;

/**
 * Hands Preview the clusters that the Clusters window shows. A workspace in which FlowClust was
 * never used has none, so its pictures stay as they were.
 */
@ServiceProvider(service = ItemBuilder.class)
public final class ClusterItemBuilder implements ItemBuilder {
  @Override
  public Item[] getItems(Graph graph) {
    return items(graph, Overview.find());
  }

  Item[] items(Graph graph, Optional<Overview> view) {
    GraphModel model = graph.getModel();
    Optional<String> column =
        ProjectState.of(model).column().filter(model.getNodeTable()::hasColumn);
    if (column.isEmpty() || graph.getNodeCount() == 0) {
      return new Item[0];
    }
    try {
      WorkspaceClusters clusters = WorkspaceClusters.read(model, column.get(), Monitor.NONE);
      float scale =
          view.flatMap(shown -> Workspaces.owning(model).map(shown::nodeScaleInPreview)).orElse(1f);
      return new Item[] {new ClusterItem(clusters, graph.getNodes().toArray(), scale)};
    } catch (FlowClustException e) {
      // The Clusters window says the same to the user, and the graph can still be drawn.
      Logger.getLogger(getClass().getName())
          .log(Level.INFO, "Preview shows no clusters. {0}", e.getMessage());
      return new Item[0];
    }
  }

  @Override
  public String getType() {
    return ClusterItem.TYPE;
  }
}
