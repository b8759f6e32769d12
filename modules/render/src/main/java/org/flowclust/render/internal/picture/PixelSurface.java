package org.flowclust.render.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** Draws with Java 2D, on a screen or an image. */
public final class PixelSurface implements Surface, AutoCloseable {
  private static final int OPAQUE = 255;

  private final Graphics2D graphics;

  /** Draws through a transform, and leaves the given graphics' own state alone. */
  public PixelSurface(Graphics2D target, AffineTransform transform) {
    graphics = (Graphics2D) target.create();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.transform(transform);
  }

  @Override
  public void fill(Shape shape, int rgb, double opacity) {
    graphics.setColor(colour(rgb, opacity));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, int rgb, double width, double opacity) {
    graphics.setColor(colour(rgb, opacity));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void text(Label label, int rgb, int ground) {
    Shape letters = label.outline();
    stroke(letters, ground, HALO * label.size, 1);
    fill(letters, rgb, 1);
  }

  private static Color colour(int rgb, double opacity) {
    return new Color((int) Math.round(OPAQUE * opacity) << 24 | rgb, true);
  }

  @Override
  public void close() {
    graphics.dispose();
  }
}
