package org.flowclust.files.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.Settings;
import org.flowclust.files.internal.edges.EdgeListReader;
import org.flowclust.files.internal.edges.EdgeSink;
import org.flowclust.files.internal.forms.AdjacencyList;
import org.flowclust.files.internal.forms.BioGrid;
import org.flowclust.files.internal.forms.Blast;
import org.flowclust.files.internal.forms.CytoscapeTable;
import org.flowclust.files.internal.forms.Konect;
import org.flowclust.files.internal.forms.MatrixMarket;
import org.flowclust.files.internal.forms.MclMatrix;
import org.flowclust.files.internal.forms.Mitab;
import org.flowclust.files.internal.forms.NetworkX;
import org.flowclust.files.internal.forms.Phylip;
import org.flowclust.files.internal.forms.Sif;
import org.flowclust.files.internal.labels.NodeTable;
import org.flowclust.files.internal.languages.Dl;
import org.flowclust.files.internal.languages.Dot;
import org.flowclust.files.internal.languages.Gdf;
import org.flowclust.files.internal.languages.Gml;
import org.flowclust.files.internal.languages.Pajek;
import org.flowclust.files.internal.languages.Tgf;
import org.flowclust.files.internal.languages.Tlp;
import org.flowclust.files.internal.languages.Vna;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.PackedFile;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.xml.Graphml;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;

/** Hands a file to the reader of its form. GEXF and projects are left to Gephi. */
public final class GraphReader {
  private GraphReader() {}

  /**
   * Streams a form that {@link InputForm#isTable is a table}.
   *
   * @return the first line that has a negative weight, or 0
   */
  public static long stream(Source source, Settings settings, EdgeSink sink, Monitor monitor)
      throws IOException {
    Dialect dialect = source.dialect();
    if (source.form() == InputForm.BLAST) {
      dialect = Blast.dialect(source.head(), dialect, settings, source.remarks());
    } else if (source.form() == InputForm.KONECT) {
      dialect = Konect.dialect(source.head(), dialect);
    }
    try (InputStream in = source.openRows(monitor)) {
      return EdgeListReader.read(in, dialect, settings, sink, source.remarks());
    }
  }

  /** Reads any other form whole. Its weights are still to be chosen, by {@link Weights}. */
  public static GraphData parse(Source source, Settings settings, Monitor monitor)
      throws IOException {
    GraphData graph = new GraphData(source.remarks());
    Head head = source.head();
    Dialect dialect = source.dialect();
    if (head.whole && head.text.isBlank()) {
      throw source.remarks().refusal("The file is empty. Export the graph again.");
    }
    try (InputStream in = source.open(monitor)) {
      if (source.form() == InputForm.CYTOSCAPE) {
        CytoscapeTable.read(head, in, dialect, graph);
      } else if (source.form() == InputForm.MITAB) {
        Mitab.read(head, in, dialect, graph);
      } else if (source.form() == InputForm.BIOGRID) {
        BioGrid.read(head, in, dialect, graph);
      } else {
        Charset encoding = dialect.encoding != null ? dialect.encoding : head.declaredEncoding();
        parse(
            source.form(), head, new Chars(in, encoding, graph.remarks), graph, dialect, settings);
      }
    }
    if (source.form() == InputForm.MCI) {
      nameNodes(source, graph);
    }
    if (graph.nodeCount() == 0) {
      throw graph.remarks.refusal(
          "The graph is empty: the file has no node. Export it again"
              + graph.remarks.orAnotherForm());
    }
    return graph;
  }

  /** Ends the reading of any form. It joins the table of nodes, or a workbook's sheet of them. */
  public static void complete(Source source, GraphData graph, Monitor monitor) throws IOException {
    Dialect dialect = source.dialect();
    if (dialect.nodes != null) {
      joinNodes(source.another(dialect.nodes), graph, monitor);
    }
    Sheets sheets = source.sheets().orElse(null);
    // Whoever names a sheet in the command wants that one alone.
    if (sheets != null && (dialect.sheet == null || source.remarks().isForGephi())) {
      String nodes = sheets.nodes().filter(name -> !name.equals(sheets.edges())).orElse(null);
      boolean joined =
          dialect.nodes == null
              && nodes != null
              && new NodeTable(sheets.open(nodes), dialect, graph, source.remarks()).join();
      sheets.warnOfOthers(joined || dialect.nodes != null ? nodes : null);
    }
    graph.finish();
  }

  private static void joinNodes(Source table, GraphData graph, Monitor monitor) throws IOException {
    Remarks remarks = table.remarks();
    if (!table.namedForm().isTable()) {
      throw remarks.refusal("This is a graph. The nodes must be a table, with a row for each.");
    }
    try (InputStream rows = table.openRows(monitor)) {
      InputStream nodes =
          table.sheets().flatMap(sheets -> sheets.nodes().map(sheets::open)).orElse(rows);
      if (!new NodeTable(nodes, table.dialect(), graph, remarks).join()) {
        throw remarks.refusal(
            "No row names a node of the graph. Give the table a column Id, with ids such as "
                + Text.quoted(graph.id(0))
                + ".");
      }
    } catch (IOException e) {
      throw remarks.unreadable(e);
    }
    graph.remarks.addAll(remarks);
  }

  private static void parse(
      InputForm form, Head head, Chars text, GraphData graph, Dialect dialect, Settings settings)
      throws IOException {
    boolean twoMode = Boolean.TRUE.equals(dialect.twoMode);
    switch (form) {
      case SIF:
        Sif.read(head, text, graph);
        break;
      case NETWORKX:
        NetworkX.read(text, graph);
        break;
      case ADJLIST:
        AdjacencyList.read(head, text, graph);
        break;
      case MTX:
        MatrixMarket.read(head, text, graph, twoMode);
        break;
      case MCI:
        MclMatrix.read(text, graph);
        break;
      case PHYLIP:
        Phylip.read(text, graph, settings.transform());
        break;
      case GRAPHML:
        Graphml.read(text, graph);
        break;
      case GML:
        Gml.read(text, graph);
        break;
      case PAJEK:
        Pajek.read(text, graph);
        break;
      case DOT:
        Dot.read(text, graph);
        break;
      case GDF:
        Gdf.read(text, graph);
        break;
      case DL:
        Dl.read(text, graph, twoMode);
        break;
      case VNA:
        Vna.read(text, graph);
        break;
      case TLP:
        Tlp.read(text, graph);
        break;
      case TGF:
        Tgf.read(text, graph);
        break;
      default:
        throw new IllegalArgumentException(form + " is streamed, or read by Gephi");
    }
  }

  /**
   * Names the nodes of mcl's matrix from the file that the user gave, or else from one beside it.
   */
  private static void nameNodes(Source source, GraphData graph) throws IOException {
    String given = source.dialect().labels;
    Optional<Path> tab = given == null ? source.sibling("tab") : Source.existing(given);
    Remarks remarks = graph.remarks;
    if (tab.isEmpty() && given == null) {
      remarks.note(
          "The nodes are numbers. For their names, "
              + remarks.either(
                  "give mcl's label file with --labels.",
                  "put mcl's label file beside this one, with the same name and .tab."));
      return;
    }
    Remarks ofTab =
        remarks.onAnother(given != null ? given : String.valueOf(tab.orElseThrow().getFileName()));
    Map<String, String> labels;
    try (InputStream in =
        new PackedFile(tab.orElseThrow(() -> PackedFile.missing(ofTab)), ofTab)
            .open(Monitor.NONE)) {
      labels = MclMatrix.labels(new Chars(in, source.dialect().encoding, ofTab));
    }
    List<String> names = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (!labels.containsKey(graph.id(node))) {
        throw ofTab.refusal(
            "The label file has no name for node "
                + graph.id(node)
                + ". Use the one that was written with the matrix.");
      }
      names.add(labels.get(graph.id(node)));
    }
    graph.rename(names::get, names::get);
    remarks.note(
        "Took the nodes' names from "
            + Text.quoted(String.valueOf(tab.orElseThrow().getFileName()))
            + remarks.flags("--labels")
            + ".");
  }
}
