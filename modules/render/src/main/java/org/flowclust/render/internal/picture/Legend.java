package org.flowclust.render.internal.picture;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sets a {@link Key} in columns under the graph, where it covers nothing. */
final class Legend {
  /** In a figure as wide as a page, about 7.5 points. */
  private static final double SIZE = 13.5;

  private static final double LINE = 1.55 * SIZE;
  private static final double SWATCH = 0.45 * SIZE;
  private static final double INDENT = 1.4 * SIZE;
  private static final double GAP = 2 * SIZE;
  private static final double BEFORE_FIGURE = 0.45 * SIZE;
  private static final int MOST_COLUMNS = 4;
  private static final int FEWEST_COLUMNS = 2;
  private static final double NARROWEST = 0.7 * Page.SIDE;

  /** An entry in its place. */
  private static final class Line {
    final Key.Entry entry;
    final Label text;
    final Label figure;

    Line(Key.Entry entry, double x, double baseline, double room) {
      this.entry = entry;
      double indent = entry.swatch == null ? 0 : INDENT;
      Label count = Label.of(entry.figure.isEmpty() ? "" : "(" + entry.figure + ")", SIZE, room);
      double rest = room - indent - BEFORE_FIGURE - count.width();
      text = Label.of(entry.text, SIZE, rest).at(x + indent, baseline);
      figure = count.at(text.left + text.width() + BEFORE_FIGURE, baseline);
    }

    double right() {
      return figure.left + figure.width();
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final Rectangle2D box;

  Legend(List<Key.Entry> entries, List<Key.Entry> remarks, Rectangle2D graph) {
    double width = Math.max(NARROWEST, graph.getWidth());
    double left = graph.getCenterX() - width / 2;
    double top = graph.getMaxY() + GAP;
    double baseline = top + SIZE;
    if (!entries.isEmpty()) {
      lines.add(
          new Line(new Key.Entry(null, "Clusters (number of nodes)", ""), left, baseline, width));
      baseline = setColumns(entries, left, baseline + LINE, width);
    }
    double x = left;
    for (Key.Entry remark : remarks) {
      if (new Line(remark, x, baseline, width).right() > left + width) {
        x = left;
        baseline += LINE;
      }
      lines.add(new Line(remark, x, baseline, width));
      x = lines.get(lines.size() - 1).right() + GAP;
    }
    double lowest = lines.stream().mapToDouble(line -> line.text.baseline).max().orElse(top);
    box = new Rectangle2D.Double(left, top, width, lowest + SIZE / 2 - top);
  }

  /** Takes as many columns as the longest name allows, and returns the next free baseline. */
  private double setColumns(List<Key.Entry> entries, double left, double baseline, double width) {
    double widest = 0;
    for (Key.Entry entry : entries) {
      widest = Math.max(widest, new Line(entry, 0, 0, width).right());
    }
    int fitting = (int) ((width + GAP) / (widest + GAP));
    int columns = Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, fitting));
    int rows = (entries.size() + columns - 1) / columns;
    double pitch = (width + GAP) / columns;
    for (int at = 0; at < entries.size(); at++) {
      int column = at / rows;
      lines.add(
          new Line(
              entries.get(at), left + column * pitch, baseline + at % rows * LINE, pitch - GAP));
    }
    return baseline + rows * LINE;
  }

  Rectangle2D box() {
    return box;
  }

  boolean isLegible() {
    return lines.stream().allMatch(line -> line.text.isLegible());
  }

  void draw(Surface surface, Ink ink) throws IOException {
    for (Line line : lines) {
      if (line.entry.swatch != null) {
        line.entry.swatch.draw(
            surface, line.text.left - INDENT + SWATCH, line.text.baseline - 0.35 * SIZE, SWATCH);
      }
      boolean cluster = !line.entry.figure.isEmpty();
      surface.text(line.text, cluster ? ink.text : ink.quiet(), ink.ground);
      if (cluster) {
        surface.text(line.figure, ink.quiet(), ink.ground);
      }
    }
  }
}
