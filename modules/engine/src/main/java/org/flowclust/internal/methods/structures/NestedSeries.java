package org.flowclust.internal.methods.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;

/**
 * The units of every k as one result. Each is a cluster, so a node is in as many as it has layers
 * around it, and it fits best in the one of the highest k.
 */
final class NestedSeries {
  static final Measure HIGHEST_K =
      Measure.whole(
          "highest_k",
          "Highest k",
          "The highest k for which the node is in a group; 0 for a node without edges.");

  private static final Measure K =
      Measure.whole("k", "k", "The highest k for which these nodes are one group.");
  private static final Measure INSIDE =
      Measure.whole("inside", "Inside", "The cluster of the next lower k that holds this one.");

  /** The report's table stays readable. The JSON has every k. */
  private static final int MOST_ROWS = 15;

  /** The cover lists each cluster's nodes, and each node's clusters. */
  private static final int BYTES_PER_MEMBERSHIP = 8;

  private static final int BYTES_PER_NODE = 48;

  private final List<Unit> units;
  private final ListedCover cover;
  private final int[] highestK;
  private final int top;

  /** For each k: the units, the nodes in any of them, and the size of the largest. */
  private final int[] groups;

  private final int[] nodes;
  private final int[] largest;

  NestedSeries(Network network, List<Unit> units, Monitor monitor) {
    long memberships = units.stream().mapToLong(unit -> unit.members.length).sum();
    Memory.require(
        BYTES_PER_MEMBERSHIP * memberships + (long) BYTES_PER_NODE * network.nodeCount(),
        "Listing the groups of every k",
        "The groups of one k may fit.");
    this.units = units;
    cover =
        ListedCover.of(
            network, Unit.membersOf(units), (node, place) -> units.get(place).highestK, monitor);
    highestK = new int[network.nodeCount()];
    Arrays.setAll(
        highestK,
        node -> cover.clusterOf(node) == Cover.NONE ? 0 : unit(cover.clusterOf(node)).highestK);
    top = Arrays.stream(highestK).max().orElse(0);
    groups = new int[top + 1];
    nodes = new int[top + 1];
    largest = new int[top + 1];
    for (Unit unit : units) {
      for (int k = unit.lowestK; k <= unit.highestK; k++) {
        groups[k]++;
        largest[k] = Math.max(largest[k], unit.members.length);
      }
    }
    for (int k : highestK) {
      nodes[k]++;
    }
    for (int k = top - 1; k > 0; k--) {
      nodes[k] += nodes[k + 1];
    }
  }

  private Unit unit(int cluster) {
    return units.get(cover.origin(cluster));
  }

  Finding finding(Values values) {
    int[] clusterAt = new int[units.size()];
    for (int cluster = 0; cluster < clusterAt.length; cluster++) {
      clusterAt[cover.origin(cluster)] = cluster;
    }
    List<Map<String, Object>> series = new ArrayList<>();
    for (int k = 1; k <= top; k++) {
      Map<String, Object> step = new LinkedHashMap<>();
      step.put("k", k);
      step.put("clusters", groups[k]);
      step.put("nodes", nodes[k]);
      step.put("largest", largest[k]);
      series.add(step);
    }
    Finding finding =
        new Finding(cover, values, true, List.of())
            .withNodeMeasure(HIGHEST_K.of(highestK))
            .withClusterMeasure(K.of(cluster -> unit(cluster).highestK))
            .withClusterMeasure(
                INSIDE.of(
                    cluster ->
                        unit(cluster).outer < 0 ? null : (Object) clusterAt[unit(cluster).outer]))
            .withFact("series", series);
    return top == 0 ? finding : finding.withExhibit(table());
  }

  private Exhibit table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("k", "Groups", "Nodes in them", "Largest group"));
    for (int k : spread(MOST_ROWS)) {
      rows.add(
          List.of(
              Text.grouped(k),
              Text.grouped(groups[k]),
              Text.grouped(nodes[k]),
              Text.grouped(largest[k])));
    }
    return Exhibit.table(
        Advice.of(
                "The clusters are the groups of every k from 1 to "
                    + top
                    + ", one inside the other. A node's own cluster is the one of its highest k, so"
                    + " the colours show layers rather than communities. For the groups of one k,"
                    + " run again with that k")
            .by(StructureMethod.CONNECTIVITY)
            .then(top > MOST_ROWS ? ". The table shows a selection." : "."),
        rows);
  }

  /** Returns at most so many values of k from 1 to the highest, closer together where k is low. */
  private int[] spread(int most) {
    int[] chosen = new int[Math.min(most, top)];
    for (int index = 0; index < chosen.length; index++) {
      int geometric =
          index == 0 ? 1 : (int) Math.round(StrictMath.pow(top, index / (chosen.length - 1.0)));
      chosen[index] = Math.max(index == 0 ? 1 : chosen[index - 1] + 1, geometric);
    }
    return chosen;
  }
}
