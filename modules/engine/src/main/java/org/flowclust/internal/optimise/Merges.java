package org.flowclust.internal.optimise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Workers;

/**
 * Merges touching clusters, the pairs of highest affinity first, and records the order, so that the
 * caller can choose where to stop. Of a pair, the cluster of less volume does the looking: a hub's
 * cluster is therefore not read again each time that it grows.
 */
final class Merges {
  /** A pair goes ahead if its affinity has fallen by less than this since it was queued. */
  private static final double SLACK = 0.98;

  /**
   * The last merges, which together add no more than this share of the modularity, are left out.
   * They are where modularity's resolution limit joins groups that are clearly apart.
   */
  private static final double LEFT_OUT = 0.01;

  private final CoarseGraph clusters;
  private final ClusterSum objective;
  private final int largest;
  private final int[] labels;
  private final int[] bounds;
  private final int[] nextMember;
  private final int[] lastMember;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] inner;
  private final double[] affinities;
  private final double[] bestLinks;
  private final IntArrayList movers = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final DoubleArrayList gainsSoFar = DoubleArrayList.of(0);

  /** Prepares to merge the nodes of a level, none to over {@code largest} of the user's nodes. */
  Merges(CoarseGraph clusters, ClusterSum objective, int largest) {
    this.clusters = clusters;
    this.objective = objective;
    this.largest = largest;
    int count = clusters.nodeCount();
    labels = Clustering.singletons(count);
    lastMember = labels.clone();
    bounds = new int[count];
    nextMember = new int[count];
    Arrays.fill(nextMember, -1);
    sizes = clusters.sizes().clone();
    volumes = clusters.volumes().clone();
    inner = clusters.inner().clone();
    affinities = new double[count];
    bestLinks = new double[count];
  }

  /** Allows only merges of nodes that have the same label here. */
  void stayWithin(int[] bounds) {
    System.arraycopy(bounds, 0, this.bounds, 0, bounds.length);
  }

  /**
   * Merges while over {@code fewest} clusters remain and a pair's affinity is above {@code least}.
   */
  void run(int fewest, double least, Workers workers) {
    IntHeapPriorityQueue queue =
        new IntHeapPriorityQueue(
            (a, b) ->
                affinities[a] != affinities[b]
                    ? Double.compare(affinities[b], affinities[a])
                    : Integer.compare(a, b));
    Workers.Local<Accumulator> scratch = workers.local(() -> new Accumulator(labels.length));
    // A cluster that found no partner may have one after it grew, so the search is repeated.
    for (int before = -1; before < steps() && remaining() > fewest; ) {
      before = steps();
      boolean[] partnered = partnered(least, scratch, workers);
      for (int cluster = 0; cluster < labels.length; cluster++) {
        if (partnered[cluster]) {
          queue.enqueue(cluster);
        }
      }
      while (!queue.isEmpty() && remaining() > fewest) {
        workers.checkCancelled();
        int cluster = queue.dequeueInt();
        double queued = affinities[cluster];
        int partner = partnerOf(cluster, least, scratch.of(0));
        if (partner >= 0 && affinities[cluster] >= SLACK * queued) {
          merge(cluster, partner);
        } else if (partner >= 0) {
          queue.enqueue(cluster);
        }
      }
    }
  }

  /** Marks the clusters that have a partner. Each thread writes only its own clusters' notes. */
  private boolean[] partnered(double least, Workers.Local<Accumulator> scratch, Workers workers) {
    boolean[] partnered = new boolean[labels.length];
    workers
        .sizedFor(clusters.network().edgeCount())
        .forRanges(
            labels.length,
            (worker, from, to) -> {
              for (int cluster = from; cluster < to; cluster++) {
                partnered[cluster] =
                    labels[cluster] == cluster
                        && partnerOf(cluster, least, scratch.of(worker)) >= 0;
              }
            });
    return partnered;
  }

  /** Returns the best partner or −1, and notes its affinity and link. */
  private int partnerOf(int cluster, double least, Accumulator links) {
    for (int member = cluster; member >= 0; member = nextMember[member]) {
      links.addEdges(clusters.network(), member, labels);
    }
    int best = -1;
    affinities[cluster] = least;
    for (int index = 0; index < links.size(); index++) {
      int other = links.key(index);
      if (other == cluster
          || bounds[other] != bounds[cluster]
          || volumes[other] < volumes[cluster]
          || sizes[cluster] + sizes[other] > largest) {
        continue;
      }
      double affinity =
          objective.affinity(
              links.sum(other), inner[cluster], volumes[cluster], inner[other], volumes[other]);
      if (affinity > affinities[cluster]) {
        affinities[cluster] = affinity;
        bestLinks[cluster] = links.sum(other);
        best = other;
      }
    }
    links.clear();
    return best;
  }

  private void merge(int cluster, int into) {
    double added = inner[cluster] + 2 * bestLinks[cluster];
    double gain =
        objective.gain(inner[into], volumes[into], added, volumes[cluster])
            - objective.gain(0, 0, inner[cluster], volumes[cluster]);
    gainsSoFar.add(gainAfter(steps()) + gain);
    movers.add(cluster);
    targets.add(into);
    for (int member = cluster; member >= 0; member = nextMember[member]) {
      labels[member] = into;
    }
    nextMember[lastMember[into]] = cluster;
    lastMember[into] = lastMember[cluster];
    sizes[into] += sizes[cluster];
    volumes[into] += volumes[cluster];
    inner[into] += added;
  }

  private int remaining() {
    return labels.length - steps();
  }

  /** Returns the number of merges so far. */
  int steps() {
    return movers.size();
  }

  /** Returns how many of the first merges are worth making, given the modularity before them. */
  int worthwhile(double modularity) {
    int steps = steps();
    double gain = gainAfter(steps);
    double enough = gain - LEFT_OUT * (modularity + gain);
    while (steps > 0 && gainAfter(steps - 1) >= enough) {
      steps--;
    }
    return steps;
  }

  /** Returns how much the first merges raised the objective. */
  double gainAfter(int steps) {
    return gainsSoFar.getDouble(steps);
  }

  /** Returns each cluster's label after the first merges. */
  int[] labelsAfter(int steps) {
    int[] merged = Clustering.singletons(labels.length);
    for (int step = steps - 1; step >= 0; step--) {
      merged[movers.getInt(step)] = merged[targets.getInt(step)];
    }
    return merged;
  }
}
