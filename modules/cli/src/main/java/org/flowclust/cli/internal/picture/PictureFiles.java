package org.flowclust.cli.internal.picture;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.flowclust.render.internal.picture.PdfSurface;
import org.flowclust.render.internal.picture.PixelSurface;
import org.flowclust.render.internal.picture.SvgSurface;

/** Writes a picture as a file with a white ground. */
public final class PictureFiles {
  /** The pixels to a unit of the page. */
  private static final int PIXELS = 2;

  private PictureFiles() {}

  /** Writes SVG. */
  public static void writeSvg(Picture picture, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    Rectangle box = picture.box();
    Map<String, String> size = new TreeMap<>();
    size.put("width", Integer.toString(box.width));
    size.put("height", Integer.toString(box.height));
    Map<String, String> root = new LinkedHashMap<>(size);
    root.put("viewBox", box.x + " " + box.y + " " + box.width + " " + box.height);
    root.putAll(SvgSurface.inherited());
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<svg xmlns=\"http://www.w3.org/2000/svg\"" + spelled(root) + ">\n");
    size.putAll(Map.of("x", "" + box.x, "y", "" + box.y, "fill", "#ffffff"));
    out.write(element("rect", size, ""));
    picture.draw(
        new SvgSurface(
            XmlText::isAllowed,
            (name, attributes, text) -> out.write(element(name, attributes, text))));
    out.write("</svg>\n");
    out.flush();
  }

  private static String element(String name, Map<String, String> attributes, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<"
        + name
        + spelled(attributes)
        + (text.isEmpty() ? "/>\n" : ">" + escaped + "</" + name + ">\n");
  }

  /** No attribute holds the user's text. */
  private static String spelled(Map<String, String> attributes) {
    StringBuilder text = new StringBuilder();
    attributes.forEach(
        (name, value) -> text.append(' ').append(name).append("=\"").append(value).append('"'));
    return text.toString();
  }

  /** Writes a PDF of one page. */
  public static void writePdf(Picture picture, OutputStream out) throws IOException {
    Rectangle box = picture.box();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle(box.width, box.height));
      document.addPage(sheet);
      // The identifier would otherwise come from the clock.
      document.setDocumentId(1L);
      AffineTransform upright = new AffineTransform(1, 0, 0, -1, -box.x, box.getMaxY());
      try (PDPageContentStream page = new PDPageContentStream(document, sheet);
          PdfSurface surface = new PdfSurface(document, page, upright)) {
        picture.draw(surface);
      }
      // The library closes the stream that it saves to.
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
    }
  }

  /** Writes PNG. */
  public static void writePng(Picture picture, OutputStream out) throws IOException {
    Rectangle box = picture.box();
    BufferedImage image =
        new BufferedImage(PIXELS * box.width, PIXELS * box.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    AffineTransform toPixels =
        new AffineTransform(PIXELS, 0, 0, PIXELS, -PIXELS * box.x, -PIXELS * box.y);
    try (PixelSurface surface = new PixelSurface(graphics, toPixels)) {
      picture.draw(surface);
    }
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
