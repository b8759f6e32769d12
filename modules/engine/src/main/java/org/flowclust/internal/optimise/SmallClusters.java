package org.flowclust.internal.optimise;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Lets each cluster under a size join the one that it has most weight to, the smallest first. Since
 * that at least doubles it, no edge is read more than log₂ of the size times.
 */
public final class SmallClusters {
  private final Network between;
  private final int[] labels;
  private final int[] sizes;
  private final int[] nextMember;
  private final Accumulator links;

  private SmallClusters(CoarseGraph clusters) {
    between = clusters.network();
    labels = Clustering.singletons(clusters.nodeCount());
    sizes = clusters.sizes().clone();
    nextMember = new int[labels.length];
    Arrays.fill(nextMember, -1);
    links = new Accumulator(labels.length);
  }

  /**
   * Returns clusters of at least {@code least} nodes. The nodes of a smaller one that has no edge
   * to any other are left out. The weights must be positive.
   */
  public static Cover joined(Network ties, Clustering clusters, int least, Workers workers) {
    int[] clusterOf = clusters.toArray();
    SmallClusters small =
        new SmallClusters(CoarseGraph.of(ties).contract(clusterOf, clusters.count(), workers));
    small.joinUnder(least, workers);
    Clustering joined = Clustering.of(Clustering.project(clusterOf, small.labels));
    if (joined.count() == 0 || joined.size(joined.count() - 1) >= least) {
      return joined;
    }
    List<int[]> kept = new ArrayList<>();
    while (joined.size(kept.size()) >= least) {
      kept.add(joined.members(kept.size()));
    }
    return ListedCover.of(ties, kept, Monitor.NONE);
  }

  private void joinUnder(int least, Workers workers) {
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    for (int cluster = 0; cluster < labels.length; cluster++) {
      queue.enqueue(entry(cluster));
    }
    while (!queue.isEmpty() && queue.firstLong() >>> Integer.SIZE < least) {
      workers.checkCancelled();
      long entry = queue.dequeueLong();
      int cluster = (int) entry;
      // An entry is out of date once its cluster has grown.
      int into = entry == entry(cluster) ? mostTied(cluster) : -1;
      if (into >= 0) {
        join(cluster, into);
        queue.enqueue(entry(into));
      }
    }
  }

  private long entry(int cluster) {
    return (long) sizes[cluster] << Integer.SIZE | cluster;
  }

  /** Of equal ties the larger cluster wins. Returns −1 if there is none. */
  private int mostTied(int cluster) {
    for (int member = cluster; member >= 0; member = nextMember[member]) {
      links.addEdges(between, member, labels);
    }
    int best = -1;
    for (int index = 0; index < links.size(); index++) {
      int other = links.key(index);
      if (other != cluster
          && (best < 0
              || links.sum(other) > links.sum(best)
              || links.sum(other) == links.sum(best) && sizes[other] > sizes[best])) {
        best = other;
      }
    }
    links.clear();
    return best;
  }

  private void join(int cluster, int into) {
    int last = cluster;
    for (int member = cluster; member >= 0; member = nextMember[member]) {
      labels[member] = into;
      last = member;
    }
    nextMember[last] = nextMember[into];
    nextMember[into] = cluster;
    sizes[into] += sizes[cluster];
  }
}
