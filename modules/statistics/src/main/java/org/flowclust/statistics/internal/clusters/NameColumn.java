package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.clusters.Names;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * A node column with the name of each node's cluster. Its id is that of the clusters' column with
 * "_name" after it, and a number if that was taken. FlowClust fills the ones that it made, for
 * exports and for Gephi without the plugin. Any other it only reads.
 */
final class NameColumn {
  /** The column's id. */
  final String id;

  /** The names that it holds, by cluster. */
  final Map<Integer, String> names;

  /** Whether every clustered node has a name, as in a column that FlowClust has filled. */
  final boolean complete;

  private NameColumn(String id, Map<Integer, String> names, boolean complete) {
    this.id = id;
    this.names = names;
    this.complete = complete;
  }

  /** Returns the id of the column that has the names, or of a new one that is in nobody's way. */
  static String idFor(WorkspaceClusters clusters) {
    String id = clusters.column().id();
    return own(clusters.model(), id)
        .map(Column::getId)
        .orElseGet(() -> ClusterColumn.freeId(clusters.model(), id + ClusterColumn.NAME));
  }

  /** Returns the column that FlowClust fills for a column of clusters, if that is still there. */
  static Optional<Column> own(GraphModel model, String clusters) {
    return ProjectState.of(model)
        .nameColumn(clusters)
        .map(id -> model.getNodeTable().getColumn(id))
        .filter(column -> column.getTypeClass() == String.class);
  }

  /** Returns the columns to read names from while FlowClust fills none, the latest first. */
  static List<Column> others(GraphModel model, String clusters) {
    List<Column> found = new ArrayList<>();
    if (ProjectState.of(model).nameColumn(clusters).isEmpty()) {
      Column next = model.getNodeTable().getColumn(clusters + ClusterColumn.NAME);
      for (int number = 2; next != null; number++) {
        if (next.getTypeClass() == String.class) {
          found.add(0, next);
        }
        next = model.getNodeTable().getColumn(clusters + ClusterColumn.NAME + number);
      }
    }
    return found;
  }

  /** Reads the first of {@link #others} that has at most one name for each cluster. */
  static Optional<NameColumn> read(
      GraphModel model, String clusters, Membership membership, IntFunction<Node> nodes) {
    return others(model, clusters).stream()
        .flatMap(column -> read(column, membership, nodes).stream())
        .findFirst();
  }

  private static Optional<NameColumn> read(
      Column column, Membership membership, IntFunction<Node> nodes) {
    Map<Integer, String> names = new TreeMap<>();
    boolean complete = true;
    for (int node = 0; node < membership.nodeCount(); node++) {
      String name = (String) nodes.apply(node).getAttribute(column);
      int cluster = membership.clusterOf(node);
      if (name == null || name.isBlank()) {
        complete &= cluster == Membership.NONE;
      } else if (cluster == Membership.NONE
          || !names.computeIfAbsent(cluster, any -> name).equals(name)) {
        return Optional.empty();
      }
    }
    names.replaceAll((cluster, name) -> Names.tidy(name));
    names.values().removeIf(String::isEmpty);
    return Optional.of(new NameColumn(column.getId(), names, complete));
  }
}
