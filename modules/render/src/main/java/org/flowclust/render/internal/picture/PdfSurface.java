package org.flowclust.render.internal.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Draws vectors on a PDF page. It keeps to the calls that PDFBox 2, in Gephi 0.10, shares with
 * PDFBox 3, in Gephi 0.11. Text in the {@link Typeface} stays text; other scripts become shapes.
 */
public final class PdfSurface implements Surface, AutoCloseable {
  private static final int ROUND_JOIN = 1;

  private final PDDocument document;
  private final PDPageContentStream page;

  /** Each state becomes a resource of the page, so there is one for each opacity. */
  private final Map<Double, PDExtendedGraphicsState> states = new HashMap<>();

  private double opacityInForce = Double.NaN;
  private @Nullable PDFont font;

  /** Draws through a transform that turns y up. Closing restores the page's own state. */
  public PdfSurface(PDDocument document, PDPageContentStream page, AffineTransform transform)
      throws IOException {
    this.document = document;
    this.page = page;
    page.saveGraphicsState();
    page.transform(new Matrix(transform));
    page.setLineJoinStyle(ROUND_JOIN);
  }

  @Override
  public void fill(Shape shape, int rgb, double opacity) throws IOException {
    setOpacity(opacity);
    page.setNonStrokingColor(new Color(rgb));
    trace(shape);
    page.fill();
  }

  @Override
  public void stroke(Shape shape, int rgb, double width, double opacity) throws IOException {
    setOpacity(opacity);
    page.setStrokingColor(new Color(rgb));
    page.setLineWidth((float) width);
    trace(shape);
    page.stroke();
  }

  /** The halo is a shape, so that a search of the PDF finds the text once. */
  @Override
  public void text(Label label, int rgb, int ground) throws IOException {
    if (label.text.isEmpty()) {
      return;
    }
    stroke(label.outline(), ground, HALO * label.size, 1);
    if (!Typeface.isPlain(label.text) || !canEncode(label.text)) {
      fill(label.outline(), rgb, 1);
      return;
    }
    page.setNonStrokingColor(new Color(rgb));
    page.beginText();
    page.setFont(font(), (float) label.size);
    page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) label.left, (float) label.baseline));
    page.showText(label.text);
    page.endText();
  }

  /** The library has no other way to ask, and failing inside a text would spoil the page. */
  private boolean canEncode(String text) throws IOException {
    try {
      font().encode(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private PDFont font() throws IOException {
    if (font == null) {
      try (InputStream in = Typeface.open()) {
        font = PDType0Font.load(document, in);
      }
    }
    return font;
  }

  private void setOpacity(double opacity) throws IOException {
    if (opacity != opacityInForce) {
      page.setGraphicsStateParameters(states.computeIfAbsent(opacity, PdfSurface::state));
      opacityInForce = opacity;
    }
  }

  private static PDExtendedGraphicsState state(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant((float) opacity);
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  /** PDF has only cubic curves. A quadratic one's controls lie two thirds of the way to its own. */
  private void trace(Shape shape) throws IOException {
    float[] p = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      for (int at = 0; at < p.length; at++) {
        p[at] = rounded(p[at]);
      }
      if (kind == PathIterator.SEG_MOVETO) {
        page.moveTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_LINETO) {
        page.lineTo(p[0], p[1]);
      } else if (kind == PathIterator.SEG_QUADTO) {
        page.curveTo(
            rounded((x + 2 * p[0]) / 3),
            rounded((y + 2 * p[1]) / 3),
            rounded((p[2] + 2 * p[0]) / 3),
            rounded((p[3] + 2 * p[1]) / 3),
            p[2],
            p[3]);
      } else if (kind == PathIterator.SEG_CUBICTO) {
        page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
      } else {
        page.closePath();
      }
      int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[last];
      y = p[last + 1];
    }
  }

  /** Sixteenths are exact and short, which keeps the file small. */
  private static float rounded(float value) {
    return Math.round(16 * value) / 16f;
  }

  @Override
  public void close() throws IOException {
    page.restoreGraphicsState();
  }
}
