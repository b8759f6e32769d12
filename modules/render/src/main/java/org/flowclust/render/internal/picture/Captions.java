package org.flowclust.render.internal.picture;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.flowclust.internal.clusters.Membership;

/**
 * Puts clusters' names next to their outlines, the largest cluster first. A name takes the side
 * where it hides least, or lies on its own cluster as on a map. It never touches another name, and
 * is left out where it would seem to name another cluster.
 */
final class Captions {
  private static final int MOST_LINES = 4;

  /** In a figure as wide as a page, 6.5 to 9.5 points. */
  private static final double SMALLEST = 12;

  private static final double LARGEST = 17;

  /** With so few clusters there is room for letters a third larger. */
  private static final int FEW = 15;

  /** The width of a line, and of a name cut short, as multiples of the letters' size. */
  private static final double LINE_WIDTH = 10;

  private static final double SHORT_WIDTH = 6.5;

  /** Where a name may stand, seen from the cluster's middle. The earlier are preferred. */
  private static final double[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {0.7, -0.7}, {-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}, {0, 0}
  };

  /** A place costs 1 if a name would lie wholly on its own cluster. */
  private static final double ON_ANOTHER = 9;

  private static final double NEAR_ANOTHER = 0.6;
  private static final double ON_A_NODE = 0.15;
  private static final double CUT_SHORT = 0.5;
  private static final double LATER_CHOICE = 0.01;
  private static final double MOST_COST = 1.6;

  /** A name that sticks out shrinks all else on paper. This far costs 1, but it is never barred. */
  private static final double COSTLY_GROWTH = 120;

  private static final double MOST_FOR_GROWTH = 0.9;

  /** So many nodes are a cloud, in which a name hides nothing that is missed and is plainest. */
  private static final int CLOUD = 300;

  private static final double ON_A_CLOUD = -0.3;

  /** What a name hides is judged at this many points across and down. */
  private static final int ACROSS = 9;

  private static final int DOWN = 4;

  /** A name in its place. */
  static final class Caption {
    final int cluster;
    final List<Label> lines;
    final Rectangle2D box;

    Caption(int cluster, List<Label> lines, Rectangle2D box) {
      this.cluster = cluster;
      this.lines = lines;
      this.box = box;
    }

    /** Returns the shape that lies behind the lines. */
    Shape plate() {
      Path2D plate = new Path2D.Double();
      for (Label line : lines) {
        RoundRectangle2D round = new RoundRectangle2D.Double(0, 0, 0, 0, line.size, line.size);
        round.setFrame(line.box());
        plate.append(round, false);
      }
      return plate;
    }
  }

  private final Page page;
  private final Membership clusters;
  private final List<Outline> outlines;
  private final List<Caption> placed = new ArrayList<>();

  private Captions(Page page, Membership clusters, List<Outline> outlines) {
    this.page = page;
    this.clusters = clusters;
    this.outlines = outlines;
  }

  /** Places the names of the largest clusters, up to a count. */
  static List<Caption> place(
      Page page,
      Membership clusters,
      List<Outline> outlines,
      IntFunction<String> names,
      int count) {
    Captions captions = new Captions(page, clusters, outlines);
    for (Outline outline : outlines) {
      if (outline.cluster < count) {
        captions.place(outline, names.apply(outline.cluster));
      }
    }
    return captions.placed;
  }

  private void place(Outline outline, String name) {
    double share = (double) clusters.size(outline.cluster) / clusters.size(0);
    double size =
        (SMALLEST + (LARGEST - SMALLEST) * Math.sqrt(share)) * (outlines.size() <= FEW ? 1.3 : 1);
    double wide = Math.max(LINE_WIDTH * size, outline.box.getWidth());
    List<List<Label>> whole =
        List.of(
            Label.wrapped(name, size, wide, MOST_LINES),
            Label.wrapped(name, size, wide / 2, MOST_LINES),
            Label.wrapped(name, SMALLEST, LINE_WIDTH * SMALLEST, MOST_LINES),
            Label.wrapped(name, SMALLEST, LINE_WIDTH * SMALLEST / 2, MOST_LINES));
    if (!placeBest(outline, whole)) {
      // The legend has the whole name.
      placeBest(outline, List.of(List.of(Label.of(name, SMALLEST, SHORT_WIDTH * SMALLEST))));
    }
  }

  /** Tries each way to set a name on each side, and returns whether any was good enough. */
  private boolean placeBest(Outline outline, List<List<Label>> settings) {
    Caption best = null;
    double least = MOST_COST;
    int choice = 0;
    for (List<Label> lines : settings) {
      for (double[] side : SIDES) {
        Caption tried = beside(outline, lines, side);
        if (placed.stream().noneMatch(other -> other.box.intersects(tried.box))) {
          double cost = cost(outline, tried.box, lines.get(0).size) + LATER_CHOICE * choice;
          cost += lines.stream().anyMatch(Label::isCut) ? CUT_SHORT : 0;
          best = cost < least ? tried : best;
          least = Math.min(cost, least);
        }
        choice++;
      }
    }
    if (best != null) {
      placed.add(best);
    }
    return best != null;
  }

  /** Slides the name from the cluster's middle towards a side until it is off the outline. */
  private static Caption beside(Outline outline, List<Label> lines, double[] side) {
    double size = lines.get(0).size;
    double width = lines.stream().mapToDouble(Label::width).max().orElse(0) + size / 2;
    double height = size * (Label.LEADING * (lines.size() - 1) + 1.35);
    Rectangle2D box = new Rectangle2D.Double(0, 0, width, height);
    double inside = 0;
    double outside = outline.box.getWidth() + outline.box.getHeight() + width + height;
    while (outside - inside > size / 16) {
      double tried = (inside + outside) / 2;
      centre(box, outline, side, tried);
      inside = outline.shape.intersects(box) ? tried : inside;
      outside = inside == tried ? outside : tried;
    }
    centre(box, outline, side, outside);
    List<Label> set = new ArrayList<>();
    for (Label line : lines) {
      double spare = width - size / 2 - line.width();
      // Beside a cluster the lines start or end at it. Above and below they are centred.
      double x = box.getMinX() + size / 4 + spare * (1 - Math.signum(side[0])) / 2;
      set.add(line.at(x, box.getMinY() + size * (1 + Label.LEADING * set.size())));
    }
    return new Caption(outline.cluster, set, box);
  }

  private static void centre(Rectangle2D box, Outline outline, double[] side, double distance) {
    box.setRect(
        outline.box.getCenterX() + distance * side[0] - box.getWidth() / 2,
        outline.box.getCenterY() + distance * side[1] - box.getHeight() / 2,
        box.getWidth(),
        box.getHeight());
  }

  private double cost(Outline own, Rectangle2D box, double size) {
    Rectangle2D around = grown(box, size * 0.7);
    double cost = covered(own, box) * (clusters.size(own.cluster) < CLOUD ? 1 : ON_A_CLOUD);
    // A name on a small cluster would hide it.
    cost += cost > 0.1 ? 2 * Math.max(0, area(box) / area(own.box) - 0.35) : 0;
    for (Outline other : outlines) {
      if (other != own && other.box.intersects(around)) {
        cost += ON_ANOTHER * covered(other, box);
        cost += other.shape.intersects(around) && !own.shape.intersects(box) ? NEAR_ANOTHER : 0;
      }
    }
    int hidden =
        page.count(box, node -> !clusters.holds(own.cluster, node), (int) (MOST_COST / ON_A_NODE));
    Rectangle2D graph = page.box();
    Rectangle2D both = graph.createUnion(box);
    double growth = both.getWidth() - graph.getWidth() + both.getHeight() - graph.getHeight();
    return cost + ON_A_NODE * hidden + Math.min(MOST_FOR_GROWTH, growth / COSTLY_GROWTH);
  }

  /** Returns the share of a box that lies inside an outline. */
  private static double covered(Outline outline, Rectangle2D box) {
    int inside = 0;
    for (int across = 0; across < ACROSS; across++) {
      for (int down = 0; down < DOWN; down++) {
        double x = box.getMinX() + box.getWidth() * (across + 0.5) / ACROSS;
        double y = box.getMinY() + box.getHeight() * (down + 0.5) / DOWN;
        inside += outline.contains(x, y) ? 1 : 0;
      }
    }
    return (double) inside / (ACROSS * DOWN);
  }

  private static double area(Rectangle2D box) {
    return box.getWidth() * box.getHeight();
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
