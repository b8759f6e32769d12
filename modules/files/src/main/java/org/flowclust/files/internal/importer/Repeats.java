package org.flowclust.files.internal.importer;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.Attribute;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.graph.WeightKind;
import org.flowclust.internal.graph.WeightLook;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Text;

/**
 * Decides which of the edges between two nodes Gephi gets. Its own merging would keep only the last
 * one's time and columns.
 */
final class Repeats {
  private Repeats() {}

  /** Returns the edges that stay, and gives them what the others had. */
  static BitSet merge(GraphData graph, InputForm form) {
    WeightKind kind = kindOf(graph);
    boolean strongest = form.repeatsEdges() && !graph.isTimed();
    boolean merges =
        strongest || kind == WeightKind.SIMILARITY && !graph.isTimed() && graph.edges.isEmpty();
    List<Attribute> columns = graph.edges.columns();
    Long2IntOpenHashMap byPair = new Long2IntOpenHashMap();
    BitSet kept = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      // Every sequence hits itself.
      kept.set(edge, form != InputForm.BLAST || graph.source(edge) != graph.target(edge));
      int first = byPair.getOrDefault(pair(graph, edge), -1);
      if (first < 0) {
        byPair.put(pair(graph, edge), edge);
      } else if (merges) {
        double gain = graph.weight(edge) - graph.weight(first);
        boolean wins = strongest && (kind == WeightKind.SIMILARITY ? gain > 0 : gain < 0);
        int stays = wins ? edge : first;
        int goes = wins ? first : edge;
        graph.setWeight(stays, graph.weight(stays) + (strongest ? 0 : graph.weight(goes)));
        columns.forEach(column -> addWords(column, stays, column.text(goes)));
        byPair.put(pair(graph, edge), stays);
        kept.clear(goes);
      }
    }
    note(graph, graph.edgeCount() - byPair.size(), merges, strongest);
    if (kind != WeightKind.SIMILARITY) {
      graph.remarks.warn(
          Advice.of("The weights look like " + kind.plural() + ". Say so when you run FlowClust")
              .by(Common.TRANSFORM.at(kind.transform()))
              .then(".")
              .textFor(Audience.GEPHI));
    }
    return kept;
  }

  private static WeightKind kindOf(GraphData graph) {
    WeightLook look = new WeightLook();
    look.name(graph.weightName());
    IntStream.range(0, graph.edgeCount()).forEach(edge -> look.add(graph.weight(edge)));
    return look.kind();
  }

  private static long pair(GraphData graph, int edge) {
    long source = graph.source(edge);
    long target = graph.target(edge);
    return graph.isDirected(edge)
        ? ~(source << Integer.SIZE | target)
        : Math.min(source, target) << Integer.SIZE | Math.max(source, target);
  }

  /** A pair that two experiments found has both their names. */
  private static void addWords(Attribute column, int edge, String more) {
    if (!more.isEmpty() && !Numbers.isNumber(more)) {
      Set<String> words = new TreeSet<>(Words.split(column.text(edge) + "|" + more, "|"));
      column.set(edge, String.join("|", words));
    }
  }

  /**
   * Gephi's File &gt; Open drops an edge of weight 0, which among e-values is the best. The
   * conversion counts it as the strongest other edge, so it may as well weigh the same.
   */
  static void keepZeros(GraphData graph) {
    if (kindOf(graph) == WeightKind.SIMILARITY) {
      return;
    }
    double least =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.source(edge) != graph.target(edge))
            .mapToDouble(graph::weight)
            .filter(weight -> weight > 0)
            .min()
            .orElse(1);
    int[] zeros =
        IntStream.range(0, graph.edgeCount()).filter(edge -> graph.weight(edge) == 0).toArray();
    for (int edge : zeros) {
      graph.setWeight(edge, least);
    }
    if (zeros.length > 0) {
      graph.remarks.note(
          "The value 0 became the smallest other one, "
              + Text.rounded(least)
              + ", on "
              + Text.count(zeros.length, "line")
              + ".");
    }
  }

  private static void note(GraphData graph, int repeats, boolean merged, boolean strongest) {
    if (repeats > 0) {
      graph.remarks.note(
          Text.count(repeats, "line")
              + (repeats == 1 ? " repeats" : " repeat")
              + " a pair of nodes. "
              + (!merged
                  ? "Each stays an edge, with its own " + (graph.isTimed() ? "time." : "values.")
                  : strongest ? "The strongest counts." : "The weights are added up."));
    }
  }
}
