package org.flowclust.render.internal.colour;

import java.util.Arrays;

/** The colours of branding/palette.txt, and how different two colours look. */
final class Palette {
  private Palette() {}

  /** Returns the colours as 0xRRGGBB, the most distinct first. */
  static int[] read() {
    String[] lines = Branding.read("palette.txt").split("\n");
    int[] colours = new int[lines.length];
    int count = 0;
    for (String line : lines) {
      if (line.startsWith("#")) {
        colours[count++] = Integer.parseInt(line.substring(1).strip(), 16);
      }
    }
    return Arrays.copyOf(colours, count);
  }

  /** Returns the distance in Ottosson's Oklab space, where black to white is 1. */
  static double distance(int rgb, int otherRgb) {
    double[] one = oklab(rgb);
    double[] other = oklab(otherRgb);
    double squares = 0;
    for (int axis = 0; axis < one.length; axis++) {
      squares += (one[axis] - other[axis]) * (one[axis] - other[axis]);
    }
    return Math.sqrt(squares);
  }

  private static double[] oklab(int rgb) {
    double red = linear(rgb >> 16);
    double green = linear(rgb >> 8);
    double blue = linear(rgb);
    double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
    double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
    double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
    return new double[] {
      0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
      1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
      0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s
    };
  }

  /** Returns the light, from 0 to 1, that the sRGB channel in the lowest byte stands for. */
  static double linear(int channel) {
    double value = (channel & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
  }
}
