package org.flowclust.internal.measure;

import java.util.Arrays;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * N-Cut and weighted modularity, of each cluster and of the whole, on absolute weights. N-Cut
 * counts all of a cluster's members. Modularity needs a partition, so it has each shared node in
 * the cluster that fits it best, and each node that is left out on its own.
 */
public final class Quality {
  private final double[] volumes;
  private final double[] cuts;
  private final double totalVolume;

  /** Of each cluster, with the nodes that it shares. NaN without edges. */
  private final double[] ncuts;

  /** Measures clusters from their volumes and cut weights. The arrays are not copied. */
  public Quality(double[] volumes, double[] cuts) {
    this(volumes, cuts, ratios(cuts, volumes));
  }

  private Quality(double[] volumes, double[] cuts, double[] ncuts) {
    this.ncuts = ncuts;
    this.volumes = volumes;
    this.cuts = cuts;
    double total = 0;
    for (double volume : volumes) {
      total += volume;
    }
    totalVolume = total;
  }

  /** Measures a clustering in one pass over the edges. */
  public static Quality of(Network network, Cover clustering) {
    return of(network, clustering, new Workers(1, Monitor.NONE));
  }

  /** The same, on a run's threads. */
  public static Quality of(Network network, Cover clustering, Workers workers) {
    int[] labels = clustering.labels();
    double[] nodeVolumes = new double[labels.length];
    double[] nodeCuts = new double[labels.length];
    workers
        .sizedFor(network.edgeCount())
        .forRanges(
            labels.length,
            (worker, from, to) -> {
              for (int node = from; node < to; node++) {
                nodeVolumes[node] = network.volume(node);
                nodeCuts[node] = network.cut(node, labels);
              }
            });
    double[] volumes = new double[clustering.count() + clustering.leftOut()];
    double[] cuts = new double[clustering.count() + clustering.leftOut()];
    for (int node = 0; node < labels.length; node++) {
      volumes[labels[node]] += nodeVolumes[node];
      cuts[labels[node]] += nodeCuts[node];
    }
    return new Quality(
        volumes,
        cuts,
        clustering.shared() == 0
            ? Arrays.copyOf(ratios(cuts, volumes), clustering.count())
            : overlappingNcuts(network, clustering, nodeVolumes, workers));
  }

  private static double[] ratios(double[] cuts, double[] volumes) {
    double[] ratios = new double[cuts.length];
    for (int cluster = 0; cluster < cuts.length; cluster++) {
      ratios[cluster] = volumes[cluster] > 0 ? cuts[cluster] / volumes[cluster] : Double.NaN;
    }
    return ratios;
  }

  private static double[] overlappingNcuts(
      Network network, Cover clusters, double[] nodeVolumes, Workers workers) {
    double[] volumes = new double[clusters.count()];
    double[] cuts = new double[clusters.count()];
    int[] lastSeenIn = new int[network.nodeCount()];
    for (int cluster = 0; cluster < cuts.length; cluster++) {
      int[] members = clusters.members(cluster);
      for (int node : members) {
        lastSeenIn[node] = cluster + 1;
      }
      for (int node : members) {
        workers.checkCancelled();
        volumes[cluster] += nodeVolumes[node];
        // A hub may be in many small clusters, and then its row is searched instead of read.
        cuts[cluster] +=
            network.degree(node) > members.length
                ? Math.max(0, nodeVolumes[node] - network.weightTo(node, members))
                : network.cut(node, lastSeenIn);
      }
    }
    return ratios(cuts, volumes);
  }

  /** Measures the clustering that has a cluster for each node of a level. */
  public static Quality of(CoarseGraph level) {
    double[] cuts = new double[level.nodeCount()];
    for (int node = 0; node < cuts.length; node++) {
      cuts[node] = level.volumes()[node] - level.inner()[node];
    }
    return new Quality(level.volumes(), cuts);
  }

  /** Returns the number of clusters. */
  public int clusterCount() {
    return ncuts.length;
  }

  /** Returns a cluster's cut weight over its volume, or 0 if it has no edges. */
  public double ncut(int cluster) {
    return Double.isNaN(ncuts[cluster]) ? 0 : ncuts[cluster];
  }

  /** Returns the sum of the clusters' N-Cuts. */
  public double ncut() {
    double sum = 0;
    for (int cluster = 0; cluster < ncuts.length; cluster++) {
      sum += ncut(cluster);
    }
    return sum;
  }

  /** Returns the mean N-Cut of the clusters that have edges, or 0 if none has. */
  public double averageNcut() {
    int counted = 0;
    for (double ncut : ncuts) {
      counted += Double.isNaN(ncut) ? 0 : 1;
    }
    return counted == 0 ? 0 : ncut() / counted;
  }

  /** Returns a cluster's term of modularity: w/W − (volume/2W)². */
  public double modularity(int cluster) {
    return term(cluster, 1);
  }

  private double term(int cluster, double resolution) {
    if (totalVolume == 0) {
      return 0;
    }
    double share = volumes[cluster] / totalVolume;
    return (volumes[cluster] - cuts[cluster]) / totalVolume - resolution * share * share;
  }

  /** Returns the weighted modularity. */
  public double modularity() {
    return modularityAt(1);
  }

  /**
   * Returns the modularity with its expected weights times a resolution; higher favours smaller.
   */
  public double modularityAt(double resolution) {
    double sum = 0;
    for (int cluster = 0; cluster < volumes.length; cluster++) {
      sum += term(cluster, resolution);
    }
    return sum;
  }
}
