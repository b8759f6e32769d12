package org.flowclust.statistics.internal.workspace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.NodeColumn;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** A copy of a workspace's visible graph, and the way back from its nodes to Gephi's. */
public final class WorkspaceGraph {
  /** The number of a node that was hidden, or has been added since. */
  public static final int ABSENT = -1;

  /** Loops over nodes and edges look for a cancel when these bits of their counter are 0. */
  static final int CHECK_MASK = 0xFFF;

  private final GraphModel model;
  private final @Nullable Workspace workspace;
  private final InputGraph input;
  private final Node[] nodes;
  private final List<String> labels;
  private final int[] byStoreId;

  private WorkspaceGraph(GraphModel model, InputGraph input, Node[] byHandle) {
    this.model = model;
    // Looked up outside the graph's lock: saving a project takes the two locks in the other order.
    workspace = Workspaces.owning(model).orElse(null);
    this.input = input;
    nodes = new Node[byHandle.length];
    String[] names = new String[byHandle.length];
    for (int handle = 0; handle < byHandle.length; handle++) {
      int node = input.nodeOf(handle);
      String label = byHandle[handle].getLabel();
      nodes[node] = byHandle[handle];
      names[node] = label == null || label.isEmpty() ? input.id(node) : label;
    }
    labels = Collections.unmodifiableList(Arrays.asList(names));
    int[] storeIds = new int[nodes.length];
    Arrays.setAll(storeIds, node -> nodes[node].getStoreId());
    byStoreId = new int[Arrays.stream(storeIds).max().orElse(-1) + 1];
    for (int node = 0; node < storeIds.length; node++) {
      if (storeIds[node] >= 0) {
        byStoreId[storeIds[node]] = node;
      }
    }
  }

  /**
   * Copies the visible graph under the settings' edge rules. The workspace is locked only while its
   * edges are copied.
   *
   * @throws org.flowclust.FlowClustException if weights are unusable, or on a cancel
   */
  public static WorkspaceGraph read(GraphModel model, Settings settings, Monitor monitor) {
    return read(model, model::getGraphVisible, settings, monitor);
  }

  /** The same for any view. */
  public static WorkspaceGraph read(
      GraphModel model, GraphView view, Settings settings, Monitor monitor) {
    return read(model, () -> model.getGraph(view), settings, monitor);
  }

  private static WorkspaceGraph read(
      GraphModel model, Supplier<Graph> source, Settings settings, Monitor monitor) {
    monitor.progress("Reading the graph", 0);
    Column weight = weightColumn(model, settings);
    GraphBuilder builder = Engine.newGraph(settings);
    if (weight != null) {
      describe(weight, builder);
    }
    Node[] byHandle =
        ReadLock.during(
            model,
            () -> {
              Graph graph = source.get();
              Node[] visible = graph.getNodes().toArray();
              copyEdges(graph, weight, copyNodes(visible, builder, monitor), builder, monitor);
              return visible;
            });
    builder.describeNodes(() -> attributes(model, byHandle));
    return new WorkspaceGraph(model, builder.build(monitor), byHandle);
  }

  private static List<NodeColumn> attributes(GraphModel model, Node[] byHandle) {
    GraphView view = model.getVisibleView();
    return NodeValues.columns(model).stream()
        .map(
            column ->
                new NodeColumn(
                    column.getId(),
                    Objects.toString(column.getTitle(), column.getId()),
                    handle -> valueOf(byHandle[handle], column, view)))
        .collect(Collectors.toList());
  }

  /** No lock keeps the user from deleting a column meanwhile. Then its values are gone. */
  private static @Nullable Object valueOf(Node node, Column column, GraphView view) {
    try {
      return NodeValues.of(node, column, view);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  private static @Nullable Column weightColumn(GraphModel model, Settings settings) {
    if (!settings.useWeights()) {
      return null;
    }
    return settings.weightColumn().isPresent()
        ? Columns.weight(model, settings.weightColumn().get())
        : model.getEdgeTable().getColumn(Columns.WEIGHT);
  }

  private static void describe(Column weight, GraphBuilder builder) {
    builder.nameWeights(Objects.toString(weight.getTitle(), weight.getId()));
    if (weight.isDynamic()) {
      // Gephi takes the first value unless the user has chosen another estimator.
      Estimator estimator = Objects.requireNonNullElse(weight.getEstimator(), Estimator.FIRST);
      builder.addNote(
          "The weights vary in time. Each edge has its "
              + Text.word(estimator).replaceFirst("^(min|max)$", "$1imum").replace("sum", "total")
              + " weight in the time window.");
    }
  }

  /** Returns each node's handle by its store id. Those ids have gaps after a filter or deletion. */
  private static int[] copyNodes(Node[] visible, GraphBuilder builder, Monitor monitor) {
    int highest = -1;
    for (Node node : visible) {
      highest = Math.max(highest, node.getStoreId());
    }
    int[] handles = new int[highest + 1];
    for (int at = 0; at < visible.length; at++) {
      if ((at & CHECK_MASK) == 0) {
        monitor.checkCancelled();
      }
      handles[visible[at].getStoreId()] = builder.addNode(String.valueOf(visible[at].getId()));
    }
    return handles;
  }

  /** Iterates all edges, since Gephi's undirected view hides one of two mutual ones. */
  private static void copyEdges(
      Graph graph, @Nullable Column weight, int[] handles, GraphBuilder builder, Monitor monitor) {
    GraphView view = graph.getView();
    boolean dynamic = weight != null && weight.isDynamic();
    boolean timed = dynamic || graph.getModel().isDynamic();
    if (timed || !graph.isUndirected()) {
      builder.keepEdges();
    }
    WorkspaceTime time = new WorkspaceTime(graph, dynamic ? weight : null);
    int seen = 0;
    int absent = 0;
    for (Edge edge : graph.getEdges()) {
      if ((seen++ & CHECK_MASK) == 0) {
        monitor.checkCancelled();
      }
      double given = 1;
      if (weight != null) {
        Object value = dynamic ? edge.getAttribute(weight, view) : edge.getAttribute(weight);
        if (value == null && dynamic) {
          // Gephi calls this weight 0, which 1/x, -log and PaCCo would take for data.
          absent++;
          continue;
        }
        given = value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
      }
      builder.addEdge(
          handles[edge.getSource().getStoreId()],
          handles[edge.getTarget().getStoreId()],
          given,
          edge.isDirected(),
          timed ? time.of(edge) : Spells.NONE);
    }
    if (absent > 0) {
      builder.addNote(Text.count(absent, "edge") + " with no weight in the time window ignored.");
    }
  }

  /** Returns the workspace's model. */
  public GraphModel model() {
    return model;
  }

  /** Returns the workspace; a script's bare model has none. */
  @Nullable Workspace workspace() {
    return workspace;
  }

  /** Returns the graph to cluster. */
  public InputGraph input() {
    return input;
  }

  /** Returns Gephi's node for a node of {@link #input}. It may have been deleted since. */
  public Node node(int node) {
    return nodes[node];
  }

  /** Returns the node of {@link #input} for one of Gephi's, or {@link #ABSENT}. */
  public int numberOf(Node node) {
    // A deleted node has store id -1, and a new node may have taken its old one.
    int storeId = node.getStoreId();
    return storeId >= 0 && storeId < byStoreId.length && nodes[byStoreId[storeId]] == node
        ? byStoreId[storeId]
        : ABSENT;
  }

  /** Returns the label of each node of {@link #input}, or its id where it has none. */
  public List<String> labels() {
    return labels;
  }
}
