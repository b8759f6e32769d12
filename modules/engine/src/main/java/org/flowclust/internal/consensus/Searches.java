package org.flowclust.internal.consensus;

import java.util.List;
import java.util.SplittableRandom;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Workers;

/** Independent searches for modularity at one resolution, whose seeds follow from one. */
final class Searches {
  private final double resolution;
  private final SplittableRandom seeds;
  private final Workers workers;

  Searches(double resolution, long seed, Workers workers) {
    this.resolution = resolution;
    this.workers = workers;
    seeds = new SplittableRandom(seed);
  }

  /** Runs so many searches side by side, each from single nodes. */
  List<Clustering> fromScratch(CoarseGraph level, int searches, int iterations) {
    long[] own = new long[searches];
    for (int search = 0; search < searches; search++) {
      own[search] = seeds.nextLong();
    }
    return Batch.run(
        searches,
        level.network().edgeCount(),
        workers,
        (search, some) ->
            new Leiden(resolution, own[search], some).thorough().fromScratch(level, iterations));
  }

  /** Goes on from labels, which are used up. With no iteration, it only moves single nodes. */
  Clustering improve(CoarseGraph level, int[] labels, int iterations) {
    return new Leiden(resolution, seeds.nextLong(), workers)
        .thorough()
        .improve(level, labels, iterations);
  }

  /** Returns the first of those with the highest modularity. */
  Clustering best(CoarseGraph level, List<Clustering> candidates) {
    Clustering best = candidates.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (Clustering candidate : candidates) {
      double modularity = candidates.size() == 1 ? 0 : modularity(level, candidate);
      if (modularity > highest) {
        highest = modularity;
        best = candidate;
      }
    }
    return best;
  }

  /** Its rounding picks among equal clusterings, also for the paper preset, and so has to stay. */
  double modularity(CoarseGraph level, Clustering clusters) {
    int[] labels = clusters.toArray();
    double[] volumes = new double[clusters.count()];
    double cut = 0;
    for (int node = 0; node < labels.length; node++) {
      volumes[labels[node]] += level.volumes()[node];
      cut += level.network().cut(node, labels);
    }
    workers.checkCancelled();
    double total = level.totalVolume();
    double modularity = 1 - cut / total;
    for (double volume : volumes) {
      modularity -= resolution * (volume / total) * (volume / total);
    }
    return modularity;
  }
}
