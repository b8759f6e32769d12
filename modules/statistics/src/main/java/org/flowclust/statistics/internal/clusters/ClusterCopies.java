package org.flowclust.statistics.internal.clusters;

import java.util.Map;
import java.util.TreeMap;
import org.gephi.graph.api.GraphModel;

/** Gives a copy of some clusters their names and colours. */
final class ClusterCopies {
  private ClusterCopies() {}

  /** Fills the state of a new graph that holds the chosen clusters' nodes. */
  static void passOn(WorkspaceClusters clusters, int[] chosen, GraphModel copy) {
    ProjectState state = ProjectState.of(copy);
    String column = clusters.column().id();
    state.replaceWith(ProjectState.of(clusters.model()).copy());
    state.setColumn(column);
    state.runs().forEach((id, run) -> state.setRun(id, run.withoutReport()));
    // A term is strong only against the rest of the graph, so the names must not be chosen anew.
    Map<Integer, String> names = new TreeMap<>();
    for (int cluster : chosen) {
      names.put(cluster, clusters.table().name(cluster));
    }
    state.setNames(
        clusters.scope(),
        state.names(clusters.scope()).found(column, clusters.identities().matcher, names));
  }
}
