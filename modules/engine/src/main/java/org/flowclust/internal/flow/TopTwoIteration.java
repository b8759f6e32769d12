package org.flowclust.internal.flow;

import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Sweeps;
import org.flowclust.internal.work.Workers;

/**
 * Regularize, the correction for chance, Inflate and Prune, on the top-two columns of one level.
 * The transition matrix is not stored: an edge weighs w·(1/D_i + 1/D_j) when it is read.
 *
 * <p>Each column has a lead: how far its strongest row is ahead, before normalising. A neighbour
 * that goes over to another cluster uses some of it up, and only a column without a lead is
 * computed. So the inside of a cluster costs one look, and a hub is not woken by each of its
 * leaves.
 */
final class TopTwoIteration implements Sweeps.Rule {
  /** A single node's loop weighs as much as this many of its edges. */
  private static final double LONE_LOOP = 1.5;

  /** What a node's own row does not get is taken to be spread over at least this many others. */
  private static final double SCATTER = 2;

  private final CoarseGraph level;
  private final Network network;
  private final TopTwoColumns columns;
  private final Inflate inflate;
  private final Workers.Local<Accumulator> scratch;
  private final double[] loops;

  /** What each column of the transition matrix adds up to; the walk's stationary distribution. */
  private final double[] totals;

  private final float[] leads;

  /** The share of all flow that each row has, which is what it would get by chance. */
  private final double[] chance;

  private final double perTotal;

  /** The new columns of a batch, by slot. */
  private final TopTwoColumns next;

  TopTwoIteration(
      CoarseGraph level, TopTwoColumns columns, int rows, Inflate inflate, Workers workers) {
    this.level = level;
    this.columns = columns;
    this.inflate = inflate;
    network = level.network();
    int nodes = level.nodeCount();
    scratch = workers.local(() -> new Accumulator(rows));
    next = new TopTwoColumns(Sweeps.slots(nodes));
    loops = new double[nodes];
    totals = new double[nodes];
    leads = new float[nodes];
    chance = new double[rows];
    columns.setShares(level);
    workers.sizedFor(network.edgeCount()).forRanges(nodes, this::survey);
    perTotal = shareOutChance();
  }

  float[] leads() {
    return leads;
  }

  private void survey(int worker, int from, int to) {
    for (int node = from; node < to; node++) {
      survey(node);
    }
  }

  /**
   * Weighs a node's edges and loop, and estimates its first lead from what its own row gets. A node
   * without edges takes no part in the walk.
   */
  private void survey(int node) {
    int[] neighbours = network.neighbours();
    int row = columns.firstRow(node);
    float share = columns.share(node);
    double total = 0;
    double own = 0;
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      int other = neighbours[at];
      double weight = (double) network.weight(at) * (share + columns.share(other));
      total += weight;
      // A mask instead of a branch, which would be mispredicted often.
      int alike = (columns.firstRow(other) ^ row) - 1 >> 31;
      own +=
          weight
              * Float.intBitsToFloat(
                  Float.floatToRawIntBits(1 - columns.secondFlow(other)) & alike);
    }
    if (total == 0) {
      return;
    }
    loops[node] = loop(node, share, total);
    totals[node] = total + loops[node];
    own += loops[node] * (1 - columns.secondFlow(node));
    leads[node] = (float) (SCATTER * own - (totals[node] - own));
  }

  /**
   * After {@link Loops#MERGING}, without another look at the edges: a single node's loop is
   * transformed with the smaller of its own share and its neighbours' mean.
   */
  private double loop(int node, float share, double total) {
    double inner = level.inner()[node];
    if (inner > 0) {
      return 2 * inner * share * Loops.MERGING_SHARE;
    }
    double theirs = Math.max(Float.MIN_NORMAL, total / level.volumes()[node] - share);
    return LONE_LOOP * level.loops()[node] * Math.min(share, theirs);
  }

  /** Sets each row's chance, and returns 1 over the sum of the totals. */
  private double shareOutChance() {
    double sum = 0;
    for (int node = 0; node < totals.length; node++) {
      sum += totals[node];
      addChance(node, totals[node]);
    }
    double scale = sum > 0 ? 1 / sum : 0;
    for (int row = 0; row < chance.length; row++) {
      chance[row] *= scale;
    }
    for (int node = 0; node < totals.length; node++) {
      leads[node] -= (float) (totals[node] * chance[columns.firstRow(node)]);
    }
    return scale;
  }

  private void addChance(int node, double weight) {
    float second = columns.secondFlow(node);
    chance[columns.firstRow(node)] += weight * (1 - second);
    chance[columns.secondRow(node)] += weight * second;
  }

  @Override
  public boolean decide(int worker, int node, int slot) {
    Accumulator sums = scratch.of(worker);
    regularize(node, sums);
    inflateAndPrune(node, slot, sums);
    return true;
  }

  private void regularize(int node, Accumulator sums) {
    // Chance includes the node's own flow, which is given back here.
    add(node, loops[node] + totals[node] * totals[node] * perTotal, sums);
    int[] neighbours = network.neighbours();
    float share = columns.share(node);
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      int other = neighbours[at];
      add(other, (double) network.weight(at) * (share + columns.share(other)), sums);
    }
  }

  private void add(int column, double weight, Accumulator sums) {
    float second = columns.secondFlow(column);
    sums.add(columns.firstRow(column), weight * (1 - second));
    // For a single entry this adds 0 to the same row, which costs less than a branch.
    sums.add(columns.secondRow(column), weight * second);
  }

  /** Keeps the two rows that most exceed their chance, unless the second is faint. */
  private void inflateAndPrune(int node, int slot, Accumulator sums) {
    double total = totals[node];
    int firstRow = 0;
    int secondRow = 0;
    double first = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int index = 0, size = sums.size(); index < size; index++) {
      int row = sums.key(index);
      double excess = sums.take(row) - total * chance[row];
      if (excess > first) {
        secondRow = firstRow;
        second = first;
        firstRow = row;
        first = excess;
      } else if (excess > second) {
        secondRow = row;
        second = excess;
      }
    }
    sums.forgetKeys();
    double ratio = second > 0 ? inflate.raise((float) (second / first)) : 0;
    if (ratio < PairPrune.FAINT) {
      next.set(slot, firstRow, firstRow, 0);
    } else {
      next.set(slot, firstRow, secondRow, (float) (ratio / (1 + ratio)));
    }
    leads[node] = (float) (first - Math.max(0, second));
  }

  @Override
  public boolean apply(int node, int slot) {
    int row = next.firstRow(slot);
    boolean moves = row != columns.firstRow(node);
    float before = row == columns.secondRow(node) ? columns.secondFlow(node) : 0;
    addChance(node, -totals[node] * perTotal);
    columns.set(node, row, next.secondRow(slot), next.secondFlow(slot));
    addChance(node, totals[node] * perTotal);
    if (moves) {
      unsettleNeighbours(node, row, 1 - next.secondFlow(slot) - before);
    }
    return moves;
  }

  private void unsettleNeighbours(int node, int row, float movedFlow) {
    int[] neighbours = network.neighbours();
    float share = columns.share(node);
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      int other = neighbours[at];
      if (columns.firstRow(other) != row) {
        leads[other] -= movedFlow * network.weight(at) * (share + columns.share(other));
      }
    }
  }
}
