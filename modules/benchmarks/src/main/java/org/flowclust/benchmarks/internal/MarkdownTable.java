package org.flowclust.benchmarks.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A table that is Markdown and also lines up in a terminal. */
final class MarkdownTable {
  /** Stands for a figure that was not measured. */
  static final String NONE = "-";

  private static final int SHORTEST_RULE = 3;

  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** The first so many columns hold text, and the rest hold figures, which are set right. */
  MarkdownTable(int textColumns, List<String> headings) {
    this.textColumns = textColumns;
    rows.add(List.copyOf(headings));
  }

  void add(List<String> cells) {
    if (cells.size() != rows.get(0).size()) {
      throw new IllegalStateException(cells + " does not fit under " + rows.get(0));
    }
    List<String> row = new ArrayList<>(cells);
    row.replaceAll(cell -> cell.replace("|", "\\|"));
    rows.add(row);
  }

  /** Returns a figure to three significant digits: "0.0123", "1230". */
  static String significant(double figure) {
    return Double.isFinite(figure)
        ? new BigDecimal(figure).round(new MathContext(3)).toPlainString()
        : NONE;
  }

  /** Returns a figure with so many decimals. */
  static String fixed(double figure, int decimals) {
    return Double.isFinite(figure)
        ? String.format(Locale.ROOT, "%." + decimals + "f", figure).replaceFirst("^-(?=[0.]+$)", "")
        : NONE;
  }

  @Override
  public String toString() {
    List<Integer> widths = new ArrayList<>(Collections.nCopies(rows.get(0).size(), SHORTEST_RULE));
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < widths.size(); column++) {
      for (List<String> row : rows) {
        widths.set(column, Math.max(widths.get(column), row.get(column).length()));
      }
      rule.add("-".repeat(widths.get(column) - 1) + (column < textColumns ? "-" : ":"));
    }
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, rule);
    StringJoiner text = new StringJoiner("\n");
    for (List<String> line : lines) {
      StringJoiner cells = new StringJoiner(" | ", "| ", " |");
      for (int column = 0; column < widths.size(); column++) {
        String cell = line.get(column);
        String padding = " ".repeat(widths.get(column) - cell.length());
        cells.add(column < textColumns ? cell + padding : padding + cell);
      }
      text.add(cells.toString());
    }
    return text.toString();
  }
}
