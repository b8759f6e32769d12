package org.flowclust.render.internal.report;

import java.util.List;

/** A table that is written cell by cell. */
final class Table {
  /** Starts the title of a column of words, which is set left. Numbers are set right. */
  static final String WORDS = "<";

  private final Html html;
  private final List<String> titles;
  private int cells;

  Table(Html html, List<String> titles) {
    this.html = html;
    this.titles = titles;
    html.openTable("");
    for (String title : titles) {
      write("th", "head", title.replace(WORDS, ""));
    }
  }

  Table cell(String text) {
    return write("td", "cell", text);
  }

  /** Adds a cell with a cluster's colour and name. */
  Table cluster(Partition partition, int cluster) {
    if (!partition.colours().isKey()) {
      return cell(partition.name(cluster));
    }
    String colour = Integer.toHexString(1 << 24 | partition.colours().rgb(cluster)).substring(1);
    open("td", "cell")
        .markup("<span style=\"background-color: #" + colour + "\">&nbsp;&nbsp;&nbsp;&nbsp;</span>")
        .markup("&nbsp;")
        .text(partition.name(cluster));
    return close("td");
  }

  void end() {
    html.markup("</table>");
  }

  /** Words may wrap, so that a table fits the viewer. A number such as 1e-80 must not. */
  private Table write(String tag, String style, String text) {
    open(tag, style);
    if (titles.get(cells % titles.size()).startsWith(WORDS)) {
      html.text(text);
    } else {
      html.unbroken(text);
    }
    return close(tag);
  }

  private Html open(String tag, String style) {
    int column = cells % titles.size();
    String side = titles.get(column).startsWith(WORDS) ? "left" : "right";
    return html.markup(column == 0 ? "<tr>" : "")
        .open(tag + " align=\"" + side + "\" valign=\"top\"", style);
  }

  private Table close(String tag) {
    html.markup("</" + tag + ">").markup(++cells % titles.size() == 0 ? "</tr>" : "");
    return this;
  }
}
