package org.flowclust.files.internal.languages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Look;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Times;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Text;

/** Pajek's .net files, the first network of its .paj projects, and Infomap's forms of them. */
public final class Pajek {
  /** The keywords of an edge's drawing hints. */
  private static final Set<String> HINTS =
      Set.of("w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2".split(" "));

  private static final String EDGE_SECTIONS =
      "(arcs|edges)(list)?|matrix|links|bipartite|intra|inter|multi(layer|plex)";

  private static final Pattern TIMES = Pattern.compile("\\[([\\d.,* -]++)]");

  private enum Section {
    NONE,
    VERTICES,
    EDGES,
    LISTS,
    MATRIX,
    /** Infomap's edges within a layer: the layer, two nodes and a weight. */
    INTRA,
    /** Infomap's edges between any layers: a layer and a node for each end, and a weight. */
    MULTILAYER,
    /** Infomap's steps of one node from layer to layer, which join no two nodes. */
    INTER,
    /** A project's partition, vector or the like, which has a *Vertices line of its own. */
    OTHER
  }

  private final Chars text;
  private final GraphData graph;
  private final Set<String> relations = new HashSet<>();
  private Section section = Section.NONE;
  private boolean hasEdgeSection;
  private boolean directed;
  private boolean hasVertices;

  /** The number of nodes, or −1 if the file does not say, and any word may be an id. */
  private int nodeCount = -1;

  /** The first node's number, which for Infomap may be 0. */
  private int base = 1;

  private int firstFeature = -1;
  private boolean layered;
  private boolean hasBadTime;
  private int firstMode;
  private long cell;

  private Pajek(Chars text, GraphData graph) {
    this.text = text;
    this.graph = graph;
  }

  /** Returns whether a file starts as Pajek's do. */
  public static boolean matches(Head head) {
    String first = head.first("%#");
    return first.startsWith("*vertices")
        || first.startsWith("*network")
        || first.matches("\\*(nodes|states|" + EDGE_SECTIONS + ")( +\\d+)?");
  }

  /** Reads the file's first network, with all its relations. */
  public static void read(Chars text, GraphData graph) throws IOException {
    new Pajek(text, graph).read();
  }

  private void read() throws IOException {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      List<String> words = Words.split(line, Words.BLANKS);
      if (words.isEmpty() || Stream.of("%", "#", "/*").anyMatch(words.get(0)::startsWith)) {
        continue;
      }
      if (!words.get(0).startsWith("*")) {
        take(words);
      } else if (!startSection(words)) {
        graph.remarks.warn("Only the first network was read, up to line " + text.line() + ".");
        break;
      }
    }
    endSection();
    addNodes();
    if (!hasEdgeSection) {
      throw graph.remarks.refusal(
          "The file has no *Edges, *Arcs or *Matrix, so it may be cut short. Export it again"
              + text.orAnotherForm());
    }
    markKinds();
    if (layered) {
      graph.remarks.warn(
          "The edges of all layers were read as one network. Each keeps its layer as a column.");
    }
    if (relations.size() > 1) {
      graph.remarks.note(
          "Read the edges of all " + relations.size() + " relations as one network.");
    }
  }

  private void markKinds() {
    for (int node = 0; (firstMode > 0 || firstFeature >= 0) && node < graph.nodeCount(); node++) {
      boolean first =
          firstMode > 0 ? node < firstMode : Numbers.strict(graph.id(node)) < firstFeature;
      graph.setKind(node, node + 1, first ? "first mode" : "second mode");
    }
  }

  /** Adds the numbered nodes, once it is known where their numbers start. */
  private void addNodes() {
    if (graph.nodeCount() == 0 && nodeCount > 0) {
      graph.addNumbered("", base, nodeCount);
    }
  }

  private void take(List<String> all) {
    List<String> words = all;
    if (graph.nodeCount() == 0 && section == Section.VERTICES && words.get(0).equals("0")) {
      base = 0;
    }
    addNodes();
    if ((section == Section.EDGES || section == Section.LISTS) && words.get(0).endsWith(":")) {
      relations.add(words.get(0).replace(":", ""));
      words = words.subList(1, words.size());
    }
    if (section == Section.VERTICES) {
      vertex(words);
    } else if (section == Section.EDGES) {
      edge(words);
    } else if (section == Section.INTRA || section == Section.MULTILAYER) {
      List<String> plain = new ArrayList<>(words.subList(1, words.size()));
      if (section == Section.MULTILAYER && plain.size() > 1) {
        plain.remove(1);
      }
      graph.edges.column("layer").set(edge(plain), words.get(0));
      layered = true;
    } else if (section == Section.LISTS) {
      for (int at = 1; at < words.size(); at++) {
        // In a list of arcs, a minus marks an edge.
        String target = words.get(at);
        add(node(words.get(0)), node(target.startsWith("-") ? target.substring(1) : target));
      }
    } else if (section == Section.MATRIX) {
      words.forEach(this::matrixCell);
    }
  }

  /** Returns whether the section still belongs to the first network. */
  private boolean startSection(List<String> words) {
    endSection();
    String name = words.get(0).substring(1).toLowerCase(Locale.ROOT).replaceAll(":.*", "");
    if (name.equals("states")) {
      throw text.refusal(
          "Infomap's networks of states are not read. Write the links between the physical nodes.");
    }
    if (name.equals("network") || name.matches("vertices|nodes") && section != Section.OTHER) {
      section = Section.NONE;
      if (hasVertices || hasEdgeSection) {
        return false;
      }
      if (!name.equals("network")) {
        startVertices(words);
      }
    } else if (name.matches(EDGE_SECTIONS)) {
      if (nodeCount < 0 && name.equals("matrix")) {
        throw text.refusal("*Vertices must come first. Add it, with the number of nodes.");
      }
      section = sectionOf(name);
      directed = name.startsWith("arcs") || name.equals("matrix");
      if (name.equals("bipartite")) {
        firstFeature =
            Words.whole(Words.at(words, 1), "The number of the second kind's first node", text);
      }

      hasEdgeSection = true;
      cell = 0;
      if (Words.at(words, 1).startsWith(":")) {
        relations.add(words.get(1).substring(1));
      }
    } else {
      if (section != Section.OTHER) {
        graph.remarks.note(
            "Skipped what is no part of a network, such as "
                + Text.quoted(words.get(0))
                + " on line "
                + text.line()
                + ".");
      }
      section = Section.OTHER;
    }
    return true;
  }

  private static Section sectionOf(String name) {
    if (name.matches("matrix|intra|inter")) {
      return Text.constant(Section.class, name);
    }
    return name.startsWith("multi")
        ? Section.MULTILAYER
        : name.endsWith("list") ? Section.LISTS : Section.EDGES;
  }

  private void startVertices(List<String> words) {
    section = Section.VERTICES;
    hasVertices = true;
    if (words.size() == 1) {
      return;
    }
    nodeCount = Words.whole(Words.at(words, 1), "The number of vertices", text);
    firstMode =
        Words.isCount(Words.at(words, 2)) ? Math.min(nodeCount, Integer.parseInt(words.get(2))) : 0;
  }

  private void endSection() {
    if (section == Section.MATRIX && cell != cellCount()) {
      throw misfit();
    }
  }

  private long cellCount() {
    return (long) (firstMode > 0 ? firstMode : nodeCount) * (nodeCount - firstMode);
  }

  private void vertex(List<String> words) {
    int node = node(words.get(0));
    graph.nodes.look(Look.LABEL).set(node, Words.at(words, 1).strip());
    if (!Double.isNaN(Numbers.strict(Words.at(words, 2)) + Numbers.strict(Words.at(words, 3)))) {
      graph.nodes.look(Look.X).set(node, words.get(2));
      graph.nodes.look(Look.Y).set(node, words.get(3));
    }
    hint(words, 2, "ic", graph.nodes.look(Look.COLOR), node);
    graph.nodes.setTime(node, time(words));
  }

  private int edge(List<String> words) {
    int edge = add(node(Words.at(words, 0)), node(Words.at(words, 1)));
    String third = Words.at(words, 2);
    // Drawing hints such as "c Blue", and times such as [1-5], may follow the ends directly.
    if (!third.isEmpty()
        && !third.startsWith("[")
        && (words.size() == 3 || !HINTS.contains(third))) {
      graph.edges.column("weight").set(edge, third);
    }
    hint(words, 2, "l", graph.edges.look(Look.LABEL), edge);
    graph.edges.setTime(edge, time(words));
    return edge;
  }

  /** Reads times such as [1-5,7,9-*] from the end of a line. */
  private Spells time(List<String> words) {
    if (words.size() < 3 || words.stream().skip(2).noneMatch(word -> word.startsWith("["))) {
      return Spells.NONE;
    }
    Matcher brackets = TIMES.matcher(String.join(" ", words.subList(2, words.size())));
    List<double[]> spells = new ArrayList<>();
    for (String span :
        brackets.find()
            ? Words.split(brackets.group(1).replace(" ", ""), ",")
            : List.<String>of()) {
      String[] ends = span.split("-", 2);
      String last = ends[ends.length - 1];
      spells.add(
          new double[] {
            Numbers.strict(ends[0]),
            last.equals("*") ? Double.POSITIVE_INFINITY : Numbers.strict(last),
            Double.NaN
          });
    }
    Spells read = Times.joined(spells, false);
    if (read == null && !hasBadTime) {
      hasBadTime = true;
      graph.remarks.warn(
          "Some times cannot be read, first on line "
              + text.line()
              + ". Write them as [1-5,7,9-*].");
    }
    return read == null ? Spells.NONE : read;
  }

  private static void hint(
      List<String> words, int from, String keyword, Attribute values, int row) {
    int at = words.lastIndexOf(keyword);
    if (at >= from) {
      values.set(row, Words.at(words, at + 1));
    }
  }

  private void matrixCell(String word) {
    if (cell == cellCount()) {
      throw misfit();
    }
    int columns = nodeCount - firstMode;
    if (Numbers.strict(word.replace(',', '.')) != 0) {
      graph
          .edges
          .column("weight")
          .set(add((int) (cell / columns), (int) (cell % columns) + firstMode), word);
    }
    cell++;
  }

  private FlowClustException misfit() {
    return text.refusal(
        "The matrix does not fit the number of vertices, so it may be cut short. Export it again.");
  }

  private int add(int source, int target) {
    int edge = graph.addEdge(source, target, text.line());
    graph.direct(edge, directed);
    return edge;
  }

  private int node(String word) {
    if (nodeCount < 0) {
      return graph.node(Integer.toString(Words.whole(word, "A vertex number", text)));
    }
    return base == 0 && word.equals("0")
        ? 0
        : Words.place(word, "vertex", nodeCount - 1 + base, text) + 1 - base;
  }
}
