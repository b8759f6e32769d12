package org.flowclust.render.internal.picture;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.flowclust.internal.clusters.Names;

/** A line of text at a place. */
public final class Label {
  /** The distance between lines, as a share of the size. */
  static final double LEADING = 1.15;

  /** No picture has room for more characters, and measuring a whole novel would take long. */
  private static final int LONGEST = 120;

  /** The first letter or two of a word say nothing, and neither does a comma before them. */
  private static final Pattern STUB = Pattern.compile(",?( \\S{0,2})?$");

  private static final String MORE = "…";
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  final String text;
  final double size;
  final double left;
  final double baseline;
  private final TextLayout layout;

  private Label(String text, double size, double left, double baseline, TextLayout layout) {
    this.text = text;
    this.size = size;
    this.left = left;
    this.baseline = baseline;
    this.layout = layout;
  }

  /** Returns whether labels can be made. A server may have no fonts. */
  public static boolean hasFonts() {
    try {
      return whole("x", 1).width() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Java reports a machine without fonts in each of these ways.
      return false;
    }
  }

  /** Returns a label at the origin, cut short with an ellipsis if it is wider than {@code room}. */
  public static Label of(String name, double size, double room) {
    String text = tidy(name);
    Label label = whole(text, size);
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(text);
    letters.last();
    for (int end = letters.previous(); end > 0 && label.width() > room; end = letters.previous()) {
      label = whole(STUB.matcher(text.substring(0, end)).replaceFirst("") + MORE, size);
    }
    return label;
  }

  /** Breaks a name between words into at most {@code most} lines. One long word may be wider. */
  static List<Label> wrapped(String name, double size, double room, int most) {
    String text = tidy(name);
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(text);
    List<Label> lines = new ArrayList<>();
    int start = 0;
    int end = 0;
    for (int next = breaks.next(); next != BreakIterator.DONE; next = breaks.next()) {
      // A gene such as YFR031C-A is one word.
      if (next < text.length() && text.charAt(next - 1) == '-') {
        continue;
      }
      if (end > start
          && lines.size() < most - 1
          && whole(text.substring(start, next).strip(), size).width() > room) {
        lines.add(of(text.substring(start, end), size, 2 * room));
        start = end;
      }
      end = next;
    }
    lines.add(of(text.substring(start), size, lines.size() < most - 1 ? 2 * room : 1.3 * room));
    return lines;
  }

  private static String tidy(String name) {
    boolean fits = name.codePointCount(0, name.length()) <= LONGEST;
    return Names.tidy(fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST)) + MORE);
  }

  private static Label whole(String text, double size) {
    String measured = text.isEmpty() ? " " : text;
    return new Label(text, size, 0, 0, new TextLayout(measured, Typeface.of(text, size), EXACT));
  }

  /** Returns this label with its baseline starting at a point. */
  public Label at(double x, double y) {
    return new Label(text, size, x, y, layout);
  }

  /** Returns whether the text ends in an ellipsis. */
  boolean isCut() {
    return text.endsWith(MORE);
  }

  /** Returns the text's width. */
  public double width() {
    return layout.getAdvance();
  }

  /** Returns whether there is text, and a font of this machine has all its letters. */
  public boolean isLegible() {
    return !text.isEmpty() && Typeface.of(text, size).canDisplayUpTo(text) < 0;
  }

  /** Returns the room that the label keeps clear. */
  public Rectangle2D box() {
    return new Rectangle2D.Double(
        left - size / 4, baseline - size, width() + size / 2, 1.35 * size);
  }

  /** Returns the letters as a shape, which shows any script without a font. */
  Shape outline() {
    return layout.getOutline(AffineTransform.getTranslateInstance(left, baseline));
  }
}
