package org.flowclust.statistics.internal.clusters;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;

/**
 * Tells the columns that FlowClust's runs and levels made, and may write again, from the user's. A
 * project lists them. In a graph that came without that list they are known by their ids: a
 * method's own prefix, or a prefix under which all three columns of a run stand.
 */
public final class OwnColumns {
  private static final Set<String> METHODS =
      Arrays.stream(Algorithm.values())
          .map(algorithm -> Settings.of(algorithm).columnPrefix())
          .collect(Collectors.toUnmodifiableSet());

  private OwnColumns() {}

  /** Throws if a column of the user's, or of another type, holds an id that every run needs. */
  public static void requireFree(GraphModel model, String prefix) {
    ResultColumn.requireFree(model, prefix, under(model, prefix));
  }

  /** Returns which of the ids of results with a prefix are FlowClust's at this moment. */
  static Predicate<String> under(GraphModel model, String prefix) {
    if (METHODS.contains(prefix) || !isListed(model, prefix) && isOfRun(model, prefix)) {
      return id -> true;
    }
    return ProjectState.of(model).made()::contains;
  }

  /** Returns whether the project lists the columns of the run with a prefix. */
  static boolean isListed(GraphModel model, String prefix) {
    return ProjectState.of(model).made().contains(ResultColumn.CLUSTER.id(prefix));
  }

  private static boolean isOfRun(GraphModel model, String prefix) {
    return ProjectState.of(model).run(ResultColumn.CLUSTER.id(prefix)).isPresent()
        || Stream.of(ResultColumn.CLUSTER, ResultColumn.NCUT, ResultColumn.MODULARITY)
            .map(column -> model.getNodeTable().getColumn(column.id(prefix)))
            .allMatch(column -> column != null && column.isNumber());
  }

  /** Returns the prefixes of the runs whose columns the project does not list yet. */
  static List<String> unlisted(GraphModel model) {
    return ids(model).stream()
        .filter(id -> id.endsWith(ClusterColumn.CLUSTER))
        .map(id -> id.substring(0, id.length() - ClusterColumn.CLUSTER.length()))
        .filter(prefix -> !isListed(model, prefix))
        .filter(prefix -> under(model, prefix).test(ResultColumn.CLUSTER.id(prefix)))
        .collect(Collectors.toList());
  }

  /** Lists the results with a prefix that the graph has and that pass a test. */
  static void list(GraphModel model, String prefix, Predicate<String> own) {
    ProjectState.of(model)
        .addMade(
            ResultColumn.idsIn(model, prefix).stream().filter(own).collect(Collectors.toList()));
  }

  /** Returns the ids of all node columns. */
  static List<String> ids(GraphModel model) {
    return Arrays.stream(model.getNodeTable().toArray())
        .map(Column::getId)
        .collect(Collectors.toList());
  }
}
