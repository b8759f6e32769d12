package org.flowclust.files.internal.edges;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.files.internal.table.Words;

/** Doubts tables whose first two columns would give a graph, but not the one that is meant. */
final class OtherTables {
  /** An edge list whose header is not understood seldom has more further columns of numbers. */
  private static final int MOST_MEASURES = 2;

  private static final Set<String> NODE_IDS =
      Set.of("id", "node", "nodeid", "vertex", "name", "suid", "sharedname");
  private static final Set<String> NODE_COLUMNS =
      Set.of(
          "label",
          "name",
          "sharedname",
          "selected",
          "timeset",
          "cluster",
          "community",
          "class",
          "modularityclass",
          "group",
          "type",
          "category",
          "degree",
          "size",
          "color",
          "x",
          "latitude",
          "gender",
          "sex",
          "age");

  private OtherTables() {}

  /** Checks ends that were only guessed. {@code others} are the further columns in use. */
  static void doubt(Header header, int source, int target, List<Integer> others, Remarks remarks) {
    List<Row> body = header.body;
    doubtValues(header, source, target, remarks);
    if (header.names.isEmpty() && listsNeighbours(body)) {
      remarks.doubt(
          body.get(0).line,
          "The lines differ in length, as in an adjacency list. If each has a node and then its"
              + " neighbours, "
              + remarks.either("give --format adjlist", "end the file's name in .adjlist")
              + ". Otherwise write one edge a line, with quotes around a name that holds the"
              + " separator.");
    }
    if (header.names.isEmpty()
        ? Matrix.isBareGrid(body)
        : !namesWeight(header.names) && isGrid(body, target, others)) {
      remarks.doubt(
          body.get(0).line,
          "This is a grid of numbers, and its rows and columns do not have the same names, as an"
              + " adjacency matrix needs. If they are two kinds of node, "
              + remarks.either(
                  "give --two-mode yes. If each line is an edge, give --source and --target.",
                  "tick \"Two kinds of node\"."));
    }
  }

  /** Checks whether the first row or comment names a node's id, and no id repeats. */
  static void doubtNodes(Sample sample, Remarks remarks) {
    List<Row> rows = sample.rows;
    if (listsNodes(rows.get(0).cells, rows.subList(1, rows.size()))
        || listsNodes(sample.namesInComment(Sample.usualWidth(rows)), rows)) {
      remarks.doubt(
          rows.get(0).line,
          "This is a table of nodes, and has no edges. "
              + remarks.either(
                  "Name the table of edges, and this one with --nodes. If each line is an edge"
                      + " after all, give --source and --target.",
                  "Open the table of edges instead, and choose this one there as its nodes."));
    }
  }

  /** An edge may have an id too. Then two further columns share their values, or one the ids. */
  private static boolean listsNodes(List<String> names, List<Row> body) {
    List<String> keys = ColumnNames.keys(names);
    int id = ColumnNames.ROW_NUMBERS.contains(Words.at(keys, 0)) ? 1 : 0;
    if (!NODE_IDS.contains(Words.at(keys, id))
        || ColumnNames.ends(names).length > 0
        || Sample.values(body, id).size() < body.size()) {
      return false;
    }
    return NODE_COLUMNS.contains(Words.at(keys, id + 1))
        || keys.get(id).endsWith("id")
            && body.size() > 2
            && !namesWeight(names)
            && !Sample.shareValues(body, id, id + 1)
            && !Sample.shareValues(body, id + 1, id + 2);
  }

  /** Checks whether the second end would be a weight, as it is when the first column is empty. */
  private static void doubtValues(Header header, int source, int target, Remarks remarks) {
    List<Row> body = header.body;
    boolean lastOfShifted =
        source > 0 && header.names.isEmpty() && Sample.usualWidth(body) == target + 1;
    boolean values =
        Sample.isNumeric(body, target)
            && (WeightColumns.isWeight(Words.at(header.names, target))
                || lastOfShifted && !Sample.isNumeric(body, source)
                || Sample.usualWidth(body) == target + 1
                    && Sample.hasFractions(body, target)
                    && !Sample.hasFractions(body, source));
    if (values) {
      remarks.doubt(
          body.get(0).line,
          "The lines have one name and a number, so an end of each edge is missing"
              + (source > 0 ? ": the first column is empty" : "")
              + ". Fill it in"
              + remarks.either(
                  ". If the numbers are nodes, give " + EndGuess.flags(source, target) + ".",
                  ", unless the numbers are nodes."));
    }
  }

  /** Returns whether rows of many lengths hold, beyond their first two cells, mostly nodes. */
  private static boolean listsNeighbours(List<Row> body) {
    Set<Integer> widths = new HashSet<>();
    List<String> further = new ArrayList<>();
    for (Row row : body) {
      widths.add(row.cells.size());
      further.addAll(row.cells.subList(Math.min(2, row.cells.size()), row.cells.size()));
    }
    // Lines of two lengths may be edges, only some of which have a weight.
    if (widths.size() < (further.stream().anyMatch(Numbers::isNumber) ? 3 : 2)
        || further.isEmpty()
        || further.contains("#")) {
      return false;
    }
    Set<String> ends = Sample.values(body, 0);
    ends.addAll(Sample.values(body, 1));
    return further.stream().anyMatch(ends::contains) || further.stream().allMatch(Words::isWhole);
  }

  private static boolean namesWeight(List<String> names) {
    return names.stream().anyMatch(WeightColumns::isLikely);
  }

  private static boolean isGrid(List<Row> body, int target, List<Integer> others) {
    boolean binary = Set.of("0", "1").containsAll(Sample.values(body, target));
    return Sample.isNumeric(body, target)
        && others.stream().allMatch(column -> Sample.isNumeric(body, column))
        && others.size() > (binary ? 1 : MOST_MEASURES);
  }
}
