package org.flowclust.files.internal.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.flowclust.files.internal.table.Role;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.files.internal.table.Words;

/** How a table is read: its first rows, and what each column is taken for. */
public final class TableLayout {
  /** Enough rows to recognise a table by. */
  private static final int ROWS_SHOWN = 8;

  private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual", "");

  /** The name of each column, which may be empty. A matrix has no columns in this sense. */
  public final List<String> names = new ArrayList<>();

  /** The role of each column. */
  public final List<Role> roles = new ArrayList<>();

  /** The first rows below the header. */
  public final List<List<String>> rows = new ArrayList<>();

  /** What parts the fields. */
  public final Separator separator;

  /** Whether the first row was taken for the names of the columns. */
  public final boolean header;

  /** The column that says of each edge whether it is directed, or −1. */
  public final int directionColumn;

  /** Whether the edges are directed, where no column says so. */
  public final boolean directed;

  /** Whether the edges have times, or weights that vary in time. */
  public final boolean timed;

  /** Describes a matrix. */
  TableLayout(Separator separator, boolean directed) {
    this.separator = separator;
    this.directed = directed;
    header = false;
    directionColumn = EdgeColumns.NONE;
    timed = false;
  }

  TableLayout(Separator separator, Header top, EdgeColumns columns, RowDetails details) {
    this.separator = separator;
    header = top.isRow;
    directionColumn = details.directionColumn;
    directed = details.directed;
    timed = details.isTimed();
    for (int column = 0; column < columns.width; column++) {
      names.add(Words.at(top.names, column));
      roles.add(columns.roleOf(column));
    }
    top.body.stream().limit(ROWS_SHOWN).forEach(row -> rows.add(row.cells));
  }

  /** Returns what the column of weights is called, or nothing. */
  public String weightName() {
    return Words.at(names, roles.indexOf(Role.WEIGHT));
  }

  /** Returns whether a cell is one of those in a column of directions. */
  public static boolean isDirection(String cell) {
    return DIRECTIONS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether an edge may have a direction or a time. */
  public boolean hasDetails() {
    return directed || timed || directionColumn != EdgeColumns.NONE;
  }
}
