package org.flowclust.files.internal.languages;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.flowclust.files.internal.languages.DlHeader.Layout;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Look;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** UCINET's DL language. Nodes are numbered from 1, the rows before a second mode's columns. */
public final class Dl {
  /** UCINET writes a missing value as a number above this. */
  private static final double MISSING = 1e37;

  private final Chars text;
  private final GraphData graph;
  private final DlHeader header;
  private final Side rows;
  private final Side columns;
  private final Deque<String> words = new ArrayDeque<>();

  /** The first label that was matched only by ignoring its letter case. */
  private String folded = "";

  private Dl(Chars text, GraphData graph, boolean twoMode) throws IOException {
    this.text = text;
    this.graph = graph;
    header = new DlHeader(text);
    boolean apart = twoMode || header.twoMode;
    rows =
        new Side(
            header.rows,
            header.rowLabels.isEmpty() && !apart ? header.columnLabels : header.rowLabels);
    columns = apart ? new Side(header.columns, header.columnLabels) : rows;
    words.addAll(Words.split(header.rest, DlHeader.MARKS));
  }

  /** Returns whether a file starts as DL does. */
  public static boolean matches(Head head) {
    String first = head.first("");
    return first.startsWith("dl")
        && (first.length() == 2 || first.matches("dl[\\s,]+(n[rcm]?|format)\\s*[=\\s]\\s*\\w.*"))
        && head.text.toLowerCase(Locale.ROOT).contains("data:");
  }

  /** Reads all the file's matrices as one network. */
  public static void read(Chars text, GraphData graph, boolean twoMode) throws IOException {
    new Dl(text, graph, twoMode).read();
  }

  private void read() throws IOException {
    if (header.layout == Layout.EDGES || header.layout == Layout.NODE_LISTS) {
      for (String line = header.rest; line != null; line = text.nextLine()) {
        listLine(Words.split(line, DlHeader.MARKS));
      }
    } else {
      for (int matrix = 0;
          matrix < header.matrices && header.rows > 0 && header.columns > 1;
          matrix++) {
        matrix(matrix == 0);
      }
      if (hasWord() && header.columns > 1) {
        throw text.refusal(
            "There are more data than the header says. Correct its n, nm or diagonal.");
      }
    }
    if (header.matrices > 1) {
      graph.remarks.warn(
          "The edges of all "
              + header.matrices
              + " matrices were read as one network. If they are opposite kinds of tie, export"
              + " one.");
    }
    if (!folded.isEmpty()) {
      graph.remarks.warn(
          "Labels that differ only in capitals, such as "
              + Text.quoted(folded)
              + ", are one node, as in UCINET.");
    }
    if (rows != columns) {
      graph.setKind(0, columns.first, "row");
      graph.setKind(columns.first, graph.nodeCount(), "column");
      graph.remarks.note("Read as two-mode data: the columns are numbered after the rows.");
    }
  }

  private void listLine(List<String> line) {
    // A line of ! or | parts the matrices.
    if (line.isEmpty() || line.size() == 1 && "!|".contains(line.get(0))) {
      return;
    }
    int source = rows.node(line.get(0), header.rowsEmbedded);
    if (header.layout == Layout.NODE_LISTS) {
      for (String target : line.subList(1, line.size())) {
        // UCINET pads short lists with 0.
        if (header.columnsEmbedded || !target.equals("0")) {
          add(source, columns.node(target, header.columnsEmbedded), "1");
        }
      }
    } else if (line.size() > 3) {
      throw text.refusal(
          "The line has more than two nodes and a weight. Put quotes around a label with spaces.");
    } else if (line.size() > 1) {
      add(
          source,
          columns.node(line.get(1), header.columnsEmbedded),
          line.size() == 2 ? "1" : line.get(2));
    }
  }

  private void matrix(boolean first) throws IOException {
    int[] targets = new int[header.columns];
    boolean named =
        header.columnsEmbedded
            && header.layout != Layout.COUNTED_LISTS
            && (first || repeatsLabels());
    for (int column = 0; column < targets.length; column++) {
      targets[column] = named ? columns.node(word(), true) : columns.first + column;
    }
    for (int row = 0; row < header.rows; row++) {
      int source = header.rowsEmbedded ? rows.node(word(), true) : rows.first + row;
      if (header.layout == Layout.COUNTED_LISTS) {
        for (int left = Words.whole(word(), "A count", text); left > 0; left--) {
          add(source, columns.node(word(), header.columnsEmbedded), "1");
        }
        continue;
      }
      int end = header.layout == Layout.LOWER ? Math.min(row + 1, targets.length) : targets.length;
      for (int column = header.layout == Layout.UPPER ? row : 0; column < end; column++) {
        if (header.diagonal || column != row) {
          cell(source, targets[column], word());
        }
      }
    }
  }

  /** A later matrix may name its columns again, and then starts with two labels. */
  private boolean repeatsLabels() throws IOException {
    return hasWord() && words.stream().limit(2).allMatch(word -> columns.byLabel.containsKey(word));
  }

  private void cell(int source, int target, String word) {
    double value = Numbers.strict(word);
    if (value != 0 && !(value >= MISSING) && !word.equals(".") && !Numbers.isMissing(word)) {
      add(source, target, word);
    }
  }

  private void add(int source, int target, String weight) {
    int edge = graph.addEdge(source, target, text.line());
    graph.edges.column("weight").set(edge, weight);
    graph.direct(edge, header.layout != Layout.UPPER && header.layout != Layout.LOWER);
  }

  private boolean hasWord() throws IOException {
    while (words.isEmpty() && text.peek() != Chars.END) {
      words.addAll(Words.split(Objects.requireNonNull(text.nextLine()), DlHeader.MARKS));
      words.removeIf(word -> word.equals("!"));
    }
    return !words.isEmpty();
  }

  private String word() throws IOException {
    if (!hasWord()) {
      throw text.cutShort("its matrix is full");
    }
    return words.remove();
  }

  /** The nodes of the rows, or those of the columns. */
  private final class Side {
    final int first;
    final int count;
    final Map<String, Integer> byLabel = new HashMap<>();

    /** UCINET makes capitals of labels, so the data may spell one in several ways. */
    private final Map<String, Integer> byCapitals = new HashMap<>();

    private int labelled;

    Side(int count, List<String> labels) {
      this.count = count;
      first = graph.addNumbered("", graph.nodeCount() + 1, count);
      labels.forEach(this::label);
    }

    int node(String word, boolean embedded) {
      Integer known = byLabel.getOrDefault(word, byCapitals.get(word.toUpperCase(Locale.ROOT)));
      if (known != null && !byLabel.containsKey(word) && folded.isEmpty()) {
        folded = word;
      }
      if (!embedded && (known == null || Words.isWhole(word))) {
        return first + Words.place(word, "node", count, text);
      }
      return known != null ? known : label(word);
    }

    private int label(String label) {
      if (labelled == count) {
        throw text.refusal(
            "The label "
                + Text.quoted(label)
                + " is one more than the header's "
                + count
                + ". Correct that number, and put quotes around a label with spaces.");
      }
      int node = first + labelled++;
      byLabel.put(label, node);
      byCapitals.putIfAbsent(label.toUpperCase(Locale.ROOT), node);
      graph.nodes.look(Look.LABEL).set(node, label);
      return node;
    }
  }
}
