package org.flowclust.files.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowclust.FlowClustException;
import org.jspecify.annotations.Nullable;

/** The first rows of a file as text, split by one separator. The layout is worked out from them. */
public final class Sample {
  /** A header may have fewer than this many rows of title above it. */
  public static final int LAST_HEADER_ROW = 10;

  private static final int MOST_ROWS = 100;

  /** So many rows show which columns have their ids in common, even in a sparse graph. */
  private static final int MOST_FURTHER_ROWS = 5000;

  private static final int MOST_CELLS = 4 * Rows.MOST_COLUMNS;

  /** One row that is not empty. */
  public static final class Row {
    public final long line;
    public final List<String> cells;

    /** The number of cells, with the empty ones at the end. */
    public final int fields;

    Row(long line, List<String> cells, int fields) {
      this.fields = fields;
      this.line = line;
      this.cells = cells;
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
      int filled = 0;
      for (String cell : cells) {
        filled += cell.isEmpty() ? 0 : 1;
      }
      return filled;
    }
  }

  public final Separator separator;

  /** The rows that are not comments. */
  public final List<Row> rows = new ArrayList<>();

  /** The comment just above the first row, which may name the columns. */
  public @Nullable Row lastComment;

  /** Whether ids start with #, as the second column shows. */
  public boolean hashtags;

  /** What ended the sample early, if anything. With another separator it may be no fault. */
  public @Nullable FlowClustException fault;

  private final Rows source;

  public Sample(Rows source, Separator separator, Dialect dialect) throws IOException {
    this.source = source;
    this.separator = separator;
    take(rows, MOST_ROWS, dialect.comments == null && !dialect.abc);
    if (hashtags) {
      rows.clear();
      lastComment = null;
      take(rows, MOST_ROWS, false);
    }
  }

  /** Returns some thousand rows from the start. The file must then be restarted. */
  public List<Row> longer() {
    if (rows.size() < MOST_ROWS) {
      return rows;
    }
    List<Row> more = new ArrayList<>();
    FlowClustException earlier = fault;
    try {
      take(more, MOST_FURTHER_ROWS, false);
    } catch (IOException e) {
      // Rows that can be restarted are in memory.
      throw new UncheckedIOException(e);
    }
    fault = earlier;
    return more;
  }

  private void take(List<Row> taken, int most, boolean seekHashtags) throws IOException {
    source.restart(separator);
    int cellCount = 0;
    try {
      while (taken.size() < most
          && cellCount < MOST_CELLS
          && source.canRestart()
          && source.next()) {
        List<String> cells = new ArrayList<>();
        for (int field = 0; field < source.width(); field++) {
          cells.add(source.text(field));
        }
        Row row = new Row(source.line(), cells, source.fields());
        if (seekHashtags && source.kind() != Rows.Kind.COMMENT && isHashtag(row.cell(1))) {
          hashtags = true;
          return;
        }
        if (isComment(source)) {
          lastComment = taken.isEmpty() ? row : lastComment;
        } else if (row.filled() > 0 && !SeparatorGuess.isHint(row)) {
          taken.add(row);
          cellCount += cells.size();
        }
      }
    } catch (FlowClustException e) {
      fault = e;
    }
  }

  private static boolean isHashtag(String cell) {
    return cell.length() > 1
        && cell.charAt(0) == '#'
        && Character.isLetterOrDigit(cell.codePointAt(1))
        && !ColumnNames.isSpreadsheetError(cell);
  }

  /** Returns whether the current row is a comment, as far as this sample can tell. */
  public boolean isComment(Rows source) {
    return source.kind() == Rows.Kind.COMMENT || source.kind() == Rows.Kind.MARKED && !hashtags;
  }

  /** Returns the cells of the last comment, if it has one for each column, and else none. */
  public List<String> namesInComment(int width) {
    List<String> names = new ArrayList<>(lastComment == null ? List.of("#") : lastComment.cells);
    names.set(0, names.get(0).substring(1).strip());
    if (names.size() > width && names.get(0).isEmpty()) {
      names.remove(0);
    }
    return names.size() == width ? names : List.of();
  }

  /** Returns how many rows have at least two fields. */
  public int split() {
    int split = 0;
    for (Row row : rows) {
      split += row.cells.size() > 1 ? 1 : 0;
    }
    return split;
  }

  /** Returns the commonest width of some rows that have two fields or more; the wider on a tie. */
  public static int usualWidth(List<Row> rows) {
    int usual = 0;
    int most = 0;
    for (Row row : rows) {
      int width = row.cells.size();
      int count = width < 2 || width == usual ? 0 : countOfWidth(rows, width);
      if (count > most || count == most && count > 0 && width > usual) {
        most = count;
        usual = width;
      }
    }
    return usual;
  }

  public static int countOfWidth(List<Row> rows, int width) {
    int count = 0;
    for (Row row : rows) {
      count += row.cells.size() == width ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a column has numbers in at least half of its filled cells, and in one. */
  public static boolean isNumeric(List<Row> rows, int column) {
    int numbers = 0;
    int filled = 0;
    for (Row row : rows) {
      filled += Numbers.isMissing(row.cell(column)) ? 0 : 1;
      numbers += Numbers.isNumber(row.cell(column)) ? 1 : 0;
    }
    return numbers > 0 && 2 * numbers >= filled;
  }

  /** Returns whether a column has a number with a fraction, as ids have not. */
  public static boolean hasFractions(List<Row> rows, int column) {
    return values(rows, column).stream()
        .anyMatch(cell -> (cell.contains(".") || cell.contains(",")) && Numbers.isNumber(cell));
  }

  /** Returns whether a column numbers the rows, from 0 or 1. */
  public static boolean isCounter(List<Row> rows, int column) {
    int next = !rows.isEmpty() && rows.get(0).cell(column).equals("0") ? 0 : 1;
    for (Row row : rows) {
      if (!row.cell(column).equals(Integer.toString(next++))) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  /** Returns the different cells of a column. */
  public static Set<String> values(List<Row> rows, int column) {
    Set<String> values = new HashSet<>();
    for (Row row : rows) {
      values.add(row.cell(column));
    }
    return values;
  }

  /** Returns whether a filled cell of one column also stands in another, as edges' ends do. */
  public static boolean shareValues(List<Row> rows, int column, int other) {
    Set<String> values = values(rows, column);
    values.remove("");
    return !Collections.disjoint(values, values(rows, other));
  }

  /** Returns the columns that hold something in at least one of the rows. */
  public static List<Integer> usedColumns(List<Row> rows, int width) {
    List<Integer> used = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      for (Row row : rows) {
        if (!row.cell(column).isEmpty()) {
          used.add(column);
          break;
        }
      }
    }
    return used;
  }
}
