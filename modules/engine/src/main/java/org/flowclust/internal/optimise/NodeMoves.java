package org.flowclust.internal.optimise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Workers;

/**
 * Moves single nodes to the neighbouring cluster where an objective gains most. Nodes wait in a
 * queue, and a move puts the neighbours that it leaves outside back in: the fast local moving of
 * Traag, Waltman and van Eck (2019). An object serves one run.
 *
 * <p>Each node has a lead, which its neighbours' moves use up, and it is queued once that is
 * negative. As published every lead is 0.
 */
final class NodeMoves {
  /** A bound on the visits to a node, on average. Real graphs take two or three. */
  private static final int MAX_SWEEPS = 20;

  private static final float QUEUED = -1;
  private static final int CHECK_MASK = 0xFF;

  private final CoarseGraph level;
  private final Network network;
  private final Objective objective;
  private final int[] labels;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] inner;
  private final Accumulator links;
  private final IntArrayList unused = new IntArrayList();
  private final float[] leads;
  private boolean keepsLeads;
  private boolean opens;
  private int fewest;
  private int largest = Integer.MAX_VALUE;
  private int count;

  /** Prepares to change {@code labels}, which are below {@code bound}. */
  NodeMoves(CoarseGraph level, int[] labels, int bound, Objective objective) {
    this.level = level;
    this.objective = objective;
    this.labels = labels;
    network = level.network();
    sizes = new int[bound];
    volumes = new double[bound];
    inner = new double[bound];
    links = new Accumulator(bound);
    leads = new float[labels.length];
    for (int node = 0; node < labels.length; node++) {
      count += sizes[labels[node]] == 0 ? 1 : 0;
      sizes[labels[node]] += level.sizes()[node];
      volumes[labels[node]] += level.volumes()[node];
    }
  }

  /** Leaves at least so many clusters, and lets none grow beyond so many of the user's nodes. */
  NodeMoves within(int fewest, int largest) {
    this.fewest = fewest;
    this.largest = largest;
    return this;
  }

  /** Lets no cluster lose its last node. */
  NodeMoves keepingClusters() {
    return within(Integer.MAX_VALUE, largest);
  }

  /** Lets a node leave for a cluster of its own. The labels' bound must be the number of nodes. */
  NodeMoves opening() {
    opens = true;
    for (int label = sizes.length - 1; label >= 0; label--) {
      if (sizes[label] == 0) {
        unused.push(label);
      }
    }
    return this;
  }

  /**
   * Gives a node the lead of its cluster over the next best, so that a hub is not read again for
   * each of its leaves. The objective must be in the unit of the weights.
   */
  NodeMoves keepingLeads() {
    keepsLeads = true;
    return this;
  }

  /** Returns the number of clusters. */
  int count() {
    return count;
  }

  /** Starts with all nodes, in an order. This is for an objective that reads no inner weight. */
  void from(int[] order, Workers workers) {
    Arrays.fill(leads, QUEUED);
    run(order.clone(), order.length, workers);
  }

  /** Starts with the nodes that would move. Returns whether there were any. */
  boolean fromBoundary(Workers workers) {
    survey(workers.sizedFor(network.edgeCount()));
    int[] queue = new int[labels.length];
    int waiting = 0;
    for (int node = 0; node < labels.length; node++) {
      if (leads[node] < 0) {
        queue[waiting++] = node;
      }
    }
    run(queue, waiting, workers);
    return waiting > 0;
  }

  /** Adds up the inner weights, and marks the nodes that would move. Threads only read clusters. */
  private void survey(Workers workers) {
    double[] cuts = new double[labels.length];
    workers.forRanges(
        labels.length,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            cuts[node] = network.cut(node, labels);
          }
        });
    for (int node = 0; node < labels.length; node++) {
      inner[labels[node]] += level.volumes()[node] - cuts[node];
    }

    Workers.Local<Accumulator> scratch = workers.local(() -> new Accumulator(sizes.length));
    workers.forRanges(
        labels.length,
        (worker, from, to) -> {
          Accumulator own = scratch.of(worker);
          for (int node = from; node < to; node++) {
            if (!isHeld(node, cuts[node]) && bestCluster(node, own) != labels[node]) {
              leads[node] = QUEUED;
            }
            own.clear();
          }
        });
  }

  /** Returns whether a node would stay even if all its edges out led to one tiny cluster. */
  private boolean isHeld(int node, double cut) {
    double loop = level.inner()[node];
    double volume = level.volumes()[node];
    if (!objective.favoursSmall()) {
      return cut == 0;
    }
    double lead = staying(node, volume - loop - cut) - objective.joining(cut, 0, 0, loop, volume);
    setLead(node, lead);
    return lead > 0;
  }

  private void setLead(int node, double lead) {
    leads[node] = keepsLeads && lead > 0 ? (float) lead : 0;
  }

  private void run(int[] queue, int first, Workers workers) {
    int nodes = labels.length;
    int[] neighbours = network.neighbours();
    int head = 0;
    int tail = first == nodes ? 0 : first;
    int waiting = first;
    for (long visits = 0; waiting > 0 && visits < (long) MAX_SWEEPS * nodes; visits++) {
      if ((visits & CHECK_MASK) == 0) {
        workers.checkCancelled();
      }
      int node = queue[head];
      head = head + 1 == nodes ? 0 : head + 1;
      waiting--;
      int former = labels[node];
      if (!move(node)) {
        continue;
      }
      for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
        int other = neighbours[at];
        if (leads[other] < 0 || labels[other] == labels[node]) {
          continue;
        }
        // Another cluster has gained the edge, and the neighbour's own may have lost it.
        leads[other] -= network.weight(at) * (labels[other] == former ? 2 : 1);
        if (leads[other] < 0) {
          queue[tail] = other;
          tail = tail + 1 == nodes ? 0 : tail + 1;
          waiting++;
        }
      }
    }
  }

  /** Returns what a node adds to its own cluster, to which it has so much weight. */
  private double staying(int node, double link) {
    int own = labels[node];
    double loop = level.inner()[node];
    double volume = level.volumes()[node];
    return objective.joining(
        link, inner[own] - (loop + 2 * link), volumes[own] - volume, loop, volume);
  }

  /** Returns where a node should be, and leaves its weight to each cluster in {@code weights}. */
  private int bestCluster(int node, Accumulator weights) {
    int own = labels[node];
    int size = level.sizes()[node];
    if (sizes[own] == size && count <= fewest) {
      setLead(node, 0);
      return own;
    }
    double loop = level.inner()[node];
    double volume = level.volumes()[node];
    weights.addEdges(network, node, labels);
    double toBeat = staying(node, weights.sum(own)) + objective.rounding(volume);

    int best = own;
    if (opens && toBeat < 0 && sizes[own] > size) {
      toBeat = 0;
      best = unused.topInt();
    }
    // Without leads, only a cluster that beats the best so far is of interest.
    double next = keepsLeads ? Math.min(0, toBeat) : toBeat;
    for (int index = 0, others = weights.size(); index < others; index++) {
      int other = weights.key(index);
      double gain =
          objective.joining(weights.sum(other), inner[other], volumes[other], loop, volume);
      // A node that touches nothing else may join a full cluster, or it would be left alone.
      if (gain > next && other != own && (sizes[other] + size <= largest || others == 1)) {
        next = keepsLeads ? Math.min(gain, toBeat) : gain;
        best = gain > toBeat ? other : best;
        toBeat = Math.max(gain, toBeat);
      }
    }
    setLead(node, toBeat - Math.max(0, next));
    return best;
  }

  private boolean move(int node) {
    int own = labels[node];
    int best = bestCluster(node, links);
    if (best != own) {
      if (sizes[best] == 0) {
        unused.popInt();
        count++;
      }
      labels[node] = best;
      shift(node, own, -1);
      shift(node, best, 1);
      if (sizes[own] == 0) {
        unused.push(own);
        count--;
      }
    }
    links.clear();
    return best != own;
  }

  private void shift(int node, int cluster, int sign) {
    sizes[cluster] += sign * level.sizes()[node];
    volumes[cluster] += sign * level.volumes()[node];
    inner[cluster] += sign * (level.inner()[node] + 2 * links.sum(cluster));
  }
}
