package org.flowclust.files.internal.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches a file's rows with the nodes' ids, labels and other names at once, and keeps the way that
 * finds most. Rows that match nothing are not kept, so an annotation of all known genes needs
 * little memory.
 */
final class Matching {
  /** Beyond this many names, a file is taken to keep each name's rows together. */
  private static final int MOST_STRANGERS = 1 << 18;

  /** The rank of a synonym, which is below that of every name. */
  private static final int SYNONYM = Integer.MAX_VALUE - 1;

  private final List<Way> ways = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();

  Matching(NodeIndex index) {
    index.all().forEach(names -> ways.add(new Way(names, index.nodeCount)));
  }

  /** Adds a row's label for the node of this name. */
  void add(String label, String name) {
    add(label, List.of(name), List.of());
  }

  /**
   * Adds a row that has several names for its node. A node takes only the rows of its surest name,
   * and a synonym's only if no other gene has it too.
   *
   * @param label is null for a row that only shows whose names these are
   * @param names has the surest first
   */
  void add(@Nullable String label, List<String> names, List<String> synonyms) {
    for (Way way : ways) {
      boolean found = false;
      for (int rank = 0; rank < names.size(); rank++) {
        found |= way.add(names.get(rank), rank, label, names.get(0));
      }
      for (String synonym : synonyms) {
        found |= way.add(synonym, SYNONYM, label, names.get(0));
      }
      if (!found && label != null) {
        way.addStranger(names.get(0));
      }
    }
  }

  /** Returns the way that labels the most nodes; of equals, the first. */
  Way best() {
    return ways.stream()
        .reduce((best, way) -> way.matched() > best.matched() ? way : best)
        .orElseThrow();
  }

  /** The file's rows against one kind of the nodes' names. */
  final class Way {
    final NodeIndex.Names names;
    int strangerCount;

    private final int[] ranks;
    private final Map<Integer, Set<String>> byNode = new HashMap<>();

    /** The gene whose synonym a node is, or nothing once there are two. */
    private final Map<Integer, String> owners = new HashMap<>();

    private final Set<String> strangers = new HashSet<>();
    private String lastStranger = "";

    Way(NodeIndex.Names names, int nodeCount) {
      this.names = names;
      ranks = new int[nodeCount];
      Arrays.fill(ranks, Integer.MAX_VALUE);
    }

    private boolean add(String name, int rank, @Nullable String label, String owner) {
      List<Integer> nodes = names.find(name);
      for (int node : nodes) {
        boolean shared =
            rank == SYNONYM
                && ranks[node] >= SYNONYM
                && owners
                    .merge(node, owner, (first, next) -> first.equals(next) ? first : "")
                    .isEmpty();
        if (rank < ranks[node] || shared) {
          ranks[node] = rank;
          byNode.remove(node);
        }
        if (rank == ranks[node] && label != null && !shared) {
          byNode
              .computeIfAbsent(node, absent -> new LinkedHashSet<>(2))
              .add(labels.computeIfAbsent(label, same -> same));
        }
      }
      return !nodes.isEmpty();
    }

    private void addStranger(String name) {
      if (!name.equals(lastStranger)) {
        lastStranger = name;
        boolean fresh =
            strangers.size() < MOST_STRANGERS ? strangers.add(name) : !strangers.contains(name);
        strangerCount += fresh ? 1 : 0;
      }
    }

    int matched() {
      return byNode.size();
    }

    /** Returns a node's different labels, in the file's order. */
    List<String> labelsOf(int node) {
      return List.copyOf(byNode.getOrDefault(node, Set.of()));
    }
  }
}
