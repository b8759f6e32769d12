package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Times;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.text.Text;

/** Joins a table of nodes, as Gephi's, to a graph: labels, attributes, times and lone nodes. */
public final class NodeTable {
  private final GraphData graph;
  private final Remarks remarks;
  private final NodeIndex index;
  private final Rows rows;
  private final Sample sample;
  private final NodeRows table;
  private final Map<Integer, Attribute> columns = new LinkedHashMap<>();
  private final BitSet described = new BitSet();
  private final List<String> repeated = new ArrayList<>();

  /** Looks at the start of an unpacked table. */
  public NodeTable(InputStream in, Dialect dialect, GraphData graph, Remarks remarks)
      throws IOException {
    this.graph = graph;
    this.remarks = remarks;
    index = new NodeIndex(graph.nodeCount(), graph::id, graph::label);
    rows = new Rows(in, dialect, remarks);
    sample = NodeRows.sample(rows, dialect, index::isNode);
    if (sample.rows.isEmpty()) {
      throw sample.fault != null
          ? sample.fault
          : remarks.refusal("The table of nodes is empty. Export it again.");
    }
    NodeRows named = new NodeRows(sample, index::isNode, NodeRows::namesNodes);
    table = named.names.isEmpty() ? new NodeRows(sample, index::isNode, this::standsApart) : named;
  }

  /** A header in words of the user's own has no number, and no cell that recurs below. */
  private boolean standsApart(List<String> cells) {
    return !cells.isEmpty()
        && cells.size() >= Sample.usualWidth(sample.rows)
        && cells.stream().noneMatch(Numbers::isNumber)
        && sample.rows.stream()
                .filter(
                    row ->
                        row.cells.stream()
                            .anyMatch(cell -> !cell.isEmpty() && cells.contains(cell)))
                .count()
            < 2;
  }

  /**
   * Reads the table, and returns whether it named a node of the graph. If not, the graph is as it
   * was.
   */
  public boolean join() throws IOException {
    List<String[]> all = new ArrayList<>();
    rows.restart(sample.separator);
    while (table.next(rows, remarks, ".")) {
      all.add(
          IntStream.range(0, table.width)
              .mapToObj(column -> Sheet.restored(rows.text(column)))
              .toArray(String[]::new));
    }
    long byId = found(all, index.byId);
    NodeIndex.Names names = byId >= found(all, index.byLabel) ? index.byId : index.byLabel;
    if (byId == 0 && names == index.byId) {
      return false;
    }
    for (int column = 0; column < table.width; column++) {
      int at = column;
      if (column != table.node && all.stream().anyMatch(row -> !row[at].isEmpty())) {
        columns.put(column, graph.nodes.addFromTable(Words.at(table.names, column), column));
      }
    }
    int before = graph.nodeCount();
    for (String[] row : all) {
      List<Integer> nodes = names.find(row[table.node]);
      (nodes.isEmpty() ? List.of(graph.node(row[table.node])) : nodes)
          .forEach(node -> describe(node, row));
    }
    takeTimes();
    report(before, names == index.byId ? "ids" : "labels");
    return true;
  }

  private long found(List<String[]> all, NodeIndex.Names names) {
    return all.stream().filter(row -> !names.find(row[table.node]).isEmpty()).count();
  }

  /** A node's later rows only fill gaps. */
  private void describe(int node, String[] row) {
    boolean differs = false;
    for (Map.Entry<Integer, Attribute> column : columns.entrySet()) {
      String had = column.getValue().text(node);
      String given = row[column.getKey()];
      if (!given.isEmpty() && (had.isEmpty() || !described.get(node))) {
        column.getValue().set(node, given);
      } else {
        differs |= !given.isEmpty() && !given.equals(had);
      }
    }
    if (differs) {
      repeated.add(row[table.node]);
    }
    described.set(node);
  }

  /** Only Gephi's notation counts: a node's year or date may as well be that of its birth. */
  private void takeTimes() {
    for (Attribute column : columns.values()) {
      if (!column.all(Times::isNotation) || !Times.isGephis(column.title)) {
        continue;
      }
      Times times =
          new Times(described.stream().mapToObj(column::text).collect(Collectors.toSet()), false);
      for (int node : described.stream().toArray()) {
        Spells spells = times.read(column.text(node));
        graph.nodes.setTime(node, spells == null ? Spells.NONE : spells);
      }
      if (graph.nodes.repeatsTime(column, graph.nodeCount())) {
        graph.nodes.remove(column);
      } else {
        remarks.warn(
            "Some times in " + Text.quoted(column.title) + " cannot be read. " + Times.REMEDY);
      }
    }
  }

  private void report(int before, String key) {
    int joined = described.get(0, before).cardinality();
    int added = graph.nodeCount() - before;
    String sentence =
        "Joined "
            + Text.count(joined, "node")
            + " by the "
            + key
            + " in "
            + ColumnNames.shown(table.names, table.node)
            + (added == 0 ? "" : ", and added " + Text.grouped(added) + " without edges")
            + "."
            + (joined == before
                ? ""
                : " The table lacks " + Text.count(before - joined, "node") + ".");
    if (LabelFile.isFew(joined, before)) {
      remarks.warn(sentence + " Check that both tables use the same ids.");
    } else {
      remarks.note(sentence);
    }
    if (!repeated.isEmpty()) {
      remarks.warn(
          Text.count(repeated.size(), "row")
              + " gave a node other values than an earlier row, such as for "
              + Text.quoted(repeated.get(0))
              + ". The first were kept. Give each node one row.");
    }
  }
}
