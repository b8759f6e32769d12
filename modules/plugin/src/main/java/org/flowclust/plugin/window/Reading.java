package org.flowclust.plugin.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.message.Messages;
import org.flowclust.statistics.internal.clusters.ClusterColumn;
import org.flowclust.statistics.internal.clusters.ClusterNodes;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.clusters.History;
import org.flowclust.statistics.internal.clusters.LevelList;
import org.flowclust.statistics.internal.clusters.TermColumn;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.gephi.graph.api.Column;
import org.jspecify.annotations.Nullable;

/** All that the window shows of a workspace at one moment. Made off the Swing thread. */
final class Reading {
  /** The titles of the columns that may hold clusters, and terms, by id. */
  final Map<String, String> columns;

  final Map<String, String> termColumns;
  final Optional<String> termColumn;
  final @Nullable WorkspaceClusters clusters;
  final @Nullable LevelList levels;
  final List<String> notes;
  final Optional<History.Action> undoable;
  final boolean showsOnlySome;

  /** Why the current column cannot be shown; empty if it can, or if there is none. */
  final String problem;

  /** Whether the workspace is a graph of clusters. */
  private final boolean ofClusters;

  Reading(ClusterSession session, @Nullable Reading earlier, Monitor monitor) {
    columns = titles(ClusterColumn.candidates(session.model()));
    termColumns = titles(TermColumn.candidates(session.model()));
    termColumn = TermColumn.of(session.model()).map(Column::getId);
    WorkspaceClusters read = null;
    String refusal = "";
    try {
      read = session.read(monitor).orElse(null);
    } catch (RuntimeException | OutOfMemoryError e) {
      monitor.checkCancelled();
      refusal = Messages.explain(e);
    }
    clusters = read;
    problem = refusal;
    if (read != null) {
      columns.putIfAbsent(read.column().id(), read.column().title());
      termColumns.remove(read.column().id());
    }
    boolean same = earlier != null && earlier.clusters == read && earlier.columns.equals(columns);
    levels = earlier != null && same ? earlier.levels : read == null ? null : session.levels(read);
    notes = read == null ? List.of() : read.notes();
    ofClusters = ClusterNodes.areIn(session.model());
    undoable = session.undoable();
    showsOnlySome = session.showsOnlySome();
  }

  private static Map<String, String> titles(List<Column> columns) {
    Map<String, String> titles = new LinkedHashMap<>();
    for (Column column : columns) {
      titles.put(column.getId(), Objects.toString(column.getTitle(), column.getId()));
    }
    return titles;
  }

  /** Returns what stands in place of the table, if there are no clusters. */
  String whyEmpty() {
    if (clusters != null) {
      return Words.of("empty.values");
    }
    return problem.isEmpty() ? Words.of(ofClusters ? "empty.overview" : "empty.column") : "";
  }

  /** Returns the line above the table. */
  String summary(Listing listing) {
    if (listing.rows.length == 0) {
      return Words.of(listing.search.nodeCount() > 0 ? "summary.nowhere" : "summary.nothing");
    }
    String all = Words.clusters(listing.clusters.table().count());
    if (!listing.text.isBlank()) {
      return Words.of("summary.found", listing.rows.length, all);
    }
    if (levels != null && levels.count() > 1) {
      all = Words.of("summary.level", all, levels.place() + 1, levels.count());
    }
    return notes.isEmpty() ? all : all + ". " + String.join(" ", notes);
  }

  /** Returns whether the window would look the same. */
  boolean isSame(Reading other) {
    return clusters == other.clusters && contents().equals(other.contents());
  }

  private List<Object> contents() {
    return List.of(columns, termColumns, termColumn, notes, undoable, showsOnlySome, problem);
  }
}
