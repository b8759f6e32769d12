package org.flowclust.files.internal.edges;

import java.util.List;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Words;

/** Watches an edge list go by, and warns at its end of another reading that would fit too. */
final class Doubts {
  /** With fewer edges, a first line fits the counts by chance too often. */
  private static final int FEWEST_COUNTED = 5;

  private static final int FEWEST_LISTED = 10;

  /** A matrix of this size has the shape of a weighted edge list, and is read as one. */
  private static final int SMALL_MATRIX = 3;

  private final Header header;
  private final EdgeColumns columns;
  private final TwoMode twoMode;
  private final Dialect dialect;
  private final Remarks remarks;
  private long edgeCount;
  private double lastWeight = Double.NEGATIVE_INFINITY;

  /** How many whole weights have come in rising order, or −1 once another has. */
  private long rises;

  /** Bit 0 and bit 1 say whether the first line's two nodes occur on a later line. */
  private int recurring;

  Doubts(Header header, EdgeColumns columns, TwoMode twoMode, Dialect dialect, Remarks remarks) {
    this.header = header;
    this.columns = columns;
    this.twoMode = twoMode;
    this.dialect = dialect;
    this.remarks = remarks;
  }

  void see(int source, int target, double weight) {
    if (edgeCount++ > 0 && recurring != 3) {
      recurring |= (source < 2 ? 1 << source : 0) | (target < 2 ? 1 << target : 0);
    }
    if (rises >= 0 && weight != lastWeight) {
      rises = weight > lastWeight && weight == Math.rint(weight) ? rises + 1 : -1;
      lastWeight = weight;
    }
  }

  void report(int nodeCount) {
    if (header.names.isEmpty()
        && columns.weightGuessed
        && rises > 2
        && edgeCount >= 2 * FEWEST_LISTED) {
      remarks.warn(
          "The weights in "
              + header.shown(columns.weight)
              + " never fall, so they may be times. If so, "
              + remarks.either("give --no-weights.", "make that column the time."));
    }

    if (header.names.isEmpty() && dialect.header == null && !header.body.isEmpty()) {
      firstLine(header.body.get(0), nodeCount);
    }
    if (twoMode.possible && !twoMode.isApart()) {
      remarks.warn(
          "The same number in "
              + header.shown(columns.source)
              + " and "
              + header.shown(columns.target)
              + " was read as one node. If they number two kinds of node, "
              + remarks.either(
                  "give --two-mode yes; if not, --two-mode no.", "tick \"Two kinds of node\"."));
    } else if (columns.guessed
        && !twoMode.certain
        && edgeCount >= FEWEST_LISTED
        && twoMode.listsSources()) {
      remarks.warn(
          "No name in "
              + header.shown(columns.source)
              + " occurs twice, so this may be a table of nodes, not of edges."
              + remarks.either(" Such a table is for --nodes, --compare or --enrich.", ""));
    }
  }

  private void firstLine(Row first, int nodeCount) {
    String remedy = Header.headerRemedy(remarks);
    String start = "Line " + first.line + " was read as an edge, but ";
    if (isSmallMatrix(header.body)) {
      remarks.warn(
          "The three lines were read as edges, but they also fit a matrix. If they are one, put the"
              + " nodes' names above and beside it.");
    } else if (holdsCounts(first, nodeCount)) {
      remarks.warn(
          start + "its numbers fit the counts of nodes and edges. If it holds counts, " + remedy);
    } else if (first.cells.size() > 2
        && Header.numbersColumns(first.cells)
        && weightsHaveFractions()) {
      remarks.warn(
          start + "it may only number the columns, as pandas does. If it is a header, " + remedy);
    } else if (recurring == 0
        && edgeCount > nodeCount / 2
        && columns.weight == EdgeColumns.NONE
        && !Numbers.isNumber(first.cell(columns.source))) {
      remarks.warn(start + "its two names occur nowhere else. If it is a header, " + remedy);
    }
  }

  private static boolean isSmallMatrix(List<Row> rows) {
    if (rows.size() != SMALL_MATRIX
        || rows.stream()
            .anyMatch(
                row ->
                    row.cells.size() != SMALL_MATRIX
                        || !row.cells.stream().allMatch(Numbers::isNumber))) {
      return false;
    }
    boolean symmetric = true;
    boolean hollow = true;
    for (int at = 0; at < SMALL_MATRIX; at++) {
      int next = (at + 1) % SMALL_MATRIX;
      symmetric &= rows.get(at).cell(next).equals(rows.get(next).cell(at));
      hollow &= rows.get(at).cell(at).equals("0");
    }
    return symmetric || hollow;
  }

  private boolean weightsHaveFractions() {
    return header.body.size() > 1
        && header.body.stream().skip(1).allMatch(row -> row.cell(2).contains("."));
  }

  /** Such a line is "n m", or in the style of a sparse matrix "n n m". */
  private boolean holdsCounts(Row first, int nodeCount) {
    if (edgeCount <= FEWEST_COUNTED
        || first.cells.size() > 3
        || !first.cells.stream().allMatch(Words::isCount)) {
      return false;
    }
    int nodes = Integer.parseInt(first.cell(0));
    int edges = Integer.parseInt(first.cell(first.cells.size() - 1));
    int others =
        nodeCount
            - (first.cell(0).equals(first.cell(1))
                ? 1 - (recurring & 1)
                : 2 - Integer.bitCount(recurring));
    return (edges == edgeCount - 1 || 2L * edges == edgeCount - 1) && nodes >= others;
  }
}
