package org.flowclust.internal.methods.pacco;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Workers;

/** A cluster's edges without their weights, or a coarser copy in which a node is a bundle. */
final class LinkGraph {
  /** Nodes are shuffled within windows of this many, whose rows stay in the cache. */
  private static final int WINDOW = 512;

  private final CoarseGraph level;
  final int[] offsets;
  final int[] neighbours;

  /** The number of edge ends in each node, those within a bundle included. */
  final int[] volumes;

  final double totalVolume;

  LinkGraph(Network network) {
    this(CoarseGraph.of(Network.unweighted(network.offsets(), network.neighbours())));
  }

  private LinkGraph(CoarseGraph level) {
    this.level = level;
    offsets = level.network().offsets();
    neighbours = level.network().neighbours();
    volumes = new int[level.nodeCount()];
    Arrays.setAll(volumes, node -> (int) level.volumes()[node]);
    totalVolume = level.totalVolume();
  }

  int size() {
    return volumes.length;
  }

  /** Returns how many edges an entry stands for. */
  int count(int entry) {
    return (int) level.network().weight(entry);
  }

  /**
   * Returns a bundle for each node, numbered from 0. In one pass in random order, each node that is
   * still alone joins the neighbouring bundle to which it has most edges beyond chance.
   */
  int[] bundle(Random random, Workers workers) {
    int[] bundleOf = new int[size()];
    Arrays.setAll(bundleOf, node -> node);
    int[] order = bundleOf.clone();
    for (int from = 0; from < order.length; from += WINDOW) {
      IntArrays.shuffle(order, from, Math.min(order.length, from + WINDOW), random);
    }
    int[] bundleVolumes = volumes.clone();
    Accumulator links = new Accumulator(size());
    for (int step = 0; step < order.length; step++) {
      Steps.checkCancelled(step, workers);
      int node = order[step];
      if (bundleVolumes[node] != volumes[node]) {
        continue;
      }
      double chance = volumes[node] / totalVolume;
      double most = 0;
      links.addEdges(level.network(), node, bundleOf);
      for (int at = links.size() - 1; at >= 0; at--) {
        int other = links.key(at);
        double surplus = links.take(other) - chance * bundleVolumes[other];
        if (surplus > most) {
          most = surplus;
          bundleOf[node] = other;
        }
      }
      links.forgetKeys();
      bundleVolumes[node] = 0;
      bundleVolumes[bundleOf[node]] += volumes[node];
    }
    Clustering.renumber(bundleOf);
    return bundleOf;
  }

  /** Returns the graph of the bundles. */
  LinkGraph contract(int[] bundleOf, Workers workers) {
    int bundles = Arrays.stream(bundleOf).max().orElse(-1) + 1;
    return new LinkGraph(level.contract(bundleOf, bundles, workers.sequential()));
  }
}
