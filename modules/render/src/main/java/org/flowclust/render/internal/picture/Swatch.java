package org.flowclust.render.internal.picture;

import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;

/** The colours that some nodes really have: a disc of one colour, or a pie of several. */
final class Swatch {
  /** More slices could not be told apart. */
  private static final int MOST_SLICES = 24;

  private static final double FULL_TURN = 360;
  private static final double NOON = 90;

  /** Equal slices. Those of one colour are next to each other. */
  private final int[] slices;

  /** Takes one or more colours, as 0xRRGGBB. */
  Swatch(int[] colours) {
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    slices = new int[Math.min(MOST_SLICES, sorted.length)];
    Arrays.setAll(slices, at -> sorted[(int) ((at + 0.5) * sorted.length / slices.length)]);
  }

  /** Returns the colour of more than half of the nodes. */
  OptionalInt main() {
    int middle = slices[slices.length / 2];
    return 2 * Arrays.stream(slices).filter(rgb -> rgb == middle).count() > slices.length
        ? OptionalInt.of(middle)
        : OptionalInt.empty();
  }

  void draw(Surface surface, double x, double y, double radius) throws IOException {
    Ellipse2D disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    // The whole disc goes first, so that no ground shows in the seams.
    surface.fill(disc, slices[0], 1);
    double angle = FULL_TURN / slices.length;
    for (int at = 1; at < slices.length; at++) {
      if (slices[at] != slices[at - 1]) {
        surface.fill(
            new Arc2D.Double(disc.getFrame(), NOON - at * angle, at * angle - FULL_TURN, Arc2D.PIE),
            slices[at],
            1);
      }
    }
  }
}
