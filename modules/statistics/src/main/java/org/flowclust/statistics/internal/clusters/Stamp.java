package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowclust.Settings;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;

/**
 * All that a reading of clusters depends on, in a form that is quick to take and to compare. It
 * passes over the nodes only, so it misses a new weight on an old edge.
 */
final class Stamp {
  /**
   * What the clusters are measured on: the filtered graph if it holds all their nodes, as after a
   * run on it, or else the whole. So no edit ever sees only a part of a cluster.
   */
  final GraphView view;

  final Settings settings;
  private final List<Object> graph;
  private final List<Object> clusters;

  Stamp(GraphModel model, ClusterColumn column) {
    ProjectState state = ProjectState.of(model);
    settings = state.run(column.baseId()).map(run -> run.settings).orElse(Weighing.PLAIN);
    List<Column> read = new ArrayList<>(List.of(column.column()));
    column.list().ifPresent(read::add);
    column.measures(ClusterColumn.CONFIDENCE).ifPresent(read::add);
    read.addAll(NameColumn.others(model, column.id()));
    Optional<Column> terms = TermColumn.of(model);
    terms.ifPresent(read::add);
    Node[] nodes = model.getGraph().getNodes().toArray();
    view = viewOf(model, nodes, column.column());
    long labels = 0;
    long values = 0;
    Object[] own = new Object[read.size()];
    for (Node node : nodes) {
      labels = Digests.mix(labels, Objects.hashCode(node.getLabel()));
      Arrays.setAll(own, at -> node.getAttribute(read.get(at)));
      values =
          Digests.mix(values, (long) node.getRGBA() << Integer.SIZE ^ Arrays.deepHashCode(own));
    }
    // Views and columns compare by content or by id, and a new one must count as a change.
    graph =
        List.of(
            System.identityHashCode(view),
            model.getGraph().getVersion(),
            model.getGraph(view).getVersion(),
            view.getTimeInterval(),
            labels,
            settings);
    clusters = List.of(System.identityHashCode(column.column()), read, values, state.version());
  }

  private static GraphView viewOf(GraphModel model, Node[] nodes, Column column) {
    GraphView filtered = Focus.beneath(model);
    if (!filtered.isMainView()) {
      Graph shown = model.getGraph(filtered);
      for (Node node : nodes) {
        if (node.getAttribute(column) != null && !shown.contains(node)) {
          return model.getGraph().getView();
        }
      }
    }
    return filtered;
  }

  boolean hasSameGraph(Stamp other) {
    return graph.equals(other.graph);
  }

  boolean isSame(Stamp other) {
    return hasSameGraph(other) && clusters.equals(other.clusters);
  }
}
