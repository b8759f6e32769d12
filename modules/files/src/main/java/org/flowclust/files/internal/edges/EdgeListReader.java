package org.flowclust.files.internal.edges;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.files.internal.table.SeparatorGuess;
import org.flowclust.internal.text.Text;

/**
 * Reads an edge list, or an adjacency matrix, in one pass. The first rows settle the layout. After
 * that a row allocates nothing, and an id becomes a string only when it is new.
 */
public final class EdgeListReader {
  static final String ONE_EDGE = "Each line needs two ids, and may add a weight";

  private static final int ROWS_AHEAD = 64;

  private final Dialect dialect;
  private final Remarks remarks;
  private final EdgeSink sink;
  private final Rows rows;
  private final Sample sample;
  private final Numbers numbers;
  private final NodeIds ids;
  private final int[] ahead = new int[4 * ROWS_AHEAD];
  private final Tally unweighted = new Tally();
  private final Tally edgeLikeComments = new Tally();
  private long cleared;
  private long edgeCount;
  private long firstNegativeLine;

  private EdgeListReader(InputStream in, Dialect dialect, EdgeSink sink, Remarks remarks)
      throws IOException {
    this.dialect = dialect;
    this.remarks = remarks;
    this.sink = sink;
    rows = new Rows(in, dialect, remarks);
    sample = SeparatorGuess.sample(rows, dialect, remarks);
    numbers = new Numbers(dialect, sample.separator, remarks);
    ids = new NodeIds(rows, sample.separator, sink, remarks);
  }

  /**
   * Reads a stream to its end.
   *
   * @param settings says which column holds the weight, and whether weights count
   * @return the first line that has a negative weight, or 0
   * @throws FlowClustException if the file is faulty or ambiguous
   */
  public static long read(
      InputStream in, Dialect dialect, Settings settings, EdgeSink sink, Remarks remarks) {
    try {
      EdgeListReader reader = new EdgeListReader(in, dialect, sink, remarks);
      reader.read(settings);
      return reader.firstNegativeLine;
    } catch (IOException e) {
      throw remarks.unreadable(e);
    }
  }

  private void read(Settings settings) throws IOException {
    if (sample.rows.isEmpty()) {
      throw sample.fault != null ? sample.fault : empty();
    }
    if (sample.rows.get(0).cell(0).startsWith("<?xml")) {
      throw remarks.refusal(
          1,
          "This is XML, not an edge list. "
              + remarks.either(
                  "Name its form, as in --format gexf or --format graphml.", "Use File > Open."));
    }
    if (sample.split() == 0
        && sample.rows.stream().allMatch(row -> row.cell(0).matches("(?s).*[\t,;].*"))
        && dialect.separator == null) {
      throw remarks.refusal(
          sample.rows.get(0).line,
          "Each line is in quotes as a whole, which makes it one name. Take those quotes off.");
    }
    if (!dialect.hasEnds() && !dialect.abc) {
      OtherTables.doubtNodes(sample, remarks);
    }
    Header header = Header.find(sample, dialect, remarks);
    if (sample.hashtags) {
      remarks.note(
          "Ids start with #, so only lines that start with # and a space are comments"
              + remarks.flags("--comments")
              + ".");
    }
    boolean open = !dialect.hasEnds() && settings.weightColumn().isEmpty();
    Matrix matrix =
        !dialect.impliedNames.isEmpty() ? null : Matrix.find(sample, header, dialect, open);
    if (matrix != null) {
      MatrixReader reader = new MatrixReader(matrix, rows, numbers, ids, sink, remarks);
      reader.read(sample, settings);
      firstNegativeLine = reader.firstNegativeLine;
    } else {
      readEdges(header, new EdgeColumns(header, dialect, settings, remarks));
    }
    if (unweighted.count > 0) {
      throw remarks.refusal(
          unweighted.line,
          Text.count(unweighted.count, "edge")
              + (unweighted.count == 1
                  ? " has a missing, NaN or infinite weight: "
                  : " have a missing, NaN or infinite weight, such as ")
              + unweighted.example
              + ". Give every edge a number"
              + remarks.otherWeights());
    }
    if (edgeLikeComments.count > 0) {
      remarks.warn(
          "Skipped "
              + Text.count(edgeLikeComments.count, "comment")
              + " that could be an edge, first on line "
              + edgeLikeComments.line
              + ". "
              + hashedIds());
    }
    ids.report();
    if (ids.count() == 0) {
      throw empty();
    }
  }

  private FlowClustException empty() {
    return remarks.refusal(
        sample.lastComment == null
            ? "The edge list is empty. " + ONE_EDGE + "."
            : "The edge list is empty but for comments. " + hashedIds());
  }

  private String hashedIds() {
    return "If ids start with # or %, "
        + remarks.either("give --comments no.", "put quotes around them.");
  }

  private void readEdges(Header header, EdgeColumns columns) throws IOException {
    RowDetails details = new RowDetails(rows, header, columns, dialect, remarks);
    sink.layout(new TableLayout(sample.separator, header, columns, details));
    TwoMode twoMode = new TwoMode(header, columns, dialect);
    if (twoMode.certain) {
      ids.separate(twoMode.sourceKind, twoMode.targetKind);
    }
    Doubts doubts = new Doubts(header, columns, twoMode, dialect, remarks);
    for (int at = 0; columns.weight != EdgeColumns.NONE && at < header.body.size(); at++) {
      numbers.learn(header.body.get(at).cell(columns.weight));
    }
    long firstLine = header.body.isEmpty() ? header.lastLine + 1 : header.body.get(0).line;
    byte[] sourceName =
        header.names.isEmpty()
            ? new byte[0]
            : header.names.get(columns.source).getBytes(StandardCharsets.UTF_8);
    rows.restart(sample.separator);
    while (rows.next()) {
      if (rows.kind() != Rows.Kind.DATA && sample.isComment(rows)) {
        checkComment(header, columns);
      } else if (rows.width() > 0
          && (rows.line() >= firstLine || sample.fault != null && rows.line() > header.lastLine)
          && (sourceName.length == 0 || !repeats(header, sourceName, columns))) {
        readEdge(columns, details, twoMode, doubts);
      }
    }
    if (cleared > 0) {
      remarks.note(
          "Skipped " + Text.count(cleared, "row") + " with neither a source nor a target.");
    }
    details.report();
    twoMode.report(sink);
    doubts.report(ids.count());
  }

  /** Files that were joined end to end have their header more than once. */
  private boolean repeats(Header header, byte[] sourceName, EdgeColumns columns) {
    if (!Arrays.equals(
        sourceName,
        0,
        sourceName.length,
        rows.bytes,
        rows.start(columns.source),
        rows.end(columns.source))) {
      return false;
    }
    for (int column = 0; column < header.names.size(); column++) {
      if (!rows.text(column).equals(header.names.get(column))) {
        return false;
      }
    }
    return true;
  }

  private void readEdge(EdgeColumns columns, RowDetails details, TwoMode twoMode, Doubts doubts) {
    // A sheet's row that was cleared keeps its number or its formulas.
    if (rows.isEmpty(columns.source) && rows.isEmpty(columns.target)) {
      cleared++;
      return;
    }
    if (rows.width() > columns.width
        && dialect.target == null
        && dialect.roles.isEmpty()
        && !isTrailingComment(columns.width)) {
      remarks.doubt(
          rows.line(),
          "The line has "
              + rows.width()
              + " fields, where "
              + columns.width
              + " were expected. Put quotes around a name or number that holds a "
              + Text.word(sample.separator)
              + remarks.either(
                  ", give another --separator, or to leave further fields out "
                      + EndGuess.flags(columns.source, columns.target)
                      + ".",
                  ". Fields beyond those are left out."));
    }
    if (edgeCount % ROWS_AHEAD == 0) {
      ids.prefetch(columns.source, columns.target, ahead);
    }
    int source = ids.inField(NodeIds.SOURCE, columns.source);
    int target = ids.inField(NodeIds.TARGET, columns.target);
    double weight = dialect.abc && rows.width() <= columns.weight ? 1 : details.read(numbers);
    doubts.see(source, target, weight);
    twoMode.see(source, target);
    if (!Double.isFinite(weight) && source != target) {
      unweighted.add(rows.line(), endsOf(columns));
      return;
    }
    if (weight < 0 && firstNegativeLine == 0 && source != target) {
      firstNegativeLine = rows.line();
    }
    edgeCount++;
    sink.edge(source, target, Double.isFinite(weight) ? weight : 1, details);
  }

  private boolean isTrailingComment(int field) {
    return !Boolean.FALSE.equals(dialect.comments) && rows.text(field).equals("#");
  }

  /** A line such as "#a,b,1" is a comment to most programs, and an edge in a hashtag network. */
  private void checkComment(Header header, EdgeColumns columns) {
    boolean likeEdge =
        rows.kind() == Rows.Kind.MARKED
            && dialect.comments == null
            && !dialect.abc
            && rows.width() > Math.max(columns.source, columns.target)
            && rows.width() <= columns.width
            && (columns.weight == EdgeColumns.NONE || Numbers.isNumber(rows.text(columns.weight)));
    if (!likeEdge
        || rows.line() < header.lastLine
        || ColumnNames.ends(List.of(rows.text(0), rows.text(1))).length > 0) {
      return;
    }
    if (sample.separator != Separator.SPACE && (edgeCount > 0 || header.lastLine > 0)) {
      throw remarks.refusal(
          rows.line(),
          "The line could be a comment, or an edge from "
              + Text.quoted(rows.text(0))
              + remarks.either(
                  ". Say which, with --comments yes or --comments no.",
                  ". Delete it, or put quotes around the name."));
    }
    edgeLikeComments.add(rows.line(), endsOf(columns));
  }

  private String endsOf(EdgeColumns columns) {
    return Text.quoted(rows.text(columns.source)) + " - " + Text.quoted(rows.text(columns.target));
  }
}
