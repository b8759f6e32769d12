package org.flowclust.files.internal.importer;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flowclust.files.internal.edges.EdgeDetails;
import org.flowclust.files.internal.edges.EdgeSink;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Role;
import org.jspecify.annotations.Nullable;

/** Keeps an edge list's nodes and, for Gephi, its edges with all their columns. */
public final class EdgeCopy implements EdgeSink {
  private final GraphData graph;
  private final boolean keepsEdges;

  /** The columns that become attributes, by their place. */
  private final Map<Integer, Attribute> columns = new LinkedHashMap<>();

  private @Nullable TableLayout layout;

  /** Starts an empty list. */
  public EdgeCopy(Remarks remarks, boolean keepsEdges) {
    graph = new GraphData(remarks);
    this.keepsEdges = keepsEdges;
  }

  @Override
  public void layout(TableLayout given) {
    layout = given;
    graph.nameWeights(given.weightName());
    for (int column = 0; keepsEdges && column < given.roles.size(); column++) {
      Role role = given.roles.get(column);
      String name = given.names.get(column);
      // Gephi has a place of its own for what is called the weight.
      boolean own = role == Role.WEIGHT && (name.isEmpty() || name.equalsIgnoreCase("weight"));
      if (role != Role.SOURCE && role != Role.TARGET && !own) {
        columns.put(column, graph.edges.addFromTable(name, column));
      }
    }
  }

  @Override
  public void node(String id) {
    graph.addNew(id);
  }

  @Override
  public void edge(int source, int target, double weight, EdgeDetails details) {
    if (!keepsEdges) {
      return;
    }
    int edge = graph.addEdge(source, target, weight, 0);
    graph.direct(edge, details.isDirected());
    graph.edges.setTime(edge, details.time());
    graph.varyWeight(edge, details.weights());
    columns.forEach((column, values) -> values.set(edge, details.cell(column)));
  }

  @Override
  public void kind(String name, BitSet nodes) {
    nodes.stream().forEach(node -> graph.setKind(node, node + 1, name));
  }

  /** Returns how the table was read, once that is known. */
  public Optional<TableLayout> layout() {
    return Optional.ofNullable(layout);
  }

  /** Returns the graph, once, without the columns that it holds in another way. */
  public GraphData graph() {
    TableLayout read = layout().orElseThrow();
    columns.forEach(
        (column, values) -> {
          boolean named = !read.names.get(column).isEmpty();
          if (column == read.directionColumn && values.all(TableLayout::isDirection)
              || !named && values.isEmpty()
              || graph.edges.repeatsTime(values, graph.edgeCount())) {
            graph.edges.remove(values);
          }
        });
    if (!graph.remarks.isForGephi()) {
      graph.edges.find("weight").filter(Attribute::isNumeric).ifPresent(this::takeWeights);
    }
    return graph;
  }

  /** The command's choice of another weight, or of none, holds for its run alone. */
  private void takeWeights(Attribute weights) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double given = weights.number(weights.text(edge));
      graph.setWeight(edge, Double.isFinite(given) ? given : graph.weight(edge));
    }
    graph.edges.remove(weights);
  }
}
