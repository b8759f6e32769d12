package org.flowclust.statistics.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.FlowClustException;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** A copy of one node column, by the nodes of a {@link WorkspaceGraph}. */
public final class NodeValues {
  private final String title;
  private final @Nullable Object[] values;

  private NodeValues(WorkspaceGraph graph, Column column, Monitor monitor) {
    title = column.getTitle();
    values = new Object[graph.input().network().nodeCount()];
    GraphView view = graph.model().getVisibleView();
    for (int at = 0; at < values.length; at++) {
      monitor.checkCancelled();
      values[at] = of(graph.node(at), column, view);
    }
  }

  static @Nullable Object of(Node node, Column column, GraphView view) {
    return column.isDynamic() ? node.getAttribute(column, view) : node.getAttribute(column);
  }

  /** Copies the column of this id or title. A value that changes is read in the time window. */
  public static NodeValues read(WorkspaceGraph graph, String name, Monitor monitor) {
    // Listing the columns takes the table's lock, which must not be waited for under the graph's.
    Column column = column(graph.model(), name);
    return ReadLock.during(graph.model(), () -> new NodeValues(graph, column, monitor));
  }

  /** Returns the node columns that may hold groups or terms: all but the id and the time. */
  public static List<Column> columns(GraphModel model) {
    List<Column> columns = new ArrayList<>(List.of(model.getNodeTable().toArray()));
    columns.remove(model.defaultColumns().nodeId());
    columns.remove(model.defaultColumns().nodeTimeSet());
    return columns;
  }

  /** Returns the column of this id or title, or throws and lists those that would do. */
  public static Column column(GraphModel model, String name) {
    List<Column> usable = columns(model);
    return Columns.find(model.getNodeTable(), name)
        .filter(usable::contains)
        .orElseThrow(
            () ->
                new FlowClustException(
                    FlowClustException.Reason.BAD_INPUT,
                    "There is no node column "
                        + Text.quoted(name)
                        + " with groups or terms. Choose one of "
                        + Columns.titles(usable)
                        + "."));
  }

  /** Returns the column's title. */
  public String title() {
    return title;
  }

  /** Returns a node's value. */
  public @Nullable Object of(int node) {
    return values[node];
  }
}
