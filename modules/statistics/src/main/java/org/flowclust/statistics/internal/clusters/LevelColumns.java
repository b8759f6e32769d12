package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Levels;
import org.flowclust.internal.trust.Scale;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.flowclust.statistics.internal.workspace.NodeEdit;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.Column;
import org.jspecify.annotations.Nullable;

/** Finds the levels around clusters that came without any, and writes them as a run would have. */
final class LevelColumns {
  private LevelColumns() {}

  static void add(WorkspaceClusters clusters, Monitor monitor) {
    WorkspaceGraph graph = clusters.graph();
    List<Scale> rungs;
    try (Workers workers = new Workers(Weighing.PLAIN.threads(), monitor)) {
      rungs = Levels.around(graph.input().network(), clusters.membership(), workers, monitor);
    }
    Predicate<String> own = OwnColumns.under(graph.model(), clusters.column().stem());
    List<String> ids = new ArrayList<>();
    NodeEdit.apply(
        graph.model(),
        monitor,
        edit -> {
          for (int level = 0; level < rungs.size(); level++) {
            ids.add(LevelList.idOf(clusters.column(), level + 1));
            requireFree(graph.model().getNodeTable().getColumn(ids.get(level)), own);
            fill(edit, graph, ids.get(level), rungs.get(level).clusters);
          }
        });
    ProjectState.of(graph.model()).addMade(ids);
  }

  private static void requireFree(@Nullable Column existing, Predicate<String> own) {
    if (existing != null
        && (existing.getTypeClass() != Integer.class || !own.test(existing.getId()))) {
      throw ClusterColumn.refusal(
          "The levels need the column "
              + Text.quoted(existing.getId())
              + ", which holds something else. Duplicate it under another title, and delete it.");
    }
  }

  private static void fill(NodeEdit edit, WorkspaceGraph graph, String id, Cover level) {
    edit.fill(
        id,
        Integer.class,
        node -> {
          int number = graph.numberOf(node);
          int cluster = number == WorkspaceGraph.ABSENT ? Cover.NONE : level.clusterOf(number);
          return cluster == Cover.NONE ? null : (Object) cluster;
        });
  }
}
