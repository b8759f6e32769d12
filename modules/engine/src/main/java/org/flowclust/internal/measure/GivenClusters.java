package org.flowclust.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Induced;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Clusters that a column gives, which overlap if it holds lists. Nodes that it gives no value are
 * left out, with their edges.
 */
public final class GivenClusters {
  private final Groups groups;
  private final int[] kept;
  private final Network network;
  private final Cover clustering;
  private final int[] groupOfCluster;

  /**
   * Takes the groups of a network's nodes for its clusters.
   *
   * @param bestOf the name of the group that fits a shared node best. If it is none of the node's,
   *     edge weight decides
   */
  public GivenClusters(Network whole, Groups groups, IntFunction<String> bestOf, Monitor monitor) {
    this.groups = groups;
    kept = IntStream.range(0, whole.nodeCount()).filter(groups::has).toArray();
    network =
        kept.length == whole.nodeCount()
            ? whole
            : new Induced(whole, new Workers(1, monitor)).on(kept);
    groupOfCluster = new int[groups.count()];
    if (groups.sharedNodes() == 0) {
      clustering = Clustering.of(Arrays.stream(kept).map(groups::soleGroup).toArray());
      for (int node = 0; node < kept.length; node++) {
        groupOfCluster[clustering.clusterOf(node)] = groups.soleGroup(kept[node]);
      }
    } else {
      ListedCover overlapping =
          ListedCover.of(
              network,
              members(),
              (node, group) -> groups.name(group).equals(bestOf.apply(kept[node])) ? 1 : 0,
              monitor);
      Arrays.setAll(groupOfCluster, overlapping::origin);
      clustering = overlapping;
    }
  }

  private List<int[]> members() {
    int[][] members = new int[groups.count()][];
    Arrays.setAll(members, group -> new int[groups.size(group)]);
    int[] filled = new int[members.length];
    for (int node = 0; node < kept.length; node++) {
      for (int group : groups.groupsOf(kept[node])) {
        members[group][filled[group]++] = node;
      }
    }
    return Arrays.asList(members);
  }

  /** Returns the same clusters on the whole network, where the other nodes are in none. */
  public Cover within(Network whole, Monitor monitor) {
    List<int[]> lists = new ArrayList<>();
    for (int cluster = 0; cluster < clustering.count(); cluster++) {
      lists.add(Arrays.stream(clustering.members(cluster)).map(this::original).toArray());
    }
    return ListedCover.of(whole, lists, monitor);
  }

  /** Returns the nodes that have a value, and the edges among them. */
  public Network network() {
    return network;
  }

  /** Returns the clusters of {@link #network}. */
  public Cover clustering() {
    return clustering;
  }

  /** Returns the whole network's number for a node of {@link #network}. */
  public int original(int node) {
    return kept[node];
  }

  /** Returns a cluster's value as text. */
  public String name(int cluster) {
    return groups.name(groupOfCluster[cluster]);
  }
}
