package org.flowclust.internal.result;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A measure that a run gives for each node or for each cluster: its name, words and type. */
public final class Measure {
  private final String name;
  private final String title;
  private final String meaning;
  private final Class<?> type;

  private Measure(String name, String title, String meaning, Class<?> type) {
    this.name = name;
    this.title = title;
    this.meaning = meaning;
    this.type = type;
  }

  /**
   * Declares a decimal measure.
   *
   * @param name the end of its column's id. Users store it, so it never changes
   * @param meaning a sentence on what it says, and what it does not
   */
  public static Measure decimal(String name, String title, String meaning) {
    return new Measure(name, title, meaning, Double.class);
  }

  /** Declares a measure in whole numbers. */
  public static Measure whole(String name, String title, String meaning) {
    return new Measure(name, title, meaning, Integer.class);
  }

  /** Declares a measure in words. */
  public static Measure words(String name, String title, String meaning) {
    return new Measure(name, title, meaning, String.class);
  }

  /** Returns a decimal measure's series. NaN stands for no value. The array is not copied. */
  public Series of(double[] values) {
    return of(at -> Double.isNaN(values[at]) ? null : (Object) values[at]);
  }

  /** Returns a whole measure's series. The array is not copied. */
  public Series of(int[] values) {
    return of(at -> values[at]);
  }

  /** Returns the series whose values a function gives, in this measure's type or as null. */
  public Series of(IntFunction<? extends @Nullable Object> values) {
    return new Series(this, values);
  }

  /** Returns the end of its column's id. */
  public String name() {
    return name;
  }

  /** Returns its heading in a table. */
  public String title() {
    return title;
  }

  /** Returns a sentence on what it says. */
  public String meaning() {
    return meaning;
  }

  /** Returns the class of its values. */
  public Class<?> type() {
    return type;
  }

  /** A measure's value for each node, or for each cluster. */
  public static final class Series {
    private final Measure measure;
    private final IntFunction<? extends @Nullable Object> values;

    private Series(Measure measure, IntFunction<? extends @Nullable Object> values) {
      this.measure = measure;
      this.values = values;
    }

    /** Returns what the values are. */
    public Measure measure() {
      return measure;
    }

    /** Returns the value of a node or cluster, or null if it has none. */
    public @Nullable Object at(int index) {
      return measure.type.cast(values.apply(index));
    }
  }
}
