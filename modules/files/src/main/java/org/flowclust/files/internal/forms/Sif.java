package org.flowclust.files.internal.forms;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;

/** Cytoscape's SIF: a node, a kind of link, and any number of targets on each line. */
public final class Sif {
  /** The kinds of link in Cytoscape's manual and in Pathway Commons. */
  private static final Set<String> KINDS =
      Set.of(
          "pp",
          "pd",
          "pr",
          "rc",
          "cr",
          "gl",
          "pm",
          "mp",
          "interacts with",
          "interacts-with",
          "in-complex-with",
          "controls-state-change-of",
          "controls-expression-of",
          "controls-phosphorylation-of",
          "controls-transport-of",
          "catalysis-precedes",
          "neighbor-of",
          "chemical-affects",
          "consumption-controlled-by",
          "controls-production-of",
          "controls-transport-of-chemical",
          "reacts-with",
          "used-to-produce");

  /** The kinds of link that run both ways. Any other runs from its source, as Cytoscape has it. */
  private static final Pattern MUTUAL =
      Pattern.compile(
          "(?i)pp|gl|pm|mp|ppi|(interacts|in.complex|reacts|correlates|associates)(.with)?|neighbou?r.of|binds|binding|complex|co.?(expression|occurrence)");

  /** Pathway Commons' extended form has further columns, and a table of nodes below the edges. */
  private static final String EXTENDED = "participant_a\tinteraction_type\tparticipant_b";

  private Sif() {}

  /** Returns whether every line's second word is a usual kind of link. */
  public static boolean matches(Head head) {
    boolean tabs = head.text.contains("\t");
    Set<String> ends = new HashSet<>();
    Set<String> kinds = new HashSet<>();
    for (String line : head.content("#")) {
      List<String> words = split(line, tabs);
      if (words.size() == 2 || words.size() > 2 && !KINDS.contains(words.get(1))) {
        return head.first("").startsWith(EXTENDED);
      }
      ends.add(Words.at(words, 0));
      if (words.size() > 2) {
        kinds.add(words.get(1));
      }
    }
    return !kinds.isEmpty() && Collections.disjoint(ends, kinds);
  }

  /** Reads the file. If it has a tab, only tabs part its words, so names may hold spaces. */
  public static void read(Head head, Chars text, GraphData graph) throws IOException {
    boolean tabs = head.text.contains("\t");
    boolean extended = head.first("").startsWith(EXTENDED);
    refuseWeights(head, tabs, extended, graph.remarks);
    Attribute kinds = graph.edges.column("interaction").declare(String.class);
    for (String line = text.nextLine();
        line != null && !(extended && line.isBlank());
        line = text.nextLine()) {
      List<String> words = split(line, tabs || line.contains("\t"));
      if (words.isEmpty()
          || line.startsWith("# ")
          || text.line() == 1 && (extended || isHeader(words))) {
        continue;
      }
      if (words.size() == 2) {
        throw text.refusal(
            "SIF needs a node, a kind of link and a target, and the line has two words. "
                + graph.remarks.either(
                    "If each line is an edge, give --format edges.",
                    "If each line is an edge, end the file's name in .abc."));
      }
      int source = graph.node(words.get(0));
      for (int at = 2; at < Math.min(words.size(), extended ? 3 : Integer.MAX_VALUE); at++) {
        int edge = graph.addEdge(source, graph.node(words.get(at)), text.line());
        kinds.set(edge, words.get(1));
        graph.direct(edge, !MUTUAL.matcher(words.get(1)).matches());
      }
    }
  }

  private static boolean isHeader(List<String> words) {
    return words.size() == 3
        && ColumnNames.key(words.get(1)).matches("(interaction|relation(ship)?|edge)(type)?")
        && (ColumnNames.ends(words).length > 0
            || ColumnNames.key(words.get(0)).startsWith("source"));
  }

  /** People add a weight to each line, which SIF would read as one more node. */
  private static void refuseWeights(Head head, boolean tabs, boolean extended, Remarks remarks) {
    List<List<String>> rows =
        head.content("#").stream()
            .map(line -> split(line, tabs))
            .filter(row -> row.size() > 2)
            .collect(Collectors.toList());
    // The first may be a header.
    List<List<String>> body = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
    int width = body.isEmpty() || extended ? 0 : body.get(0).size();
    boolean weighted =
        width > 0
            && body.stream()
                .allMatch(row -> row.size() == width && Numbers.isNumber(row.get(width - 1)))
            && body.stream().noneMatch(row -> Numbers.isNumber(row.get(0)))
            && (width > 3 && !Numbers.isNumber(body.get(0).get(2))
                || body.stream().anyMatch(row -> row.get(width - 1).contains(".")));
    if (weighted) {
      throw remarks.refusal(
          "Each line ends in a number, which SIF would take for a node. If it is the weight, "
              + remarks.either(
                  "give --source 1 --target " + (width == 3 ? 2 : 3) + " --weight " + width + ".",
                  "import the file as a spreadsheet."));
    }
  }

  private static List<String> split(String line, boolean tabs) {
    List<String> words = Words.split(line, tabs ? "\t" : Words.BLANKS);
    words.replaceAll(String::strip);
    words.removeIf(String::isEmpty);
    return words;
  }
}
