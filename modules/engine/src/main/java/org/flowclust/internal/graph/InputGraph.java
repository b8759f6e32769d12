package org.flowclust.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowclust.internal.text.Advice;
import org.jspecify.annotations.Nullable;

/**
 * The user's graph in canonical form: nodes are numbered in the order of their ids, rows are
 * sorted, and weights are divided by the largest absolute one. So nothing that is computed from it
 * can depend on the order of import or the unit of the weights.
 */
public final class InputGraph {
  private final Network network;
  private final Nodes nodes;
  private final @Nullable GivenEdges givenEdges;
  private final double unit;
  private final BitSet loops;
  private final List<String> notes;
  private final List<Advice> warnings;

  InputGraph(
      Network network,
      Nodes nodes,
      @Nullable GivenEdges givenEdges,
      double unit,
      BitSet loops,
      List<String> notes,
      List<Advice> warnings) {
    this.network = network;
    this.nodes = nodes;
    this.givenEdges = givenEdges;
    this.unit = unit;
    this.loops = loops;
    this.notes = List.copyOf(notes);
    this.warnings = warnings;
  }

  /**
   * Returns the nodes and edges. Weights are positive, where the method takes them as strengths.
   */
  public Network network() {
    return network;
  }

  /** Returns the same nodes with other edges, whose weights are in the same unit. */
  public InputGraph withEdges(Network other) {
    return new InputGraph(other, nodes, null, unit, loops, notes, warnings);
  }

  /** Returns a node's id. */
  public String id(int node) {
    return nodes.ids[node];
  }

  /** Returns whether the user gave a node an edge to itself. The network has no such edges. */
  public boolean hasLoop(int node) {
    return loops.get(node);
  }

  /** Returns the node for a handle that {@link GraphBuilder#addNode} gave. */
  public int nodeOf(int handle) {
    return nodes.nodeOfHandle[handle];
  }

  /** Returns the handle that {@link GraphBuilder#addNode} gave a node. */
  public int handleOf(int node) {
    return nodes.handleOfNode[node];
  }

  /** Returns the edges as they were given, if the input has direction or time. */
  public Optional<GivenEdges> givenEdges() {
    return Optional.ofNullable(givenEdges);
  }

  /** Returns the nodes' attributes. For a workspace, do not hold the graph's lock. */
  public List<NodeColumn> columns() {
    return nodes.columns.get().stream()
        .map(column -> column.renumbered(this::handleOf))
        .collect(Collectors.toList());
  }

  /** Returns the attribute with this id, or else the first with this title, in any case. */
  public Optional<NodeColumn> column(String name) {
    List<NodeColumn> all = columns();
    return Stream.concat(
            all.stream().filter(column -> name.equalsIgnoreCase(column.id())),
            all.stream().filter(column -> name.equalsIgnoreCase(column.title())))
        .findFirst();
  }

  /** Returns the two kinds of node, if an attribute shows the graph to be two-mode. */
  public Optional<Kinds> kinds() {
    return columns().stream().flatMap(column -> Kinds.of(column, network).stream()).findFirst();
  }

  /** Returns the factor that turns the network's weights back into the user's. */
  public double unit() {
    return unit;
  }

  /** Returns what may be wrong with how the weights were taken. */
  public List<Advice> warnings() {
    return warnings;
  }

  /** Returns a sentence, with its count, for all that was merged, ignored or not told apart. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    kinds().ifPresent(kinds -> all.add(kinds.note()));
    return all;
  }

  /** What is known of the nodes, which graphs with other edges share. */
  static final class Nodes {
    final String[] ids;
    final int[] nodeOfHandle;
    final int[] handleOfNode;
    final Supplier<List<NodeColumn>> columns;

    Nodes(
        String[] ids, int[] nodeOfHandle, int[] handleOfNode, Supplier<List<NodeColumn>> columns) {
      this.ids = ids;
      this.nodeOfHandle = nodeOfHandle;
      this.handleOfNode = handleOfNode;
      this.columns = columns;
    }
  }
}
