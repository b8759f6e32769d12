package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** The files of groups that are no table of a node and a label a row. */
enum GroupLines {
  /** Members only. The groups are numbered from 0, as clusters are. */
  MEMBERS,
  /** A name, and then members. */
  NAMED,
  /** A name, a description, and then members. */
  GMT,
  /** A name, and cells that each list members, as OrthoFinder, ClusterONE and MCODE write. */
  LISTS,
  /** Pajek's partition: the number of nodes, and then the group of each in turn. */
  PAJEK;

  private static final String LIST_MARKS = ",;| ";

  /** Returns the file's form if it is one of these, and not a table of a node and a label a row. */
  static Optional<GroupLines> of(String extension, Sample sample, Predicate<String> isNode) {
    if (extension.equals("mcl") || extension.equals("gmt")) {
      return Optional.of(extension.equals("mcl") ? MEMBERS : GMT);
    }
    List<Row> rows = sample.rows;
    if (rows.stream()
        .limit(2)
        .anyMatch(row -> row.cell(0).toLowerCase(Locale.ROOT).startsWith("*vertices"))) {
      return Optional.of(PAJEK);
    }
    if (!listColumns(rows, isNode).isEmpty()) {
      return Optional.of(LISTS);
    }
    List<String> further = new ArrayList<>();
    rows.forEach(row -> further.addAll(row.cells.subList(1, row.cells.size())));
    further.removeIf(String::isEmpty);
    long furtherNodes = further.stream().filter(isNode).count();
    long firstNodes = nodesIn(rows, 0, isNode);
    if (furtherNodes == 0
        || !new NodeRows(sample, isNode, LabelTable::isHeader).names.isEmpty()
        || further.stream().anyMatch(cell -> cell.matches("0\\.\\d+") && !isNode.test(cell))
            && firstNodes > 0) {
      return Optional.empty();
    }
    if (firstNodes == 0) {
      boolean lists =
          rows.stream().anyMatch(row -> row.cells.stream().filter(isNode).distinct().count() > 2);
      return Optional.of(nodesIn(rows, 1, isNode) == 0 ? GMT : NAMED).filter(form -> lists);
    }
    boolean alike = 2 * furtherNodes * rows.size() >= firstNodes * further.size();
    return Optional.of(MEMBERS).filter(form -> alike && repeatsLittle(rows, further));
  }

  /** Returns whether a cell is not a node itself, but several. */
  static boolean listsNodes(String cell, Predicate<String> isNode) {
    List<String> words = Words.split(cell, LIST_MARKS);
    long nodes = words.stream().filter(isNode).count();
    return nodes > 1 && 2 * nodes > words.size() && !isNode.test(cell) && !Numbers.isNumber(cell);
  }

  /** Returns the columns of such lists, unless another has a node of its own in most rows. */
  private static List<Integer> listColumns(List<Row> rows, Predicate<String> isNode) {
    List<Integer> lists = new ArrayList<>();
    for (int column : Sample.usedColumns(rows, Sample.usualWidth(rows))) {
      if (column > 0 && rows.stream().anyMatch(row -> listsNodes(row.cell(column), isNode))) {
        lists.add(column);
      }
    }
    boolean keyed =
        2 * nodesIn(rows, 0, isNode) >= rows.size()
            && (!Sample.isNumeric(rows, 0) || Sample.usualWidth(rows) < 3);
    return keyed ? List.of() : lists;
  }

  private static long nodesIn(List<Row> rows, int column, Predicate<String> isNode) {
    return rows.stream().filter(row -> isNode.test(row.cell(column))).count();
  }

  /** Where nodes are numbers, the numbers of groups look like nodes too, but they repeat. */
  private static boolean repeatsLittle(List<Row> rows, List<String> further) {
    Set<String> distinct = new HashSet<>(further);
    if (rows.stream().anyMatch(row -> row.cells.size() > 2)) {
      boolean numbers = further.stream().allMatch(Numbers::isNumber);
      boolean ragged = Sample.countOfWidth(rows, rows.get(0).cells.size()) < rows.size();
      return 2 * distinct.size() > further.size() || ragged && !numbers;
    }
    return distinct.size() == further.size()
        && Collections.disjoint(distinct, Sample.values(rows, 0));
  }

  void read(Rows rows, Sample sample, Predicate<String> isNode, Matching matching, Remarks remarks)
      throws IOException {
    rows.restart(sample.separator);
    if (this == PAJEK) {
      readPartition(rows, sample, matching);
      return;
    }
    List<Integer> lists = this == LISTS ? listColumns(sample.rows, isNode) : List.of();
    int groups = 0;
    int first = this == MEMBERS ? 0 : this == GMT ? 2 : 1;
    while (rows.next()) {
      if (rows.width() == 0 || sample.isComment(rows) && !isNode.test(rows.text(0))) {
        continue;
      }
      if (this == LISTS
          && rows.line() == sample.rows.get(0).line
          && sample.rows.get(0).cells.stream()
              .noneMatch(cell -> isNode.test(cell) || listsNodes(cell, isNode))) {
        continue;
      }
      String group = this == MEMBERS ? Integer.toString(groups) : rows.text(0);
      groups++;
      for (int field = first; field < rows.width(); field++) {
        String cell = rows.text(field);
        if (lists.contains(field) && !isNode.test(cell)) {
          Words.split(cell, LIST_MARKS).forEach(member -> matching.add(group, member));
        } else if (!cell.isEmpty()
            && (this != LISTS
                || lists.contains(field)
                || isNode.test(cell) && !Numbers.isNumber(cell))) {
          matching.add(group, member(cell, isNode));
        }
      }
    }
    remarks.note(
        "Read "
            + Text.count(groups, "line")
            + " of a group each"
            + (this == MEMBERS ? "." : this == GMT ? ", as GMT." : ", after its name."));
  }

  private static void readPartition(Rows rows, Sample sample, Matching matching)
      throws IOException {
    int node = 0;
    while (rows.next()) {
      if (rows.width() > 0 && !sample.isComment(rows) && !rows.text(0).startsWith("*")) {
        matching.add(rows.text(0), Integer.toString(++node));
      }
    }
  }

  /** Enrichr writes a degree of membership after a gene, as in "TP53,1.0". */
  private String member(String cell, Predicate<String> isNode) {
    int comma = cell.lastIndexOf(',');
    return this == GMT
            && comma > 0
            && !isNode.test(cell)
            && Numbers.isNumber(cell.substring(comma + 1))
        ? cell.substring(0, comma)
        : cell;
  }
}
