package org.flowclust.files.internal.importer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.Attributes;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Look;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportUtils;
import org.gephi.io.importer.api.NodeDraft;

/** Puts a graph into one of Gephi's import containers. */
public final class Drafts {
  /** Gephi keeps these ids for its own columns. */
  private static final Set<String> RESERVED = Set.of("id", "label", "timeset");

  private final GraphData graph;
  private final ContainerLoader container;

  /** Prepares to add one graph. */
  public Drafts(GraphData graph, ContainerLoader container) {
    this.graph = graph;
    this.container = container;
  }

  /** Adds all nodes, and the edges that pass the test. Gephi is to merge none of them. */
  public void add(IntPredicate kept) {
    container.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    DraftTimes times = new DraftTimes(graph, container);
    Map<String, Attribute> nodeColumns = declare(graph.nodes, true);
    NodeDraft[] nodes = new NodeDraft[graph.nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      NodeDraft draft = container.factory().newNodeDraft(graph.id(node));
      describe(draft, graph.nodes, nodeColumns, node);
      number(Look.X, node).ifPresent(draft::setX);
      number(Look.Y, node).ifPresent(draft::setY);
      number(Look.Z, node).ifPresent(draft::setZ);
      number(Look.SIZE, node).ifPresent(draft::setSize);
      times.set(draft, graph.nodes.time(node));
      container.addNode(draft);
      nodes[node] = draft;
    }
    Map<String, Attribute> edgeColumns = declare(graph.edges, false);
    List<EdgeDraft> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (kept.test(edge)) {
        String id = graph.edges.text(Look.ID, edge);
        EdgeDraft draft =
            container.factory().newEdgeDraft(id.isEmpty() ? Integer.toString(edge) : id);
        draft.setSource(nodes[graph.source(edge)]);
        draft.setTarget(nodes[graph.target(edge)]);
        draft.setWeight(graph.weight(edge));
        draft.setDirection(
            graph.isDirected(edge) ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
        if (!graph.edges.text(Look.KIND, edge).isEmpty()) {
          draft.setType(graph.edges.text(Look.KIND, edge));
        }
        describe(draft, graph.edges, edgeColumns, edge);
        times.set(draft, graph.edges.time(edge));
        times.setWeights(draft, edge);
        edges.add(draft);
      }
    }
    separateMixed(edges);
    edges.forEach(container::addEdge);
  }

  /**
   * In Gephi, a directed and an undirected edge can share their ends only if their kinds differ.
   */
  public static void separateMixed(Iterable<EdgeDraft> edges) {
    Set<List<NodeDraft>> directed = new HashSet<>();
    for (EdgeDraft edge : edges) {
      if (edge.getDirection() == EdgeDirection.DIRECTED) {
        directed.add(List.of(edge.getSource(), edge.getTarget()));
      }
    }
    for (EdgeDraft edge : edges) {
      if (!directed.isEmpty()
          && edge.getDirection() == EdgeDirection.UNDIRECTED
          && (directed.contains(List.of(edge.getSource(), edge.getTarget()))
              || directed.contains(List.of(edge.getTarget(), edge.getSource())))) {
        edge.setType(edge.getType() == null ? "undirected" : edge.getType() + " (undirected)");
      }
    }
  }

  /** Returns the columns by the ids that they got. */
  private Map<String, Attribute> declare(Attributes table, boolean ofNodes) {
    Map<String, Attribute> columns = new LinkedHashMap<>();
    for (Attribute column : table.columns()) {
      String id = column.key;
      for (int copy = 2;
          RESERVED.contains(id) || !ofNodes && id.equals("weight") || columns.containsKey(id);
          copy++) {
        id = column.key + " " + copy;
      }
      ColumnDraft draft =
          ofNodes
              ? container.addNodeColumn(id, column.type())
              : container.addEdgeColumn(id, column.type());
      draft.setTitle(id.equals(column.key) ? column.title : id);
      columns.put(id, column);
    }
    return columns;
  }

  private static void describe(
      ElementDraft draft, Attributes table, Map<String, Attribute> columns, int row) {
    if (!table.text(Look.LABEL, row).isEmpty()) {
      draft.setLabel(table.text(Look.LABEL, row));
    }
    colour(table.text(Look.COLOR, row)).ifPresent(draft::setColor);
    columns.forEach(
        (id, column) -> {
          Object value = column.value(row);
          if (value != null) {
            draft.setValue(id, value);
          }
        });
  }

  private Optional<Float> number(Look look, int node) {
    return Optional.of((float) Numbers.strict(graph.nodes.text(look, node)))
        .filter(Float::isFinite);
  }

  /** Drawing programs know colours that Gephi does not. Those are left out. */
  private static Optional<Color> colour(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      List<String> channels = Words.split(text, ", ");
      return Optional.ofNullable(
          channels.size() == 3
              ? new Color(
                  Integer.parseInt(channels.get(0)),
                  Integer.parseInt(channels.get(1)),
                  Integer.parseInt(channels.get(2)))
              : ImportUtils.parseColor(text));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
