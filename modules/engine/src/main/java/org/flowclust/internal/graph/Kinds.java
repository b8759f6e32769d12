package org.flowclust.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowclust.internal.text.Text;

/** The two kinds of node in a two-mode graph: a column of two values, which every edge joins. */
public final class Kinds {
  private final NodeColumn column;
  private final List<String> names = new ArrayList<>();
  private final List<BitSet> members = List.of(new BitSet(), new BitSet());

  private Kinds(NodeColumn column) {
    this.column = column;
  }

  /** Returns the kinds that a column gives. Most columns fail within their first few nodes. */
  static Optional<Kinds> of(NodeColumn column, Network network) {
    Kinds kinds = new Kinds(column);
    // Any two names would do for the two ends of a single edge.
    boolean fits = network.edgeCount() > 1;
    for (int node = 0; fits && node < network.nodeCount(); node++) {
      fits = kinds.add(node, network);
    }
    return fits ? Optional.of(kinds) : Optional.empty();
  }

  /** Returns whether the node fits. One without edges needs no kind. */
  private boolean add(int node, Network network) {
    int from = network.offsets()[node];
    int to = network.offsets()[node + 1];
    String name = Objects.toString(column.value(node), "");
    if (name.isEmpty()) {
      return from == to;
    }
    if (!names.contains(name)) {
      names.add(name);
    }
    if (names.size() > members.size()) {
      return false;
    }
    BitSet own = members.get(names.indexOf(name));
    own.set(node);
    return Arrays.stream(network.neighbours(), from, to).noneMatch(own::get);
  }

  /** Returns what the column calls the two kinds. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Returns whether a node is of the kind at this place among the names. */
  public boolean isOf(int kind, int node) {
    return members.get(kind).get(node);
  }

  String note() {
    return "Two kinds of node were clustered together: "
        + counted(0)
        + " and "
        + counted(1)
        + ", by the column "
        + Text.quoted(column.title())
        + ".";
  }

  private String counted(int kind) {
    return Text.grouped(members.get(kind).cardinality()) + " of " + Text.quoted(names.get(kind));
  }
}
