package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.flowclust.internal.clusters.Mark;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * What FlowClust keeps in a project beside the columns. It holds no object of the graph, so it goes
 * when the graph does, and its methods take no other lock, so a save never waits for an edit.
 */
public final class ProjectState {
  /** The scope of the marks that all columns of numbers share. A column of words has its id. */
  static final String SHARED = "";

  private static final Map<GraphModel, ProjectState> STATES = new WeakHashMap<>();

  private @Nullable String column;
  private @Nullable String termColumn;
  private final Map<String, List<Mark>> marks = new TreeMap<>();
  private final Map<String, String> nameColumns = new TreeMap<>();
  private final Map<String, RunRecord> runs = new TreeMap<>();
  private long version;

  ProjectState() {}

  /** Returns a graph's state, which is empty at first. */
  public static ProjectState of(GraphModel model) {
    synchronized (STATES) {
      return STATES.computeIfAbsent(model, key -> new ProjectState());
    }
  }

  /** Returns the id of the column that was last shown or written. It may have been deleted. */
  public synchronized Optional<String> column() {
    return Optional.ofNullable(column);
  }

  /** Makes a column the one that the window and Preview show. */
  public synchronized void setColumn(@Nullable String id) {
    column = id;
  }

  /** Returns the id of the column whose terms name the clusters. */
  public synchronized Optional<String> termColumn() {
    return Optional.ofNullable(termColumn);
  }

  synchronized void setTermColumn(@Nullable String id) {
    termColumn = id;
    version++;
  }

  synchronized List<Mark> marks(String scope) {
    return marks.getOrDefault(scope, List.of());
  }

  synchronized Map<String, List<Mark>> allMarks() {
    return new TreeMap<>(marks);
  }

  /** Adds marks, each in place of one on the same nodes. */
  synchronized void addMarks(String scope, List<Mark> added) {
    Set<List<String>> marked = added.stream().map(Mark::ids).collect(Collectors.toSet());
    List<Mark> kept = new ArrayList<>(marks(scope));
    kept.removeIf(earlier -> marked.contains(earlier.ids()));
    kept.addAll(added);
    setMarks(scope, kept);
  }

  synchronized void setMarks(String scope, List<Mark> all) {
    marks.put(scope, List.copyOf(all));
    version++;
  }

  /** Returns the id of the column that FlowClust fills with the names of a column's clusters. */
  public synchronized Optional<String> nameColumn(String id) {
    return Optional.ofNullable(nameColumns.get(id));
  }

  synchronized Map<String, String> nameColumns() {
    return new TreeMap<>(nameColumns);
  }

  synchronized void setNameColumn(String id, String names) {
    nameColumns.put(id, names);
  }

  synchronized boolean holdsNames(String id) {
    return nameColumns.containsValue(id);
  }

  synchronized Optional<RunRecord> run(String id) {
    return Optional.ofNullable(runs.get(id));
  }

  synchronized Map<String, RunRecord> runs() {
    return new TreeMap<>(runs);
  }

  /** Records a run. Gephi keeps one report for each statistic, so an earlier run loses its own. */
  synchronized void setRun(String id, RunRecord run) {
    runs.replaceAll(
        (other, earlier) ->
            earlier.statistic.equals(run.statistic) ? earlier.withoutReport() : earlier);
    runs.put(id, run);
    version++;
  }

  /** Returns a number that changes with the marks, the terms' column and the runs. */
  synchronized long version() {
    return version;
  }

  /** Returns a copy without the runs. */
  synchronized ProjectState copy() {
    ProjectState copy = new ProjectState();
    copy.restore(this);
    return copy;
  }

  /** Returns whether another state holds the same, the runs aside. */
  boolean isSame(ProjectState other) {
    return contents().equals(other.contents());
  }

  private synchronized List<Object> contents() {
    return List.of(column(), termColumn(), allMarks(), nameColumns());
  }

  /** Takes all from a copy but the runs, which no undo takes back. */
  synchronized void restore(ProjectState copy) {
    column = copy.column;
    termColumn = copy.termColumn;
    marks.clear();
    marks.putAll(copy.marks);
    nameColumns.clear();
    nameColumns.putAll(copy.nameColumns);
    version++;
  }
}
