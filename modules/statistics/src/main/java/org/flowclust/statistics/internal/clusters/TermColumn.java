package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.NodeEdit;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The node column whose terms name the clusters. */
public final class TermColumn {
  private TermColumn() {}

  /** Returns the chosen column, if it is still there. */
  public static Optional<Column> of(GraphModel model) {
    return ProjectState.of(model).termColumn().map(id -> model.getNodeTable().getColumn(id));
  }

  /** Returns the columns that may hold terms: those of text and of lists of text. */
  public static List<Column> candidates(GraphModel model) {
    ProjectState state = ProjectState.of(model);
    List<Column> found = new ArrayList<>();
    for (Column column : model.getNodeTable().toArray()) {
      Class<?> type = column.getTypeClass();
      if (!column.isProperty()
          && !state.holdsNames(column.getId())
          && (type == String.class || type == String[].class || type == List.class)) {
        found.add(column);
      }
    }
    return found;
  }

  /** Writes each node's terms to a list column. */
  static void fill(WorkspaceGraph graph, String id, String[][] byNode, Monitor monitor) {
    Function<Node, String @Nullable []> terms =
        node -> {
          int number = graph.numberOf(node);
          return number == WorkspaceGraph.ABSENT || byNode[number].length == 0
              ? null
              : byNode[number];
        };
    NodeEdit.apply(graph.model(), monitor, edit -> edit.fill(id, String[].class, terms));
  }

  /** Returns the clusters' over-represented terms, the strongest first. */
  static List<EnrichedTerm> enriched(WorkspaceGraph graph, Membership membership, Monitor monitor) {
    Column column = of(graph.model()).orElse(null);
    if (column == null) {
      return List.of();
    }
    Terms terms = new Terms(membership.nodeCount());
    for (int node = 0; node < membership.nodeCount(); node++) {
      monitor.checkCancelled();
      terms.add(node, graph.node(node).getAttribute(column));
    }
    return terms.isEmpty() ? List.of() : Enrichment.of(membership, terms, monitor).enriched();
  }
}
