package org.flowclust.files.internal.forms;

import java.io.IOException;
import java.util.List;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Words;

/**
 * NIST's Matrix Market. Nodes are numbered from 1; a matrix that is not square is two-mode, and any
 * other general one is directed.
 */
public final class MatrixMarket {
  private final Chars text;
  private final GraphData graph;
  private int rows;
  private int columns;
  private int firstColumn;

  private MatrixMarket(Chars text, GraphData graph) {
    this.text = text;
    this.graph = graph;
  }

  /** Returns whether the file has the banner. The Network Repository writes it with one %. */
  public static boolean matches(Head head) {
    return head.first("").startsWith("%%matrixmarket")
        || head.first("").startsWith("%matrixmarket");
  }

  /** Reads the file. */
  public static void read(Head head, Chars text, GraphData graph, boolean twoMode)
      throws IOException {
    List<String> banner = Words.split(head.first(""), Words.BLANKS);
    if (!matches(head) || !banner.contains("matrix")) {
      throw text.refusal(
          "Matrix Market starts with a line such as \"%%MatrixMarket matrix coordinate real"
              + " general\". Add it.");
    }
    if (banner.contains("complex")) {
      throw text.refusal(
          "The matrix holds complex numbers, which are no weights. Write their absolute values"
              + " instead.");
    }
    MatrixMarket matrix = new MatrixMarket(text, graph);
    List<String> size = matrix.nextWords();
    matrix.addNodes(size, twoMode);
    if (banner.contains("array")) {
      matrix.array(!banner.contains("general"), banner.contains("skew-symmetric"));
    } else {
      matrix.coordinates(
          Words.whole(Words.at(size, 2), "The number of entries", text),
          banner.contains("pattern"));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      graph.direct(edge, banner.contains("general") && !graph.isTwoMode());
    }
    if (!matrix.nextWords().isEmpty()) {
      throw text.refusal("There are more entries than the line of sizes says. Correct that line.");
    }
  }

  private void addNodes(List<String> size, boolean twoMode) {
    rows = Words.whole(Words.at(size, 0), "The number of rows", text);
    columns = Words.whole(Words.at(size, 1), "The number of columns", text);
    boolean apart = twoMode || rows != columns;
    graph.addNumbered(apart ? "row " : "", 1, rows);
    if (apart) {
      firstColumn = graph.addNumbered("column ", 1, columns);
      graph.setKind(0, firstColumn, "row");
      graph.setKind(firstColumn, graph.nodeCount(), "column");
      graph.remarks.note("Read as two-mode data, with nodes such as \"row 1\" and \"column 1\".");
    }
  }

  private void coordinates(int count, boolean pattern) throws IOException {
    for (int entry = 0; entry < count; entry++) {
      List<String> words = nextEntry();
      int source = Words.place(words.get(0), "row", rows, text);
      int target = firstColumn + Words.place(Words.at(words, 1), "column", columns, text);
      // Some collections call a matrix a pattern and still give values.
      if (pattern && words.size() == 2) {
        graph.addEdge(source, target, text.line());
      } else {
        graph.addEdge(source, target, Words.weight(Words.at(words, 2), text), text.line());
      }
    }
  }

  /** An array runs down each column, and holds only the lower triangle of a symmetric matrix. */
  private void array(boolean triangle, boolean hollow) throws IOException {
    for (int column = 0; column < columns && rows > 0; column++) {
      for (int row = !triangle ? 0 : hollow ? column + 1 : column; row < rows; row++) {
        double weight = Words.weight(nextEntry().get(0), text);
        if (weight != 0) {
          graph.addEdge(row, firstColumn + column, weight, text.line());
        }
      }
    }
  }

  private List<String> nextEntry() throws IOException {
    List<String> words = nextWords();
    if (words.isEmpty()) {
      throw text.cutShort("its last entry");
    }
    return words;
  }

  private List<String> nextWords() throws IOException {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      if (!line.isBlank() && !line.stripLeading().startsWith("%")) {
        return Words.split(line, Words.BLANKS);
      }
    }
    return List.of();
  }
}
