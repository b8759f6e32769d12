package org.flowclust.render.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;

/** A report as the parser of Gephi's viewer reads it. */
public final class ShownReport extends HTMLEditorKit.ParserCallback {
  private final StringBuilder text = new StringBuilder();
  private final List<String> sources = new ArrayList<>();

  public ShownReport(String html) {
    try {
      new ParserDelegator().parse(new StringReader(html), this, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text, with one space between cells and blocks. */
  public String text() {
    return text.toString().replaceAll("[ \u00A0]+", " ");
  }

  /** Returns the file of each picture. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    sources.forEach(source -> files.add(Path.of(source.substring("file:".length()))));
    return files;
  }

  /** Returns the pictures, from files or from the report itself. */
  public List<BufferedImage> pictures() throws IOException {
    List<BufferedImage> pictures = new ArrayList<>();
    for (String source : sources) {
      byte[] png =
          source.startsWith("data:image/png;base64,")
              ? Base64.getDecoder().decode(source.substring(source.indexOf(',') + 1))
              : Files.readAllBytes(files().get(pictures.size()));
      pictures.add(ImageIO.read(new ByteArrayInputStream(png)));
    }
    return pictures;
  }

  @Override
  public void handleText(char[] data, int position) {
    text.append(data).append(' ');
  }

  @Override
  public void handleSimpleTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
    if (tag == HTML.Tag.IMG && attributes.getAttribute(HTML.Attribute.SRC) != null) {
      sources.add(attributes.getAttribute(HTML.Attribute.SRC).toString());
    }
  }
}
