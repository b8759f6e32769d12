package org.flowclust.render.internal.picture;

/** Colours for text that can be read on a ground, light or dark. All are 0xRRGGBB. */
public final class Ink {
  public static final Ink ON_WHITE = new Ink(0xFFFFFF);

  private static final int DARK = 0x222222;
  private static final int LIGHT = 0xF0F0F0;
  private static final int RGB = 0xFFFFFF;
  private static final int BYTE = 0xFF;

  public final int ground;
  public final int text;

  /** Chooses the ink for a ground. */
  public Ink(int ground) {
    this.ground = ground & RGB;
    // Luma, by the weights of ITU-R BT.601.
    double luma =
        0.299 * (ground >> 16 & BYTE) + 0.587 * (ground >> 8 & BYTE) + 0.114 * (ground & BYTE);
    text = luma > BYTE / 2.0 ? DARK : LIGHT;
  }

  /** Returns the colour of remarks and figures. */
  int quiet() {
    return mixed(ground, text, 0.68);
  }

  /** Returns a colour that recalls a cluster's, but is strong enough for small letters. */
  int tinted(int rgb) {
    return mixed(rgb, text, 0.55);
  }

  private static int mixed(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      int start = from >> shift & BYTE;
      rgb |= (int) Math.round(start + share * ((to >> shift & BYTE) - start)) << shift;
    }
    return rgb;
  }
}
