package org.flowclust.files.internal.forms;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Look;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** PSI-MI TAB, versions 2.5 to 2.8, as IntAct, MINT, BioGRID and PSICQUIC write it. */
public final class Mitab {
  /** What the header calls the columns of ids, before the A or B. */
  private static final List<String> IDS =
      List.of(
          "idsinteractor",
          "idinteractor",
          "uid",
          "uniqueid",
          "uniqueidentifierforinteractor",
          "id");

  private static final int COLUMNS = 15;
  private static final int FIRST_OTHER_IDS = 2;
  private static final int FIRST_ALIASES = 4;
  private static final int TYPE = 11;
  private static final int CONFIDENCE = 14;
  private static final int NEGATIVE = 35;
  private static final String EMPTY = "-";

  /** Where a gene's name stands, the surest first. BioGRID has it among the other ids. */
  private static final List<Pattern> GENE_NAMES =
      List.of(
          Pattern.compile(":([^|:(]++)\\(gene name\\)"),
          Pattern.compile("entrez gene/locuslink:(?!\\d++(?:\\||$))([^|(]++)(?:\\||$)"));

  /** The ids by which GO's files know a gene. */
  private static final Pattern ENTREZ = Pattern.compile("entrez gene/locuslink:(\\d++)(?:\\||$)");

  private static final Pattern UNIPROT =
      Pattern.compile(
          "(?:uniprot/swiss-prot|uniprotkb):([A-Z]\\d[A-Z\\d]{3}\\d(?:[A-Z\\d]{4})?)\\b");

  private static final Pattern TERM_NAME = Pattern.compile("\\(([^|]*)\\)");

  private final NamedTable table;
  private final GraphData graph;
  private final int[] otherIds = {FIRST_OTHER_IDS, FIRST_OTHER_IDS + 1};
  private final int[] ids = {0, 1};
  private final int[] aliases = {FIRST_ALIASES, FIRST_ALIASES + 1};
  private int type = TYPE;
  private int confidence = CONFIDENCE;
  private int negative = NEGATIVE;
  private long denied;

  private Mitab(NamedTable table, GraphData graph) {
    this.table = table;
    this.graph = graph;
    if (!table.keys.isEmpty()) {
      String stem = stemIn(table.keys).orElse("");
      for (int end = 0; end < 2; end++) {
        ids[end] = table.keys.indexOf(stem + "ab".charAt(end));
        otherIds[end] = table.column("alt", "ab".substring(end, end + 1));
        aliases[end] = table.column("alias", "ab".substring(end, end + 1));
      }
      type = table.column("interactiontype", "");
      confidence = table.column("confidence", "");
      negative = table.column("negative", "");
    }
  }

  /** Returns whether the file has MITAB's header, or its columns with their terms of PSI-MI. */
  public static boolean matches(Head head) {
    // The first line may be a header of another program's, such as R's V1, V2.
    return head.content("#").stream().limit(2).anyMatch(Mitab::isRow)
        || NamedTable.headerIn(head, Mitab::isHeader) >= 0;
  }

  private static boolean isRow(String line) {
    int tab = line.indexOf('\t');
    return tab > 0
        && line.lastIndexOf(':', tab) > 0
        && line.toLowerCase(Locale.ROOT).contains("mi:")
        && line.split("\t", -1).length >= COLUMNS;
  }

  private static boolean isHeader(List<String> keys) {
    return stemIn(keys).isPresent() && keys.stream().anyMatch(key -> key.startsWith("alt"));
  }

  private static Optional<String> stemIn(List<String> keys) {
    return IDS.stream()
        .filter(stem -> keys.contains(stem + "a") && keys.contains(stem + "b"))
        .findFirst();
  }

  /** Reads the file. A node's id loses its database's name, unless another would then share it. */
  public static void read(Head head, InputStream in, Dialect dialect, GraphData graph)
      throws IOException {
    NamedTable table = new NamedTable(head, Mitab::isHeader, in, dialect, graph.remarks);
    Mitab mitab = new Mitab(table, graph);
    int width = 0;
    while (table.next()) {
      if (table.line() == 1
          && !table.cell(0).contains(":")
          && !table.cell(0).equals(EMPTY)
          && matches(head)) {
        continue;
      }
      width = width == 0 ? Math.max(2, Math.min(table.width(), COLUMNS - 2)) : width;
      table.requireWidth(width, "MITAB");
      mitab.row();
    }
    List<String> full =
        IntStream.range(0, graph.nodeCount()).mapToObj(graph::id).collect(Collectors.toList());
    graph.rename(node -> full.get(node).substring(full.get(node).indexOf(':') + 1), full::get);
    graph.remarks.note(
        "Read as MITAB."
            + (mitab.denied == 0
                ? ""
                : " Left out " + Text.count(mitab.denied, "interaction") + " marked as negative."));
  }

  private void row() {
    if (table.cell(negative).equalsIgnoreCase("true")) {
      denied++;
      return;
    }
    int source = node(0);
    int target = node(1);
    // A molecule that binds itself has only one end.
    if (source < 0 || target < 0) {
      return;
    }
    int edge = graph.addEdge(source, target, table.line());
    firstIn(table.cell(type), TERM_NAME)
        .ifPresent(name -> graph.edges.column("Interaction Type").set(edge, name.intern()));
    for (String score : entries(confidence)) {
      int colon = score.indexOf(':');
      int bracket = score.indexOf('(', colon + 1);
      String value = score.substring(colon + 1, bracket < 0 ? score.length() : bracket);
      if (!Double.isNaN(Numbers.strict(value))) {
        graph.edges.column(colon < 1 ? "score" : score.substring(0, colon)).set(edge, value);
      }
    }
  }

  private List<String> entries(int column) {
    return Words.split(table.cell(column).replace("\"", ""), "|");
  }

  private int node(int end) {
    String id = Words.at(entries(ids[end]), 0).strip();
    if (id.isEmpty() || id.equals(EMPTY)) {
      return -1;
    }
    int known = graph.nodeCount();
    int node = graph.node(id);
    if (node == known || graph.nodes.text(Look.LABEL, node).isEmpty()) {
      String names =
          String.join(
                  "|", table.cell(ids[end]), table.cell(otherIds[end]), table.cell(aliases[end]))
              .replace("\"", "");
      GENE_NAMES.stream()
          .flatMap(form -> firstIn(names, form).stream())
          .findFirst()
          .ifPresent(name -> graph.nodes.look(Look.LABEL).set(node, name));
      firstIn(names, ENTREZ)
          .ifPresent(
              gene -> graph.nodes.column("Entrez Gene").declare(String.class).set(node, gene));
      firstIn(names, UNIPROT)
          .ifPresent(protein -> graph.nodes.column("UniProt").set(node, protein));
    }
    return node;
  }

  private static Optional<String> firstIn(String text, Pattern form) {
    return form.matcher(text).results().map(found -> found.group(1)).findFirst();
  }
}
