package org.flowclust.files.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.Spells;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column's times: numbers, dates, or Gephi's notation. That has moments as {@code <[1, 3,
 * 4]>} and spans as {@code <[1, 2]; [4, 6]>}, and in a column of weights a weight ends each
 * bracket.
 */
public final class Times {
  /** The end of the sentence on a time that cannot be read. */
  public static final String REMEDY = "Write times as numbers, or as dates such as 2024-02-01.";

  private static final Pattern BRACKET = Pattern.compile("[\\[(]([^\\[\\]()]*+)[\\])]");

  /** Names of a column of times, the surest first. Gephi's exports have the first three. */
  private static final List<String> NAMES =
      List.of(
          ("timeset timeinterval interval timestamp datetime date createdat time year period month"
                  + " week day t ts unixtime")
              .split(" "));

  /** Seconds since 1970 had these values in 1979, and will in 2039. */
  private static final double[] UNIX = {3e8, 2.2e9};

  private static final double[] YEARS = {1000, 2100};

  private final boolean weighted;
  private final boolean moments;
  private final @Nullable Dates dates;

  /**
   * Learns the form from some of the column's cells.
   *
   * @param weighted whether the column holds weights that vary
   */
  public Times(Collection<String> cells, boolean weighted) {
    this.weighted = weighted;
    List<String> times = new ArrayList<>();
    boolean pairs = true;
    for (String cell : cells) {
      for (List<String> words : isNotation(cell) ? brackets(cell) : List.of(List.of(cell))) {
        List<String> own = words.subList(0, Math.max(0, words.size() - (weighted ? 1 : 0)));
        pairs &= !isNotation(cell) || own.size() == 2;
        times.addAll(own);
      }
    }
    moments = !pairs;
    times.removeIf(Numbers::isMissing);
    // Beside a date, a whole number may be a year. Others only look like 20240201 by chance.
    boolean dated =
        times.stream().anyMatch(Dates::isDate)
            && times.stream().allMatch(time -> Dates.isDate(time) || !time.matches("\\d{5,}"));
    dates = dated ? new Dates(times) : null;
  }

  /** Returns whether a cell is in Gephi's notation. */
  public static boolean isNotation(String cell) {
    return cell.startsWith("<[") || cell.startsWith("<(") || cell.equals("<empty>");
  }

  /** Returns whether Gephi's exports have called a column of times so. */
  public static boolean isGephis(String name) {
    return NAMES.subList(0, 3).contains(ColumnNames.key(name));
  }

  /** Returns the columns that are named as a start and an end, or else the one named as a time. */
  public static List<Integer> named(List<String> names) {
    List<String> keys = ColumnNames.keys(names);
    int start =
        first(keys, "(start|begin|onset|from|first)(date|time|year)?|(date|year)(start|from)");
    int end = first(keys, "(end|stop|terminus|to|last)(date|time|year)?|(date|year)(end|to)");
    if (start >= 0 && end >= 0) {
      return List.of(start, end);
    }
    int single = ColumnNames.firstOf(NAMES, keys);
    single = single >= 0 ? single : first(names, "(?i)(.*[ _.])?(date|year|timestamp)([ _.].*)?");
    return single < 0 ? List.of() : List.of(single);
  }

  private static int first(List<String> names, String form) {
    Predicate<String> fits = Pattern.compile(form).asMatchPredicate();
    return IntStream.range(0, names.size())
        .filter(at -> fits.test(names.get(at)))
        .findFirst()
        .orElse(-1);
  }

  /** Returns whether most filled cells are numbers or dates, and there are some. */
  public static boolean couldBe(Collection<String> cells) {
    long filled = cells.stream().filter(cell -> !Numbers.isMissing(cell)).count();
    long fitting =
        cells.stream()
            .filter(cell -> Numbers.isNumber(cell) || Dates.isDate(cell) || isNotation(cell))
            .count();
    return 2 * fitting > filled;
  }

  /** Returns whether cells are dates, or count seconds or milliseconds since 1970. */
  public static boolean areStamps(Collection<String> cells) {
    return allWithin(cells, UNIX, 1)
        || allWithin(cells, UNIX, 1000)
        || cells.stream().allMatch(cell -> Dates.isDate(cell) || isNotation(cell));
  }

  /** Returns whether cells are several different years. */
  public static boolean areYears(Collection<String> cells) {
    return cells.size() > 1 && allWithin(cells, YEARS, 1);
  }

  private static boolean allWithin(Collection<String> cells, double[] range, int unit) {
    return cells.stream()
        .mapToDouble(
            cell ->
                Words.isWhole(cell.replaceFirst("\\.0$", ""))
                    ? Numbers.strict(cell) / unit
                    : Double.NaN)
        .allMatch(value -> value >= range[0] && value <= range[1]);
  }

  /** Returns a cell's spells: none if it is empty, and null if it cannot be read. */
  public @Nullable Spells read(String cell) {
    if (!isNotation(cell)) {
      return Numbers.isMissing(cell) ? Spells.NONE : between(cell, cell);
    }
    List<double[]> spells = new ArrayList<>();
    for (List<String> words : brackets(cell)) {
      int count = words.size() - (weighted ? 1 : 0);
      double weight = weighted ? Numbers.strict(Words.at(words, count)) : Double.NaN;
      if (count < 1 || weighted && Double.isNaN(weight)) {
        return null;
      }
      int step = count == 2 && !moments ? 2 : 1;
      for (int at = 0; at < count; at += step) {
        spells.add(new double[] {time(words.get(at)), time(words.get(at + step - 1)), weight});
      }
    }
    return joined(spells, dates != null);
  }

  /** The same for a start and an end, either of which may be left open. */
  public @Nullable Spells between(String start, String end) {
    double from = Numbers.isMissing(start) ? Double.NEGATIVE_INFINITY : time(start);
    double to = Numbers.isMissing(end) ? Double.POSITIVE_INFINITY : time(end);
    if (Double.isInfinite(from) && Double.isInfinite(to)) {
      return Spells.NONE;
    }
    return from <= to ? Spells.of(dates != null, from, to, Double.NaN) : null;
  }

  /**
   * Sorts spells, each a start, an end and a weight or NaN, and joins those that overlap, which
   * Gephi cannot hold. Returns null if one ends before it starts, or overlaps with another weight.
   */
  public static @Nullable Spells joined(List<double[]> spells, boolean dates) {
    spells.sort(Comparator.comparingDouble(spell -> spell[0]));
    List<double[]> apart = new ArrayList<>();
    for (double[] spell : spells) {
      double[] last = apart.isEmpty() ? null : apart.get(apart.size() - 1);
      if (!(spell[0] <= spell[1]) || spell[0] == spell[1] && Double.isInfinite(spell[0])) {
        return null;
      } else if (last == null || spell[0] >= last[1] && spell[0] > last[0]) {
        apart.add(spell);
      } else if (Double.compare(spell[2], last[2]) == 0) {
        last[1] = Math.max(last[1], spell[1]);
      } else {
        return null;
      }
    }
    return Spells.of(dates, apart.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  private double time(String word) {
    if (word.endsWith("Infinity")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return dates != null ? dates.read(word) : Numbers.strict(word.replace(',', '.'));
  }

  private static List<List<String>> brackets(String cell) {
    return BRACKET
        .matcher(cell)
        .results()
        .map(bracket -> Words.split(bracket.group(1), ", "))
        .collect(Collectors.toList());
  }
}
