package org.flowclust.files.internal.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.Predicate;
import org.flowclust.files.internal.table.Dialect.Decimal;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.gephi.graph.api.AttributeUtils;
import org.jspecify.annotations.Nullable;

/** A column of the nodes or of the edges. It keeps the file's text, so no digit is lost. */
public final class Attribute {
  /** A double holds whole numbers of this many digits exactly. */
  private static final int EXACT_DIGITS = 15;

  /** The column's id in Gephi. */
  public final String key;

  /** The name that users see. */
  public final String title;

  private final Int2ObjectOpenHashMap<String> cells = new Int2ObjectOpenHashMap<>();
  private final boolean spreadsheet;
  private @Nullable Class<?> declared;
  private @Nullable Class<?> type;
  private String usual = "";
  private Decimal decimal = Decimal.POINT;

  Attribute(String key, String title, boolean spreadsheet) {
    this.key = key;
    this.title = title;
    this.spreadsheet = spreadsheet;
  }

  /** Records the type that the file gives the column. It counts only if every value fits it. */
  public Attribute declare(@Nullable Class<?> given) {
    declared = given;
    type = null;
    return this;
  }

  /** Records the value of the rows that have none of their own. */
  public void setDefault(String text) {
    usual = text;
  }

  /** Returns that value, or nothing. */
  public String usual() {
    return usual;
  }

  /** Sets a row's text. Empty text is no value. */
  public void set(int row, String text) {
    if (text.isEmpty()) {
      cells.remove(row);
    } else {
      cells.put(row, text);
    }
  }

  void copy(Attribute other) {
    cells.putAll(other.cells);
  }

  /** Returns a row's text, or nothing. */
  public String text(int row) {
    return cells.getOrDefault(row, usual);
  }

  /** Returns whether no row has a value. */
  public boolean isEmpty() {
    return cells.isEmpty() && usual.isEmpty();
  }

  /** Returns the type of {@link #value}. It is asked for only once all rows are set. */
  public Class<?> type() {
    if (type == null) {
      Class<?> given = declared;
      type = given != null && all(text -> fits(text, given)) ? given : inferredType();
    }
    return type;
  }

  /** Returns a row's value, or null. */
  public @Nullable Object value(int row) {
    return valueOf(text(row));
  }

  /** Returns some of the column's text as a value, or null if it is empty. */
  public @Nullable Object valueOf(String text) {
    Class<?> wanted = type();
    if (text.isEmpty() || wanted == String.class) {
      return text.isEmpty() ? null : text;
    }
    if (wanted == declared) {
      return parse(text, wanted);
    }
    return wanted == Long.class ? (Object) (long) number(text) : (Object) number(text);
  }

  /** Returns whether the column holds numbers, whatever its declared type. */
  public boolean isNumeric() {
    for (Decimal mark : spreadsheet ? Decimal.values() : new Decimal[] {Decimal.POINT}) {
      decimal = mark;
      if (all(text -> Numbers.isMissing(text) || !Double.isNaN(number(text)))) {
        return !all(Numbers::isMissing);
      }
    }
    return false;
  }

  /** Returns some of a numeric column's text as a number, or NaN. */
  public double number(String text) {
    String plain = spreadsheet ? Numbers.plain(text, decimal) : text;
    return plain == null ? Double.NaN : Numbers.strict(plain);
  }

  private Class<?> inferredType() {
    // Ids such as 007 and very long numbers would not survive as numbers.
    if (!isNumeric() || !all(text -> !isCode(text) && !Numbers.isMissing(text))) {
      return String.class;
    }
    return all(text -> Words.isWhole(text.startsWith("-") ? text.substring(1) : text))
        ? Long.class
        : Double.class;
  }

  private static boolean isCode(String text) {
    return Words.isWhole(text)
        && (text.length() > EXACT_DIGITS || text.length() > 1 && text.charAt(0) == '0');
  }

  /** Returns whether every value passes a test. */
  public boolean all(Predicate<String> test) {
    return (usual.isEmpty() || test.test(usual)) && cells.values().stream().allMatch(test);
  }

  private static boolean fits(String text, Class<?> type) {
    try {
      return type == String.class || parse(text, type) != null;
    } catch (RuntimeException e) {
      // Gephi's parser has an exception of another kind for each type.
      return false;
    }
  }

  private static @Nullable Object parse(String text, Class<?> type) {
    return AttributeUtils.parse(text.strip(), type);
  }
}
