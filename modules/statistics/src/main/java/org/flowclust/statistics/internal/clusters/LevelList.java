package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.flowclust.internal.result.Finding;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * A column of clusters among its levels, from coarse to fine. A step to another level shows another
 * column and overwrites none, so each level keeps its own edits. The clusters themselves stand in
 * for the level that was made as their copy, also after an edit.
 */
public final class LevelList {
  private final List<String> rungs = new ArrayList<>();
  private final int place;
  private final boolean known;

  LevelList(GraphModel model, ClusterColumn shown) {
    Node[] nodes = model.getGraph().getNodes().toArray();
    Column base = model.getNodeTable().getColumn(shown.baseId());
    Predicate<String> own = OwnColumns.under(model, shown.stem());
    Map<String, Integer> counts = new HashMap<>(Map.of(base.getId(), count(nodes, base)));
    Map<String, Integer> distances = new TreeMap<>();
    for (int level = 1; level <= Finding.MOST_LEVELS; level++) {
      Column column = model.getNodeTable().getColumn(idOf(shown, level));
      int count =
          column == null || column.getTypeClass() != Integer.class ? 0 : count(nodes, column);
      if (column != null && count > 0) {
        counts.put(column.getId(), count);
        distances.put(column.getId(), distance(nodes, base, column));
      }
    }
    known = !distances.isEmpty();
    String copy =
        distances.entrySet().stream()
            .filter(level -> level.getValue() == 0 || own.test(level.getKey()))
            .min(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .filter(id -> !id.equals(base.getId()))
            .orElse(null);
    counts.remove(copy);
    rungs.addAll(counts.keySet());
    rungs.sort(
        Comparator.<String>comparingInt(id -> counts.getOrDefault(id, 0)).thenComparing(id -> id));
    place = rungs.indexOf(rungs.contains(shown.id()) ? shown.id() : base.getId());
  }

  /** Returns the id of the column of a level, from 1. */
  static String idOf(ClusterColumn column, int level) {
    return column.stem() + ClusterColumn.LEVEL + level;
  }

  private static int count(Node[] nodes, Column column) {
    Set<Object> values = new HashSet<>();
    for (Node node : nodes) {
      Optional.ofNullable(node.getAttribute(column)).ifPresent(values::add);
    }
    return values.size();
  }

  /** Van Dongen's split-join distance, on the nodes that the first column has clustered. */
  private static int distance(Node[] nodes, Column one, Column other) {
    Map<List<String>, Integer> shared = new HashMap<>();
    for (Node node : nodes) {
      String first = ClusterColumn.keyOf(node.getAttribute(one));
      if (!first.isEmpty()) {
        shared.merge(
            List.of(first, ClusterColumn.keyOf(node.getAttribute(other))), 1, Integer::sum);
      }
    }
    int distance = 0;
    for (int side = 0; side < 2; side++) {
      Map<String, Integer> largest = new HashMap<>();
      for (Map.Entry<List<String>, Integer> both : shared.entrySet()) {
        distance += both.getValue();
        largest.merge(both.getKey().get(side), both.getValue(), Math::max);
      }
      distance -= largest.values().stream().mapToInt(Integer::intValue).sum();
    }
    return distance;
  }

  /** Returns whether levels have been looked for. */
  public boolean isKnown() {
    return known;
  }

  /** Returns the number of different levels. */
  public int count() {
    return rungs.size();
  }

  /** Returns the place of the shown column, where 0 is the coarsest. */
  public int place() {
    return place;
  }

  /** Returns the id of the next column in a direction, if there is one. */
  public Optional<String> next(boolean finer) {
    int next = place + (finer ? 1 : -1);
    return next >= 0 && next < rungs.size() ? Optional.of(rungs.get(next)) : Optional.empty();
  }
}
