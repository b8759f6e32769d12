package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Workers;

/**
 * A graph whose nodes may each stand for a group of the user's nodes, with all that the flow and
 * the measures need to know about the group. The arrays must not be changed.
 */
public final class CoarseGraph {
  /** Beside edges of at most 1, loops within this factor keep the flow inside a float's range. */
  private static final double LOOP_RANGE = 1e30;

  private final Network network;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] inner;
  private final double[] loops;
  private final double totalVolume;
  private final double linkedVolume;

  private CoarseGraph(
      Network network, int[] sizes, double[] volumes, double[] inner, double[] loops) {
    this.network = network;
    this.sizes = sizes;
    this.volumes = volumes;
    this.inner = inner;
    this.loops = loops;
    double total = 0;
    double linked = 0;

    for (int node = 0; node < volumes.length; node++) {
      total += volumes[node];
      linked += network.degree(node) > 0 ? volumes[node] : 0;
    }
    totalVolume = total;
    linkedVolume = linked;
  }

  /** Returns the user's graph as the finest level. Its weights must be positive. */
  public static CoarseGraph of(Network network) {
    int nodes = network.nodeCount();
    int[] sizes = new int[nodes];
    Arrays.fill(sizes, 1);
    double[] volumes = new double[nodes];
    double[] loops = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      volumes[node] = network.volume(node);
      loops[node] = network.hasWeights() ? heaviestEdge(network, node) : 1;
    }
    return new CoarseGraph(network, sizes, volumes, new double[nodes], loops);
  }

  private static float heaviestEdge(Network network, int node) {
    float heaviest = 0;
    for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
      heaviest = network.weight(at) > heaviest ? network.weight(at) : heaviest;
    }
    return heaviest > 0 ? heaviest : 1;
  }

  /** Returns this finest level with every added loop of one weight, as in the paper's A + I. */
  public CoarseGraph withLoops(double weight) {
    double[] even = new double[nodeCount()];
    Arrays.fill(even, Math.max(1 / LOOP_RANGE, Math.min(weight, LOOP_RANGE)));
    return new CoarseGraph(network, sizes, volumes, inner, even);
  }

  /** Returns this level with other weights on the entries of its network. */
  public CoarseGraph withWeights(float[] weights) {
    Network other = new Network(network.offsets(), network.neighbours(), weights);
    double[] otherVolumes = new double[nodeCount()];
    Arrays.setAll(otherVolumes, node -> inner[node] + other.volume(node));
    return new CoarseGraph(other, sizes, otherVolumes, inner, loops);
  }

  /** Returns the level that has one node for each group. Groups are numbered without gaps. */
  public CoarseGraph contract(int[] groupOf, int groups, Workers workers) {
    int[] groupSizes = new int[groups];
    double[] groupVolumes = new double[groups];
    double[] groupInner = new double[groups];
    double[] groupLoops = new double[groups];
    for (int node = 0; node < groupOf.length; node++) {
      int group = groupOf[node];
      groupSizes[group] += sizes[node];
      groupVolumes[group] += volumes[node];
      groupInner[group] += inner[node];
      groupLoops[group] += loops[node];
    }
    Network coarse = Contraction.of(network, groupOf, groupInner, workers);
    return new CoarseGraph(coarse, groupSizes, groupVolumes, groupInner, groupLoops);
  }

  /** Returns the edges between the nodes, each the sum of the user's edges behind it. */
  public Network network() {
    return network;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return sizes.length;
  }

  /** Returns how many of the user's nodes each node stands for. */
  public int[] sizes() {
    return sizes;
  }

  /** Returns each node's summed weighted degree in the user's graph. */
  public double[] volumes() {
    return volumes;
  }

  /** Returns twice the weight of the user's edges inside each node. */
  public double[] inner() {
    return inner;
  }

  /**
   * Returns the flow's added loops, summed: each user's node has one as heavy as its heaviest edge.
   */
  public double[] loops() {
    return loops;
  }

  /** Returns twice the weight of all the user's edges. */
  public double totalVolume() {
    return totalVolume;
  }

  /** Returns the volume of the nodes that still have an edge to another. */
  public double linkedVolume() {
    return linkedVolume;
  }
}
