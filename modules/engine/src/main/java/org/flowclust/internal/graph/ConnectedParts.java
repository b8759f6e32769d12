package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Workers;

/**
 * Finds the connected parts within each label, without reading most edges. A few edges of each node
 * already join most of a label into one part, and only the nodes outside that part need the rest of
 * theirs (as in Afforest: Sutton, Ben-Nun and Barak, 2018). Labels are shared out among the
 * threads, which therefore never meet.
 */
final class ConnectedParts {
  /** So many edges within its label are followed from each node at first. */
  private static final int SAMPLED = 2;

  /** Each task looks through all labels for its own, so more would gain nothing. */
  private static final int MOST_TASKS = 4;

  private static final int CHECK_MASK = 0xFFF;

  private final int[] offsets;
  private final int[] neighbours;
  private final int[] labels;
  private final Workers workers;

  private final DisjointSets sets;

  /** The nodes whose remaining edges need not be followed. */
  private final boolean[] skipped;

  /** The size of each root's part, and each label's largest part so far. */
  private final int[] sizes;

  private final int[] largest;

  private ConnectedParts(Network network, int[] labels, Workers workers) {
    offsets = network.offsets();
    neighbours = network.neighbours();
    this.labels = labels;
    this.workers = workers;
    sets = new DisjointSets(labels.length);
    skipped = new boolean[labels.length];
    sizes = new int[labels.length];
    largest = new int[Clustering.highest(labels) + 1];
    Arrays.fill(largest, -1);
  }

  /** Returns, for each node, the first node that it can reach without leaving its label. */
  static int[] label(Network network, int[] labels, Workers all) {
    Workers workers = all.sizedFor(network.edgeCount());
    ConnectedParts parts = new ConnectedParts(network, labels, workers);
    int tasks = Integer.highestOneBit(Math.min(MOST_TASKS, workers.count()));
    workers.forEach(tasks, (worker, task) -> parts.search(parts.nodesOf(task, tasks)));
    return parts.sets.labels();
  }

  /** Lists a task's nodes in rising order, and ends the list with −1. */
  private int[] nodesOf(int task, int tasks) {
    int[] nodes = new int[labels.length + 1];
    int count = 0;
    for (int node = 0; node < labels.length; node++) {
      nodes[count] = node;
      count += (labels[node] & tasks - 1 ^ task) - 1 >>> 31;
    }
    nodes[count] = -1;
    return nodes;
  }

  private void search(int[] nodes) {
    for (int at = 0; nodes[at] >= 0; at++) {
      skipped[nodes[at]] = join(nodes[at], SAMPLED);
    }
    for (int at = 0; nodes[at] >= 0; at++) {
      countInPart(nodes[at]);
    }
    // An edge that leaves a label's largest part is seen from its other end.
    for (int at = 0; nodes[at] >= 0; at++) {
      skipped[nodes[at]] |= sets.find(nodes[at]) == largest[labels[nodes[at]]];
    }
    for (int at = 0; nodes[at] >= 0; at++) {
      if (!skipped[nodes[at]]) {
        join(nodes[at], Integer.MAX_VALUE);
      }
    }
  }

  private void countInPart(int node) {
    int root = sets.find(node);
    int label = labels[node];
    sizes[root]++;
    if (largest[label] < 0 || sizes[root] > sizes[largest[label]]) {
      largest[label] = root;
    }
  }

  /** Follows at most so many of a node's edges within its label. Returns whether that was all. */
  private boolean join(int node, int most) {
    if ((node & CHECK_MASK) == 0) {
      workers.checkCancelled();
    }
    int label = labels[node];
    int root = node;
    int left = most;
    int at = offsets[node];
    int end = offsets[node + 1];
    for (; at < end && left > 0; at++) {
      if (labels[neighbours[at]] == label) {
        root = sets.join(root, neighbours[at]);
        left--;
      }
    }
    return at == end;
  }
}
