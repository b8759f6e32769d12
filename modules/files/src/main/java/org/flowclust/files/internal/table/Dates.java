package org.flowclust.files.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column's dates as milliseconds since 1970. One that names no zone is in UTC. */
final class Dates {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(\\d{1,4})(?:([-/.])(\\d{1,2})(?:\\2(\\d{1,4}))?)?"
              + "(?:[T ]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d{1,9})?))?"
              + " ?(?<half>[AP]M)? ?(?:Z|UTC|(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?)?");
  private static final Pattern COMPACT = Pattern.compile("(1\\d|20)\\d\\d[01]\\d[0-3]\\d");
  private static final int MONTHS = 12;
  private static final int YEAR_DIGITS = 4;

  private boolean dayFirst;
  private boolean monthFirst;

  /** Learns from some cells whether 1/2/2024 has its day or its month first. */
  Dates(List<String> cells) {
    for (String cell : cells) {
      Matcher parts = FORM.matcher(cell);
      if (parts.matches() && hasYearLast(parts)) {
        // Nobody puts the month first between dots.
        dayFirst |= Integer.parseInt(parts.group(1)) > MONTHS || parts.group(2).equals(".");
        monthFirst |= Integer.parseInt(parts.group(3)) > MONTHS;
      }
    }
  }

  /** Returns whether a cell has the form of a date, and is no number or else one like 20240201. */
  static boolean isDate(String cell) {
    Matcher parts = FORM.matcher(cell);
    return COMPACT.matcher(cell).matches()
        || parts.matches()
            && !Numbers.isNumber(cell)
            && (parts.group(4) != null || parts.group(1).length() == YEAR_DIGITS);
  }

  private static boolean hasYearLast(Matcher parts) {
    return parts.group(4) != null && parts.group(4).length() == YEAR_DIGITS;
  }

  /** Returns NaN for what is no date, or could be two. A year or a month is its first day. */
  double read(String cell) {
    Matcher parts =
        FORM.matcher(
            COMPACT.matcher(cell).matches() ? cell.replaceFirst("(..)(..)$", "-$1-$2") : cell);
    if (!parts.matches()
        || (hasYearLast(parts) ? dayFirst == monthFirst : parts.group(1).length() < YEAR_DIGITS)) {
      return Double.NaN;
    }
    int first = Integer.parseInt(parts.group(1));
    int second = number(parts.group(3), 1);
    int third = number(parts.group(4), 1);
    try {
      LocalDate day =
          hasYearLast(parts)
              ? LocalDate.of(third, dayFirst ? second : first, dayFirst ? first : second)
              : LocalDate.of(first, second, third);
      ZoneOffset zone = ZoneOffset.of(Objects.requireNonNullElse(parts.group("zone"), "Z"));
      double seconds = Double.parseDouble(Objects.requireNonNullElse(parts.group("second"), "0"));
      return day.atTime(hour(parts), number(parts.group("minute"), 0))
              .toInstant(zone)
              .toEpochMilli()
          + (double) Math.round(1000 * seconds);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static int hour(Matcher parts) {
    int hour = number(parts.group("hour"), 0);
    String half = parts.group("half");
    return half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
