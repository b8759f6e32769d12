package org.flowclust.render.internal.report;

import java.util.Arrays;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.text.Figures;

/** Draws a method's curve, with a line at the place that it chose. */
final class CurveChart {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 132;
  private static final int STROKE = 2;
  private static final int BLUE = 0x3B7DD8;

  private CurveChart() {}

  static void write(Page page, Exhibit.Curve curve) {
    double top = Math.max(Double.MIN_NORMAL, Arrays.stream(curve.ys).max().orElse(0));
    double first = curve.xs[0];
    double last = curve.xs[curve.xs.length - 1];
    Html html = page.html().note(curve.yTitle).openTable("").markup("<tr><td>").openTable("");
    String height = " height=\"" + HEIGHT / 2 + "\"";
    label(html.markup("<tr>"), "align=\"right\" valign=\"top\"" + height, Figures.significant(top));
    label(html.markup("</tr><tr>"), "align=\"right\" valign=\"bottom\"" + height, "0");
    html.markup("</tr></table></td><td>");
    page.picture(
        draw(curve, first, last, top), "Curve of " + curve.yTitle + " over " + curve.xTitle);
    html.markup("</td></tr><tr><td></td><td>").openTable(" width=\"" + WIDTH + "\"").markup("<tr>");
    label(html, "align=\"left\"", Figures.significant(first));
    label(
        html,
        "align=\"center\"",
        curve.xTitle + " (the upright line is at " + Figures.significant(curve.marked) + ")");
    label(html, "align=\"right\"", Figures.significant(last));
    html.markup("</tr></table></td></tr></table>");
  }

  private static void label(Html html, String place, String text) {
    html.open("td " + place, "axis").text(text).markup("</td>");
  }

  private static Canvas draw(Exhibit.Curve curve, double first, double last, double top) {
    Canvas canvas = new Canvas(WIDTH, HEIGHT);
    canvas.fill(0, HEIGHT - 1, WIDTH, 1, Canvas.GREY, 1);
    double step = (last - first) / (WIDTH - STROKE);
    long mark = Math.max(0, Math.min(WIDTH - 1, Math.round((curve.marked - first) / step)));
    canvas.fill((int) mark, 0, 1, HEIGHT, Canvas.GREY, 1);
    int segment = 0;
    int before = -1;
    for (int left = 0; left <= WIDTH - STROKE; left++) {
      double x = first + left * step;
      while (segment + 2 < curve.xs.length && curve.xs[segment + 1] < x) {
        segment++;
      }
      double share = (x - curve.xs[segment]) / (curve.xs[segment + 1] - curve.xs[segment]);
      double y = (1 - share) * curve.ys[segment] + share * curve.ys[segment + 1];
      int row = (int) Math.round((HEIGHT - STROKE) * Math.max(0, Math.min(1, 1 - y / top)));
      before = before < 0 ? row : before;
      canvas.fill(left, Math.min(row, before), STROKE, Math.abs(row - before) + STROKE, BLUE, 1);
      before = row;
    }
    return canvas;
  }
}
