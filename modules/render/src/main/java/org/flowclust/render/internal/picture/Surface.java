package org.flowclust.render.internal.picture;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.io.IOException;

/** Something to draw on, with y pointing down. Colours are 0xRRGGBB. */
public interface Surface {
  /** The width of the line in the ground's colour around letters, as a share of their size. */
  double HALO = 0.26;

  /** Fills a shape. */
  void fill(Shape shape, int rgb, double opacity) throws IOException;

  /** Draws a line along a shape. */
  void stroke(Shape shape, int rgb, double width, double opacity) throws IOException;

  /** Draws a line of text, over a halo in the ground's colour that keeps it legible. */
  void text(Label label, int rgb, int ground) throws IOException;

  /** Draws a node, with a rim of this width in the ground's colour. */
  default void disc(double x, double y, double radius, int rgb, double rim, int ground)
      throws IOException {
    Shape circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    fill(circle, rgb, 1);
    if (rim > 0) {
      stroke(circle, ground, rim, 1);
    }
  }
}
