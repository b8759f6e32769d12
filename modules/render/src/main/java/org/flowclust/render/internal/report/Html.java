package org.flowclust.render.internal.report;

import java.util.List;
import org.flowclust.internal.text.Text;

/**
 * Writes the HTML that Gephi's viewer and browsers both show. All text goes through {@link #text}.
 *
 * <p>The result is one line of ASCII: the viewer turns line ends into breaks, Gephi saves a report
 * without naming its encoding, and a control character loses the report when a project is opened.
 */
final class Html {
  /** No sentence of ours is this long, so only a user's text within one is ever cut. */
  private static final int LONGEST_TEXT = 1500;

  private static final int LONGEST_LIST = 20;
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();

  /** Returns the text, cut to this many characters. */
  static String cut(String text, int longest) {
    if (text.length() <= longest || text.codePointCount(0, text.length()) <= longest) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  /** Returns whether a character shows as itself. */
  static boolean shows(int character) {
    boolean turnsDirection =
        character >= 0x202A && character <= 0x202E || character >= 0x2066 && character <= 0x2069;
    int type = Character.getType(character);
    return type != Character.CONTROL
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR
        && (character & 0xFFFE) != 0xFFFE
        && !turnsDirection;
  }

  /** Adds markup of ours. Never pass it a user's text. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  /** Adds text that stays text. */
  Html text(String text) {
    text.codePoints().forEach(this::character);
    return this;
  }

  private void character(int c) {
    if (!shows(c)) {
      character(Character.isWhitespace(c) ? ' ' : REPLACEMENT);
    } else if (c == '<') {
      out.append("&lt;");
    } else if (c == '>') {
      out.append("&gt;");
    } else if (c == '&') {
      out.append("&amp;");
    } else if (c > '~' || c == '"' || c == ':' && endsWithScheme()) {
      out.append("&#").append(c).append(';');
    } else {
      out.append((char) c);
    }
  }

  /** Gephi takes "file:" and "data:" for pictures wherever they stand, and strips them. */
  private boolean endsWithScheme() {
    String last = out.substring(Math.max(0, out.length() - "file".length()));
    return last.equals("file") || last.equals("data");
  }

  /** Opens an element with a class of the style sheet. The tag may carry attributes of ours. */
  Html open(String tag, String style) {
    return markup("<" + tag + " style=\"" + Style.of(style) + "\">");
  }

  /** Adds a block of text with a class of the style sheet. */
  Html block(String style, String text) {
    return open("div", style).text(cut(text, LONGEST_TEXT)).markup("</div>");
  }

  /** Adds text that stays on one line. */
  Html unbroken(String text) {
    return open("span", "unbroken").text(text).markup("</span>");
  }

  Html heading(String text) {
    return open("h2", "heading").text(text).markup("</h2>");
  }

  Html paragraph(String text) {
    return block("text", text);
  }

  Html note(String text) {
    return block("note", text);
  }

  Html warnings(List<String> warnings) {
    warnings.stream().limit(LONGEST_LIST).forEach(warning -> block("warning", warning));
    return this;
  }

  Html list(List<String> items) {
    open("ul", "list");
    items.stream()
        .limit(LONGEST_LIST)
        .forEach(item -> markup("<li>").text(cut(item, LONGEST_TEXT)).markup("</li>"));
    if (items.size() > LONGEST_LIST) {
      markup("<li>And " + Text.grouped(items.size() - LONGEST_LIST) + " more.</li>");
    }
    return markup("</ul>");
  }

  /** Opens a table without borders or gaps, given any further attributes. */
  Html openTable(String attributes) {
    return markup("<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"" + attributes + ">");
  }

  /** Adds a row of headline figures, each given as its value, its name and a line of help. */
  Html tiles(List<List<String>> tiles) {
    openTable(" width=\"100%\"").markup("<tr>");
    for (List<String> tile : tiles) {
      open("td valign=\"top\" width=\"" + 100 / tiles.size() + "%\"", "tile");
      block("figure", tile.get(0)).block("label", tile.get(1)).block("hint", tile.get(2));
      markup("</td>");
    }
    return markup("</tr></table>");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
