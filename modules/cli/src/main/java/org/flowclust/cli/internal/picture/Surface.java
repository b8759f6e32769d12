package org.flowclust.cli.internal.picture;

import java.awt.geom.QuadCurve2D;
import java.io.IOException;

/** Something to draw on, with a white ground and y pointing down. Colours are 0xRRGGBB. */
interface Surface {
  int INK = 0x222222;
  int WHITE = 0xFFFFFF;

  /** The width of the white line around a label's letters, as a share of its size. */
  float HALO = 0.22f;

  /** Draws an edge. */
  void curve(QuadCurve2D.Float curve, int rgb, float width, float opacity) throws IOException;

  /** Draws a node, with a white rim of this width. */
  void disc(float x, float y, float radius, int rgb, float rim) throws IOException;

  /** Draws a label over its halo. */
  void label(Label label) throws IOException;
}
