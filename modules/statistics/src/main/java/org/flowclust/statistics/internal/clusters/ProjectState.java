package org.flowclust.statistics.internal.clusters;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import org.flowclust.internal.clusters.ColourMemory;
import org.flowclust.internal.clusters.Marks;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * What FlowClust keeps in a project beside the columns. It holds no object of the graph, so it goes
 * when the graph does, and its methods take no other lock, so a save never waits for an edit.
 */
public final class ProjectState {
  /**
   * The scope of the names and colours that all columns of numbers share. A column of words names
   * its clusters itself, and has its id as a scope of its own.
   */
  static final String SHARED = "";

  private static final Map<GraphModel, ProjectState> STATES = new WeakHashMap<>();

  // What an undo takes back.
  private @Nullable String column;
  private @Nullable String termColumn;
  private Map<String, Marks> names = new TreeMap<>();
  private Map<String, Marks> colours = new TreeMap<>();
  private Map<String, ColourMemory> memories = new TreeMap<>();
  private Map<String, String> nameColumns = new TreeMap<>();

  // What runs have left, which stays.
  private Map<String, RunRecord> runs = new TreeMap<>();
  private Map<String, Set<String>> seen = new TreeMap<>();
  private Set<String> made = new TreeSet<>();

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

  /** Returns the scopes that hold anything. */
  synchronized Set<String> scopes() {
    Set<String> scopes = new TreeSet<>(names.keySet());
    scopes.addAll(colours.keySet());
    scopes.addAll(memories.keySet());
    return scopes;
  }

  /** Returns the names that the user gave. */
  synchronized Marks names(String scope) {
    return names.getOrDefault(scope, Marks.NONE);
  }

  synchronized void setNames(String scope, Marks marks) {
    names.put(scope, marks);
    version++;
  }

  /** Returns the colours that the user gave. */
  synchronized Marks colours(String scope) {
    return colours.getOrDefault(scope, Marks.NONE);
  }

  synchronized void setColours(String scope, Marks marks) {
    colours.put(scope, marks);
    version++;
  }

  synchronized ColourMemory memory(String scope) {
    return memories.getOrDefault(scope, ColourMemory.EMPTY);
  }

  synchronized void setMemory(String scope, ColourMemory memory) {
    memories.put(scope, memory);
    version++;
  }

  /** Returns the id of the column that FlowClust fills with the names of a column's clusters. */
  public synchronized Optional<String> nameColumn(String id) {
    return Optional.ofNullable(nameColumns.get(id));
  }

  synchronized Map<String, String> nameColumns() {
    return new TreeMap<>(nameColumns);
  }

  /** With null, FlowClust no longer fills any. */
  synchronized void setNameColumn(String id, @Nullable String namesId) {
    nameColumns.compute(id, (key, earlier) -> namesId);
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

  /** Returns, for each column whose run saw only a part of the graph, the ids of that part. */
  synchronized Map<String, Set<String>> seen() {
    return new TreeMap<>(seen);
  }

  /** Null stands for the whole graph. */
  synchronized void setSeen(String id, @Nullable Set<String> nodes) {
    seen.compute(id, (key, earlier) -> nodes);
    version++;
  }

  /** Returns the ids of the columns that are known to be FlowClust's. See {@link OwnColumns}. */
  synchronized Set<String> made() {
    return new TreeSet<>(made);
  }

  synchronized void addMade(Collection<String> ids) {
    made.addAll(ids);
  }

  /** Returns a number that changes with the names, the colours, the terms' column and the runs. */
  synchronized long version() {
    return version;
  }

  synchronized ProjectState copy() {
    ProjectState copy = new ProjectState();
    copy.replaceWith(this);
    return copy;
  }

  /** Returns whether another state holds the same choices of the user's. */
  boolean isSame(ProjectState other) {
    return choices().equals(other.choices());
  }

  private synchronized List<Object> choices() {
    return List.of(
        column(), termColumn(), new TreeMap<>(names), new TreeMap<>(colours), nameColumns());
  }

  /** Takes from a copy what an undo takes back. */
  synchronized void restore(ProjectState copy) {
    column = copy.column;
    termColumn = copy.termColumn;
    names = new TreeMap<>(copy.names);
    colours = new TreeMap<>(copy.colours);
    memories = new TreeMap<>(copy.memories);
    nameColumns = new TreeMap<>(copy.nameColumns);
    version++;
  }

  /** Takes all from a copy. */
  synchronized void replaceWith(ProjectState copy) {
    restore(copy);
    runs = new TreeMap<>(copy.runs);
    seen = new TreeMap<>(copy.seen);
    made = new TreeSet<>(copy.made);
  }
}
