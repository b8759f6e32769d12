package org.flowclust.render.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;

/** One report while it is written: its title, its text and its pictures. */
final class Page {
  /** Where a report goes. */
  enum Form {
    /** Gephi's viewer, which shows pictures from files only. */
    GEPHI,
    /** One file for a browser, with its pictures inside. */
    SELF_CONTAINED
  }

  private final Form form;
  private final Html html = new Html();
  private final List<Path> files = new ArrayList<>();

  Page(Form form, String title) {
    this.form = form;
    if (form == Form.SELF_CONTAINED) {
      html.markup("<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\">")
          .markup("<meta name=\"viewport\" content=\"width=device-width\"><title>")
          .text(title)
          .markup("</title><style>" + Style.page() + "</style></head><body>");
    }
    html.open("div", "page").open("h1", "title").text(title).markup("</h1>");
  }

  Html html() {
    return html;
  }

  /** Returns advice in the words of this page's reader. */
  List<String> texts(List<Advice> advice) {
    return Advice.textsFor(form == Form.GEPHI ? Audience.GEPHI : Audience.COMMAND, advice);
  }

  /** Adds a picture, or a line in its place if it cannot be made. The description is ours. */
  void picture(Canvas canvas, String description) {
    String source;
    try {
      source = source(canvas.png());
    } catch (IOException | LinkageError e) {
      // A full temporary folder, or a Java without its image library, costs only the picture.
      html.note("The picture could not be made (" + e + ").");
      return;
    }
    // Gephi keeps a picture in a saved project only with this spelling of the tag.
    html.markup("<IMG SRC=\"" + source + "\" ALT=\"" + description + "\"")
        .markup(" WIDTH=\"" + canvas.width() + "\" HEIGHT=\"" + canvas.height() + "\"></IMG>");
  }

  private String source(byte[] png) throws IOException {
    if (form == Form.SELF_CONTAINED) {
      return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
    Path file = TempPictures.write(png);
    files.add(file);
    // Not a URI: Gephi reads what follows "file:" as a plain path.
    return "file:" + file;
  }

  /** Writes the page's sections and returns the report. If they fail, no file is left behind. */
  String finish(Runnable sections) {
    String report = null;
    try {
      sections.run();
      html.markup(form == Form.SELF_CONTAINED ? "</div></body></html>\n" : "</div>");
      report = html.toString();
      return report;
    } finally {
      if (report == null) {
        TempPictures.discard(files);
      }
    }
  }
}
