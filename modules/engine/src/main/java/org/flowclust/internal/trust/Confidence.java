package org.flowclust.internal.trust;

import java.util.Arrays;
import java.util.List;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Intersection;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Workers;

/**
 * How firmly each node belongs to its cluster: the share of further runs that put it there, times
 * the lead of its ties, 1 − (weight to the next cluster) / (weight to its own). Runs alone would
 * miss a node that all of them place by one edge more, and ties alone a cluster that does not
 * recur.
 */
public final class Confidence {
  public static final Measure OF_NODE =
      Measure.decimal(
          "confidence", "Confidence", "From 0 to 1: how firmly a node belongs to its cluster.");

  static final Measure OF_CLUSTER =
      Measure.decimal(
          "confidence",
          "Confidence",
          "How firmly its members belong to it on average, from 0 to 1.");

  /** A few runs say no more than two decimals, and Gephi indexes every distinct value. */
  private static final double HUNDREDTHS = 100;

  private final int runs;
  private final int[] votes;
  private final int[] rivals;
  private final double[] ofNode;
  private final double[] ofCluster;

  /** In a full matrix, each cluster's share of all weight, which a node has to it by chance. */
  private final double[] byChance;

  Confidence(Network network, Cover clusters, List<Cover> others, Workers workers) {
    runs = others.size();
    int[] labels = clusters.labels();
    votes = new int[labels.length];
    for (boolean[] agreed :
        Batch.run(
            runs, labels.length, workers, (run, own) -> agreed(labels, others.get(run).labels()))) {
      for (int node = 0; node < votes.length; node++) {
        votes[node] += agreed[node] ? 1 : 0;
      }
    }
    byChance = byChance(network, labels);
    rivals = new int[labels.length];
    ofNode = new double[labels.length];
    Workers.Local<Accumulator> scratch = workers.local(() -> new Accumulator(clusters.count()));
    workers
        .sizedFor(network.edgeCount())
        .forRanges(
            labels.length,
            (worker, from, to) -> {
              for (int node = from; node < to; node++) {
                rate(network, labels, clusters.count(), node, scratch.of(worker));
              }
            });
    ofCluster = means(labels, clusters.count());
  }

  /**
   * A run may be finer or coarser than the result. So it agrees on a node if the nodes that both
   * keep with it are the largest part of either of its two clusters.
   */
  private static boolean[] agreed(int[] labels, int[] run) {
    int[] cellOf = Intersection.of(labels, run);
    int[] shared = Intersection.sizes(cellOf);
    int[] largestInResult = new int[labels.length];
    int[] largestInRun = new int[labels.length];
    for (int node = 0; node < labels.length; node++) {
      int size = shared[cellOf[node]];
      largestInResult[labels[node]] = Math.max(largestInResult[labels[node]], size);
      largestInRun[run[node]] = Math.max(largestInRun[run[node]], size);
    }
    int[] sizes = Intersection.sizes(labels);
    boolean[] agreed = new boolean[labels.length];
    for (int node = 0; node < labels.length; node++) {
      int size = shared[cellOf[node]];
      agreed[node] =
          size == 1
              ? sizes[labels[node]] == 1
              : size == largestInResult[labels[node]] || size == largestInRun[run[node]];
    }
    return agreed;
  }

  private static double[] byChance(Network network, int[] labels) {
    double[] shares = new double[labels.length];
    if (Ties.isFull(network)) {
      double total = 0;
      for (int node = 0; node < labels.length; node++) {
        for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
          shares[labels[node]] += Math.max(0, network.weight(at));
          total += Math.max(0, network.weight(at));
        }
      }
      for (int label = 0; total > 0 && label < shares.length; label++) {
        shares[label] /= total;
      }
    }
    return shares;
  }

  /** Labels from {@code count} up are those of nodes in no cluster. */
  private void rate(Network network, int[] labels, int count, int node, Accumulator ties) {
    rivals[node] = Cover.NONE;
    if (labels[node] >= count) {
      ofNode[node] = Double.NaN;
      return;
    }
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      int label = labels[network.neighbours()[at]];
      if (label < count && network.weight(at) > 0) {
        ties.add(label, network.weight(at));
      }
    }
    double volume = ties.total();
    double next = 0;
    for (int index = 0; index < ties.size(); index++) {
      int other = ties.key(index);
      double tie = ties.sum(other) - volume * byChance[other];
      if (other != labels[node] && tie > next) {
        next = tie;
        rivals[node] = other;
      }
    }
    double own = ties.sum(labels[node]) - volume * byChance[labels[node]];
    double lead = next == 0 ? 1 : Math.max(0, 1 - next / Math.max(0, own));
    ties.clear();
    ofNode[node] = round(lead * agreement(node));
  }

  /** Where clusters overlap, one may be no node's best, and has no value. */
  private double[] means(int[] labels, int count) {
    double[] sums = new double[count];
    int[] sizes = new int[count];
    for (int node = 0; node < labels.length; node++) {
      if (labels[node] < count) {
        sums[labels[node]] += ofNode[node];
        sizes[labels[node]]++;
      }
    }
    Arrays.setAll(sums, at -> sizes[at] == 0 ? Double.NaN : round(sums[at] / sizes[at]));
    return sums;
  }

  private static double round(double value) {
    return Math.round(value * HUNDREDTHS) / HUNDREDTHS;
  }

  /** Returns a node's confidence, or NaN if it is in no cluster. */
  public double ofNode(int node) {
    return ofNode[node];
  }

  /** Returns the share of the further runs that put a node with its cluster. */
  public double agreement(int node) {
    return (double) votes[node] / runs;
  }

  /** Returns the other cluster to which a node has most weight, or {@link Cover#NONE}. */
  public int rival(int node) {
    return rivals[node];
  }

  /** Returns the mean confidence of the nodes that a cluster fits best. */
  public double ofCluster(int cluster) {
    return ofCluster[cluster];
  }

  /** Returns the mean over the nodes that are in a cluster, or NaN if none is. */
  public double mean() {
    double sum = 0;
    int counted = 0;
    for (double value : ofNode) {
      sum += Double.isNaN(value) ? 0 : value;
      counted += Double.isNaN(value) ? 0 : 1;
    }
    return sum / counted;
  }

  /** Returns the number of runs that the clusters were compared with. */
  public int runs() {
    return runs;
  }

  Measure.Series nodeSeries() {
    return OF_NODE.of(ofNode);
  }

  Measure.Series clusterSeries() {
    return OF_CLUSTER.of(ofCluster);
  }
}
