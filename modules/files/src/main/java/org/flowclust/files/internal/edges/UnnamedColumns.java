package org.flowclust.files.internal.edges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Times;
import org.flowclust.files.internal.table.Words;

/** Tells from their values what the columns after the ends hold, in a table without a header. */
final class UnnamedColumns {
  /** Seconds since 1970 passed this in 1973. */
  private static final double TIMESTAMP = 1e8;

  private static final double TINY = 1e-5;

  /** Alignments below about this percent identity are not reported. */
  private static final double LEAST_IDENTITY = 15;

  /** So many pairs come back with a higher number, and none with a lower, only if it is a time. */
  private static final int TELLING_RETURNS = 10;

  private UnnamedColumns() {}

  /** Returns whether a column holds dates, years or seconds since 1970, or rises for each pair. */
  static boolean holdsTimes(Header header, int column, int source, int target) {
    if (Sample.hasFractions(header.body, column)) {
      return false;
    }
    List<Row> rows = header.longBody();
    Set<String> values = Sample.values(rows, column);
    values.removeIf(Numbers::isMissing);
    // One or two numbers may lie in any range.
    boolean telling = rows.size() > 2 || values.stream().noneMatch(Numbers::isNumber);
    return telling
        && !values.isEmpty()
        && (Times.areStamps(values)
            || Times.areYears(values)
            || values.stream().allMatch(Words::isWhole)
                && risesForEachPair(rows, column, source, target));
  }

  private static boolean risesForEachPair(List<Row> rows, int column, int source, int target) {
    Map<List<String>, Double> last = new HashMap<>();
    int rises = 0;
    for (Row row : rows) {
      double value = value(row, column);
      Double before = last.put(List.of(row.cell(source), row.cell(target)), value);
      if (before != null && !(before <= value)) {
        return false;
      }
      rises += before != null && before < value ? 1 : 0;
    }
    return rises >= TELLING_RETURNS;
  }

  /**
   * Returns whether columns of words could be something else: weights with a unit, or a part of the
   * ends' names.
   */
  static boolean mayHideWeights(List<Row> rows, List<Integer> words, int source, int target) {
    if (words.isEmpty()) {
      return false;
    }
    int first = words.get(0);
    return words.size() == 1
            && Sample.values(rows, first).stream().anyMatch(cell -> cell.matches(".*\\d.*"))
        || !Sample.shareValues(rows, source, target)
        || Sample.shareValues(rows, source, first)
        || Sample.shareValues(rows, target, first);
  }

  /** Returns the flags that choose the likeliest column, or nothing if none could be a weight. */
  static String suggestion(List<Row> rows, List<Integer> numeric) {
    for (int column : numeric) {
      if (areEValues(rows, column)) {
        // In BLAST's tables the bit score follows the e-value.
        return numeric.contains(column + 1)
                && all(rows, column + 1, value -> value > 1)
                && !all(rows, column + 1, UnnamedColumns::isPercent)
            ? "--weight " + (column + 2)
            : "--weight " + (column + 1) + " --transform neg-log";
      }
    }
    int whole = -1;
    for (int column : numeric) {
      boolean fractions = rows.stream().anyMatch(row -> row.cell(column).contains("."));
      if (fractions && all(rows, column, UnnamedColumns::isPercent)
          || all(rows, column, value -> value >= TIMESTAMP)
          || isRowNumber(rows, column)) {
        continue;
      }
      // Whole numbers may be ids.
      if (fractions) {
        return "--weight " + (column + 1);
      }
      whole = whole < 0 ? column : whole;
    }
    return whole < 0 ? "" : "--weight " + (whole + 1);
  }

  private static boolean isPercent(double value) {
    return value >= LEAST_IDENTITY && value <= 100;
  }

  private static boolean isRowNumber(List<Row> rows, int column) {
    return rows.size() > 2
        && IntStream.range(1, rows.size())
            .allMatch(at -> value(rows.get(at), column) == value(rows.get(at - 1), column) + 1);
  }

  private static boolean areEValues(List<Row> rows, int column) {
    return all(rows, column, value -> value >= 0 && value <= 10)
        && rows.stream().anyMatch(row -> value(row, column) > 0 && value(row, column) < TINY);
  }

  private static boolean all(List<Row> rows, int column, Predicate<Double> test) {
    return rows.stream()
        .map(row -> value(row, column))
        .filter(value -> !value.isNaN())
        .allMatch(test);
  }

  private static double value(Row row, int column) {
    return Numbers.strict(row.cell(column));
  }
}
