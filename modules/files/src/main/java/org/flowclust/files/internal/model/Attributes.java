package org.flowclust.files.internal.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Times;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Text;

/** The columns of a graph's nodes, or those of its edges. */
public final class Attributes {
  /** Gephi gives each row room for every column, so a file of stray keys must not make millions. */
  private static final int MOST_COLUMNS = 10_000;

  private final Map<String, Attribute> columns = new LinkedHashMap<>();
  private final Map<Look, Attribute> looks = new EnumMap<>(Look.class);
  private final Int2ObjectOpenHashMap<Spells> times = new Int2ObjectOpenHashMap<>();
  private final Remarks remarks;

  private boolean labelledByTable;

  Attributes(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Returns the column of this name in any letter case, which is made if it is new. */
  public Attribute column(String name) {
    return column(name, name, false);
  }

  /**
   * Returns the column of this key, which is made if it is new.
   *
   * @param spreadsheet whether its numbers may have decimal commas and thousands marks
   */
  public Attribute column(String key, String title, boolean spreadsheet) {
    String id = key.toLowerCase(Locale.ROOT);
    if (columns.size() == MOST_COLUMNS && !columns.containsKey(id)) {
      throw remarks.refusal(
          "The file has over "
              + Text.count(MOST_COLUMNS, "attribute")
              + ", which is the limit. Export fewer.");
    }
    return columns.computeIfAbsent(id, absent -> new Attribute(id, title, spreadsheet));
  }

  /** Adds a table's column at a place from 0, under a name that no other has. Labels are a look. */
  public Attribute addFromTable(String name, int place) {
    if (name.equalsIgnoreCase("label") && !labelledByTable) {
      labelledByTable = true;
      return look(Look.LABEL);
    }
    String title = freeName(name.isEmpty() ? "column " + (place + 1) : name);
    return column(title, title, true);
  }

  String freeName(String wanted) {
    String name = wanted;
    for (int copy = 2;
        columns.containsKey(name.toLowerCase(Locale.ROOT)) || find(name).isPresent();
        copy++) {
      name = wanted + " " + copy;
    }
    return name;
  }

  /** Says when a row is there. */
  public void setTime(int row, Spells spells) {
    if (spells.size() > 0) {
      times.put(row, spells);
    }
  }

  /** Returns when a row is there. */
  public Spells time(int row) {
    return times.getOrDefault(row, Spells.NONE);
  }

  Collection<Spells> times() {
    return times.values();
  }

  /**
   * Returns whether a column is Gephi's own for the time, and all of it is among the rows' times.
   */
  public boolean repeatsTime(Attribute column, int rowCount) {
    return Times.isGephis(column.title)
        && IntStream.range(0, rowCount)
            .allMatch(
                row -> times.containsKey(row) || Set.of("", "<empty>").contains(column.text(row)));
  }

  /** Returns whether no row has a value. */
  public boolean isEmpty() {
    return Stream.concat(columns.values().stream(), looks.values().stream())
        .allMatch(Attribute::isEmpty);
  }

  /** Returns the values of a look, which are made if they are new. */
  public Attribute look(Look look) {
    return looks.computeIfAbsent(
        look, absent -> new Attribute(Text.word(look), Text.word(look), false));
  }

  /** Returns a row's text for a look, or nothing. */
  public String text(Look look, int row) {
    Attribute values = looks.get(look);
    return values == null ? "" : values.text(row);
  }

  /** Returns the ordinary columns, in the file's order. */
  public List<Attribute> columns() {
    return new ArrayList<>(columns.values());
  }

  /** Returns the column with this title or else this key, in any case. The label counts as one. */
  public Optional<Attribute> find(String name) {
    List<Attribute> all = withLabel();
    return all.stream()
        .filter(column -> column.title.equalsIgnoreCase(name))
        .findFirst()
        .or(() -> all.stream().filter(column -> column.key.equalsIgnoreCase(name)).findFirst());
  }

  /** Returns the ordinary columns, and then the labels. */
  public List<Attribute> withLabel() {
    List<Attribute> all = columns();
    if (looks.containsKey(Look.LABEL)) {
      all.add(looks.get(Look.LABEL));
    }
    return all;
  }

  /** Takes a column out. */
  public void remove(Attribute column) {
    columns.remove(column.key, column);
  }

  /** Makes an ordinary column of a look, under a name that no other has. */
  void makeColumn(Look look) {
    Attribute values = looks.remove(look);
    if (values != null) {
      String title = freeName(values.title);
      column(title).copy(values);
    }
  }

  /** Makes an ordinary column of a look whose values do not suit it, such as the size "large". */
  void keepMisfits() {
    for (Look look : Look.values()) {
      Attribute values = looks.get(look);
      if (values != null && look.isNumber() && !values.isEmpty() && !values.isNumeric()) {
        columns.putIfAbsent(values.key, values);
        looks.remove(look);
      }
    }
  }
}
