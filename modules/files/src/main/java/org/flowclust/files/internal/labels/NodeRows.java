package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** A table in which each row names a node: its header, and the column that holds the nodes. */
final class NodeRows {
  private static final List<String> NODE_NAMES =
      List.of(
          ("id node nodeid vertex gene geneid protein orf name sharedname symbol genestableid"
                  + " ensemblgeneid genename")
              .split(" "));

  /** The names of the columns, or none. */
  final List<String> names;

  /** The sample's rows below the header. */
  final List<Row> body;

  /** The number of fields that a row may have. */
  final int width;

  /** The column of the nodes. */
  final int node;

  private final Sample sample;
  private final Predicate<String> isNode;
  private final long headerLine;

  /** Takes a test for a header, which is tried on the rows above the first node. */
  NodeRows(Sample sample, Predicate<String> isNode, Predicate<List<String>> isHeader) {
    this.sample = sample;
    this.isNode = isNode;
    List<Row> rows = sample.rows;
    int header = -1;
    for (int at = 0; header < 0 && at < Math.min(rows.size(), Sample.LAST_HEADER_ROW); at++) {
      if (rows.get(at).cells.stream().anyMatch(isNode)) {
        break;
      }
      header = isHeader.test(rows.get(at).cells) ? at : -1;
    }
    body = rows.subList(header + 1, rows.size());
    headerLine = header < 0 ? 0 : rows.get(header).line;
    List<String> comment = sample.namesInComment(Sample.usualWidth(body));
    names = header >= 0 ? rows.get(header).cells : isHeader.test(comment) ? comment : List.of();
    width =
        header >= 0 ? Math.max(2, rows.get(header).fields) : Math.max(2, Sample.usualWidth(body));
    // In the tables of graph-tool and Netzschleuder, edges name their ends by "# index".
    node = header < 0 && Words.at(names, 0).equals("index") ? 0 : nodeColumn();
  }

  /** The separator is the one that brings the most nodes to light. The user's own goes first. */
  static Sample sample(Rows rows, Dialect dialect, Predicate<String> showsNode) throws IOException {
    Sample best =
        new Sample(rows, dialect.separator != null ? dialect.separator : Separator.TAB, dialect);
    for (Separator separator : Separator.values()) {
      Sample sample = new Sample(rows, separator, dialect);
      if (merit(sample, showsNode) > merit(best, showsNode)) {
        best = sample;
      }
    }
    return best;
  }

  private static long merit(Sample sample, Predicate<String> showsNode) {
    long withNodes =
        sample.rows.stream()
            .filter(row -> row.cells.size() > 1 && row.cells.stream().anyMatch(showsNode))
            .count();
    return 2 * withNodes + (sample.split() > 0 && 2 * sample.split() >= sample.rows.size() ? 1 : 0);
  }

  /** Returns whether one of these is a usual name for a column of nodes. */
  static boolean namesNodes(List<String> names) {
    List<String> keys = ColumnNames.keys(names);
    return ColumnNames.firstOf(NODE_NAMES, keys) >= 0 || keys.contains("label");
  }

  /**
   * Returns the column that is named for nodes, or the first, unless another has far more nodes.
   */
  private int nodeColumn() {
    List<Integer> used = Sample.usedColumns(body, width);
    int named = ColumnNames.firstOf(NODE_NAMES, ColumnNames.keys(names));
    int best = named >= 0 || used.isEmpty() ? Math.max(0, named) : used.get(0);
    for (int column : used) {
      if (nodesIn(column) > (nodesIn(best) == 0 ? 0 : 2 * nodesIn(best) + 1)) {
        best = column;
      }
    }
    return best;
  }

  private long nodesIn(int column) {
    return body.stream().map(row -> row.cell(column)).distinct().filter(isNode).count();
  }

  /**
   * Moves to the next row that names a node, and returns whether there is one.
   *
   * @param remedy what to do about a row with too many fields, beside quotes
   */
  boolean next(Rows rows, Remarks remarks, String remedy) throws IOException {
    while (rows.next()) {
      if (rows.line() <= headerLine || sample.isComment(rows) && !isNode.test(rows.text(node))) {
        continue;
      }
      if (rows.width() > width) {
        throw remarks.refusal(
            rows.line(),
            "The line has "
                + rows.width()
                + " fields, where "
                + width
                + " were expected. Put quotes around a value that holds a "
                + Text.word(sample.separator)
                + remedy);
      }
      if (!rows.isEmpty(node)) {
        return true;
      }
    }
    return false;
  }
}
