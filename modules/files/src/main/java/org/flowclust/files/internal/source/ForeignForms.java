package org.flowclust.files.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;

/** Knows the forms that are not read, so that each is refused by name and with the way out. */
final class ForeignForms {
  private static final String AS_GRAPH =
      "Export the network as GraphML, or as a table with one edge a line.";
  private static final String FROM_CYTOSCAPE = "In Cytoscape, export the network as GraphML.";

  /** The first bytes of a file, and what it is. */
  private static final String[][] MAGIC = {
    {"\u001B\u00C2M\u00E8", "mcl's binary matrix. Write it as text with mcx convert."},
    {"\u00E8M\u00C2\u001B", "mcl's binary matrix. Write it as text with mcx convert."},
    {"\u0089HDF", "an HDF5 file. " + AS_GRAPH},
    {"\u0093NUMPY", "NumPy's binary array. Write it as text with numpy.savetxt."},
    {"PAR1\u0015", "a Parquet table. Write it as CSV."},
    {"MATLAB 5", "MATLAB's binary file. Write the matrix as CSV or Matrix Market."},
    {"X\n\0\0", "R's binary data. Write the edges with write.csv."},
    {"RDX", "R's binary data. Write the edges with write.csv."},
    {"\u0080\u0004\u0095", "a Python pickle. " + AS_GRAPH},
    {"\u0080\u0005\u0095", "a Python pickle. " + AS_GRAPH},
    {"\u00FD7zXZ", "an xz archive. Unpack it first."},
    {"7z\u00BC\u00AF", "a 7z archive. Unpack it first."},
    {"\u0028\u00B5\u002F\u00FD", "a Zstandard archive. Unpack it first."}
  };

  /** How a first line starts, in lower case, and what the file is. */
  private static final String[][] STARTS = {
    {"leda.graph", "a LEDA graph. " + AS_GRAPH},
    {">>graph6<<", "graph6. " + AS_GRAPH},
    {">>sparse6<<", "sparse6. " + AS_GRAPH},
    {"blastp 2.", "BLAST's report of alignments. Run BLAST with -outfmt 6 for its table."},
    {"blastn 2.", "BLAST's report of alignments. Run BLAST with -outfmt 6 for its table."},
    {
      "!gaf-version",
      "a GAF file, which gives terms to genes and holds no edges. Name a network, and use this file"
          + " for enrichment."
    },
    {
      "!gpa",
      "a GPAD file, which gives terms to genes and holds no edges. Name a network, and use this"
          + " file for enrichment."
    },
    {"format-version:", "an ontology (OBO). " + AS_GRAPH},
    {"#nexus", "a NEXUS file. Export its distances in PHYLIP's form."}
  };

  /** The root element of an XML file, and what the file is. */
  private static final String[][] ROOTS = {
    {"graph", "XGMML. " + FROM_CYTOSCAPE},
    {"entryset", "PSI-MI XML. Download the interactions as MITAB."},
    {"blastoutput", "BLAST's XML. Run BLAST with -outfmt 6 for its table."},
    {"rdf", "RDF, such as BioPAX. Download the network as SIF."},
    {
      "pathway",
      "a pathway in KGML or GPML. Open it in Cytoscape, and export the network as GraphML."
    },
    {"sbml", "SBML. Open it in Cytoscape, and export the network as GraphML."},
    {"html", "a web page (HTML). Download the file itself, which may be behind a link named Raw."}
  };

  private ForeignForms() {}

  /** Throws if a file is surely in another form, whatever its name says. */
  static void refuseCertain(Head head, String extension, String xmlRoot, Remarks remarks) {
    String what = "";
    for (String[] known : MAGIC) {
      what = head.hasMagic(known[0]) && head.text.indexOf(0) >= 0 ? known[1] : what;
    }
    String first = head.first("");
    for (String[] known : STARTS) {
      what = first.startsWith(known[0]) ? known[1] : what;
    }
    if (!xmlRoot.isEmpty()) {
      what = "XML, but neither GEXF nor GraphML. " + AS_GRAPH;
      for (String[] known : ROOTS) {
        what = xmlRoot.equals(known[0]) ? known[1] : what;
      }
    } else if (isJson(head)) {
      what =
          "JSON. From Cytoscape, networkx or igraph, export the network as GraphML. Or write a"
              + " table with one edge a line.";
    } else if (extension.equals("nnf")) {
      what = "Cytoscape's nested network format. " + FROM_CYTOSCAPE;
    } else if (extension.equals("cys")) {
      what = "a Cytoscape session. " + FROM_CYTOSCAPE;
    }
    refuse(what, "", remarks);
  }

  /** Throws if a file that would be taken for an edge list has the marks of another form. */
  static void refuseLikely(Head head, String extension, Remarks remarks) {
    String what = "";
    if (isMetis(head, extension)) {
      what =
          "a METIS graph, in which each line lists a node's neighbours. "
              + (Words.split(head.first("%"), Words.BLANKS).stream()
                      .skip(2)
                      .allMatch(word -> word.matches("0+"))
                  ? "Make an edge list of it with awk '!/^%/ && n++ {for (i = 1; i <= NF; i++)"
                      + " print n - 1, $i}'."
                  : "Write one edge a line, or a Matrix Market file.");
    } else if (extension.equals("lgl") || isLgl(head)) {
      what =
          "LGL, in which a line with # names the source of the edges below it. Write the graph from"
              + " igraph as \"ncol\" or GraphML.";
    } else if (isDimacs(head)) {
      what = "a DIMACS graph. Keep only its lines of edges, without the letter at their start.";
    } else if (extension.equals("gmt")) {
      what =
          "a GMT file, which lists sets of genes and holds no edges. Name a network, and use this"
              + " file for enrichment.";
    } else if (head.first("").startsWith(">")
        && Words.at(head.lines, 1).matches("[A-Za-z*-]{20,}")) {
      what =
          "FASTA, which holds sequences and no edges. Compare them with BLAST -outfmt 6, and name"
              + " its table.";
    }
    refuse(
        what,
        remarks.either(" If it is an edge list after all, give --format edges.", ""),
        remarks);
  }

  private static void refuse(String what, String otherwise, Remarks remarks) {
    if (!what.isEmpty()) {
      throw remarks.refusal("This form is not read: it is " + what + otherwise);
    }
  }

  private static boolean isJson(Head head) {
    String first = head.first("");
    return (first.startsWith("{") || first.startsWith("["))
        && Pattern.compile("[\\s\\[]*+\\{\\s*+((\"[^\"]*+\"|'[^']*+')\\s*+:|})|\\s*+\\[\\s*+\\[")
            .matcher(head.text)
            .lookingAt();
  }

  private static boolean isDimacs(Head head) {
    String first = head.first("c");
    return first.startsWith("p ") && first.matches("p +[a-z]+ +\\d+ +\\d+");
  }

  /** Several lines such as "# ann" stand among lines of a name and perhaps a weight. */
  private static boolean isLgl(Head head) {
    if (!head.first("").startsWith("# ")) {
      return false;
    }
    int sources = 0;
    boolean afterTarget = false;
    for (String line : head.content("")) {
      List<String> words = Words.split(line, Words.BLANKS);
      boolean source = Words.at(words, 0).equals("#");
      if (words.size() > 2 || !source && words.size() == 2 && !Numbers.isNumber(words.get(1))) {
        return false;
      }
      sources += source && afterTarget && words.size() == 2 ? 1 : 0;
      afterTarget = !source;
    }
    return sources > 1;
  }

  /** After "n m", line i lists node i's neighbours, and each of those lists i in turn. */
  private static boolean isMetis(Head head, String extension) {
    List<String> counts = Words.split(head.first("%"), Words.BLANKS);
    if (counts.size() < 2 || counts.size() > 4 || !counts.stream().allMatch(Words::isCount)) {
      return false;
    }
    List<List<String>> lines = new ArrayList<>();
    for (String line : head.lines) {
      if (!line.startsWith("%") && (!lines.isEmpty() || !line.isBlank())) {
        lines.add(Words.split(line, Words.BLANKS));
      }
    }
    // The third number's digits say whether nodes have a size and weights, and edges a weight.
    int flags = counts.size() > 2 ? Integer.parseInt(counts.get(2)) : 0;
    int lead =
        flags / 100 + flags / 10 % 10 * (counts.size() > 3 ? Integer.parseInt(counts.get(3)) : 1);
    Set<List<Integer>> pairs = new HashSet<>();
    for (int node = 1; node < lines.size(); node++) {
      for (long at = Math.max(0, lead); at < lines.get(node).size(); at += 1 + flags % 10) {
        String word = lines.get(node).get((int) at);
        int other = Words.isCount(word) ? Integer.parseInt(word) : 0;
        if (other < 1 || other == node || other > Integer.parseInt(counts.get(0))) {
          return false;
        }
        if (other < lines.size()) {
          pairs.add(List.of(node, other));
        }
      }
    }
    return pairs.stream().allMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))
        && (pairs.size() > 2 || extension.equals("graph") || extension.equals("metis"));
  }
}
