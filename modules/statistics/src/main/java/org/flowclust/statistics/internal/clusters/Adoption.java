package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.flowclust.internal.clusters.Names;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.statistics.internal.workspace.NodeColours;
import org.gephi.graph.api.GraphModel;

/**
 * Takes into a project's state the names and colours that stand only in its graph, so that they
 * follow their clusters too. They come from an exported file, from a project whose entry is missing
 * or of a later format, or from Gephi's Appearance. No column or node changes.
 */
final class Adoption {
  /** Nodes coloured by coarser clusters show fewer colours than this share of the clusters. */
  private static final double TELLING = 0.75;

  private Adoption() {}

  /** Takes over the runs that came in a file: their columns, their names and their colours. */
  static void runs(GraphModel model, Monitor monitor) {
    ProjectState state = ProjectState.of(model);
    WorkspaceClusters last = null;
    List<String> unlisted = OwnColumns.unlisted(model);
    for (String prefix : unlisted) {
      // Beside a run that this project knows of, only the user can have put an unknown column.
      if (state.run(prefix + ClusterColumn.CLUSTER).isEmpty()) {
        for (String id : ClusterColumn.ofRun(model, prefix)) {
          if (!NameColumn.others(model, id).isEmpty()) {
            last = WorkspaceClusters.asItIs(model, id, last, monitor);
            NameColumn found = last.foundNames().orElse(null);
            if (found != null && found.complete) {
              names(last);
              state.setNameColumn(id, found.id);
            }
          }
        }
      }
      OwnColumns.list(model, prefix, id -> true);
    }
    if (!unlisted.isEmpty()) {
      screen(model, unlisted.get(0) + ClusterColumn.CLUSTER, monitor);
    }
  }

  /** Takes the names that a reading found in a column, but for those that are automatic. */
  static void names(WorkspaceClusters clusters) {
    Map<Integer, String> given = new TreeMap<>();
    clusters.foundNames().ifPresent(found -> given.putAll(found.names));
    given.keySet().removeIf(cluster -> !clusters.showsFoundName(cluster));
    if (!given.isEmpty()) {
      List<String> automatic = Names.automatic(clusters.table());
      given.entrySet().removeIf(name -> name.getValue().equals(automatic.get(name.getKey())));
      ProjectState state = ProjectState.of(clusters.model());
      String id = clusters.column().id();
      state.setNames(
          clusters.scope(),
          state.names(clusters.scope()).found(id, clusters.identities().matcher, given));
    }
  }

  /** Takes all that a run into a column could inherit, and would otherwise overwrite. */
  static void beforeRun(GraphModel model, String target, Monitor monitor) {
    runs(model, monitor);
    for (String id : List.of(target, ClusterColumn.MODULARITY_CLASS)) {
      if (ClusterColumn.isUsable(model, id) && !NameColumn.others(model, id).isEmpty()) {
        names(WorkspaceClusters.asItIs(model, id, null, monitor));
      }
    }
    screen(model, target, monitor);
  }

  /** Remembers the nodes' colours for the column that they follow: the widest, and the coarsest. */
  private static void screen(GraphModel model, String target, Monitor monitor) {
    Comparator<WorkspaceClusters> order =
        Comparator.<WorkspaceClusters>comparingInt(one -> -clustered(one))
            .thenComparingInt(one -> one.table().count());
    WorkspaceClusters last = null;
    WorkspaceClusters best = null;
    for (String id : mayBeOnScreen(model, target)) {
      last = WorkspaceClusters.asItIs(model, id, last, monitor);
      if (last.isColoured()
          && tellsApart(last)
          && (best == null || order.compare(last, best) < 0)) {
        best = last;
      }
    }
    if (best != null) {
      colours(best);
    }
  }

  private static int clustered(WorkspaceClusters clusters) {
    return clusters.membership().nodeCount() - clusters.membership().leftOut();
  }

  /** Returns the columns by which the nodes may have colours that are not yet remembered. */
  private static List<String> mayBeOnScreen(GraphModel model, String target) {
    ProjectState state = ProjectState.of(model);
    boolean fresh = state.memory(ProjectState.SHARED).entries().isEmpty();
    Set<String> ids = new LinkedHashSet<>(List.of(state.column().orElse(target), target));
    for (String id : fresh ? state.made() : Set.<String>of()) {
      if (ClusterColumn.isRunOrLevel(id)) {
        ids.add(id);
      }
    }
    ids.removeIf(id -> !ClusterColumn.isUsable(model, id));
    boolean worthReading =
        !ids.isEmpty() && (fresh ? NodeColours.vary(model) : NodeColours.includeOthers(model));
    return worthReading ? new ArrayList<>(ids) : List.of();
  }

  /**
   * Remembers a reading's colours, before its clusters are changed or left, and returns them. The
   * screen has the say where it shows colours that FlowClust cannot know otherwise.
   */
  static ClusterColours colours(WorkspaceClusters clusters) {
    boolean fresh = ProjectState.of(clusters.model()).memory(clusters.scope()).entries().isEmpty();
    boolean all = fresh && tellsApart(clusters);
    Map<Integer, Integer> wearers = new HashMap<>();
    for (int cluster = 0; cluster < clusters.table().count(); cluster++) {
      wearers.merge(clusters.rgb(cluster), 1, Integer::sum);
    }
    ClusterColours colours =
        clusters
            .identities()
            .colours(
                cluster -> {
                  int rgb = clusters.rgb(cluster);
                  boolean picked = !ClusterColours.isOwn(rgb) && wearers.getOrDefault(rgb, 0) == 1;
                  return (all || picked) && !NodeColours.isNeutral(rgb)
                      ? rgb
                      : all ? -1 : clusters.plannedRgb(cluster);
                },
                Monitor.NONE);
    clusters.identities().remember(colours::rgb);
    return colours;
  }

  private static boolean tellsApart(WorkspaceClusters clusters) {
    Set<Integer> different = new LinkedHashSet<>();
    int coloured = 0;
    int largest = Math.min(clusters.table().count(), ClusterColours.DISTINCT);
    for (int cluster = 0; cluster < largest; cluster++) {
      if (!NodeColours.isNeutral(clusters.rgb(cluster))) {
        coloured++;
        different.add(clusters.rgb(cluster));
      }
    }
    return different.size() >= TELLING * coloured;
  }
}
