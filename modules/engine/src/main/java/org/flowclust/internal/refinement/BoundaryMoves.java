package org.flowclust.internal.refinement;

import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Level;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.run.Workers;

/**
 * Moves single nodes to a neighbouring cluster while that raises the objective. It never opens a
 * cluster. After a first visit to every node, only the neighbours of moved nodes are seen again.
 */
final class BoundaryMoves {
  /** Gains below this are rounding, and following them could go on for ever. */
  private static final double LEAST_GAIN = 1e-13;

  /** A bound on the visits to a node, on average. Real graphs take two or three. */
  private static final int MAX_SWEEPS = 20;

  private static final int CHECK_MASK = 0xFF;

  private final Level level;
  private final Network network;
  private final Objective objective;
  private final int[] labels;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] inner;
  private final Accumulator links;
  private final int fewest;
  private final int largest;
  private int count;

  /**
   * Prepares to change {@code labels}, leaving at least {@code fewest} of the {@code count}
   * clusters.
   */
  BoundaryMoves(
      Level level, int[] labels, int count, Objective objective, int fewest, int largest) {
    this.level = level;
    this.network = level.network();
    this.objective = objective;
    this.labels = labels;
    this.count = count;
    this.fewest = fewest;
    this.largest = largest;
    sizes = new int[count];
    volumes = new double[count];
    inner = new double[count];
    links = new Accumulator(count);
  }

  void run(Workers workers) {
    int nodes = labels.length;
    int[] queue = new int[nodes];
    boolean[] queued = new boolean[nodes];
    int waiting = 0;
    for (int node = 0; node < nodes; node++) {
      if (tally(node)) {
        queue[waiting++] = node;
        queued[node] = true;
      }
    }
    int[] neighbours = network.neighbours();
    int head = 0;
    for (long visits = 0; waiting > 0 && visits < (long) MAX_SWEEPS * nodes; visits++) {
      if ((visits & CHECK_MASK) == 0) {
        workers.checkCancelled();
      }
      int node = queue[head];
      head = head + 1 == nodes ? 0 : head + 1;
      waiting--;
      queued[node] = false;
      if (!move(node)) {
        continue;
      }
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int other = neighbours[at];
        if (!queued[other] && labels[other] != labels[node]) {
          queued[other] = true;
          queue[(int) (((long) head + waiting++) % nodes)] = other;
        }
      }
    }
  }

  /** Adds a node to its cluster's totals, and returns whether it touches another cluster. */
  private boolean tally(int node) {
    int own = labels[node];
    int[] neighbours = network.neighbours();
    float[] weights = network.weights();
    double inside = level.inner()[node];
    int outside = 0;
    for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
      int differs = labels[neighbours[at]] == own ? 0 : 1;
      inside += weights[at] * (1 - differs);
      outside |= differs;
    }
    sizes[own] += level.sizes()[node];
    volumes[own] += level.volumes()[node];
    inner[own] += inside;
    return outside != 0;
  }

  private boolean move(int node) {
    int own = labels[node];
    int size = level.sizes()[node];
    boolean last = sizes[own] == size;
    if (last && count <= fewest) {
      return false;
    }
    double volume = level.volumes()[node];
    double loop = level.inner()[node];
    links.addEdges(network, node, labels);
    double held = loop + 2 * links.sum(own);
    double toBeat =
        objective.gain(inner[own] - held, volumes[own] - volume, held, volume) + LEAST_GAIN;
    int best = own;
    for (int index = 0; index < links.size(); index++) {
      int other = links.key(index);
      double gain =
          objective.gain(inner[other], volumes[other], loop + 2 * links.sum(other), volume);
      // A node that touches nothing else may join a full cluster, or it would be left alone.
      if (gain > toBeat && other != own && (sizes[other] + size <= largest || links.size() == 1)) {
        toBeat = gain;
        best = other;
      }
    }
    if (best != own) {
      labels[node] = best;
      sizes[own] -= size;
      sizes[best] += size;
      volumes[own] -= volume;
      volumes[best] += volume;
      inner[own] -= held;
      inner[best] += loop + 2 * links.sum(best);
      count -= last ? 1 : 0;
    }
    links.clear();
    return best != own;
  }
}
