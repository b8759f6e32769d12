package org.flowclust.files.internal.edges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Where an edge list's edges start, and the names of its columns if it has any. */
final class Header {

  /** The names, one for each column, or none. */
  final List<String> names;

  /** The sample's rows below the header and the title. */
  final List<Row> body;

  /** The header's or the title's last line, or 0. */
  final long lastLine;

  /** Whether a row of the table was taken for the header. */
  final boolean isRow;

  /** The number of the header's fields. Those at its end may have no name. */
  final int fields;

  private final Sample sample;
  private @Nullable List<Row> longBody;

  private Header(Sample sample, List<String> names, @Nullable Row row, int skipped) {
    this.sample = sample;
    this.names = names;
    isRow = row != null;
    fields = Math.max(names.size(), row == null ? 0 : row.fields);
    body = sample.rows.subList(skipped, sample.rows.size());
    lastLine = skipped == 0 ? 0 : sample.rows.get(skipped - 1).line;
  }

  /** Returns the body with some thousand rows, for a guess that the first hundred cannot bear. */
  List<Row> longBody() {
    if (longBody == null) {
      List<Row> rows = sample.longer();
      longBody = rows.subList(sample.rows.size() - body.size(), rows.size());
    }
    return longBody;
  }

  String shown(int column) {
    return ColumnNames.shown(names, column);
  }

  static Header find(Sample sample, Dialect dialect, Remarks remarks) {
    List<Row> rows = sample.rows;
    if (!dialect.impliedNames.isEmpty()) {
      return new Header(
          sample, dialect.impliedNames, null, Boolean.TRUE.equals(dialect.header) ? 1 : 0);
    }

    int titles = 0;
    while (titles + 1 < rows.size()
        && titles < Sample.LAST_HEADER_ROW
        && rows.get(titles).filled() == 1) {
      titles++;
    }
    if (rows.get(titles).filled() == 1) {
      titles = 0;
    }
    boolean allowed = !Boolean.FALSE.equals(dialect.header);
    int place = allowed ? place(rows, titles, dialect) : -1;
    int skipped = Math.max(place, titles);
    if (skipped > 0) {
      remarks.note("Skipped " + Text.count(skipped, "line") + " of title.");
    }
    List<Row> body = rows.subList(place < 0 ? titles : place + 1, rows.size());
    if (place >= 0) {
      List<String> cells = rows.get(place).cells;
      // A line of counts, or pandas' 0, 1, 2, names nothing.
      boolean numbers =
          cells.stream().allMatch(Words::isWhole)
              && !Matrix.hasSameNames(aligned(cells, body), body);
      return new Header(
          sample, numbers ? List.of() : aligned(cells, body), rows.get(place), place + 1);
    }
    if (dialect.header == null && !dialect.abc) {
      doubtCounts(body, remarks);
    }
    List<String> names = sample.namesInComment(Sample.usualWidth(body));
    return new Header(
        sample, allowed && ColumnNames.ends(names).length > 0 ? names : List.of(), null, titles);
  }

  static String headerRemedy(Remarks remarks) {
    return remarks.either("give --header yes.", "tick \"First row is a header\".");
  }

  /** Returns whether cells are 0, 1, 2 and so on. */
  static boolean numbersColumns(List<String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(at -> cells.get(at).equals(Integer.toString(at)));
  }

  /** A first line of whole numbers that is unlike all the others is seldom an edge. */
  private static void doubtCounts(List<Row> rows, Remarks remarks) {
    Row first = rows.get(0);
    List<Row> below = rows.subList(1, rows.size());
    int width = Sample.usualWidth(below);
    if (below.size() > 2
        && first.cells.size() != width
        && first.cells.size() <= 3
        && Sample.countOfWidth(below, width) == below.size()
        && first.cells.stream().allMatch(Words::isWhole)) {
      remarks.doubt(
          first.line,
          "The line has "
              + Text.count(first.cells.size(), "field")
              + " and the others have "
              + width
              + ", so it may hold the counts of nodes and edges. If so, "
              + headerRemedy(remarks)
              + " If not, make it like the others.");
    }
  }

  private static int place(List<Row> rows, int titles, Dialect dialect) {
    for (int place = titles; place < Math.min(rows.size(), Sample.LAST_HEADER_ROW); place++) {
      List<String> names = rows.get(place).cells;
      List<Row> below = rows.subList(place + 1, rows.size());
      if (ColumnNames.ends(names).length == 0 && startsWithNamedEnds(below)) {
        if (isEdge(rows.get(place), below)) {
          break;
        }
        continue;
      }
      if (isHeader(names, below)
          || numbersColumns(names)
              && !below.isEmpty()
              && below.stream().noneMatch(row -> Numbers.isNumber(row.cell(0)))
          || hasRowNumbers(names, below)
          || namesCategories(names, below)
          || Matrix.hasSameNames(aligned(names, below), below) && names.size() > 3
          || dialect.source != null
              && !Numbers.isNumber(dialect.source)
              && names.contains(dialect.source)) {
        return place;
      }
      if (isEdge(rows.get(place), below)) {
        break;
      }
    }
    return Boolean.TRUE.equals(dialect.header) ? titles : -1;
  }

  /** Spreadsheets often have a row of broader titles above the header. */
  private static boolean startsWithNamedEnds(List<Row> rows) {
    return !rows.isEmpty()
        && ColumnNames.ends(rows.get(0).cells).length > 0
        && isHeader(rows.get(0).cells, rows.subList(1, rows.size()));
  }

  /**
   * Returns whether words that occur nowhere below are either two kinds of thing, such as "person"
   * and "event", or stand over ends and over a column in which every value repeats.
   */
  private static boolean namesCategories(List<String> names, List<Row> below) {
    if (names.size() != Sample.usualWidth(below)
        || names.stream().anyMatch(name -> name.isEmpty() || Numbers.isNumber(name))
        || below.stream().anyMatch(row -> !Collections.disjoint(row.cells, names))) {
      return false;
    }
    if (TwoMode.isKind(names.get(0)) && TwoMode.isKind(names.get(1))) {
      return below.stream()
          .noneMatch(row -> TwoMode.isKind(row.cell(0)) || TwoMode.isKind(row.cell(1)));
    }
    return IntStream.range(2, names.size())
        .anyMatch(
            column ->
                !Sample.isNumeric(below, column)
                    && 3 * Sample.values(below, column).size() <= below.size());
  }

  /** R and pandas write an empty corner above row numbers. Pandas may number the columns too. */
  private static boolean hasRowNumbers(List<String> names, List<Row> below) {
    for (int column = 1; column < names.size(); column++) {
      String name = names.get(column);
      if (Numbers.isNumber(name) && !name.equals(Integer.toString(column - 1))) {
        return false;
      }
    }
    return names.size() > 2
        && names.get(0).isEmpty()
        && names.size() == Sample.usualWidth(below)
        && Sample.isCounter(below, 0);
  }

  /** A row is surely an edge if it has a weight or an end that the rows below have too. */
  private static boolean isEdge(Row row, List<Row> below) {
    return row.cells.size() == Sample.usualWidth(below)
        && (Numbers.isNumber(row.cell(2))
            || recurs(row.cell(0), below)
            || recurs(row.cell(1), below));
  }

  private static boolean isHeader(List<String> cells, List<Row> below) {
    List<String> names = aligned(cells, below);
    int[] ends = ColumnNames.ends(names);
    boolean wordOverNumbers = false;
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (Numbers.isNumber(name)) {
        return false;
      }
      wordOverNumbers |=
          !Numbers.isMissing(name)
              && Sample.isNumeric(below, column)
              && (column >= 2 || allNumbers(below, column));
    }
    if (ends.length > 0) {
      return wordOverNumbers
          || names.size() > 2
          || !isLikeIds(names.get(0), below) && !isLikeIds(names.get(1), below);
    }
    return wordOverNumbers
        && (names.size() == Sample.usualWidth(below)
            || names.size() > 2 && names.stream().anyMatch(WeightColumns::isLikely))
        && !recurs(names.get(0), below)
        && !recurs(names.get(1), below);
  }

  private static boolean allNumbers(List<Row> rows, int column) {
    for (Row row : rows) {
      if (!Numbers.isNumber(row.cell(column))) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  private static boolean recurs(String name, List<Row> below) {
    for (Row row : below) {
      if (!name.isEmpty() && (row.cell(0).equals(name) || row.cell(1).equals(name))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a name such as node1 is an id below, or differs from one only in its end. */
  private static boolean isLikeIds(String name, List<Row> below) {
    String stem = name.substring(0, name.length() - 1);
    for (Row row : below) {
      boolean repeatedHeader = row.cells.contains(name) && ColumnNames.ends(row.cells).length > 0;
      if (!repeatedHeader && (isOfStem(row.cell(0), stem) || isOfStem(row.cell(1), stem))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOfStem(String id, String stem) {
    return id.startsWith(stem)
        && (id.length() == stem.length() + 1 || Numbers.isNumber(id.substring(stem.length())));
  }

  /** R's write.table numbers its rows, and gives that column no name. */
  private static List<String> aligned(List<String> names, List<Row> body) {
    if (body.isEmpty() || Sample.countOfWidth(body, names.size() + 1) < body.size()) {
      return names;
    }
    List<String> seen = new ArrayList<>();
    for (Row row : body) {
      String first = row.cell(0);
      if (!first.equals(Integer.toString(seen.size() + 1))
          && (seen.size() >= names.size() || !first.equals(names.get(seen.size())))) {
        return names;
      }
      seen.add(first);
    }
    List<String> shifted = new ArrayList<>(names);
    shifted.add(0, "");
    return shifted;
  }
}
