package org.flowclust.files.internal.forms;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Look;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** BioGRID's tables, TAB 1 to TAB 3. A node is a gene of one organism, named by its symbol. */
public final class BioGrid {
  /** What the header calls these columns, before the A or B. */
  private static final List<String> SYMBOLS =
      List.of("officialsymbolinteractor", "officialsymbol", "officialsymbolfor");

  private static final List<String> IDS = List.of("biogrididinteractor", "interactor");

  /** The further ids that a node keeps, by which GO's files know it, and their columns' names. */
  private static final String[][] OTHER_IDS = {
    {"Entrez Gene", "entrezgeneinteractor"},
    {"Systematic Name", "systematicnameinteractor"},
    {"UniProt", "swissprotaccessionsinteractor"}
  };

  private static final String SYSTEM = "experimentalsystem";
  private static final String EMPTY = "-";

  private final NamedTable table;
  private final GraphData graph;
  private final int[] ids;
  private final int[] symbols;
  private final Map<String, int[]> otherIds = new LinkedHashMap<>();

  private BioGrid(NamedTable table, GraphData graph) {
    this.table = table;
    this.graph = graph;
    symbols =
        pair(SYMBOLS, table.keys)
            .orElseThrow(
                () ->
                    graph.remarks.refusal(
                        "The file lacks BioGRID's header, with the official symbols of A and B."
                            + " Download it again, as TAB 3."));
    ids = pair(IDS, table.keys).orElse(symbols);
    for (String[] other : OTHER_IDS) {
      pair(List.of(other[1]), table.keys).ifPresent(ends -> otherIds.put(other[0], ends));
    }
  }

  /** Returns whether the file has BioGRID's header, which in TAB 1 follows a preface. */
  public static boolean matches(Head head) {
    return NamedTable.headerIn(head, BioGrid::isHeader) >= 0;
  }

  /** Reads the file. */
  public static void read(Head head, InputStream in, Dialect dialect, GraphData graph)
      throws IOException {
    new BioGrid(new NamedTable(head, BioGrid::isHeader, in, dialect, graph.remarks), graph).rows();
  }

  private static boolean isHeader(List<String> keys) {
    return pair(SYMBOLS, keys).isPresent() && keys.contains(SYSTEM);
  }

  /** Returns the columns for interactor A and for interactor B. */
  private static Optional<int[]> pair(List<String> stems, List<String> keys) {
    return stems.stream()
        .map(stem -> new int[] {keys.indexOf(stem + "a"), keys.indexOf(stem + "b")})
        .filter(ends -> ends[0] >= 0 && ends[1] >= 0)
        .findFirst();
  }

  private void rows() throws IOException {
    int system = table.keys.indexOf(SYSTEM);
    int type = table.keys.indexOf(SYSTEM + "type");
    int score = table.keys.indexOf("score");
    Attribute systems = graph.edges.column("Experimental System");
    Map<String, String> shared = new HashMap<>();
    long genetic = 0;
    while (table.next()) {
      table.requireWidth(system + 1, "BioGRID");
      int edge = graph.addEdge(node(0), node(1), table.line());
      systems.set(edge, shared.computeIfAbsent(table.cell(system), same -> same));
      if (type >= 0) {
        graph
            .edges
            .column("Experimental System Type")
            .set(edge, shared.computeIfAbsent(table.cell(type), same -> same));
      }
      if (!Double.isNaN(Numbers.strict(table.cell(score)))) {
        graph.edges.column("Score").set(edge, table.cell(score));
      }
      genetic += table.cell(type).equals("genetic") ? 1 : 0;
    }
    List<String> given =
        IntStream.range(0, graph.nodeCount()).mapToObj(graph::id).collect(Collectors.toList());
    graph.rename(graph::label, node -> graph.label(node) + " (" + given.get(node) + ")");
    graph.remarks.note("Read as BioGRID's table, by the genes' official symbols.");
    if (genetic > 0 && genetic < graph.edgeCount()) {
      graph.remarks.warn(
          "Of "
              + Text.count(graph.edgeCount(), "interaction")
              + ", "
              + Text.grouped(genetic)
              + " are genetic and the rest physical. To find complexes, keep only the physical"
              + " ones.");
    }
  }

  private int node(int end) {
    String id = table.cell(ids[end]);
    if (id.isEmpty() || id.equals(EMPTY)) {
      throw table.refusal("An interactor has no id. Delete the line.");
    }
    int node = graph.node(id);
    String symbol = table.cell(symbols[end]);
    if (!symbol.equals(EMPTY) && !symbol.equals("N/A")) {
      graph.nodes.look(Look.LABEL).set(node, symbol);
    }
    otherIds.forEach(
        (title, ends) -> {
          String other = Words.at(Words.split(table.cell(ends[end]), "|"), 0);
          if (!other.isEmpty() && !other.equals(EMPTY)) {
            graph.nodes.column(title).declare(String.class).set(node, other);
          }
        });
    return node;
  }
}
