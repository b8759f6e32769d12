package org.flowclust.internal.text;

/** The two forms of a table in a file, in both of which users' text stays text. */
public enum Sheet {
  /** For programs: text is written as it is, but on one line. */
  TSV("", "\t", "\n"),
  /** For spreadsheets. Without the byte-order mark, Excel reads UTF-8 as a code page. */
  CSV("\uFEFF", ",", "\r\n");

  /** A spreadsheet runs a cell that starts with one of these. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private final String start;
  private final String separator;
  private final String lineEnd;

  Sheet(String start, String separator, String lineEnd) {
    this.start = start;
    this.separator = separator;
    this.lineEnd = lineEnd;
  }

  /** Returns the first line of a file, for titles that need no escaping. */
  public String header(Iterable<String> titles) {
    return start + row(titles);
  }

  /** Returns a line of cells, each a number or the result of {@link #text}. */
  public String row(Iterable<String> cells) {
    return String.join(separator, cells) + lineEnd;
  }

  /**
   * Returns a user's text as a cell. TSV spells out tabs and line breaks, which would shift a row's
   * fields. CSV quotes the text, after an apostrophe if it would run as a formula.
   */
  public String text(String text) {
    if (this == TSV) {
      return text.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
    }
    return "\"" + defused(text).replace("\"", "\"\"") + "\"";
  }

  /** Returns text after an apostrophe if a spreadsheet would run it as a formula. */
  public static String defused(String text) {
    String visible = text.stripLeading();
    boolean formula =
        !visible.isEmpty()
            && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                || FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
    return formula ? "'" + text : text;
  }

  /** Returns a cell without the apostrophe that {@link #defused} would have put before it. */
  public static String restored(String cell) {
    return cell.startsWith("'") && defused(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }
}
