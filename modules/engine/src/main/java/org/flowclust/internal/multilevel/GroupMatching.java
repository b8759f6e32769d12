package org.flowclust.internal.multilevel;

import java.util.Arrays;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Sweeps;
import org.flowclust.internal.work.Workers;

/**
 * Matching that keeps shrinking around hubs. Each node that is still alone joins a neighbouring
 * group, so several may join one supernode (as in Lim et al., 2019). Nodes whose favourite is full
 * join each other, which catches twins (as in METIS 5), and a leaf may always join.
 */
final class GroupMatching implements Sweeps.Rule {
  /** A second choice must be rated at least this share of the favourite. */
  private static final double SECOND_CHOICE = 0.5;

  /** A node hangs on a group, like a leaf, when this share of its volume leads there. */
  private static final double HANGING = 0.5;

  /** In place of an open group: none is good enough. */
  private static final int NONE = -1;

  /** In place of an open group: the node joins its favourite, however full. */
  private static final int HANGS = -2;

  private final Network network;
  private final double[] volumes;
  private final double[] groupVolumes;
  private final int[] groupOf;

  /** Negative while a node is alone, and so has to choose. */
  private final float[] leads;

  /** For a full group, the last node that wanted to join it and stayed alone instead. */
  private final int[] waiting;

  /** For each slot, the best group of all, and the best that has room. */
  private final int[] favourites;

  private final int[] opens;
  private final Workers.Local<Accumulator> scratch;
  private final double full;
  private int joinsLeft;

  private GroupMatching(CoarseGraph level, double fullness, int fewest, Workers workers) {
    network = level.network();
    volumes = level.volumes();
    groupVolumes = volumes.clone();
    int nodes = level.nodeCount();
    groupOf = Clustering.singletons(nodes);
    leads = new float[nodes];
    Arrays.fill(leads, Sweeps.DUE);
    waiting = new int[nodes];
    Arrays.fill(waiting, NONE);
    favourites = new int[Sweeps.slots(nodes)];
    opens = new int[favourites.length];
    scratch = workers.local(() -> new Accumulator(nodes));
    full = fullness * level.linkedVolume() / Math.max(1, network.linkedCount());
    joinsLeft = nodes - fewest;
  }

  /**
   * Returns each node's group, named by a member. A group is full at {@code fullness} times the
   * mean volume, and matching stops at {@code fewest} groups.
   */
  static int[] match(CoarseGraph level, double fullness, int fewest, long seed, Workers workers) {
    GroupMatching matching = new GroupMatching(level, fullness, fewest, workers);
    new Sweeps(level.network(), matching.leads, matching, workers).sweep(seed);
    return matching.groupOf;
  }

  @Override
  public boolean decide(int worker, int node, int slot) {
    int first = network.offsets()[node];
    if (network.degree(node) == 0) {
      return false;
    }
    // Half the nodes of some graphs are leaves, which have nothing to weigh up.
    if (network.degree(node) == 1 && network.weight(first) >= HANGING * volumes[node]) {
      favourites[slot] = network.neighbours()[first];
      opens[slot] = HANGS;
      return true;
    }
    Accumulator links = scratch.of(worker);
    links.addEdges(network, node, groupOf);
    choose(node, slot, links);
    return true;
  }

  /** Rates a group by w/√(D_i·D_j), the link's share of both; here squared and without D_i. */
  private void choose(int node, int slot, Accumulator links) {
    double room = full - volumes[node];
    int favourite = links.key(0);
    int open = NONE;
    double favouriteLink = 0;
    double favouriteRating = 0;
    double openRating = 0;
    for (int index = 0, size = links.size(); index < size; index++) {
      int group = links.key(index);
      double link = links.take(group);
      double rating = link * link / groupVolumes[group];
      if (rating > openRating) {
        if (rating > favouriteRating) {
          favouriteRating = rating;
          favouriteLink = link;
          favourite = group;
        }
        if (groupVolumes[group] <= room) {
          openRating = rating;
          open = group;
        }
      }
    }
    links.forgetKeys();
    favourites[slot] = favourite;
    if (favouriteLink >= HANGING * volumes[node]) {
      opens[slot] = HANGS;
    } else {
      opens[slot] = openRating >= SECOND_CHOICE * SECOND_CHOICE * favouriteRating ? open : NONE;
    }
  }

  @Override
  public boolean apply(int node, int slot) {
    int group = leads[node] == 0 || joinsLeft <= 0 ? NONE : groupFor(node, slot);
    if (group == NONE) {
      return false;
    }
    groupOf[node] = group;
    leads[node] = 0;
    leads[group] = 0;
    groupVolumes[group] += volumes[node];
    joinsLeft--;
    return true;
  }

  /** Since the node chose, a lone node may have joined a group, and a group may have filled up. */
  private int groupFor(int node, int slot) {
    int favourite = groupOf[favourites[slot]];
    int open = opens[slot];
    if (open == HANGS) {
      return favourite;
    }
    double room = full - volumes[node];
    if (open != NONE && groupVolumes[groupOf[open]] <= room) {
      return groupOf[open];
    }
    int twin = waiting[favourite];
    if (twin != NONE && groupOf[twin] == twin && groupVolumes[twin] <= room) {
      return twin;
    }
    waiting[favourite] = node;
    return NONE;
  }
}
