package org.flowclust.cli.internal.picture;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** A node's name, centred above a point. Its outline lets a PDF show any script without a font. */
final class Label {
  private static final int LONGEST = 32;

  final String text;
  final float size;
  final float centre;
  final float baseline;
  final Shape outline;

  /** The room that the label keeps clear. */
  final Rectangle2D box;

  /** Whether a font of this machine has all its letters. */
  final boolean legible;

  Label(String name, float size, float x, float baseline, float pictureWidth) {
    text = shortened(name);
    this.size = size;
    this.baseline = baseline;
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(size);
    legible = !text.isBlank() && font.canDisplayUpTo(text) < 0;
    TextLayout layout =
        new TextLayout(
            text + (text.isEmpty() ? " " : ""), font, new FontRenderContext(null, true, true));
    float half = layout.getAdvance() / 2 + size / 4;
    centre = Math.max(half, Math.min(pictureWidth - half, x));
    outline =
        layout.getOutline(
            AffineTransform.getTranslateInstance(centre - layout.getAdvance() / 2, baseline));
    box = new Rectangle2D.Float(centre - half, baseline - size, 2 * half, 1.35f * size);
  }

  private static String shortened(String name) {
    StringBuilder text = new StringBuilder();
    name.codePoints()
        .limit(LONGEST)
        .forEach(
            c ->
                text.appendCodePoint(XmlText.isAllowed(c) && !Character.isISOControl(c) ? c : ' '));
    return text + (name.codePointCount(0, name.length()) > LONGEST ? "..." : "");
  }
}
