package org.flowclust.cli.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.QuadCurve2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws pixels, two to a unit. */
final class PngSurface implements Surface {
  private static final int PIXELS = 2;

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngSurface(int width, int height) {
    image = new BufferedImage(PIXELS * width, PIXELS * height, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS, PIXELS);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
  }

  @Override
  public void curve(QuadCurve2D.Float curve, int rgb, float width, float opacity) {
    stroke(curve, new Color(Math.round(255 * opacity) << 24 | rgb, true), width);
  }

  @Override
  public void disc(float x, float y, float radius, int rgb, float rim) {
    Shape circle = new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius);
    graphics.setColor(new Color(rgb));
    graphics.fill(circle);
    if (rim > 0) {
      stroke(circle, Color.WHITE, rim);
    }
  }

  @Override
  public void label(Label label) {
    stroke(label.outline, Color.WHITE, HALO * label.size);
    graphics.setColor(new Color(INK));
    graphics.fill(label.outline);
  }

  private void stroke(Shape shape, Color colour, float width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  void save(OutputStream out) throws IOException {
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
