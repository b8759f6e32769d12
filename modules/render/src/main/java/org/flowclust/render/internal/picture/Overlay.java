package org.flowclust.render.internal.picture;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.layout.Circles;
import org.flowclust.render.internal.colour.ClusterColours;
import org.jspecify.annotations.Nullable;

/** All that a picture says about clusters beyond the colours of its nodes, arranged on a page. */
public final class Overlay {
  /** What can be switched on and off, from the bottom of a picture to its top. */
  public enum Part {
    /** Goes under the edges. */
    OUTLINES,
    /** A pie on each node that is in several clusters. */
    SHARED_NODES,
    NAMES,
    LEGEND
  }

  /** Beyond the largest few thousand, clusters are specks on a page. */
  private static final int MOST_OUTLINES = 3000;

  /** An outline keeps this many typical radii from the nodes, but can always be seen. */
  private static final double DISTANCE = 0.9;

  private static final double LEAST_DISTANCE = 0.5;
  private static final double MOST_DISTANCE = 11;
  private static final double FILL_OPACITY = 0.13;
  private static final double LINE_OPACITY = 0.55;

  /** Edges and nodes show faintly through the plate under a name. */
  private static final double PLATE_OPACITY = 0.72;

  private final Page page;
  private final Set<Part> parts;
  private final Key key;
  private final double distance;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Rectangle2D box;
  private List<Captions.Caption> captions = List.of();
  private @Nullable Legend legend;

  /**
   * Arranges the wanted parts.
   *
   * @param names each cluster's name
   */
  public Overlay(
      Page page,
      Membership clusters,
      IntFunction<String> names,
      Colouring colours,
      Set<Part> parts) {
    this.page = page;
    this.parts = parts.isEmpty() ? Set.of() : EnumSet.copyOf(parts);
    key = new Key(clusters, colours);
    box = page.box();
    int[] all = IntStream.range(0, clusters.nodeCount()).toArray();
    double typical = all.length == 0 ? 0 : Outline.median(page.nodes().radius, all);
    distance = Math.max(LEAST_DISTANCE, Math.min(MOST_DISTANCE, DISTANCE * typical));
    if (parts.contains(Part.OUTLINES) || parts.contains(Part.NAMES)) {
      for (int cluster = 0; cluster < Math.min(MOST_OUTLINES, clusters.count()); cluster++) {
        Outline.of(page, clusters, cluster, distance).ifPresent(outlines::add);
      }
      outlines.forEach(outline -> box.add(Captions.grown(outline.box, lineWidth())));
    }
    if (Label.hasFonts()) {
      letter(clusters, names);
    } else {
      warnings.add(
          "The picture has no labels, because Java found no fonts. Install fontconfig and a font.");
    }
  }

  private void letter(Membership clusters, IntFunction<String> names) {
    if (parts.contains(Part.NAMES)) {
      captions = Captions.place(page, clusters, outlines, names, key.listed());
      captions.forEach(caption -> box.add(caption.box));
    }
    if (parts.contains(Part.LEGEND)) {
      legend = new Legend(key.entries(names), key.remarks(parts), box);
      box.add(legend.box());
    }
    if (legend != null && !legend.isLegible()
        || !captions.stream().flatMap(one -> one.lines.stream()).allMatch(Label::isLegible)) {
      warnings.add(
          "No font on this machine has all the letters of the clusters' names, so a PDF or PNG"
              + " shows boxes for some. Install a font for their script.");
    }
  }

  /** Returns the box around the nodes and all parts. */
  public Rectangle2D box() {
    return box.getBounds2D();
  }

  /** Returns the room that the clusters' names take. */
  public List<Rectangle2D> nameBoxes() {
    return captions.stream().map(caption -> caption.box.getBounds2D()).collect(Collectors.toList());
  }

  /** Returns what could not be drawn. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Draws a part, if it was wanted. */
  public void draw(Part part, Surface surface, Ink ink) throws IOException {
    if (!parts.contains(part)) {
      return;
    }
    if (part == Part.OUTLINES) {
      for (Outline outline : outlines) {
        surface.fill(outline.shape, colour(outline.cluster), fillOpacity(outline));
        surface.stroke(outline.shape, colour(outline.cluster), lineWidth(), LINE_OPACITY);
      }
    } else if (part == Part.SHARED_NODES) {
      drawPies(surface);
    } else if (part == Part.NAMES) {
      for (Captions.Caption caption : captions) {
        surface.fill(caption.plate(), ink.ground, PLATE_OPACITY);
        for (Label line : caption.lines) {
          surface.text(line, ink.tinted(colour(caption.cluster)), ink.ground);
        }
      }
    } else if (legend != null) {
      legend.draw(surface, ink);
    }
  }

  private void drawPies(Surface surface) throws IOException {
    Circles nodes = page.nodes();
    for (int node = 0; node < nodes.count(); node++) {
      Swatch pie = key.pie(node);
      if (pie != null) {
        pie.draw(surface, nodes.x[node], nodes.y[node], nodes.radius[node]);
      }
    }
  }

  /** Many fills on each other would turn muddy. Hundredths keep a PDF's states few. */
  private static double fillOpacity(Outline outline) {
    return Math.round(100 * FILL_OPACITY / outline.layers) / 100.0;
  }

  private double lineWidth() {
    return Math.min(1.4, 0.4 + distance / 10);
  }

  /** A cluster whose nodes are coloured by something else is grey. */
  private int colour(int cluster) {
    return key.colour(cluster).orElse(ClusterColours.SINGLETON);
  }
}
