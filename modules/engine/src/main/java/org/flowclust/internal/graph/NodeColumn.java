package org.flowclust.internal.graph;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of the user's nodes. Values are fetched only when asked for, so it costs nothing.
 */
public final class NodeColumn {
  private final String id;
  private final String title;
  private final IntFunction<? extends @Nullable Object> values;

  /** Describes a column whose values are text, numbers, arrays of those, or null. */
  public NodeColumn(String id, String title, IntFunction<? extends @Nullable Object> values) {
    this.id = id;
    this.title = title;
    this.values = values;
  }

  /** Returns the id that the column has in Gephi. */
  public String id() {
    return id;
  }

  /** Returns the name that users see. */
  public String title() {
    return title;
  }

  /** Returns a node's value. */
  public @Nullable Object value(int node) {
    return values.apply(node);
  }

  NodeColumn renumbered(IntUnaryOperator formerNumber) {
    return new NodeColumn(id, title, node -> values.apply(formerNumber.applyAsInt(node)));
  }
}
