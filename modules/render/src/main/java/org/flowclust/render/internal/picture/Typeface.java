package org.flowclust.render.internal.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The font of all pictures: Liberation Sans, which comes with Gephi's PDF library. So text takes
 * the same room on every machine, a PDF can embed it, and an SVG viewer may use Arial, whose widths
 * are the same. It has Latin, Greek and Cyrillic. Other scripts take the machine's own fonts.
 */
final class Typeface {
  static final String SVG_FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Font MACHINES = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  private static final Font OWN = load();

  private Typeface() {}

  static InputStream open() throws IOException {
    InputStream in = PDDocument.class.getResourceAsStream(FILE);
    if (in == null) {
      throw new IOException("The PDF library lacks " + FILE + ".");
    }
    return in;
  }

  private static Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      // Java copies a font to a temporary file, so a full disk ends here too.
      return MACHINES;
    }
  }

  /** Returns whether the text is this font's letters, set one after another from the left. */
  static boolean isPlain(String text) {
    return !OWN.equals(MACHINES)
        && OWN.canDisplayUpTo(text) < 0
        && !Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        && text.codePoints().noneMatch(Typeface::shapesOthers);
  }

  private static boolean shapesOthers(int point) {
    int type = Character.getType(point);
    return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
  }

  static Font of(String text, double size) {
    return (isPlain(text) ? OWN : MACHINES).deriveFont((float) size);
  }
}
