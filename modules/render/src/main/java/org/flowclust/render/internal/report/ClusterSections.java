package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;

/** The sections that describe clusters, whoever found them. */
final class ClusterSections {
  /** The most clusters that any table lists. */
  static final int MOST_CLUSTERS = 20;

  private ClusterSections() {}

  /** Returns "34 nodes and 78 edges". */
  static String extent(Network network) {
    return Text.count(network.nodeCount(), "node")
        + " and "
        + Text.count(network.edgeCount(), "edge");
  }

  static void headline(Html html, Partition partition) {
    Cover clustering = partition.clustering();
    if (clustering.count() == 0) {
      return;
    }
    int alone = 0;
    while (alone < clustering.count() && clustering.size(clustering.count() - 1 - alone) == 1) {
      alone++;
    }
    Quality quality = partition.quality();
    html.tiles(
        List.of(
            List.of(
                Text.grouped(clustering.count()),
                clustering.count() == 1 ? "Cluster" : "Clusters",
                clustering.isPartition()
                    ? nodesAre(alone) + " alone in a cluster."
                    : clustering.leftOut() == 0
                        ? "Every node is in at least one."
                        : nodesAre(clustering.leftOut()) + " in none."),
            List.of(
                Figures.score(quality.modularity()),
                "Modularity",
                "Higher is better, up to 1. Even a random graph can reach 0.5."),
            List.of(
                Figures.share(clustering.largestShare()),
                "Largest cluster",
                "It holds " + Text.count(clustering.size(0), "node") + "."),
            List.of(
                Figures.score(quality.averageNcut()),
                "Average N-Cut",
                "Lower is better: the share of a cluster's ties that leave it.")));
    if (!clustering.isPartition()) {
      html.note(
          (clustering.shared() == 0 ? "" : nodesAre(clustering.shared()) + " in several clusters. ")
              + "Modularity and the matrix need one cluster for each node, so there "
              + (clustering.shared() == 0
                  ? ""
                  : "a shared node counts only in the cluster that fits it best")
              + (clustering.shared() > 0 && clustering.leftOut() > 0 ? ", and " : "")
              + (clustering.leftOut() == 0 ? "" : "a node in no cluster counts on its own")
              + ". That lowers the modularity, so do not judge these clusters by it.");
    }
  }

  private static String nodesAre(int count) {
    return (count == 0 ? "No node" : Text.count(count, "node")) + (count > 1 ? " are" : " is");
  }

  /** Writes the sizes, the largest clusters and the matrix. */
  static void details(
      Page page, Partition partition, List<Measure.Series> measures, Monitor monitor) {
    if (partition.clustering().count() == 0) {
      return;
    }
    SizeChart.write(page, partition);
    // Beside the members' names there is room for numbers only.
    List<Measure.Series> numbers = new ArrayList<>(measures);
    numbers.removeIf(series -> series.measure().type() == String.class);
    largest(page.html(), partition, numbers);
    if (partition.network().edgeCount() > 0) {
      MatrixPicture.write(page, partition, monitor);
    }
  }

  /** Says how the edges that were read differ from those that were given, if they do. */
  static void notes(Html html, List<String> notes) {
    if (!notes.isEmpty()) {
      html.heading("What was merged or ignored").list(notes);
    }
  }

  private static void largest(Html html, Partition partition, List<Measure.Series> measures) {
    Cover clustering = partition.clustering();
    int listed = Math.min(clustering.count(), MOST_CLUSTERS);
    html.heading(
        listed < clustering.count() ? "The " + listed + " largest clusters" : "The clusters");
    List<String> titles =
        new ArrayList<>(List.of(Table.WORDS + "Cluster", "Nodes", "Share", "N-Cut"));
    measures.forEach(series -> titles.add(series.measure().title()));
    titles.add(Table.WORDS + "Best-connected members");
    Table table = new Table(html, titles);

    for (int cluster = 0; cluster < listed; cluster++) {
      table
          .cluster(partition, cluster)
          .cell(Text.grouped(clustering.size(cluster)))
          .cell(Figures.share((double) clustering.size(cluster) / clustering.nodeCount()))
          .cell(Figures.score(partition.quality().ncut(cluster)));
      for (Measure.Series series : measures) {
        table.cell(Figures.value(series.at(cluster)));
      }
      table.cell(partition.leaders(cluster));
    }
    table.end();
    html.note(
        measures.stream()
                .map(series -> series.measure().title() + ": " + series.measure().meaning() + " ")
                .collect(Collectors.joining())
            + "The best-connected members have the most edge weight inside their cluster. The"
            + " N-Cuts of all clusters sum to "
            + Figures.score(partition.quality().ncut())
            + ".");
  }
}
