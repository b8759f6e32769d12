package org.flowclust.internal.clusters;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The one rule that says which of today's clusters is the same as an earlier one.
 *
 * <p>Two clusters are the same if over half of the members of each are in the other. Only nodes
 * that both clusterings saw are counted, so those that a filter hid speak neither for nor against.
 * Where several qualify, as in overlaps or among many earlier clusterings, pairs are made one to
 * one, the highest Jaccard index first. The time is linear in the earlier clusters' members.
 */
public final class ClusterMatcher {
  /** An earlier cluster, and one of today's that is the same. */
  public static final class Match<T> {
    public final T earlier;
    public final int cluster;

    /** The Jaccard index, on the nodes that both clusterings saw. */
    public final double fit;

    private Match(T earlier, int cluster, double fit) {
      this.earlier = earlier;
      this.cluster = cluster;
      this.fit = fit;
    }

    /** Returns whether the two differ in no node that both clusterings saw. */
    public boolean isExact() {
      return fit == 1;
    }
  }

  private final Cover clusters;
  private final boolean overlaps;
  private final IntFunction<String> ids;
  private final @Nullable Set<String> seen;
  private final Map<Set<String>, int[]> sizesWithin = new IdentityHashMap<>();
  private @Nullable Object2IntOpenHashMap<String> nodes;

  /**
   * Takes today's clusters.
   *
   * @param ids each node's id, in rising order
   * @param seen the ids of the nodes that were clustered or left out, or null for the whole graph
   */
  public ClusterMatcher(Cover clusters, IntFunction<String> ids, @Nullable Set<String> seen) {
    this.clusters = clusters;
    this.ids = ids;
    this.seen = seen;
    overlaps = clusters.shared() > 0;
  }

  /** Returns today's clusters. */
  public Cover clusters() {
    return clusters;
  }

  /** Returns one of today's clusters, to be matched later. */
  public Members members(int cluster) {
    int[] members = clusters.members(cluster);
    String[] own = new String[members.length];
    Arrays.setAll(own, at -> ids.apply(members[at]));
    return new Members(Arrays.asList(own), seen);
  }

  /** Returns all pairs that are the same, the best first. Equals keep the order of the list. */
  public synchronized <T> List<Match<T>> candidates(
      List<T> earlier, Function<T, Members> membersOf, Monitor monitor) {
    List<Match<T>> found = new ArrayList<>();
    for (T one : earlier) {
      monitor.checkCancelled();
      addCandidates(one, membersOf.apply(one), found);
    }
    found.sort(Comparator.comparingDouble(match -> -match.fit));
    return found;
  }

  private <T> void addCandidates(T earlier, Members members, List<Match<T>> found) {
    int unchanged = unchanged(members.ids());
    if (unchanged != Cover.NONE) {
      found.add(new Match<>(earlier, unchanged, 1));
      return;
    }
    Int2IntOpenHashMap shares = new Int2IntOpenHashMap(2);
    int then = 0;
    for (String id : members.ids()) {
      then += seen == null || seen.contains(id) ? 1 : 0;
      for (int cluster : clustersOf(id)) {
        shares.addTo(cluster, 1);
      }
    }
    int[] sizes = members.seen().map(this::sizesWithin).orElse(null);
    int first = found.size();
    for (Int2IntMap.Entry share : shares.int2IntEntrySet()) {
      int cluster = share.getIntKey();
      int both = share.getIntValue();
      int now = sizes == null ? clusters.size(cluster) : sizes[cluster];
      if (2 * both > Math.max(then, now)) {
        found.add(new Match<>(earlier, cluster, (double) both / (then + now - both)));
      }
    }
    found.subList(first, found.size()).sort(Comparator.comparingInt(match -> match.cluster));
  }

  /**
   * Returns the cluster of just these nodes, if there is one and no other can compete. That is the
   * usual case, and takes no look-up for each node.
   */
  private int unchanged(List<String> earlier) {
    if (overlaps || earlier.isEmpty() || clusters.nodeCount() == 0) {
      return Cover.NONE;
    }
    int low = 0;
    for (int high = clusters.nodeCount() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ids.apply(middle).compareTo(earlier.get(0)) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int cluster = clusters.clusterOf(low);
    return cluster != Cover.NONE
            && clusters.size(cluster) == earlier.size()
            && members(cluster).ids().equals(earlier)
        ? cluster
        : Cover.NONE;
  }

  private int[] sizesWithin(Set<String> part) {
    return sizesWithin.computeIfAbsent(
        part,
        any -> {
          int[] sizes = new int[clusters.count()];
          for (String id : part) {
            for (int cluster : clustersOf(id)) {
              sizes[cluster]++;
            }
          }
          return sizes;
        });
  }

  /** The index is made when first needed, which a first or a repeated run never does. */
  private int[] clustersOf(String id) {
    if (nodes == null) {
      nodes = new Object2IntOpenHashMap<>(clusters.nodeCount());
      for (int node = 0; node < clusters.nodeCount(); node++) {
        nodes.put(ids.apply(node), node);
      }
    }
    int node = nodes.getOrDefault(id, -1);
    return node < 0 ? new int[0] : clusters.clustersOf(node);
  }

  /**
   * Pairs one to one, in the order of the candidates, and returns each cluster's match or null.
   *
   * @param identityOf equal for the earlier clusters that are states of one and the same
   */
  public <T> List<@Nullable Match<T>> pair(
      List<Match<T>> candidates, Function<T, Object> identityOf) {
    List<@Nullable Match<T>> pairs = new ArrayList<>(Collections.nCopies(clusters.count(), null));
    Set<Object> taken = new HashSet<>();
    for (Match<T> match : candidates) {
      if (pairs.get(match.cluster) == null && taken.add(identityOf.apply(match.earlier))) {
        pairs.set(match.cluster, match);
      }
    }
    return pairs;
  }
}
