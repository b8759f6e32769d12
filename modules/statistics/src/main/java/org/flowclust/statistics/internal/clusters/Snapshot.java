package org.flowclust.statistics.internal.clusters;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowclust.statistics.internal.workspace.NodeEdit;
import org.flowclust.statistics.internal.workspace.ReadLock;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * Parts of a workspace before an action. Once the action is over, {@link #settle} keeps only what
 * it changed, so that a long history of small edits stays small, and an undo touches nothing else.
 */
final class Snapshot {
  private final GraphModel model;
  private final Node[] nodes;
  private final List<Aspect<?>> aspects = new ArrayList<>();
  private final List<Aspect<?>> guards = new ArrayList<>();
  private final List<String> newColumns = new ArrayList<>();
  private @Nullable ProjectState state;

  Snapshot(GraphModel model) {
    this.model = model;
    nodes = model.getGraph().getNodes().toArray();
  }

  Snapshot withColours() {
    aspects.add(
        new Aspect<>(nodes, Node::getRGBA, (node, rgba) -> node.setColor(new Color(rgba, true))));
    return this;
  }

  /** A layout may also size the nodes. */
  Snapshot withPlaces() {
    aspects.add(
        new Aspect<>(
            nodes,
            node -> new float[] {node.x(), node.y(), node.z(), node.size()},
            (node, place) -> {
              node.setPosition(place[0], place[1], place[2]);
              node.setSize(place[3]);
            }));
    return this;
  }

  Snapshot withState() {
    state = ProjectState.of(model).copy();
    return this;
  }

  /** Adds a column that may not exist yet. */
  Snapshot withColumn(String id) {
    Column column = model.getNodeTable().getColumn(id);
    if (column == null) {
      newColumns.add(id);
    } else {
      aspects.add(aspectOf(column));
    }
    return this;
  }

  /** Adds a column whose values, if anything else changes them later, rule out an undo. */
  Snapshot withClusters(Column column) {
    guards.add(aspectOf(column));
    aspects.add(guards.get(guards.size() - 1));
    return this;
  }

  private Aspect<@Nullable Object> aspectOf(Column column) {
    return new Aspect<@Nullable Object>(
        nodes,
        node -> column.exists() ? node.getAttribute(column) : null,
        (node, value) -> {
          if (column.exists()) {
            node.setAttribute(column, value);
          }
        });
  }

  /** Forgets what has not changed, and returns whether anything has. */
  boolean settle() {
    aspects.forEach(Aspect::settle);
    aspects.removeIf(aspect -> aspect.nodes.length == 0);
    newColumns.removeIf(id -> !model.getNodeTable().hasColumn(id));
    boolean stateChanged = state != null && !state.isSame(ProjectState.of(model));
    return stateChanged || !aspects.isEmpty() || !newColumns.isEmpty();
  }

  /** Returns whether this holds only colours and places, which a later run leaves undoable. */
  boolean isOfLooks() {
    return state == null;
  }

  /** Returns whether the clusters are still as the action left them. */
  boolean canRestore() {
    return guards.stream().allMatch(Aspect::isAsLeft);
  }

  void restore() {
    ReadLock.during(
        model,
        () -> {
          aspects.forEach(Aspect::restore);
          return aspects;
        });
    newColumns.forEach(id -> NodeEdit.remove(model, id));
    if (state != null) {
      ProjectState.of(model).restore(state);
    }
  }

  /** One value of each node. */
  private static final class Aspect<T extends @Nullable Object> {
    private final Function<Node, T> getter;
    private final BiConsumer<Node, T> setter;
    private Node[] nodes;
    private List<T> before;
    private List<T> after = List.of();

    Aspect(Node[] nodes, Function<Node, T> getter, BiConsumer<Node, T> setter) {
      this.nodes = nodes;
      this.getter = getter;
      this.setter = setter;
      before = read();
    }

    private List<T> read() {
      List<T> values = new ArrayList<>(nodes.length);
      for (Node node : nodes) {
        values.add(getter.apply(node));
      }
      return values;
    }

    void settle() {
      List<T> now = read();
      int[] changed =
          IntStream.range(0, nodes.length)
              .filter(at -> !Objects.deepEquals(before.get(at), now.get(at)))
              .toArray();
      List<T> kept = new ArrayList<>(changed.length);
      for (int at : changed) {
        kept.add(before.get(at));
      }
      before = kept;
      nodes = Arrays.stream(changed).mapToObj(at -> nodes[at]).toArray(Node[]::new);
      after = read();
    }

    boolean isAsLeft() {
      return IntStream.range(0, nodes.length)
          .allMatch(at -> isGone(at) || Objects.deepEquals(after.get(at), getter.apply(nodes[at])));
    }

    void restore() {
      for (int at = 0; at < nodes.length; at++) {
        if (!isGone(at)) {
          setter.accept(nodes[at], before.get(at));
        }
      }
    }

    private boolean isGone(int at) {
      return nodes[at].getStoreId() < 0;
    }
  }
}
