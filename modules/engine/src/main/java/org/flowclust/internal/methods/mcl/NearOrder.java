package org.flowclust.internal.methods.mcl;

import java.util.Arrays;
import java.util.List;
import org.flowclust.Coarsening;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.multilevel.CoarseningStep;
import org.flowclust.internal.work.Workers;

/**
 * Numbers the nodes so that those of one neighbourhood follow each other. Their columns of the
 * product read much the same columns, which are then still in the cache.
 */
final class NearOrder {
  /** The order must not follow the user's seed, since nothing in MCL does. */
  private static final long SEED = 1;

  /** A smaller graph's flow is quick in any order. */
  private static final int FEWEST_NODES = 2000;

  /** Coarsening goes on to supernodes of about this many nodes. */
  private static final int NEIGHBOURHOOD = 200;

  private NearOrder() {}

  /** Returns each node's number. The children of a supernode are numbered together. */
  static int[] of(CoarseGraph level, Workers workers) {
    int nodes = level.nodeCount();
    List<CoarseningStep> layers =
        nodes < FEWEST_NODES
            ? List.of()
            : new Coarsener(level, SEED, workers).coarsen(Coarsening.GROUPS, nodes / NEIGHBOURHOOD);
    int[] numbers =
        new int[layers.isEmpty() ? nodes : layers.get(layers.size() - 1).level.nodeCount()];
    Arrays.setAll(numbers, node -> node);
    for (int depth = layers.size() - 1; depth >= 0; depth--) {
      int[] parentOf = layers.get(depth).parentOf;
      int[] next = new int[numbers.length + 1];
      for (int parent : parentOf) {
        next[numbers[parent] + 1]++;
      }
      for (int number = 0; number < numbers.length; number++) {
        next[number + 1] += next[number];
      }
      int[] finer = new int[parentOf.length];
      for (int node = 0; node < finer.length; node++) {
        finer[node] = next[numbers[parentOf[node]]]++;
      }
      numbers = finer;
    }
    return numbers;
  }
}
