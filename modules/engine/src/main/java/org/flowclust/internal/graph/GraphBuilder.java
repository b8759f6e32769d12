package org.flowclust.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.flowclust.WeightTransform;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** Collects nodes and edges in any order, and makes one {@link InputGraph} by the edge rules. */
public final class GraphBuilder {
  private final Values values;
  private final EdgeRules rules;
  private final List<String> ids = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final BitSet looped = new BitSet();
  private final WeightLook look = new WeightLook();
  private final boolean takesStrengths;
  private final EdgeBuffer edges = new EdgeBuffer();
  private @Nullable GivenEdges givenEdges;
  private Supplier<List<NodeColumn>> columns = List::of;

  /** Starts an empty graph that follows these values' edge rules. */
  public GraphBuilder(Values values, WeightUse use) {
    this.values = values;
    rules = new EdgeRules(values, use);
    takesStrengths =
        use == WeightUse.STRENGTHS
            && !values.get(Common.NO_WEIGHTS)
            && values.get(Common.TRANSFORM) == WeightTransform.NONE;
  }

  /** Adds a node with an id of its own, and returns its handle: 0 for the first, and so on. */
  public int addNode(String id) {
    ids.add(id);
    return ids.size() - 1;
  }

  /** Keeps every edge as it is given. Call it before the first, if any has a direction or time. */
  public void keepEdges() {
    givenEdges = new GivenEdges();
  }

  /** Adds an edge between two handles, with the weight as the user gave it; NaN if missing. */
  public void addEdge(int source, int target, double weight) {
    addEdge(source, target, weight, false, Spells.NONE);
  }

  /** The same with a direction and a time, which count after {@link #keepEdges}. */
  public void addEdge(int source, int target, double weight, boolean directed, Spells spells) {
    if (givenEdges != null) {
      givenEdges.add(source, target, weight, directed, spells);
    }
    if (source == target) {
      looped.set(source);
    } else {
      look.add(weight);
    }
    double similarity = rules.weigh(source, target, weight);
    if (!Double.isNaN(similarity)) {
      edges.add(source, target, similarity);
    }
  }

  /** Tells where the nodes' attributes are to be had, by handle, should anyone ask for them. */
  public void describeNodes(Supplier<List<NodeColumn>> byHandle) {
    columns = byHandle;
  }

  /** Tells what the user calls the weights, which may show that they are not strengths. */
  public void nameWeights(String name) {
    look.name(name);
  }

  /** Adds a sentence, with its count, on edges that the caller left out. */
  public void addNote(String note) {
    notes.add(note);
  }

  /**
   * Builds the graph. The builder cannot be used afterwards.
   *
   * @throws org.flowclust.FlowClustException if weights are unusable or the graph does not fit
   */
  public InputGraph build(Monitor monitor) {
    rules.check(ids);
    String[] given = ids.toArray(new String[0]);
    int[] order = IdOrder.of(given, monitor);
    String[] sorted = new String[given.length];
    int[] nodeOfHandle = new int[given.length];
    for (int node = 0; node < order.length; node++) {
      sorted[node] = given[order[node]];
      nodeOfHandle[order[node]] = node;
    }
    int added = edges.size();
    HalfRows rows;
    Network network;
    try (Workers workers = new Workers(values.get(Common.THREADS), monitor)) {
      rows = new HalfRows(edges, nodeOfHandle, workers);
      rows.merge(values.get(Common.MERGE), values.get(Common.NO_WEIGHTS));
      network = rows.toNetwork();
    }
    notes.addAll(rules.notes(added - network.edgeCount()));
    BitSet loops = new BitSet();
    for (int handle = looped.nextSetBit(0); handle >= 0; handle = looped.nextSetBit(handle + 1)) {
      loops.set(nodeOfHandle[handle]);
    }
    GivenEdges kept = givenEdges == null || givenEdges.isPlain() ? null : givenEdges;
    if (kept != null) {
      kept.renumber(nodeOfHandle);
      notes.addAll(kept.notes());
    }
    return new InputGraph(
        network,
        new InputGraph.Nodes(sorted, nodeOfHandle, order, columns),
        kept,
        rows.unit(),
        loops,
        notes,
        takesStrengths ? look.warnings(network) : List.of());
  }
}
