package org.flowclust.statistics.internal.workspace;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.Partition;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Turns a run's result into columns and colours, and writes all of them or none. */
public final class ResultWriter {
  private final WorkspaceGraph graph;
  private final Outcome outcome;
  private final String prefix;
  private final NodeEdit edit;
  private final Predicate<String> own;
  private final Map<String, NodeEdit.Filling> written = new LinkedHashMap<>();

  private ResultWriter(
      WorkspaceGraph graph, Outcome outcome, Predicate<String> own, NodeEdit edit) {
    this.own = own;
    this.graph = graph;
    this.outcome = outcome;
    this.edit = edit;
    prefix = outcome.requested().columnPrefix();
  }

  /**
   * Writes the columns: null for hidden nodes, for those added since the graph was read, and for
   * the cluster of one that is left out. After an exception, columns and colours are as they were.
   *
   * @param own whether FlowClust made the column with an id; no other is changed
   * @param colours a colour a cluster, which Appearance's partition of the cluster column takes
   * @param paint whether the nodes take them too; if not, a partition that the user has coloured
   *     also stays as it is
   * @return how many clustered nodes have been deleted since the graph was read
   */
  public static int write(
      WorkspaceGraph graph,
      Outcome outcome,
      Predicate<String> own,
      Color[] colours,
      boolean paint,
      Monitor monitor) {
    monitor.progress("Writing the columns", 0);
    NodeEdit.apply(
        graph.model(),
        monitor,
        edit -> new ResultWriter(graph, outcome, own, edit).write(colours, paint));
    int deleted = 0;
    for (int node = 0; node < outcome.clusters().nodeCount(); node++) {
      deleted += graph.node(node).getStoreId() < 0 ? 1 : 0;
    }
    return deleted;
  }

  private void write(Color[] colours, boolean paint) {
    boolean earlierRun = ResultColumn.CLUSTER.isIn(graph.model(), prefix);
    Cover clusters = outcome.clusters();
    planByCluster(ResultColumn.CLUSTER, clusters, cluster -> cluster);
    planByCluster(ResultColumn.NCUT, clusters, outcome.quality()::ncut);
    planByCluster(ResultColumn.MODULARITY, clusters, outcome.quality()::modularity);
    if (clusters.shared() > 0) {
      planLists(clusters);
    }
    for (Measure.Series series : outcome.finding().nodeMeasures()) {
      plan(ResultColumn.of(series.measure()), series::at);
    }
    List<Cover> levels = outcome.finding().levels();
    for (int level = 0; level < levels.size(); level++) {
      planByCluster(ResultColumn.level(level + 1), levels.get(level), cluster -> cluster);
    }
    if (earlierRun) {
      emptyStaleColumns();
    }
    edit.fill(List.copyOf(written.values()), outcome.requested().threads());
    if (paint) {
      paintNodes(colours);
    }
    paintPartition(colours, paint);
  }

  private void planLists(Cover clusters) {
    ResultColumn column = ResultColumn.clustersIn(graph.model(), prefix);
    IntFunction<Object> listOf =
        column == ResultColumn.CLUSTERS
            ? clusters::clustersOf
            : node -> Arrays.toString(clusters.clustersOf(node));
    plan(column, node -> clusters.clusterOf(node) == Cover.NONE ? null : listOf.apply(node));
  }

  /** Each cluster's value is boxed once for all its nodes. */
  private void planByCluster(ResultColumn column, Cover clusters, IntFunction<Object> valueOf) {
    Object[] values = new Object[clusters.count()];
    Arrays.setAll(values, valueOf);
    plan(
        column,
        node -> clusters.clusterOf(node) == Cover.NONE ? null : values[clusters.clusterOf(node)]);
  }

  private void plan(ResultColumn column, IntFunction<@Nullable Object> valueOf) {
    column.requireFreeIn(graph.model(), prefix, own);
    written.put(
        column.id(prefix),
        new NodeEdit.Filling(
            column.id(prefix),
            column.type(),
            node -> {
              int number = graph.numberOf(node);
              return number == WorkspaceGraph.ABSENT ? null : valueOf.apply(number);
            }));
  }

  /** What only the earlier run of this name wrote would now describe clusters that are gone. */
  private void emptyStaleColumns() {
    for (ResultColumn column : ResultColumn.optional(graph.model(), prefix)) {
      String id = column.id(prefix);
      if (!written.containsKey(id) && own.test(id) && column.isIn(graph.model(), prefix)) {
        plan(column, node -> null);
      }
    }
  }

  private void paintNodes(Color[] colours) {
    Color leftOut = new Color(ClusterColours.SINGLETON);
    edit.paint(
        node -> {
          int number = graph.numberOf(node);
          if (number == WorkspaceGraph.ABSENT) {
            return null;
          }
          int cluster = outcome.clusters().clusterOf(number);
          return cluster == Cover.NONE ? leftOut : colours[cluster];
        });
  }

  private void paintPartition(Color[] colours, boolean overUsers) {
    Workspace workspace = graph.workspace();
    AppearanceController appearance = Lookup.getDefault().lookup(AppearanceController.class);
    if (workspace == null || appearance == null) {
      return;
    }
    Partition partition =
        appearance
            .getModel(workspace)
            .getNodePartition(
                graph.model().getNodeTable().getColumn(ResultColumn.CLUSTER.id(prefix)));
    if (overUsers
        || IntStream.range(0, colours.length)
            .mapToObj(partition::getColor)
            .noneMatch(ResultWriter::isUsers)) {
      edit.paint(partition, colours);
    }
  }

  private static boolean isUsers(Color colour) {
    return !colour.equals(Partition.DEFAULT_COLOR)
        && !ClusterColours.isOwn(colour.getRGB() & NodeColours.RGB);
  }
}
