package org.flowclust.plugin.window;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.visualization.api.VisualizationController;
import org.jspecify.annotations.Nullable;

/** The selection of nodes in Gephi's graph view. While it lasts, Gephi's mouse tools rest. */
final class Highlight {
  private final @Nullable VisualizationController view;
  private final LatestTaskRunner runner;
  private boolean selecting;

  Highlight(@Nullable VisualizationController view, Consumer<String> failed) {
    this.view = view;
    runner = new LatestTaskRunner(failed);
  }

  /** Selects nodes of a reading, as far as they are visible. */
  void show(WorkspaceClusters clusters, Supplier<IntStream> nodes) {
    runner.start(
        monitor -> {
          Graph visible = clusters.model().getGraphVisible();
          return nodes
              .get()
              .distinct()
              .mapToObj(clusters::node)
              .filter(node -> node.getStoreId() >= 0 && visible.contains(node))
              .toArray(Node[]::new);
        },
        this::select);
  }

  private void select(Node[] nodes) {
    clear();
    if (view != null && nodes.length > 0) {
      selecting = true;
      view.selectNodes(nodes);
    }
  }

  /** Ends the window's own selection, and leaves one that the user made. */
  void clear() {
    runner.drop();
    if (view != null && selecting) {
      selecting = false;
      view.resetSelection();
    }
  }

  boolean isBusy() {
    return runner.isBusy();
  }

  void centre(Node node) {
    if (view != null) {
      view.centerOnNode(node);
    }
  }
}
