package org.flowclust.files.internal.edges;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Zeros;
import org.flowclust.internal.text.Text;

/** Reads the rows of an adjacency matrix, which may fill only one triangle. */
final class MatrixReader implements EdgeDetails {
  /** Mirrored cells that were computed apart may differ by this share. */
  private static final double ROUNDING = 1e-9;

  private final Matrix matrix;
  private final Rows rows;
  private final Numbers numbers;
  private final NodeIds ids;
  private final EdgeSink sink;
  private final Remarks remarks;
  private final Set<String> seen = new HashSet<>();
  private boolean directed;
  private boolean lowerBlank;
  private boolean upperBlank;
  private boolean zeroCounts;
  private long missing;
  long firstNegativeLine;

  MatrixReader(
      Matrix matrix, Rows rows, Numbers numbers, NodeIds ids, EdgeSink sink, Remarks remarks) {
    this.matrix = matrix;
    this.rows = rows;
    this.numbers = numbers;
    this.ids = ids;
    this.sink = sink;
    this.remarks = remarks;
  }

  void read(Sample sample, Settings settings) throws IOException {
    survey(settings.transform());
    int size = matrix.names.size();
    sink.layout(new TableLayout(sample.separator, directed));
    if (matrix.twoMode) {
      ids.separate("row", "column");
    }
    int[] handles = new int[size];
    for (int column = 0; column < size; column++) {
      handles[column] = ids.of(NodeIds.TARGET, matrix.names.get(column));
      numbers.learn(matrix.body.get(0).cell(matrix.lead + column));
    }
    int row = 0;
    rows.restart(sample.separator);
    while (rows.next()) {
      if (rows.width() > 0 && rows.line() >= matrix.body.get(0).line && !sample.isComment(rows)) {
        readRow(row++, handles, settings.useWeights());
      }
    }
    if (matrix.twoMode) {
      sink.kind("column", range(0, size));
      sink.kind("row", range(size, ids.count()));
    }

    if (row < size && !matrix.twoMode) {
      throw remarks.refusal(
          "The matrix has "
              + size
              + " columns but "
              + Text.count(row, "row")
              + ", so it may be cut short. Export it again.");
    }
    remarks.note(
        "Read as an adjacency matrix, in which "
            + Zeros.meaning(zeroCounts)
            + "."
            + (directed ? " It is not symmetric, so its edges run from row to column." : "")
            + (lowerBlank != upperBlank
                ? " Only its " + (lowerBlank ? "upper" : "lower") + " triangle is filled."
                : "")
            + (matrix.nameField >= 0
                ? ""
                : " Its first node is " + Text.quoted(matrix.names.get(0)) + "."));
    if (missing > 0) {
      remarks.warn(
          "Read no edge for " + Text.count(missing, "cell") + " with a missing or infinite value.");
    }
  }

  /** Finds from the first rows which triangles are in use, and what a 0 in them means. */
  private void survey(WeightTransform transform) {
    // Each pair counts the cells below the diagonal, and those above it.
    long[] filled = new long[2];
    long[] zeros = new long[2];
    Map<Integer, Row> byOwn = new HashMap<>();
    for (int row = 0; row < matrix.body.size(); row++) {
      Row cells = matrix.body.get(row);
      int own = matrix.ownColumn(row, matrix.nameField < 0 ? "" : cells.cell(matrix.nameField));
      for (int column = 0; column < matrix.names.size(); column++) {
        String cell = cells.cell(matrix.lead + column);
        Row mirror = byOwn.get(column);
        directed |= mirror != null && own >= 0 && differ(cell, mirror.cell(matrix.lead + own));
        int side = Integer.signum(matrix.side(own, column));
        if (side != 0 && !Matrix.isBlank(cell)) {
          (Matrix.isZero(cell) ? zeros : filled)[side < 0 ? 0 : 1]++;
        }
      }
      byOwn.put(own, cells);
    }
    lowerBlank = filled[0] == 0 && !matrix.twoMode;
    upperBlank = filled[1] == 0 && !matrix.twoMode;
    directed &= !lowerBlank && !upperBlank && !matrix.twoMode;
    long zerosInUse = (lowerBlank ? 0 : zeros[0]) + (upperBlank ? 0 : zeros[1]);
    zeroCounts = Zeros.areValues(transform, zerosInUse, zerosInUse + filled[0] + filled[1]);
  }

  private static boolean differ(String cell, String mirror) {
    double one = Matrix.isBlank(cell) ? 0 : Numbers.strict(cell.replace(',', '.'));
    double other = Matrix.isBlank(mirror) ? 0 : Numbers.strict(mirror.replace(',', '.'));
    return Math.abs(one - other) > ROUNDING * Math.abs(one);
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  private static BitSet range(int from, int to) {
    BitSet range = new BitSet();
    range.set(from, to);
    return range;
  }

  /** Returns the column of the current row's own node. */
  private int requireFit(int row) {
    int size = matrix.names.size();
    String name = matrix.nameField < 0 ? "" : rows.text(matrix.nameField);
    int own = matrix.ownColumn(row, name);
    boolean fits = matrix.twoMode || row < size && (matrix.nameField < 0 || fitsName(own, name));
    if (!fits || rows.width() > Math.max(matrix.lead + size, matrix.nameField + 1)) {
      throw remarks.refusal(
          rows.line(),
          "The row does not fit the matrix. Give it one row for each column, under the same name.");
    }
    return own;
  }

  private boolean fitsName(int own, String name) {
    boolean beyond = own < 0 || own >= matrix.names.size();
    return beyond ? matrix.shift != 0 : name.equals(matrix.names.get(own)) && seen.add(name);
  }

  private void readRow(int row, int[] handles, boolean useWeights) {
    int own = requireFit(row);
    int source =
        matrix.nameField >= 0
            ? ids.inField(NodeIds.SOURCE, matrix.nameField)
            : matrix.twoMode ? ids.of(NodeIds.SOURCE, Integer.toString(row + 1)) : handles[row];
    for (int field = matrix.lead;
        field < Math.min(rows.width(), matrix.lead + handles.length);
        field++) {
      int side = matrix.side(own, field - matrix.lead);

      if (side == 0 || rows.isEmpty(field)) {
        continue;
      }
      boolean blank = side < 0 ? lowerBlank : upperBlank;
      boolean dash =
          rows.end(field) - rows.start(field) == 1 && rows.bytes[rows.start(field)] == '-';
      double weight = dash ? Double.NaN : numbers.read(rows, field);
      if (!Double.isFinite(weight)) {
        missing += blank ? 0 : 1;
      } else if (weight != 0 || zeroCounts && !blank) {
        firstNegativeLine = weight < 0 && firstNegativeLine == 0 ? rows.line() : firstNegativeLine;
        sink.edge(source, handles[field - matrix.lead], useWeights ? weight : 1, this);
      }
    }
  }
}
