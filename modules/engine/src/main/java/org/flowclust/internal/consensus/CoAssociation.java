package org.flowclust.internal.consensus;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Intersection;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Workers;

/** A level of the graph, and where each of several runs put its nodes. */
public final class CoAssociation {
  final CoarseGraph level;
  final List<int[]> runs;

  /** The level's node for each of the user's nodes. */
  private final int[] nodeOf;

  private CoAssociation(CoarseGraph level, List<int[]> runs, int[] nodeOf) {
    this.level = level;
    this.runs = runs;
    this.nodeOf = nodeOf;
  }

  /** Gathers runs on the finest level. */
  public static CoAssociation of(CoarseGraph finest, List<? extends Cover> runs) {
    List<int[]> labels = new ArrayList<>();
    runs.forEach(run -> labels.add(run.labels()));
    return new CoAssociation(finest, labels, Clustering.singletons(finest.nodeCount()));
  }

  /** Returns the votes on a level with one node for each group that all runs keep together. */
  CoAssociation cores(Workers workers) {
    int[] coreOf = runs.get(0);
    for (int[] run : runs) {
      workers.checkCancelled();
      coreOf = Intersection.of(coreOf, run);
    }
    int count = Clustering.renumber(coreOf);
    List<int[]> coarse = new ArrayList<>();
    for (int[] run : runs) {
      int[] labels = new int[count];
      for (int node = 0; node < run.length; node++) {
        labels[coreOf[node]] = run[node];
      }
      coarse.add(labels);
    }
    return new CoAssociation(level.contract(coreOf, count, workers), coarse, project(coreOf));
  }

  /**
   * Returns the level with each edge's weight times a factor, which is {@code floor} if no run
   * keeps its ends together, and rises evenly to 1 if all do.
   */
  public CoarseGraph weighed(double floor, Workers workers) {
    Network network = level.network();
    int entries = 2 * network.edgeCount();
    Memory.require(
        (long) Float.BYTES * entries, "Combining the runs", "A single run would need less.");
    float[] weights = new float[entries];
    int[] neighbours = network.neighbours();
    double perRun = (1 - floor) / runs.size();
    workers
        .sizedFor(entries)
        .forRanges(
            network.nodeCount(),
            (worker, from, to) -> {
              for (int[] run : runs) {
                for (int node = from; node < to; node++) {
                  int own = run[node];
                  for (int at = network.offsets()[node], end = network.offsets()[node + 1];
                      at < end;
                      at++) {
                    weights[at] += (run[neighbours[at]] ^ own) - 1 >>> 31;
                  }
                }
              }
              for (int at = network.offsets()[from]; at < network.offsets()[to]; at++) {
                double weight = network.weight(at) * (floor + perRun * weights[at]);
                weights[at] = Math.max(Float.MIN_VALUE, (float) weight);
              }
            });
    return level.withWeights(weights);
  }

  /** Returns the labels of the user's nodes, given those of this level's. */
  int[] project(int[] labels) {
    return Clustering.project(nodeOf, labels);
  }
}
