package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;

/** The section on sizes: a bar for each large cluster, and a count of all clusters by size. */
final class SizeChart {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 132;

  /** Half a line of text, so that the axis's labels are level with their lines. */
  private static final int MARGIN = 8;

  private static final int MOST_BARS = 70;
  private static final int WIDEST_BAR = 56;
  private static final int[] CLASS_STARTS = {1, 2, 10, 100, 1000, 10_000, Integer.MAX_VALUE};

  private SizeChart() {}

  static void write(Page page, Partition partition) {
    Cover clustering = partition.clustering();
    int bars = Math.min(clustering.count(), MOST_BARS);
    long top = axisTop(clustering.size(0));
    Html html = page.html().heading("Cluster sizes");
    html.note(
        bars < clustering.count()
            ? "Nodes in each of the " + bars + " largest clusters."
            : "Nodes in each cluster, from the largest to the smallest.");
    html.openTable("").markup("<tr><td>").openTable("");
    String[] places = {"top", "middle", "bottom"};
    for (int line = 0; line < places.length; line++) {
      String place = " valign=\"" + places[line] + "\" height=\"" + HEIGHT / 3 + "\"";
      html.markup("<tr>").open("td align=\"right\"" + place, "axis");
      html.text(Text.grouped(top - line * top / 2)).markup("</td></tr>");
    }
    html.markup("</table></td><td>");
    page.picture(draw(partition, bars, top), "Bar chart of the cluster sizes");
    html.markup("</td></tr></table>");
    if (bars < clustering.count()) {
      writeClasses(html, clustering);
    }
  }

  /** Returns a round, even number that is at least the size. */
  static long axisTop(int size) {
    long step = 2;
    for (int round = 0; size > 10 * step; round++) {
      step *= round % 2 == 0 ? 5 : 2;
    }
    return (size + step - 1) / step * step;
  }

  private static Canvas draw(Partition partition, int bars, long top) {
    Canvas canvas = new Canvas(WIDTH, HEIGHT);
    int range = HEIGHT - 2 * MARGIN;
    for (int line = 0; line <= 2; line++) {
      canvas.fill(0, MARGIN + line * range / 2, WIDTH, 1, Canvas.GREY, line == 2 ? 1 : 0.35);
    }
    int pitch = Math.min(WIDTH / bars, WIDEST_BAR);
    int gap = Math.max(1, pitch / 6);
    for (int cluster = 0; cluster < bars; cluster++) {
      double share = (double) partition.clustering().size(cluster) / top;
      int high = (int) Math.max(1, Math.round(range * share));
      int rgb = partition.colours().rgb(cluster);
      canvas.fill(cluster * pitch + gap, MARGIN + range - high, pitch - gap, high, rgb, 1);
    }
    return canvas;
  }

  private static void writeClasses(Html html, Cover clustering) {
    List<String> titles = new ArrayList<>(List.of(Table.WORDS + "Size"));
    List<String> counts = new ArrayList<>(List.of("Clusters"));
    List<String> shares = new ArrayList<>(List.of("Share of the nodes"));
    int cluster = clustering.count() - 1;
    for (int at = 0; cluster >= 0; at++) {
      int from = CLASS_STARTS[at];
      int to = CLASS_STARTS[at + 1] - 1;
      int count = 0;
      double nodes = 0;
      for (; cluster >= 0 && clustering.size(cluster) <= to; cluster--) {
        count++;
        nodes += clustering.size(cluster);
      }
      String range = at + 2 == CLASS_STARTS.length ? " or more" : "–" + Text.grouped(to);
      titles.add(Text.grouped(from) + (from == to ? "" : range));
      counts.add(Text.grouped(count));
      shares.add(Figures.share(nodes / clustering.nodeCount()));
    }
    Table table = new Table(html, titles);
    counts.forEach(table::cell);
    shares.forEach(table::cell);
    table.end();
    if (clustering.shared() > 0) {
      html.note("A shared node counts in each of its clusters.");
    }
  }
}
