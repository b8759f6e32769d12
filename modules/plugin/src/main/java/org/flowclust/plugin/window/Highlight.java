package org.flowclust.plugin.window;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.picture.GraphCanvas;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.flowclust.statistics.internal.compat.Overview;
import org.flowclust.statistics.internal.workspace.ReadLock;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The selection of nodes in Gephi's graph view. While it lasts, Gephi's mouse tools rest. */
final class Highlight {
  private final @Nullable Overview view;
  private final LatestTaskRunner runner;

  /** The workspace in which the window has selected nodes. */
  private @Nullable Workspace selectedIn;

  Highlight(@Nullable Overview view, Consumer<String> failed) {
    this.view = view;
    runner = new LatestTaskRunner(failed);
  }

  /** Selects nodes of a reading with their edges, as far as they are visible. */
  void show(WorkspaceClusters clusters, Supplier<IntStream> nodes) {
    runner.start(
        monitor ->
            ReadLock.during(clusters.model(), () -> new Selection(clusters, nodes.get(), monitor)),
        selection -> select(clusters, selection));
  }

  private void select(WorkspaceClusters clusters, Selection selection) {
    // The view selects in the current workspace, which may have changed meanwhile.
    Workspace current = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    if (selection.nodes.length == 0
        || current == null
        || Workspaces.modelOf(current) != clusters.model()) {
      clear();
    } else if (view != null) {
      selectedIn = current;
      view.select(selection.nodes, selection.edges);
    }
  }

  /** Ends the window's own selection, and leaves one that the user made. */
  void clear() {
    runner.drop();
    Workspace workspace = selectedIn;
    selectedIn = null;
    if (view != null && workspace != null) {
      view.deselect(workspace);
    }
  }

  boolean isBusy() {
    return runner.isBusy();
  }

  void centre(Node node) {
    if (view != null) {
      GraphCanvas.showAround(view, node);
    }
  }

  private static final class Selection {
    final Node[] nodes;
    final Edge[] edges;

    Selection(WorkspaceClusters clusters, IntStream wanted, Monitor monitor) {
      Graph visible = clusters.model().getGraphVisible();
      nodes =
          wanted
              .distinct()
              .mapToObj(clusters::node)
              .filter(node -> node.getStoreId() >= 0 && visible.contains(node))
              .toArray(Node[]::new);
      // An edge between two of the nodes stands twice, which the view does not mind.
      edges =
          Arrays.stream(nodes)
              .flatMap(
                  node -> {
                    monitor.checkCancelled();
                    return Arrays.stream(visible.getEdges(node).toArray());
                  })
              .toArray(Edge[]::new);
    }
  }
}
