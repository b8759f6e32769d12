package org.flowclust.statistics.internal.clusters;

import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.NodeEdit;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.Partition;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Writes edited clusters to the workspace, and keeps all that follows from them in step. */
final class ClusterWriter {
  private ClusterWriter() {}

  /**
   * Puts some nodes in other clusters, all or none. They lose their confidence, which was of the
   * run's clusters.
   *
   * @param colours the colours of some of the new clusters, by key
   */
  static void assign(
      WorkspaceClusters clusters, Membership next, BitSet moved, Map<String, Integer> colours) {
    ClusterColumn column = clusters.column();
    NodeEdit.apply(
        clusters.model(),
        Monitor.NONE,
        edit -> {
          change(
              edit,
              clusters,
              column.column(),
              moved,
              node -> column.valueOf(next.key(next.clusterOf(node))));
          column
              .list()
              .ifPresent(
                  list ->
                      change(
                          edit,
                          clusters,
                          list,
                          moved,
                          node -> column.listOf(rising(next, node), list)));
          column
              .ownMeasures(ClusterColumn.CONFIDENCE)
              .ifPresent(confidence -> change(edit, clusters, confidence, moved, node -> null));
          paint(edit, clusters, next, colours);
        });
  }

  private static List<String> rising(Membership membership, int node) {
    List<String> keys = membership.keysOf(node);
    keys.sort(Membership.KEY_ORDER);
    return keys;
  }

  private static void change(
      NodeEdit edit,
      WorkspaceClusters clusters,
      Column column,
      BitSet nodes,
      IntFunction<@Nullable Object> values) {
    edit.fill(
        column.getId(),
        column.getTypeClass(),
        node -> {
          int index = clusters.graph().numberOf(node);
          return index >= 0 && nodes.get(index) ? values.apply(index) : node.getAttribute(column);
        });
  }

  /** Colours the nodes of some clusters, given by key. */
  static void paint(WorkspaceClusters clusters, Map<String, Integer> colours) {
    NodeEdit.apply(
        clusters.model(),
        Monitor.NONE,
        edit -> paint(edit, clusters, clusters.membership(), colours));
  }

  private static void paint(
      NodeEdit edit,
      WorkspaceClusters clusters,
      Membership membership,
      Map<String, Integer> colours) {
    edit.paint(
        node -> {
          int index = clusters.graph().numberOf(node);
          int cluster = index < 0 ? Membership.NONE : membership.clusterOf(index);
          Integer rgb = cluster == Membership.NONE ? null : colours.get(membership.key(cluster));
          return rgb == null ? null : new Color(rgb);
        });
  }

  /** Brings the columns of N-Cut and modularity up to date, where a run has written them. */
  static void measure(WorkspaceClusters clusters) {
    ClusterColumn column = clusters.column();
    ClusterTable table = clusters.table();
    column
        .ownMeasures(ClusterColumn.NCUT)
        .ifPresent(ncut -> fill(clusters, ncut.getId(), Double.class, table::ncut));
    column
        .ownMeasures(ClusterColumn.MODULARITY)
        .ifPresent(terms -> fill(clusters, terms.getId(), Double.class, table::modularity));
  }

  /** Gives each node the value of its cluster. */
  static void fill(
      WorkspaceClusters clusters, String id, Class<?> type, IntFunction<Object> values) {
    NodeEdit.apply(
        clusters.model(),
        Monitor.NONE,
        edit -> edit.fill(id, type, node -> valueOf(clusters, node, values)));
  }

  private static @Nullable Object valueOf(
      WorkspaceClusters clusters, Node node, IntFunction<Object> ofCluster) {
    int index = clusters.graph().numberOf(node);
    int cluster = index < 0 ? Membership.NONE : clusters.membership().clusterOf(index);
    return cluster == Membership.NONE ? null : ofCluster.apply(cluster);
  }

  /** Adds the names' column, if there is none. */
  static void addNames(WorkspaceClusters clusters) {
    if (NameColumn.own(clusters.model(), clusters.column().id()).isEmpty()) {
      String id = NameColumn.idFor(clusters);
      fill(clusters, id, String.class, clusters.table()::name);
      ProjectState.of(clusters.model()).setNameColumn(clusters.column().id(), id);
    }
  }

  /**
   * Brings what FlowClust derives from clusters up to date: the reports, and every column of names,
   * since a name follows its cluster into other columns.
   */
  static void follow(WorkspaceClusters clusters) {
    GraphModel model = clusters.model();
    for (String id : ProjectState.of(model).nameColumns().keySet()) {
      Column names = NameColumn.own(model, id).orElse(null);
      if (names != null && ClusterColumn.isUsable(model, id)) {
        WorkspaceClusters named =
            id.equals(clusters.column().id()) ? clusters : clusters.other(id, Monitor.NONE);
        fill(named, names.getId(), String.class, named.table()::name);
      }
    }
    ReportNotice.update(model);
  }

  /**
   * Does what {@link #follow} does, and gives Appearance the colours that are on the screen.
   *
   * @param withNames whether to add the names' column if there is none
   */
  static void tidy(WorkspaceClusters clusters, boolean withNames) {
    if (withNames) {
      addNames(clusters);
    }
    follow(clusters);
    Workspace workspace = Workspaces.owning(clusters.model()).orElse(null);
    AppearanceController appearance = Lookup.getDefault().lookup(AppearanceController.class);
    if (workspace != null && appearance != null && clusters.isColoured()) {
      Partition partition =
          appearance.getModel(workspace).getNodePartition(clusters.column().column());
      for (int cluster = 0; partition != null && cluster < clusters.table().count(); cluster++) {
        partition.setColor(
            clusters.column().valueOf(clusters.membership().key(cluster)),
            new Color(clusters.rgb(cluster)));
      }
    }
  }
}
