package org.flowclust.files.internal.labels;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.NodeColumn;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a graph's nodes by their ids, their labels, and the ids that other databases give them. */
public final class NodeIndex {
  /** Columns that hold such ids without being called so. */
  private static final Set<String> OTHER_IDS =
      Set.of("uniprot", "systematicname", "symbol", "genesymbol", "accession");

  final int nodeCount;
  final IntFunction<String> ids;
  final Names byId;

  /** The same object as {@link #byId} if no node has a label of its own. */
  final Names byLabel;

  private final Set<Names> all = new LinkedHashSet<>();

  /** Indexes nodes that are numbered from 0. A node without a label gives its id or null. */
  public NodeIndex(
      int nodeCount, IntFunction<String> ids, IntFunction<? extends @Nullable String> labels) {
    this.nodeCount = nodeCount;
    this.ids = ids;
    IntFunction<String> names =
        node -> Objects.requireNonNullElse(labels.apply(node), ids.apply(node));
    byId = new Names("ids", nodeCount, ids);
    boolean same =
        IntStream.range(0, nodeCount).allMatch(node -> ids.apply(node).equals(names.apply(node)));
    byLabel = same ? byId : new Names("labels", nodeCount, names);
    all.addAll(List.of(byId, byLabel));
  }

  /** Indexes a graph's nodes, also by the columns that are named like ids. */
  public static NodeIndex of(InputGraph graph, IntFunction<? extends @Nullable String> labels) {
    NodeIndex index = new NodeIndex(graph.network().nodeCount(), graph::id, labels);
    for (NodeColumn column : graph.columns()) {
      if (ColumnNames.isId(column.title()) || OTHER_IDS.contains(ColumnNames.key(column.title()))) {
        index.all.add(
            new Names(
                "column " + Text.quoted(column.title()),
                index.nodeCount,
                node -> Objects.toString(column.value(node), "")));
      }
    }
    return index;
  }

  /** Returns each kind of name, the surest first. */
  Collection<Names> all() {
    return all;
  }

  boolean isNode(String name) {
    return all.stream().anyMatch(names -> !names.find(name).isEmpty());
  }

  /** The nodes by one kind of name. */
  static final class Names {
    final String title;
    private final Map<String, List<Integer>> exact = new HashMap<>();

    /** Only the names that differ from their plain form. */
    private final Map<String, List<Integer>> plain = new HashMap<>();

    Names(String title, int nodeCount, IntFunction<String> nameOf) {
      this.title = title;
      for (int node = 0; node < nodeCount; node++) {
        String name = nameOf.apply(node);
        exact.computeIfAbsent(name, key -> new ArrayList<>(1)).add(node);
        if (!plainForm(name).equals(name)) {
          plain.computeIfAbsent(plainForm(name), key -> new ArrayList<>(1)).add(node);
        }
      }
      exact.remove("");
    }

    /** Returns the nodes of this name, or else those whose names only look the same. */
    List<Integer> find(String name) {
      List<Integer> nodes = exact.get(name);
      if (nodes != null) {
        return nodes;
      }
      // Our own CSV has an apostrophe before a name that a spreadsheet would run.
      String key = plainForm(Sheet.restored(name));
      return exact.getOrDefault(key, plain.getOrDefault(key, List.of()));
    }

    /** Text from web pages has no-break spaces, and text from macOS has its accents apart. */
    private static String plainForm(String name) {
      for (int at = 0; at < name.length(); at++) {
        if (name.charAt(at) >= 0x80) {
          return Normalizer.normalize(name, Normalizer.Form.NFC)
              .replace('\u00A0', ' ')
              .replace('\u202F', ' ')
              .replace('\u2007', ' ')
              .replace("\u200B", "")
              .replace("\uFEFF", "")
              .strip();
        }
      }
      return name.strip();
    }
  }
}
