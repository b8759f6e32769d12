package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Workers;

/** Sums a network's edges by the groups of their ends. */
final class Contraction {
  /** Groups are shared out in blocks of about equal work, many more than there are threads. */
  private static final int BLOCKS = 64;

  /** A block's rows are gathered in a core's cache, so a large graph gets more blocks. */
  private static final int MOST_BLOCK_ENTRIES = 1 << 16;

  /** Smaller blocks would cost more to set up than to sum. */
  private static final int FEWEST_BLOCK_ENTRIES = 1 << 12;

  /** A group may hold most of a large graph, so cancellation is also checked inside it. */
  private static final int CHECK_MASK = 0xFFF;

  private final Network network;
  private final int[] groupOf;
  private final int groups;
  private final double[] inner;
  private final Workers workers;

  /** Each group's members are a list, in rising order. */
  private final int[] firstMembers;

  private final int[] nextMembers;
  private final int[] groupEntries;
  private final int[] offsets;

  private Contraction(Network network, int[] groupOf, double[] inner, Workers workers) {
    this.network = network;
    this.groupOf = groupOf;
    this.inner = inner;
    this.workers = workers;
    groups = inner.length;
    firstMembers = new int[groups];
    Arrays.fill(firstMembers, -1);
    nextMembers = new int[groupOf.length];
    groupEntries = new int[groups];
    offsets = new int[groups + 1];
  }

  /** Returns the edges between groups, and adds twice the weight inside each to {@code inner}. */
  static Network of(Network network, int[] groupOf, double[] inner, Workers workers) {
    return new Contraction(network, groupOf, inner, workers.sizedFor(network.edgeCount())).run();
  }

  private Network run() {
    listMembers();
    int entries = 2 * network.edgeCount();
    int blockEntries =
        Math.min(
            MOST_BLOCK_ENTRIES,
            Math.max(Math.min(FEWEST_BLOCK_ENTRIES, entries), entries / BLOCKS) + 1);
    int[] starts = blockStarts(blockEntries);
    int[][] neighbours = new int[starts.length - 1][];
    float[][] weights = new float[starts.length - 1][];
    Workers.Local<Rows> scratch = workers.local(() -> new Rows(blockEntries + groups));
    workers.forEach(
        neighbours.length,
        (worker, block) -> {
          Rows rows = scratch.of(worker);
          rows.size = 0;
          for (int group = starts[block]; group < starts[block + 1]; group++) {
            rows.append(group);
          }
          reserve(Integer.BYTES + Float.BYTES, rows.size);
          neighbours[block] = Arrays.copyOf(rows.neighbours, rows.size);
          weights[block] = Arrays.copyOf(rows.weights, rows.size);
        });
    return joined(starts, neighbours, weights);
  }

  private void listMembers() {
    for (int node = groupOf.length - 1; node >= 0; node--) {

      int group = groupOf[node];
      nextMembers[node] = firstMembers[group];
      firstMembers[group] = node;
      groupEntries[group] += network.degree(node);
    }
  }

  /** A block ends with the group that takes it to so many entries. */
  private int[] blockStarts(int blockEntries) {
    int[] starts = new int[2 * network.edgeCount() / blockEntries + 2];
    int blocks = 0;
    int entries = 0;
    for (int group = 0; group < groups; group++) {
      entries += groupEntries[group];
      if (entries >= blockEntries || group == groups - 1) {
        starts[++blocks] = group + 1;
        entries = 0;
      }
    }
    return Arrays.copyOf(starts, blocks + 1);
  }

  private Network joined(int[] starts, int[][] neighbours, float[][] weights) {
    for (int group = 0; group < groups; group++) {
      offsets[group + 1] += offsets[group];
    }
    // One array at a time, so that the blocks of the first are freed before the second is made.
    reserve(Integer.BYTES, offsets[groups]);
    int[] allNeighbours = new int[offsets[groups]];
    moveBlocks(starts, neighbours, allNeighbours);
    reserve(Float.BYTES, offsets[groups]);
    float[] allWeights = new float[offsets[groups]];
    moveBlocks(starts, weights, allWeights);
    return new Network(offsets, allNeighbours, allWeights);
  }

  private void moveBlocks(int[] starts, Object[] blocks, Object whole) {
    workers.forEach(
        blocks.length,
        (worker, block) -> {
          int start = offsets[starts[block]];
          System.arraycopy(blocks[block], 0, whole, start, offsets[starts[block + 1]] - start);
        });
    Arrays.fill(blocks, null);
  }

  private static void reserve(int entryBytes, long entries) {
    Memory.require(
        entryBytes * entries, "Coarsening the graph", "A graph with fewer edges would fit.");
  }

  /** One thread's rows of the block that it works on. */
  private final class Rows {
    private final Accumulator sums = new Accumulator(groups);
    private final int[] neighbours;
    private final float[] weights;
    private int size;

    Rows(int capacity) {
      neighbours = new int[capacity];
      weights = new float[capacity];
    }

    void append(int group) {
      for (int node = firstMembers[group]; node >= 0; node = nextMembers[node]) {
        if ((node & CHECK_MASK) == 0) {
          workers.checkCancelled();
        }
        sums.addEdges(network, node, groupOf);
      }
      inner[group] += sums.sum(group);
      offsets[group + 1] = drain(group);
    }

    private int drain(int group) {
      int end = size;
      for (int index = 0, count = sums.size(); index < count; index++) {
        int other = sums.key(index);
        neighbours[end] = other;
        weights[end] = (float) sums.take(other);
        end += -(other ^ group) >>> 31;
      }
      sums.forgetKeys();
      int length = end - size;
      size = end;
      return length;
    }
  }
}
