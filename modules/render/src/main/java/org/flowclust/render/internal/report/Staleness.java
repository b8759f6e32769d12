package org.flowclust.render.internal.report;

import java.util.regex.Pattern;

/** How a workspace has moved on since a report was made. The report then says so first. */
public enum Staleness {
  NONE(""),
  EDITED(
      "The clusters have been edited since this run. This report describes the run before the edit;"
          + " the Clusters window has the present figures."),
  RECOLOURED(
      "The nodes' colours have changed since this run. The colours in this report are those of the"
          + " run, and no longer those on the screen."),
  REPLACED("Another run has since replaced the columns that this report describes.");

  /** Saved projects hold this, so it stays as it is. */
  private static final String START = "<div id=\"stale\">";

  private static final Pattern NOTICE = Pattern.compile(Pattern.quote(START) + ".*?</div></div>");

  private final String words;

  Staleness(String words) {
    this.words = words;
  }

  /** Returns a report for Gephi under this notice, in place of any earlier one. */
  public String stampOn(String report) {
    String plain = NOTICE.matcher(report).replaceFirst("");
    if (this == NONE) {
      return plain;
    }
    return new Html().markup(START).block("warning", words).markup("</div>") + plain;
  }
}
