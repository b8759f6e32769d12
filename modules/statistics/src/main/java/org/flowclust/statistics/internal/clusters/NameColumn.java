package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.clusters.Names;
import org.gephi.graph.api.Column;
import org.jspecify.annotations.Nullable;

/**
 * The node column with the name of each node's cluster, for exports and for Gephi without the
 * plugin. Its id is that of the clusters' column with "_name" after it.
 */
final class NameColumn {
  private NameColumn() {}

  /** Returns the id of the column that has the names, or of a new one that is in nobody's way. */
  static String idFor(WorkspaceClusters clusters) {
    return existing(clusters)
        .map(Column::getId)
        .orElseGet(
            () ->
                ClusterColumn.freeId(
                    clusters.model(), clusters.column().id() + ClusterColumn.NAME));
  }

  /** Returns the column, if FlowClust has made or adopted one and it is still there. */
  static Optional<Column> existing(WorkspaceClusters clusters) {
    return ProjectState.of(clusters.model())
        .nameColumn(clusters.column().id())
        .map(id -> clusters.model().getNodeTable().getColumn(id))
        .filter(column -> column.getTypeClass() == String.class);
  }

  /**
   * Takes the names from a column that came without a state: in an exported file, or in a project
   * that was saved without the plugin. A column that is not one name for each cluster is the
   * user's, and is left alone.
   *
   * @return whether the state has changed
   */
  static boolean adopt(WorkspaceClusters clusters) {
    ProjectState state = ProjectState.of(clusters.model());
    String id = clusters.column().id();
    Column column = clusters.model().getNodeTable().getColumn(id + ClusterColumn.NAME);
    if (column == null
        || column.getTypeClass() != String.class
        || state.nameColumn(id).isPresent()) {
      return false;
    }
    Membership membership = clusters.membership();
    @Nullable String[] names = new String[membership.count()];
    for (int node = 0; node < membership.nodeCount(); node++) {
      String name = (String) clusters.node(node).getAttribute(column);
      int cluster = membership.clusterOf(node);
      if (name == null || name.isBlank()) {
        continue;
      }
      if (cluster == Membership.NONE || names[cluster] != null && !name.equals(names[cluster])) {
        return false;
      }
      names[cluster] = name;
    }
    List<Mark> marks = new ArrayList<>();
    for (int cluster = 0; cluster < names.length; cluster++) {
      String name = names[cluster];
      if (name != null && !name.equals(clusters.table().name(cluster))) {
        marks.add(new Mark(clusters.ids(cluster), Names.tidy(name), null));
      }
    }
    marks.addAll(0, state.marks(clusters.scope()));
    state.setMarks(clusters.scope(), marks);
    state.setNameColumn(id, column.getId());
    return true;
  }
}
