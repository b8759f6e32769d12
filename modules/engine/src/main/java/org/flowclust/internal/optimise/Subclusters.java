package org.flowclust.internal.optimise;

import java.util.SplittableRandom;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Workers;

/**
 * Leiden's refinement phase: each node that is still alone joins a subcluster of its own cluster,
 * so every subcluster is connected. An object serves one call.
 */
final class Subclusters {
  private static final int CHECK_MASK = 0xFF;

  private final CoarseGraph level;
  private final Network network;
  private final int[] labels;
  private final double chance;
  private final Workers workers;
  private final int[] partOf;
  private final double[] volumes;
  private final boolean[] joined;
  private final Accumulator links;

  Subclusters(CoarseGraph level, int[] labels, double resolution, Workers workers) {
    this.level = level;
    this.labels = labels;
    this.workers = workers;
    network = level.network();
    chance = resolution / level.totalVolume();
    partOf = Clustering.singletons(labels.length);
    volumes = level.volumes().clone();
    joined = new boolean[labels.length];
    links = new Accumulator(labels.length);
  }

  /** Returns each node's subcluster, when it joins the one where it gains most, if any. */
  int[] best(int[] order) {
    for (int at = 0; at < order.length; at++) {
      int node = order[at];
      if (!gather(node, at)) {
        continue;
      }
      double expected = chance * volumes[node];
      double toBeat = 0;
      int best = node;
      for (int index = 0, size = links.size(); index < size; index++) {
        int part = links.key(index);
        double gain = links.take(part) - expected * volumes[part];
        if (gain > toBeat && labels[part] == labels[node]) {
          toBeat = gain;
          best = part;
        }
      }
      links.forgetKeys();
      join(node, best);
    }
    return partOf;
  }

  /**
   * The same as the paper's MergeNodesSubset has it. Node and subcluster must both be well
   * connected to the rest of their cluster, and a gain of g ≥ 0 is drawn with a chance that follows
   * exp(g/θ).
   */
  int[] atRandom(int[] order, double theta, SplittableRandom random) {
    double[] clusterVolumes = new double[labels.length];
    double[] toRest = new double[labels.length];
    for (int node = 0; node < labels.length; node++) {
      clusterVolumes[labels[node]] += volumes[node];
      toRest[node] = volumes[node] - level.inner()[node] - network.cut(node, labels);
    }
    for (int at = 0; at < order.length; at++) {
      int node = order[at];
      double whole = clusterVolumes[labels[node]];
      if (!isWellConnected(node, toRest, whole) || !gather(node, at)) {
        continue;
      }
      // The largest of gains with Gumbel noise is such a draw, and no exponential can overflow.
      double toBeat = theta * gumbel(random);
      int drawn = node;
      for (int index = 0; index < links.size(); index++) {
        int part = links.key(index);
        double gain = links.sum(part) - chance * volumes[node] * volumes[part];
        if (gain >= 0 && labels[part] == labels[node] && isWellConnected(part, toRest, whole)) {
          double noisy = gain + theta * gumbel(random);
          drawn = noisy > toBeat ? part : drawn;
          toBeat = Math.max(toBeat, noisy);
        }
      }
      toRest[drawn] += drawn == node ? 0 : toRest[node] - 2 * links.sum(drawn);
      links.clear();
      join(node, drawn);
    }
    return partOf;
  }

  private boolean isWellConnected(int part, double[] toRest, double clusterVolume) {
    return toRest[part] >= chance * volumes[part] * (clusterVolume - volumes[part]);
  }

  private static double gumbel(SplittableRandom random) {
    return -StrictMath.log(-StrictMath.log(random.nextDouble()));
  }

  /** Sums a node's weight to each subcluster, unless it is no longer alone. */
  private boolean gather(int node, int visit) {
    if ((visit & CHECK_MASK) == 0) {
      workers.checkCancelled();
    }
    if (!joined[node]) {
      links.addEdges(network, node, partOf);
    }
    return !joined[node];
  }

  private void join(int node, int part) {
    if (part != node) {
      partOf[node] = part;
      joined[part] = true;
      volumes[part] += volumes[node];
    }
  }
}
