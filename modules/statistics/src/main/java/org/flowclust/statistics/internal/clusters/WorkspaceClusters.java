package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.internal.clusters.ClusterMatcher;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.clusters.Names;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * The clusters in one column of a workspace, as they were at one moment: measured, named and with
 * their colours. Reading changes no column, and an edit gives a new reading.
 */
public final class WorkspaceClusters {
  private final ClusterColumn column;
  private final Stamp stamp;
  private final Weighing weighing;
  private final ClusterTable table;
  private final Identities identities;
  private final Optional<NameColumn> foundNames;
  private final ScreenColours screen;
  private final ClusterColours palette;

  private WorkspaceClusters(ClusterColumn column, Stamp stamp, Weighing weighing, Monitor monitor) {
    this.column = column;
    this.stamp = stamp;
    this.weighing = weighing;
    WorkspaceGraph graph = weighing.graph;
    Membership membership =
        Membership.of(graph.labels().size(), node -> column.keysOf(graph.node(node)), monitor);
    identities = identify(membership, monitor);
    foundNames = NameColumn.read(model(), column.id(), membership, graph::node);
    Column confidence = column.measures(ClusterColumn.CONFIDENCE).orElse(null);
    table =
        ClusterTable.of(graph.input(), membership, graph.labels()::get)
            .withConfidence(node -> measure(graph.node(node), confidence))
            .withTerms(TermColumn.enriched(graph, membership, monitor))
            .withMeasures(runMeasures(membership))
            .withNames(cluster -> givenName(membership, cluster))
            .build(monitor);
    screen = new ScreenColours(membership, node -> graph.node(node).getRGBA());
    palette = identities.colours(monitor);
  }

  /**
   * Reads the column of this id or title. The caller must hold no lock of the graph.
   *
   * @throws org.flowclust.FlowClustException if the column cannot hold clusters, or on a cancel
   */
  public static WorkspaceClusters read(GraphModel model, String column, Monitor monitor) {
    Adoption.runs(model, monitor);
    return asItIs(model, column, null, monitor);
  }

  /** Reads without {@link Adoption}, and on an earlier reading's copy of the graph if it can. */
  static WorkspaceClusters asItIs(
      GraphModel model, String name, @Nullable WorkspaceClusters earlier, Monitor monitor) {
    ClusterColumn column = ClusterColumn.named(model, name);
    Stamp stamp = new Stamp(model, column);
    if (earlier != null && stamp.isSame(earlier.stamp)) {
      return earlier;
    }
    Weighing weighing =
        earlier != null && stamp.hasSameGraph(earlier.stamp)
            ? earlier.weighing
            : Weighing.read(model, stamp.view, stamp.settings, monitor.part(0, 0.7));
    if (stamp.view.isDestroyed()) {
      // The filter changed meanwhile, so the copy may lack nodes.
      return asItIs(model, name, null, monitor);
    }
    return new WorkspaceClusters(column, stamp, weighing, monitor.part(0.7, 1));
  }

  /** Reads the column that a run has just written, on that run's copy of the graph. */
  static WorkspaceClusters ofRun(WorkspaceGraph graph, String id) {
    ClusterColumn column = ClusterColumn.named(graph.model(), id);
    Stamp stamp = new Stamp(graph.model(), column);
    return new WorkspaceClusters(column, stamp, Weighing.of(graph), Monitor.NONE);
  }

  /** Returns this reading if it still holds, or else a new one. */
  public WorkspaceClusters refreshed(Monitor monitor) {
    return other(column.id(), monitor);
  }

  /** Reads another column, without copying the graph again if that is the same. */
  public WorkspaceClusters other(String name, Monitor monitor) {
    Adoption.runs(model(), monitor);
    return asItIs(model(), name, this, monitor);
  }

  /** Returns a matcher of this column's clusters, or of those that an edit makes of them. */
  ClusterMatcher matcher(Membership membership) {
    InputGraph input = weighing.graph.input();
    Set<String> seen = ProjectState.of(model()).seen().get(column.baseId());
    // Levels that were found later, and values that the user typed, may reach beyond the run.
    for (int node = 0; seen != null && node < membership.nodeCount(); node++) {
      if (membership.clusterOf(node) != Membership.NONE && !seen.contains(input.id(node))) {
        seen = null;
      }
    }
    return new ClusterMatcher(membership, input::id, seen);
  }

  /** Returns what these clusters, or those that an edit makes of them, inherit as of now. */
  Identities identify(Membership membership, Monitor monitor) {
    return new Identities(
        ProjectState.of(model()),
        scope(),
        column.id(),
        matcher(membership),
        weighing.graph.input().network(),
        monitor);
  }

  private static double measure(Node node, @Nullable Column measures) {
    Object value = measures == null ? null : node.getAttribute(measures);
    return value == null ? Double.NaN : (Double) value;
  }

  /** A method's measures compare and refer to other clusters, so any edit voids them all. */
  private List<Measure.Series> runMeasures(Membership membership) {
    RunRecord run = ProjectState.of(model()).run(column.id()).orElse(null);
    if (run == null
        || run.measures.isEmpty()
        || column.column().getTypeClass() != Integer.class
        || run.clusters != Digests.ofClusters(model(), column)) {
      return List.of();
    }
    return run.measures.stream()
        .map(measure -> measure.on(membership))
        .collect(Collectors.toList());
  }

  private Optional<String> givenName(Membership membership, int cluster) {
    Optional<String> given =
        showsFoundName(cluster)
            ? foundNames.map(found -> found.names.get(cluster))
            : identities.name(cluster);
    String key = membership.key(cluster);
    return given.isEmpty() && !ClusterColumn.isNumber(key) ? Optional.of(Names.tidy(key)) : given;
  }

  /** Returns the workspace's graph. */
  public GraphModel model() {
    return weighing.graph.model();
  }

  /** Returns the copy of the graph that the clusters were measured on. */
  public WorkspaceGraph graph() {
    return weighing.graph;
  }

  /** Returns the column. */
  public ClusterColumn column() {
    return column;
  }

  /** Returns the clusters' names and measures. */
  public ClusterTable table() {
    return table;
  }

  /** Returns which nodes are in which clusters. */
  public Membership membership() {
    return table.membership();
  }

  /** Returns Gephi's node for a node of the table. */
  public Node node(int node) {
    return weighing.graph.node(node);
  }

  /** Returns the nodes of some clusters, each once, without those deleted since the reading. */
  public Node[] nodes(int... clusters) {
    return Arrays.stream(clusters)
        .flatMap(cluster -> Arrays.stream(table.ranked(cluster)))
        .distinct()
        .mapToObj(this::node)
        .filter(node -> node.getStoreId() >= 0)
        .toArray(Node[]::new);
  }

  /** Returns whether the nodes are coloured by these clusters. */
  public boolean isColoured() {
    return screen.isByCluster();
  }

  /**
   * Returns a cluster's colour as 0xRRGGBB: that on the screen, or else that which it would get.
   */
  public int rgb(int cluster) {
    return isColoured() && screen.hasOne(cluster) ? screen.rgb(cluster) : plannedRgb(cluster);
  }

  /** Returns whether most of a cluster's nodes have the colour {@link #rgb}. */
  public boolean wearsColour(int cluster) {
    return screen.hasOne(cluster) && screen.rgb(cluster) == rgb(cluster);
  }

  /** Returns the colour that Colour gives a cluster. */
  int plannedRgb(int cluster) {
    return palette.rgb(cluster);
  }

  /** Returns what a reader must know about the measures, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    weighing.note.ifPresent(notes::add);
    if (!stamp.view.isMainView()) {
      notes.add("The measures are of what the filter lets through.");
    } else if (!model().getVisibleView().isMainView() && !Focus.isOn(model())) {
      notes.add("The sizes and measures include what the filter hides.");
    }
    int without = membership().leftOut();
    if (without > 0) {
      notes.add(Text.count(without, "node") + (without == 1 ? " is" : " are") + " in no cluster.");
    }
    return notes;
  }

  /** Returns the index of the cluster with a key, or throws. */
  int indexOf(String key) {
    int cluster = membership().indexOf(key);
    if (cluster == Membership.NONE) {
      throw ClusterColumn.refusal(
          "The column "
              + Text.quoted(column.title())
              + " has no cluster "
              + Text.quoted(key)
              + " now. Choose one of those that it has.");
    }
    return cluster;
  }

  /** Returns the clusters with these keys, the largest first, or throws. */
  public int[] indicesOf(Collection<String> keys) {
    return keys.stream().mapToInt(this::indexOf).distinct().sorted().toArray();
  }

  /** Returns the keys of what a split made of a cluster of an earlier reading. */
  public List<String> partsOf(String key, WorkspaceClusters earlier) {
    return IntStream.range(0, table.count())
        .mapToObj(membership()::key)
        .filter(own -> own.equals(key) || earlier.membership().indexOf(own) == Membership.NONE)
        .collect(Collectors.toList());
  }

  Identities identities() {
    return identities;
  }

  /** Returns the names in a column beside this one that FlowClust does not fill. */
  Optional<NameColumn> foundNames() {
    return foundNames;
  }

  /** Returns whether a cluster has such a name, and none that was given in this very column. */
  boolean showsFoundName(int cluster) {
    Mark mark = identities.names.get(cluster);
    return foundNames.filter(found -> found.names.containsKey(cluster)).isPresent()
        && (mark == null || !mark.column.equals(column.id()));
  }

  String scope() {
    return column.holdsWords() ? column.id() : ProjectState.SHARED;
  }
}
