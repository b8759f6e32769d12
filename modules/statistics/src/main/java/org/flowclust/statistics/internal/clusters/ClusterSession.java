package org.flowclust.statistics.internal.clusters;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowclust.FlowClustException;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.clusters.History.Action;
import org.flowclust.statistics.internal.layout.FirstLayout;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * All that the Clusters window does to one workspace, with the history to undo it. Its methods may
 * take long and run one at a time, so the Swing thread may call only {@link #of} and {@link
 * #release}.
 */
public final class ClusterSession {
  private static final int ATTEMPTS = 3;

  private final Workspace workspace;
  private final GraphModel model;
  private final History history = new History();
  private volatile @Nullable WorkspaceClusters last;
  private volatile boolean laidOut;

  private ClusterSession(Workspace workspace) {
    this.workspace = workspace;
    model = Workspaces.modelOf(workspace);
  }

  /** Returns a workspace's session. */
  public static synchronized ClusterSession of(Workspace workspace) {
    ClusterSession session = workspace.getLookup().lookup(ClusterSession.class);
    if (session == null) {
      session = new ClusterSession(workspace);
      workspace.add(session);
    }
    return session;
  }

  /** Returns the workspace's graph. */
  public GraphModel model() {
    return model;
  }

  /**
   * Returns the clusters of the current column, if there is one. While nothing changes, this is
   * quick and returns the same reading. After a change by anything else, it also brings the names'
   * column and the report's notice up to date.
   */
  public synchronized Optional<WorkspaceClusters> read(Monitor monitor) {
    for (int attempt = 1; ; attempt++) {
      try {
        return readOnce(monitor);
      } catch (RuntimeException e) {
        // A reading holds no lock throughout, so a column or a filter's view may go during it.
        if (e instanceof FlowClustException || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private Optional<WorkspaceClusters> readOnce(Monitor monitor) {
    String column = ClusterColumn.preferred(model).orElse(null);
    WorkspaceClusters before = last;
    if (column == null) {
      last = null;
      return Optional.empty();
    }
    WorkspaceClusters now =
        before == null
            ? WorkspaceClusters.read(model, column, monitor)
            : before.other(column, monitor);
    if (now != before) {
      ClusterWriter.follow(now);
    }
    last = now;
    return Optional.of(now);
  }

  /** Lets go of the copy of the graph, so that the next reading starts afresh. It never waits. */
  public void release() {
    last = null;
  }

  /** Returns what {@link #read} does, or throws. */
  public WorkspaceClusters current(Monitor monitor) {
    return read(monitor)
        .orElseThrow(() -> ClusterColumn.refusal("There are no clusters. Run a clustering first."));
  }

  /** Shows the clusters of another column. */
  public synchronized void choose(String column) {
    ProjectState.of(model).setColumn(ClusterColumn.named(model, column).id());
  }

  /** See {@link ClusterEdits#rename}. */
  public void rename(String key, String name, Monitor monitor) {
    edit(Action.RENAME, edits -> edits.rename(key, name), monitor);
  }

  /** See {@link ClusterEdits#recolour}. */
  public void recolour(Collection<String> keys, int rgb, Monitor monitor) {
    edit(Action.RECOLOUR, edits -> edits.recolour(keys, rgb), monitor);
  }

  /** See {@link ClusterEdits#split}. Returns the keys of the parts. */
  public synchronized List<String> split(String key, Monitor monitor) {
    WorkspaceClusters before = current(monitor);
    edit(
        Action.SPLIT,
        edits -> {
          WorkspaceClusters after = edits.split(key);
          if (after.partsOf(key, before).size() == 1) {
            throw ClusterColumn.refusal(
                "This cluster stays whole: no parts were found whose nodes are tied more closely"
                    + " than the rest.");
          }
          return after;
        },
        monitor);
    return current(Monitor.NONE).partsOf(key, before);
  }

  /** See {@link ClusterEdits#merge}. */
  public void merge(Collection<String> keys, Monitor monitor) {
    edit(Action.MERGE, edits -> edits.merge(keys), monitor);
  }

  /** See {@link ClusterEdits#useTerms}. */
  public void useTerms(@Nullable String column, Monitor monitor) {
    edit(Action.TERMS, edits -> edits.useTerms(column), monitor);
  }

  /**
   * Keeps the terms of a file in a new node column, and names the clusters by them.
   *
   * @param clusters the reading whose nodes the terms are numbered by
   */
  public synchronized void addTerms(WorkspaceClusters clusters, Terms terms, Monitor monitor) {
    String[][] byNode = terms.byNode(monitor);
    String id = ClusterColumn.freeId(model, "terms");
    last =
        history.record(
            Action.TERMS,
            snapshot(clusters).withColumn(id),
            () -> {
              TermColumn.fill(clusters.graph(), id, byNode, monitor);
              choose(clusters.column().id());
              return new ClusterEdits(clusters, monitor).useTerms(id);
            });
  }

  private synchronized void edit(
      Action action, Function<ClusterEdits, WorkspaceClusters> edit, Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    last =
        history.record(
            action,
            snapshot(clusters),
            () -> {
              ProjectState.of(model).setColumn(clusters.column().id());
              return edit.apply(new ClusterEdits(clusters, monitor));
            });
  }

  private Snapshot snapshot(WorkspaceClusters clusters) {
    Snapshot before = new Snapshot(model).withState().withColours();
    before.withClusters(clusters.column().column()).withColumn(NameColumn.idFor(clusters));
    for (Column column : clusters.column().followers()) {
      before.withColumn(column.getId());
    }
    return before;
  }

  /** Colours the nodes by cluster. */
  public synchronized void colour(Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    choose(clusters.column().id());
    last =
        history.record(
            Action.COLOUR,
            new Snapshot(model).withColours(),
            () -> new ClusterEdits(clusters, monitor).colour());
  }

  /** Gives the nodes the places of the Cluster Layout. */
  public synchronized void layOut(Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    layOut(clusters.graph(), clusters.membership(), monitor);
    choose(clusters.column().id());
  }

  synchronized void layOut(WorkspaceGraph graph, Cover clusters, Monitor monitor) {
    move(() -> FirstLayout.apply(graph, clusters::clusterOf, monitor));
  }

  /** Moves nodes in a way that can be undone. */
  synchronized void move(Runnable layout) {
    Snapshot before = new Snapshot(model).withPlaces();
    layout.run();
    history.add(Action.LAYOUT, before);
    laidOut = true;
  }

  /** Returns whether the graph has been laid out since the last run's columns were written. */
  public boolean hasJustLaidOut() {
    return laidOut;
  }

  /** Returns the current column among its levels. */
  public LevelList levels(WorkspaceClusters clusters) {
    return new LevelList(model, clusters.column());
  }

  /** Shows the next level, in colours if this one is. Levels are looked for when first needed. */
  public synchronized void step(boolean finer, Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    if (!levels(clusters).isKnown()) {
      LevelColumns.add(clusters, monitor.part(0, 0.9));
      ClusterWriter.follow(clusters);
    }
    String next =
        levels(clusters)
            .next(finer)
            .orElseThrow(
                () ->
                    ClusterColumn.refusal(
                        finer
                            ? "No finer level was found. To divide one cluster, use Split."
                            : "No coarser level was found. To join clusters, use Merge."));
    Adoption.colours(clusters);
    WorkspaceClusters level = clusters.other(next, monitor.part(0.9, 1));
    last =
        history.record(
            Action.LEVEL,
            new Snapshot(model).withState().withColours(),
            () -> {
              choose(next);
              if (clusters.isColoured()) {
                return new ClusterEdits(level, monitor).colour();
              }
              level.identities().remember(level::plannedRgb);
              return level;
            });
    ReportNotice.update(model);
  }

  /** Hides all nodes but those of some clusters. */
  public synchronized void showOnly(Collection<String> keys, Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    Focus.show(workspace, model, clusters.nodes(clusters.indicesOf(keys)));
  }

  /** Ends {@link #showOnly}. */
  public synchronized void showAll() {
    Focus.end(workspace, model);
  }

  /** Returns whether {@link #showOnly} is in force. */
  public boolean showsOnlySome() {
    return Focus.isOn(model);
  }

  /** Copies some clusters to a new workspace, which is not opened. */
  public synchronized Workspace copy(Collection<String> keys, Monitor monitor) {
    WorkspaceClusters clusters = current(monitor);
    return NewWorkspaces.ofMembers(clusters, clusters.indicesOf(keys));
  }

  /** Makes the graph of clusters in a new workspace, which is not opened. */
  public synchronized Workspace graphOfClusters(Monitor monitor) {
    return NewWorkspaces.ofClusters(current(monitor), monitor);
  }

  /** Returns the action that {@link #undo} would take back. */
  public synchronized Optional<Action> undoable() {
    return history.latest();
  }

  /** Takes back the latest action, and returns what it was. */
  public synchronized Optional<Action> undo() {
    Optional<Action> action = history.latest();
    history.undo();
    read(Monitor.NONE).ifPresent(clusters -> ClusterWriter.tidy(clusters, false));
    return action;
  }

  /** Takes note of a run: its colouring can be undone, and the edits of earlier clusters cannot. */
  synchronized void ran(String column, Snapshot coloursBefore) {
    choose(column);
    laidOut = false;
    history.forgetEdits();
    history.add(Action.COLOUR, coloursBefore);
  }
}
