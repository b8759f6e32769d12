package org.flowclust.statistics.internal.clusters;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.clusters.ClusterMatcher;
import org.flowclust.internal.clusters.Marks;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.render.internal.report.Staleness;
import org.flowclust.statistics.internal.layout.FirstLayout;
import org.flowclust.statistics.internal.layout.TinyLayout;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.flowclust.statistics.internal.workspace.ResultWriter;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * Brings a run's result into its workspace. The user's names and colours follow their clusters. A
 * run from the panel also gets a column of names, a colouring that can be undone, and a layout if
 * the graph has none. A script's run adds only the column, and only if a name has followed.
 */
public final class RunEnding {
  private final WorkspaceGraph graph;
  private final GraphModel model;
  private final Outcome outcome;
  private final String column;
  private final Optional<ClusterSession> session;
  private final List<String> steps = new ArrayList<>();
  private final @Nullable Set<String> seen;
  private final Identities identities;
  private final ClusterColours colours;
  private ClusterColours key;

  /** Chooses the colours. Nothing is written yet. */
  public RunEnding(WorkspaceGraph graph, Outcome outcome, boolean fromPanel, Monitor monitor) {
    this.graph = graph;
    this.outcome = outcome;
    model = graph.model();
    column = ResultColumn.CLUSTER.id(outcome.requested().columnPrefix());
    session = Workspaces.owning(model).filter(workspace -> fromPanel).map(ClusterSession::of);
    Adoption.beforeRun(model, column, monitor);
    InputGraph input = outcome.graph();
    int nodes = input.network().nodeCount();
    seen =
        nodes >= model.getGraph().getNodeCount()
            ? null
            : IntStream.range(0, nodes).mapToObj(input::id).collect(Collectors.toSet());
    identities =
        new Identities(
            ProjectState.of(model),
            ProjectState.SHARED,
            column,
            new ClusterMatcher(outcome.clusters(), input::id, seen),
            input.network(),
            monitor);
    colours = identities.colours(monitor);
    key = colours;
  }

  /** Returns the name that the user gave to this cluster in an earlier state. */
  public Optional<String> givenName(int cluster) {
    return identities.name(cluster);
  }

  /**
   * Writes the result, all or none. What comes after the columns cannot fail the run.
   *
   * @param statistic the name of the class under which Gephi keeps the run's report, or none
   * @return how many clustered nodes have been deleted since the graph was read
   */
  public int write(boolean paint, String statistic, Monitor monitor) {
    Color[] paints = new Color[outcome.clusters().count()];
    Arrays.setAll(paints, colours::colour);
    String prefix = outcome.requested().columnPrefix();
    Predicate<String> own = OwnColumns.under(model, prefix);
    List<String> earlier = ResultColumn.idsIn(model, prefix);
    // Listed at once, or a window that reads meanwhile would take the run for an imported one.
    ProjectState.of(model).addMade(List.of(column));
    Optional<Snapshot> before = session.map(any -> new Snapshot(model).withColours());
    int deleted = ResultWriter.write(graph, outcome, own, paints, paint, monitor.part(0, 0.2));
    try {
      OwnColumns.list(model, prefix, own.or(id -> !earlier.contains(id)));
      ProjectState.of(model).setSeen(column, seen);
      identities.remember(colours::rgb);
      session.ifPresent(open -> open.ran(column, before.orElseThrow()));
      takeNote(paint, statistic);
      if (session.isPresent() && FirstLayout.isDue(graph)) {
        session.get().layOut(graph, outcome.clusters(), monitor.part(0.2, 1));
        steps.add(
            "The graph had no layout of its own, so it has been laid out by cluster. Undo, in the"
                + " Clusters window, takes that back.");
      } else if (session.isPresent() && TinyLayout.isIn(model)) {
        session.get().move(() -> TinyLayout.enlarge(model));
        steps.add(
            "The graph's own layout was smaller than one node, so it has been enlarged. Lay out, in"
                + " the Clusters window, replaces it with one by cluster.");
      }
    } catch (RuntimeException | Error e) {
      explain(e);
    }
    return deleted;
  }

  private void takeNote(boolean paint, String statistic) {
    ProjectState state = ProjectState.of(model);
    Settings given = outcome.requested();
    Settings rules = RunRecord.withEdgeRules(Settings.of(given.algorithm()), given::get);
    ClusterColumn written = ClusterColumn.named(model, column);
    List<RunMeasure> measures = new ArrayList<>();
    for (Measure.Series series : outcome.finding().clusterMeasures()) {
      measures.add(RunMeasure.of(series, outcome.clusters().count()));
    }
    boolean shown = paint;
    if (!paint && session.isPresent()) {
      key = new ScreenColours(outcome.clusters(), node -> graph.node(node).getRGBA()).asKey();
      shown = key.isKey();
    }
    state
        .run(column)
        .filter(earlier -> !statistic.isEmpty() && !earlier.statistic.equals(statistic))
        .ifPresent(earlier -> ReportNotice.stamp(model, earlier, Staleness.REPLACED));
    state.setRun(
        column,
        new RunRecord(
            rules,
            statistic,
            Digests.ofClusters(model, written),
            shown ? Digests.ofColours(model, written) : RunRecord.NO_KEY,
            measures));
    boolean named =
        session.isPresent()
            || identities.names.stream().anyMatch(mark -> Marks.valueOf(mark) != null);
    if (named || !state.nameColumns().isEmpty()) {
      // The command's copy of a graph that it has read by itself has no weights.
      WorkspaceClusters clusters =
          graph.input() == outcome.graph()
              ? WorkspaceClusters.ofRun(graph, column)
              : WorkspaceClusters.read(model, column, Monitor.NONE);
      if (named) {
        ClusterWriter.addNames(clusters);
      }
      ClusterWriter.follow(clusters);
    }
  }

  private void explain(Throwable thrown) {
    if (thrown instanceof FlowClustException
        && ((FlowClustException) thrown).reason() == FlowClustException.Reason.CANCELLED) {
      steps.add("The layout was cancelled, so no node has moved.");
      return;
    }
    // Gephi exits when it sees an OutOfMemoryError in the log, so only its words go there.
    Logger.getLogger(RunEnding.class.getName())
        .log(Level.INFO, "The names or the layout after a run failed: {0}", thrown.toString());
    steps.add(
        "The clusters are complete, but naming them or laying them out failed. Gephi's log says"
            + " why.");
  }

  /**
   * Returns the colours for the report. After a run from the panel they are those on the screen.
   */
  public ClusterColours key() {
    return key;
  }

  /** Returns sentences for the report: where the result is, and what to do next. */
  public List<String> nextSteps() {
    List<String> sentences = new ArrayList<>();
    String prefix = outcome.requested().columnPrefix();
    List<String> others = new ArrayList<>();
    ProjectState.of(model).nameColumn(column).ifPresent(others::add);
    others.addAll(List.of(ResultColumn.NCUT.id(prefix), ResultColumn.MODULARITY.id(prefix)));
    if (outcome.clusters().shared() > 0) {
      others.add(ResultColumn.CLUSTERS.id(prefix));
    }
    outcome
        .finding()
        .nodeMeasures()
        .forEach(series -> others.add(prefix + "_" + series.measure().name()));
    int levels = outcome.finding().levels().size();
    if (levels > 0) {
      others.add(ResultColumn.level(1).id(prefix) + (levels > 1 ? " to " + levels : ""));
    }
    sentences.add(
        "Each node's cluster is in the column "
            + column
            + ", in the Data Laboratory. Beside it are "
            + String.join(", ", others.subList(0, others.size() - 1))
            + " and "
            + others.get(others.size() - 1)
            + ".");
    sentences.addAll(steps);
    if (session.isPresent()) {
      if (!key.isKey()) {
        sentences.add("The nodes keep their colours, which are not those of these clusters.");
      }
      sentences.add(
          "Next, in the Clusters window (Window > Clusters), click a cluster to see its members,"
              + " and name, split or merge it. For a figure with a legend, go to Preview.");
    }
    return sentences;
  }
}
