package org.flowclust.files.internal.forms;

import java.util.List;
import java.util.Objects;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Words;

/** KONECT's edge lists, whose first comment says whether they are directed or two-mode. */
public final class Konect {
  private static final List<String> COLUMNS = List.of("row", "column", "weight", "time");

  private Konect() {}

  /** Returns whether the first line is one such as "% bip unweighted". */
  public static boolean matches(Head head) {
    return head.first("").startsWith("%") && head.first("").matches("%\\s*(sym|asym|bip)\\b.*");
  }

  /** Returns the dialect that reads the file. */
  public static Dialect dialect(Head head, Dialect given) {
    Dialect dialect = given.copy();
    int width = Words.split(head.first("%"), Words.BLANKS + ",").size();
    dialect.impliedNames = COLUMNS.subList(0, Math.max(2, Math.min(width, COLUMNS.size())));
    dialect.usualWeight = "weight";
    dialect.comments = true;
    dialect.source = Objects.requireNonNullElse(given.source, "1");
    dialect.target = Objects.requireNonNullElse(given.target, "2");
    dialect.twoMode = Objects.requireNonNullElse(given.twoMode, head.first("").contains("bip"));
    dialect.directed = Objects.requireNonNullElse(given.directed, head.first("").contains("asym"));
    return dialect;
  }
}
