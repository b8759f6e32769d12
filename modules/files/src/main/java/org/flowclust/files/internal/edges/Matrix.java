package org.flowclust.files.internal.edges;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.WeightColumns;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a file that is an adjacency matrix, with names on both sides, on top or nowhere.
 */
final class Matrix {
  /** A smaller square of numbers may as well be a few edges with their weights. */
  private static final int SMALLEST_UNNAMED = 4;

  /** So many rows tell a matrix, where the sample does not hold them all. */
  private static final int TELLING_ROWS = 10;

  private static final int NO_SHIFT = Integer.MIN_VALUE;

  /** The nodes, in the order of the columns. */
  final List<String> names;

  /** The number of cells before a row's first weight. */
  final int lead;

  /** The sample's rows of weights. */
  final List<Row> body;

  /** The field that has a row's name, or −1. */
  final int nameField;

  /** The first row's column: 1 or −1 in a triangle that leaves its empty row and column out. */
  final int shift;

  /** Whether the rows are other nodes than the columns. */
  final boolean twoMode;

  private final Map<String, Integer> columns = new HashMap<>();

  private Matrix(List<String> names, int lead, List<Row> body) {
    this(names, lead, body, -1, 0, false);
  }

  private Matrix(
      List<String> names, int lead, List<Row> body, int nameField, int shift, boolean twoMode) {
    this.shift = shift;
    this.twoMode = twoMode;
    this.names = names;
    this.lead = lead;
    this.body = body;
    this.nameField = nameField;
    names.forEach(name -> columns.put(name, columns.size()));
  }

  /**
   * Returns the file's layout if it is a matrix.
   *
   * @param open whether the user has left it open which columns hold ends and weights
   */
  static @Nullable Matrix find(Sample sample, Header header, Dialect dialect, boolean open) {
    if (Boolean.TRUE.equals(dialect.twoMode)) {
      return open ? incidence(sample, header) : null;
    }
    int last = header.names.size() - 1;
    if (open && last > 2 && listsInAnyOrder(header.names.subList(0, last), header.body, last)) {
      return new Matrix(header.names.subList(0, last), 0, header.body, last, 0, false);
    }
    boolean named = hasSameNames(header.names, header.body);
    // The first row and column of a symmetric matrix are alike too, but meet in a number.
    if (open
        && (!named || Numbers.isNumber(header.names.get(0)))
        && ColumnNames.ends(header.names).length == 0) {
      Matrix found = Boolean.FALSE.equals(dialect.header) ? null : namedOnTop(sample.rows);
      if (found == null && !Boolean.TRUE.equals(dialect.header)) {
        found = unnamed(sample.rows);
      }
      if (found != null) {
        return found;
      }
    }
    return named
        ? new Matrix(
            header.names.subList(1, header.names.size()),
            1,
            header.body,
            0,
            shiftOf(header.names, header.body),
            false)
        : null;
  }

  /** Returns a grid of numbers under names, whose rows are named unless all cells are numbers. */
  private static @Nullable Matrix incidence(Sample sample, Header header) {
    if (header.names.isEmpty() && isBareGrid(header.body)) {
      int lead = Sample.isNumeric(header.body, 0) ? 0 : 1;
      return new Matrix(
          numbered(Sample.usualWidth(header.body) - lead), lead, header.body, lead - 1, 0, true);
    }
    List<String> top =
        header.names.isEmpty() && sample.rows.get(0).cell(0).isEmpty()
            ? sample.rows.get(0).cells
            : header.names;
    List<Row> body =
        header.names.isEmpty() ? sample.rows.subList(1, sample.rows.size()) : header.body;
    boolean grid =
        top.size() > 2
            && !body.isEmpty()
            && ColumnNames.ends(top).length == 0
            && areDistinct(top)
            && Sample.values(body, 0).size() == body.size()
            && top.stream().noneMatch(WeightColumns::isLikely)
            && body.stream().allMatch(row -> row.cells.stream().skip(1).allMatch(Matrix::isWeight));
    return grid ? new Matrix(top.subList(1, top.size()), 1, body, 0, 0, true) : null;
  }

  /**
   * Returns whether rows of several numbers have only 0 and 1, or fractions, where targets would
   * be.
   */
  static boolean isBareGrid(List<Row> rows) {
    Set<String> targets = Sample.values(rows, 1);
    return Sample.usualWidth(rows) >= SMALLEST_UNNAMED
        && rows.size() > 2
        && !rows.get(0).cell(0).isEmpty()
        && rows.stream().allMatch(row -> row.cells.stream().skip(1).allMatch(Numbers::isNumber))
        && (Set.of("0", "1").containsAll(targets)
                && Set.of("0", "1").containsAll(Sample.values(rows, 2))
            || targets.stream().anyMatch(cell -> cell.contains(".")));
  }

  /** Returns whether the names after the corner are distinct, and those of the rows. */
  static boolean hasSameNames(List<String> names, List<Row> body) {
    return names.size() >= 3
        && body.size() >= 2
        && isWeight(body.get(0).cell(2))
        && isWeight(body.get(1).cell(1))
        && shiftOf(names, body) != NO_SHIFT
        && areDistinct(names.subList(1, names.size()));
  }

  /** R prints distances with columns a, b, c over rows b, c, d. */
  private static int shiftOf(List<String> names, List<Row> body) {
    int size = names.size() - 1;
    for (int shift : new int[] {0, 1, -1}) {
      boolean fits = body.size() <= size && (shift == 0 || body.size() > 2);
      for (int row = 0; fits && row < body.size(); row++) {
        int own = row + shift;
        fits =
            own < 0 || own == size
                ? !names.contains(body.get(row).cell(0))
                : body.get(row).cell(0).equals(names.get(own + 1));
        fits &=
            shift == 0 || own < 0 || own == size || Numbers.isMissing(body.get(row).cell(own + 1));
      }
      if (fits) {
        return shift;
      }
    }
    // A row of numbers alone is an edge, or a row of a matrix without names.
    return !Numbers.isNumber(names.get(0))
            && listsInAnyOrder(names.subList(1, names.size()), body, 0)
        ? 0
        : NO_SHIFT;
  }

  /** Returns whether each row has another of the names in one field, and numbers in the rest. */
  private static boolean listsInAnyOrder(List<String> names, List<Row> body, int field) {
    Set<String> found = Sample.values(body, field);
    return body.size() >= Math.min(names.size(), TELLING_ROWS)
        && found.size() == body.size()
        && areDistinct(names)
        && names.containsAll(found)
        && body.stream()
            .allMatch(
                row ->
                    IntStream.range(0, row.cells.size())
                        .allMatch(at -> at == field || isWeight(row.cell(at))));
  }

  /** Returns the column of a row's own node, which a triangle may lack, or −1 for a stranger. */
  int ownColumn(int row, String name) {
    return nameField >= 0 && shift == 0 ? columns.getOrDefault(name, -1) : row + shift;
  }

  /** Returns a number below 0 for a cell below the diagonal, 0 on it, and above 0 above it. */
  int side(int own, int column) {
    return twoMode ? 1 : column - own;
  }

  static boolean isZero(String cell) {
    return cell.startsWith("0") && Numbers.strict(cell.replace(',', '.')) == 0;
  }

  /** R and pandas write row numbers under an empty corner, or under none. */
  private static @Nullable Matrix namedOnTop(List<Row> rows) {
    Row top = rows.get(0);
    List<Row> body = rows.subList(1, rows.size());
    List<String> names = top.cells.subList(top.cell(0).isEmpty() ? 1 : 0, top.cells.size());
    int lead = Sample.usualWidth(body) - names.size();
    boolean fits = lead == 0 || lead == 1 && Sample.isCounter(body, 0);
    return fits && areDistinct(names) && isSquare(body, lead, names.size())
        ? new Matrix(names, lead, body)
        : null;
  }

  private static @Nullable Matrix unnamed(List<Row> rows) {
    int size = rows.get(0).cells.size();
    if (!isSquare(rows, 0, size)) {
      return null;
    }
    return new Matrix(numbered(size), 0, rows);
  }

  private static List<String> numbered(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).collect(Collectors.toList());
  }

  /** Returns whether the rows start a square of numbers that is symmetric or has no loops. */
  private static boolean isSquare(List<Row> rows, int lead, int size) {
    if (size < SMALLEST_UNNAMED
        || rows.size() > size
        || rows.size() < Math.min(size, TELLING_ROWS)) {
      return false;
    }
    boolean symmetric = true;
    boolean hollow = true;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).cells.size() != lead + size) {
        return false;
      }
      for (int column = 0; column < rows.size(); column++) {
        String cell = rows.get(row).cell(lead + column);
        if (!isWeight(cell)) {
          return false;
        }
        symmetric &= cell.equals(rows.get(column).cell(lead + row));
        hollow &= row != column || cell.isEmpty() || isZero(cell);
      }
    }
    return symmetric || hollow;
  }

  private static boolean isWeight(String cell) {
    return Numbers.isNumber(cell) || isBlank(cell);
  }

  /** People fill the unused triangle with dashes. */
  static boolean isBlank(String cell) {
    return Numbers.isMissing(cell) || cell.equals("-");
  }

  private static boolean areDistinct(List<String> names) {
    return new HashSet<>(names).size() == names.size();
  }
}
