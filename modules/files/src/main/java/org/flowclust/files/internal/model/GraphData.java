package org.flowclust.files.internal.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Memory;

/** A graph as its file has it, before any edge rule. Nodes and edges are numbered from 0. */
public final class GraphData {
  /** About what a node takes here and in the engine, with its id. */
  private static final int BYTES_A_NODE = 250;

  /** About what an edge takes here and in the engine, with one attribute. */
  private static final int BYTES_AN_EDGE = 100;

  private static final int MOST_EDGES = 1_000_000_000;

  /** Memory is asked for once in this many nodes or edges. */
  private static final int STEP = 1 << 16;

  /** The attributes that name a node which has no label. */
  public static final List<String> NAMES = List.of("name", "shared name");

  /** The warning for a form that lists its nodes, if an edge names another. */
  public static final String UNLISTED =
      "Some edges name nodes that the file does not list. Those nodes were added.";

  public final Attributes nodes;
  public final Attributes edges;
  public final Remarks remarks;

  final DoubleArrayList weights = new DoubleArrayList();
  final IntArrayList lines = new IntArrayList();

  /** Whether the form has a place for weights, which the file used. */
  boolean weighted;

  /** The attribute that this form uses for weights beside "weight", or nothing. */
  String usualWeight = "";

  /** What the weights are called, from which the engine may see that they are distances. */
  String weightName = "";

  private final List<String> ids = new ArrayList<>();
  private final Object2IntOpenHashMap<String> handles = new Object2IntOpenHashMap<>();
  private final IntArrayList ends = new IntArrayList();
  private final BitSet directed = new BitSet();
  private final Int2ObjectOpenHashMap<Spells> varyingWeights = new Int2ObjectOpenHashMap<>();

  private int indexed;
  private boolean twoMode;

  /** Starts an empty graph. */
  public GraphData(Remarks remarks) {
    this.remarks = remarks;
    nodes = new Attributes(remarks);
    edges = new Attributes(remarks);
    handles.defaultReturnValue(-1);
  }

  /** Returns the node of this id, which is added if it is new. */
  public int node(String id) {
    int node = find(id);
    if (node < 0) {
      node = ids.size();
      if (node % STEP == STEP - 1) {
        requireNodes(STEP);
      }
      ids.add(id);
    }
    return node;
  }

  /** Adds a node whose id is known to be new. It is indexed only if a node is ever looked up. */
  public void addNew(String id) {
    ids.add(id);
  }

  /** Returns the node of this id, or −1. */
  public int find(String id) {
    for (; indexed < ids.size(); indexed++) {
      handles.put(ids.get(indexed), indexed);
    }
    return handles.getInt(id);
  }

  /**
   * Adds nodes whose ids are a prefix and the numbers from {@code first}, and returns the first.
   */
  public int addNumbered(String prefix, int first, int count) {
    if (count >= STEP) {
      requireNodes(count);
    }
    int start = ids.size();
    for (int at = 0; at < count; at++) {
      node(prefix + ((long) first + at));
    }
    return start;
  }

  private void requireNodes(int more) {
    Memory.require(
        (long) BYTES_A_NODE * more,
        "A graph of " + Text.count((long) ids.size() + more, "node") + " or more",
        "Check that the file means so many.");
  }

  /** Gives each node the better id, if no other node would get the same, or else the other. */
  public void rename(IntFunction<String> better, IntFunction<String> otherwise) {
    Object2IntOpenHashMap<String> uses = new Object2IntOpenHashMap<>();
    for (int node = 0; node < ids.size(); node++) {
      uses.addTo(better.apply(node), 1);
    }
    handles.clear();
    indexed = ids.size();
    for (int node = 0; node < ids.size(); node++) {
      String id = uses.getInt(better.apply(node)) == 1 ? better.apply(node) : otherwise.apply(node);
      if (id.isEmpty() || handles.put(id, node) >= 0) {
        throw remarks.refusal(
            "Two nodes have the name " + Text.quoted(id) + ", or one has none. Give each its own.");
      }
      ids.set(node, id);
    }
  }

  /** Adds an undirected edge that weighs 1 unless an attribute says more, and returns it. */
  public int addEdge(int source, int target, long line) {
    int edge = weights.size();
    if (edge == MOST_EDGES) {
      throw remarks.refusal(
          "The file has over "
              + Text.count(MOST_EDGES, "edge")
              + ", which is the limit. Cluster a part of it.");
    }
    if (edge % STEP == STEP - 1) {
      // The lists grow by half.
      Memory.require(
          (long) BYTES_AN_EDGE * Math.max(STEP, edge / 8),
          "A graph of over " + Text.count(edge, "edge"),
          "Fewer edges would fit.");
    }
    ends.add(source);
    ends.add(target);
    weights.add(1);
    lines.add((int) Math.min(line, Integer.MAX_VALUE));
    return edge;
  }

  /** Adds an undirected edge with a weight, and returns it. */
  public int addEdge(int source, int target, double weight, long line) {
    int edge = addEdge(source, target, line);
    weights.set(edge, weight);
    weighted = true;
    return edge;
  }

  /** Gives the nodes in a range their kind, in two-mode data. */
  public void setKind(int from, int to, String kind) {
    twoMode = true;
    for (int node = from; node < to; node++) {
      nodes.look(Look.KIND).set(node, kind);
    }
  }

  /** Gives an edge a weight for each time. */
  public void varyWeight(int edge, Spells spells) {
    if (spells.size() > 0) {
      varyingWeights.put(edge, spells);
    }
  }

  /** Returns an edge's weight at each time, if that varies. */
  public Spells weightsOf(int edge) {
    return varyingWeights.getOrDefault(edge, Spells.NONE);
  }

  /** Returns the times of all nodes, edges and weights. */
  public Stream<Spells> times() {
    return Stream.of(nodes.times(), edges.times(), varyingWeights.values())
        .flatMap(Collection::stream);
  }

  /** Returns whether some edge or weight has a time. */
  public boolean isTimed() {
    return !edges.times().isEmpty() || !varyingWeights.isEmpty();
  }

  /** Returns whether some edge has a direction. */
  public boolean isDirected() {
    return !directed.isEmpty();
  }

  /** Returns whether the nodes are of two kinds. */
  public boolean isTwoMode() {
    return twoMode;
  }

  /** Says whether an edge has a direction. */
  public void direct(int edge, boolean isDirected) {
    directed.set(edge, isDirected);
  }

  /** Names the attribute that holds this form's weights, if none is named weight. */
  public void weighBy(String attribute) {
    usualWeight = attribute;
  }

  /** Says what the weights are, such as "distance". */
  public void nameWeights(String name) {
    weightName = name;
  }

  /** Returns what the weights are called, or nothing. */
  public String weightName() {
    return weightName;
  }

  /** Ends the reading: kinds become a column, and a node without a label takes its name. */
  public void finish() {
    nodes.keepMisfits();
    nodes.makeColumn(Look.KIND);
    nodes.look(Look.LABEL);
    Optional<Attribute> names =
        NAMES.stream().flatMap(name -> nodes.find(name).stream()).findFirst();
    for (int node = 0; names.isPresent() && node < ids.size(); node++) {
      if (label(node).equals(id(node)) && !names.get().text(node).isBlank()) {
        nodes.look(Look.LABEL).set(node, names.get().text(node));
      }
    }
  }

  public int nodeCount() {
    return ids.size();
  }

  public int edgeCount() {
    return weights.size();
  }

  public String id(int node) {
    return ids.get(node);
  }

  /** Returns a node's label, or its id if it has none. */
  public String label(int node) {
    String label = nodes.text(Look.LABEL, node);
    return label.isEmpty() ? id(node) : label;
  }

  public int source(int edge) {
    return ends.getInt(2 * edge);
  }

  public int target(int edge) {
    return ends.getInt(2 * edge + 1);
  }

  /** Returns the weight that Gephi is to show, once {@link Weights} has been through the graph. */
  public double weight(int edge) {
    return weights.getDouble(edge);
  }

  public void setWeight(int edge, double weight) {
    weights.set(edge, weight);
  }

  public boolean isDirected(int edge) {
    return directed.get(edge);
  }

  /** Returns whether the file puts its nodes in more than one place. */
  public boolean hasPositions() {
    for (int node = 1; node < ids.size(); node++) {
      if (!nodes.text(Look.X, node).equals(nodes.text(Look.X, 0))
          || !nodes.text(Look.Y, node).equals(nodes.text(Look.Y, 0))) {
        return true;
      }
    }
    return false;
  }
}
