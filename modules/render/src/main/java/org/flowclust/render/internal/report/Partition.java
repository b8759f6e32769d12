package org.flowclust.render.internal.report;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.render.internal.colour.ClusterColours;

/** The clusters that a report describes, with the names and colours that the reader knows. */
public final class Partition {
  /** Three names of this length still fit a row of Gephi's viewer. */
  private static final int LONGEST_NAME = 32;

  private final Network network;
  private final Cover clustering;
  private final Quality quality;
  private final ClusterTable table;
  private final ClusterColours colours;
  private final IntFunction<String> labels;
  private final IntFunction<String> names;

  /**
   * Gathers a partition.
   *
   * @param table the same clusters in the same order, perhaps in a graph with further nodes
   * @param labels each node's label
   * @param names each cluster's name
   */
  public Partition(
      Network network,
      Cover clustering,
      Quality quality,
      ClusterTable table,
      ClusterColours colours,
      IntFunction<String> labels,
      IntFunction<String> names) {
    this.network = network;
    this.clustering = clustering;
    this.quality = quality;
    this.table = table;
    this.colours = colours;
    this.labels = labels;
    this.names = names;
  }

  Network network() {
    return network;
  }

  Cover clustering() {
    return clustering;
  }

  Quality quality() {
    return quality;
  }

  ClusterColours colours() {
    return colours;
  }

  String label(int node) {
    return Html.cut(labels.apply(node), LONGEST_NAME);
  }

  /** Returns the members that the Clusters window and the command name too. */
  String leaders(int cluster) {
    return table.leaders(cluster).stream()
        .map(label -> Html.cut(label, LONGEST_NAME))
        .collect(Collectors.joining(", "));
  }

  String name(int cluster) {
    return Html.cut(names.apply(cluster), LONGEST_NAME);
  }
}
