package org.flowclust.internal.graph;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowclust.internal.text.Text;

/**
 * When an edge or node is there. A spell has a start and an end, which are equal for a moment, and
 * may have a weight of its own. Spells are immutable.
 */
public final class Spells {
  /** Those of something that has no time, and so is always there. */
  public static final Spells NONE = new Spells(new double[0], false);

  private static final int FIELDS = 3;

  private final double[] values;
  private final boolean dates;

  private Spells(double[] values, boolean dates) {
    this.values = values;
    this.dates = dates;
  }

  /**
   * Takes over an array with the start, end and weight of each spell in turn.
   *
   * @param values has NaN for a weight where the edge's own counts
   * @param dates whether times are milliseconds since 1970, and not numbers in the user's unit
   */
  public static Spells of(boolean dates, double... values) {
    return values.length == 0 ? NONE : new Spells(values, dates);
  }

  /** Returns the number of spells. */
  public int size() {
    return values.length / FIELDS;
  }

  /** Returns whether times are milliseconds since 1970. */
  public boolean areDates() {
    return dates;
  }

  /** Returns when a spell starts, which may be −∞. */
  public double start(int spell) {
    return values[FIELDS * spell];
  }

  /** Returns when a spell ends, which may be +∞. */
  public double end(int spell) {
    return values[FIELDS * spell + 1];
  }

  /** Returns a spell's own weight, or else the one that is given. */
  public double weight(int spell, double otherwise) {
    double own = values[FIELDS * spell + 2];
    return Double.isNaN(own) ? otherwise : own;
  }

  /** Returns whether the spells have weights of their own. */
  public boolean haveWeights() {
    return size() > 0 && !Double.isNaN(values[2]);
  }

  /** Returns all starts and ends that are finite. */
  public DoubleStream bounds() {
    return IntStream.range(0, values.length)
        .filter(at -> at % FIELDS < 2)
        .mapToDouble(at -> values[at])
        .filter(Double::isFinite);
  }

  /** Returns whether every spell is a moment. */
  public boolean areMoments() {
    for (int spell = 0; spell < size(); spell++) {
      if (start(spell) != end(spell)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a time as people write it: "2001", "2024-02-01" or "2024-02-01 09:30". */
  public static String shown(double time, boolean dates) {
    if (!dates || Double.isInfinite(time)) {
      return time == (long) time ? Long.toString((long) time) : Text.exact(time);
    }
    return Instant.ofEpochMilli((long) time)
        .toString()
        .replaceFirst("(T00:00:00|:00)?Z", "")
        .replace('T', ' ');
  }

  /** Returns text such as "2001, 2003 to 2005 (0.5)". */
  @Override
  public String toString() {
    String[] spells = new String[size()];
    Arrays.setAll(
        spells,
        spell ->
            shown(start(spell), dates)
                + (start(spell) == end(spell) ? "" : " to " + shown(end(spell), dates))
                + (haveWeights() ? " (" + Text.exact(weight(spell, 1)) + ")" : ""));
    return String.join(", ", spells);
  }
}
