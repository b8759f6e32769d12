package org.flowclust.cli.internal.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.QuadCurve2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Draws one page of vectors with Gephi's PDF library. */
final class PdfSurface implements Surface, AutoCloseable {
  private static final int ROUND_JOIN = 1;

  private final PDDocument document = new PDDocument();
  private final PDPageContentStream page;
  private float strokeOpacity = 1;

  PdfSurface(int width, int height) throws IOException {
    PDPage sheet = new PDPage(new PDRectangle(width, height));
    document.addPage(sheet);
    // The identifier would otherwise come from the clock.
    document.setDocumentId(1L);
    page = new PDPageContentStream(document, sheet);
    page.transform(new Matrix(1, 0, 0, -1, 0, height));
    page.setLineJoinStyle(ROUND_JOIN);
  }

  @Override
  public void curve(QuadCurve2D.Float curve, int rgb, float width, float opacity)
      throws IOException {
    pen(rgb, width, opacity);
    trace(curve);
    page.stroke();
  }

  @Override
  public void disc(float x, float y, float radius, int rgb, float rim) throws IOException {
    page.setNonStrokingColor(new Color(rgb));
    if (rim > 0) {
      pen(WHITE, rim, 1);
    }
    trace(new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius));
    if (rim > 0) {
      page.fillAndStroke();
    } else {
      page.fill();
    }
  }

  @Override
  public void label(Label label) throws IOException {
    pen(WHITE, HALO * label.size, 1);
    page.setNonStrokingColor(new Color(INK));
    trace(label.outline);
    page.stroke();
    trace(label.outline);
    page.fill();
  }

  private void pen(int rgb, float width, float opacity) throws IOException {
    if (opacity != strokeOpacity) {
      PDExtendedGraphicsState state = new PDExtendedGraphicsState();
      state.setStrokingAlphaConstant(opacity);
      page.setGraphicsStateParameters(state);
      strokeOpacity = opacity;
    }
    page.setStrokingColor(new Color(rgb));
    page.setLineWidth(width);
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

  void save(OutputStream out) throws IOException {
    page.close();
    // The library closes the stream that it saves to.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    document.save(bytes);
    bytes.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
