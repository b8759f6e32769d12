package org.flowclust.files.internal.edges;

import java.util.HashSet;
import java.util.Set;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Times;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the direction and the time of the current row. */
final class RowDetails implements EdgeDetails {
  /** What Gephi's and Kumu's tables call a column of directions. */
  private static final Set<String> DIRECTION_NAMES = Set.of("type", "direction");

  final int directionColumn;
  final boolean directed;

  private final Rows rows;
  private final EdgeColumns columns;
  private final Remarks remarks;
  private final @Nullable Times times;
  private final @Nullable Times varying;
  private final Tally unreadable = new Tally();
  private Spells time = Spells.NONE;
  private Spells weights = Spells.NONE;

  RowDetails(Rows rows, Header header, EdgeColumns columns, Dialect dialect, Remarks remarks) {
    this.rows = rows;
    this.columns = columns;
    this.remarks = remarks;
    directed = Boolean.TRUE.equals(dialect.directed);
    directionColumn = dialect.directed == null ? directionsIn(header) : EdgeColumns.NONE;
    Set<String> cells = new HashSet<>();
    columns.times.forEach(column -> cells.addAll(Sample.values(header.longBody(), column)));
    times = columns.times.isEmpty() ? null : new Times(cells, false);
    boolean varies =
        columns.weight != EdgeColumns.NONE
            && header.body.stream().anyMatch(row -> Times.isNotation(row.cell(columns.weight)));
    varying = varies ? new Times(Sample.values(header.longBody(), columns.weight), true) : null;
    if (varies) {
      remarks.note("The weights vary in time. A run on all times takes each edge's first weight.");
    }
  }

  private static int directionsIn(Header header) {
    for (int column = 0; column < header.names.size(); column++) {
      if (DIRECTION_NAMES.contains(ColumnNames.key(header.names.get(column)))
          && Sample.values(header.body, column).stream().allMatch(TableLayout::isDirection)) {
        return column;
      }
    }
    return EdgeColumns.NONE;
  }

  boolean isTimed() {
    return times != null || varying != null;
  }

  /** Reads the current row, and returns its weight: the first, if that varies. */
  double read(Numbers numbers) {
    if (times != null) {
      String start = rows.text(columns.times.get(0));
      String end = columns.times.size() == 1 ? null : rows.text(columns.times.get(1));
      Spells read = end == null ? times.read(start) : times.between(start, end);
      time = read != null ? read : Spells.NONE;
      if (read == null) {
        unreadable.add(
            rows.line(), Text.quoted(start) + (end == null ? "" : " to " + Text.quoted(end)));
      }
    }
    if (columns.weight == EdgeColumns.NONE) {
      return 1;
    }
    weights = Spells.NONE;
    if (varying == null || !Times.isNotation(rows.text(columns.weight))) {
      return numbers.read(rows, columns.weight);
    }
    Spells read = varying.read(rows.text(columns.weight));
    if (read == null) {
      throw remarks.badWeight(rows.line(), rows.text(columns.weight));
    }
    weights = read;
    return read.size() == 0 ? Double.NaN : read.weight(0, 1);
  }

  /** Warns of times that could not be read. Their text is kept, and no run needs them. */
  void report() {
    if (unreadable.count > 0) {
      remarks.warn(
          Text.count(unreadable.count, "edge")
              + " got no time, such as "
              + unreadable.example
              + " on line "
              + unreadable.line
              + ", which has no reading or two. "
              + Times.REMEDY);
    }
  }

  @Override
  public boolean isDirected() {
    return directionColumn == EdgeColumns.NONE
        ? directed
        : rows.text(directionColumn).equalsIgnoreCase("directed");
  }

  @Override
  public Spells time() {
    return time;
  }

  @Override
  public Spells weights() {
    return weights;
  }

  @Override
  public String cell(int column) {
    return rows.text(column);
  }
}
