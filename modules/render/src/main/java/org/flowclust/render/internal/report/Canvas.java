package org.flowclust.render.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture made of rectangles on a clear ground. It holds no text and uses no graphics context, so
 * it needs neither fonts nor a display, and suits any theme. Its labels are the report's own text.
 */
final class Canvas {
  /** A grey that shows on both light and dark. */
  static final int GREY = 0x858585;

  private final int width;
  private final int height;
  private final int[] pixels;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Replaces a rectangle with a colour whose opacity is between 0 and 1. */
  void fill(int left, int top, int wide, int high, int rgb, double opacity) {
    int argb = (int) Math.round(255 * opacity) << 24 | rgb & 0xFFFFFF;
    for (int y = top; y < top + high; y++) {
      Arrays.fill(pixels, y * width + left, y * width + left + wide, argb);
    }
  }

  byte[] png() throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
