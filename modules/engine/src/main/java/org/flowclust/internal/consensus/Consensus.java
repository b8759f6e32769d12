package org.flowclust.internal.consensus;

import java.util.List;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Workers;

/**
 * The consensus of runs that aim at modularity, after Lancichinetti and Fortunato (2012). Each edge
 * is weighed by how many runs keep its ends together, and the runs' own clusters are improved on
 * that graph. Nothing starts from scratch and no clusters are merged, so the result is what the
 * runs agree on.
 */
public final class Consensus {
  /** The work to cite. */
  public static final String CITATION =
      "Consensus: A. Lancichinetti and S. Fortunato. Consensus clustering in complex networks."
          + " Scientific Reports 2, 336, 2012.";

  /** An edge that all runs cut keeps this share of its weight. */
  private static final double FLOOR = 0.05;

  private final CoarseGraph graph;
  private final double resolution;
  private final long seed;
  private final Workers workers;

  private Consensus(CoarseGraph graph, double resolution, long seed, Workers workers) {
    this.graph = graph;
    this.resolution = resolution;
    this.seed = seed;
    this.workers = workers;
  }

  /**
   * Returns connected clusters. All runs take a step towards each other, and the first then takes
   * another. On a large graph only the first takes one, and then the iteration that runs do
   * without.
   */
  public static Clustering of(
      CoarseGraph graph,
      List<? extends Cover> runs,
      double resolution,
      long seed,
      Workers workers) {
    Consensus consensus = new Consensus(graph, resolution, seed, workers);
    boolean large = Budget.isLarge(graph.network());
    List<? extends Cover> closer = large ? runs : consensus.step(runs, runs.size(), false);
    return consensus.step(closer, 1, large).get(0);
  }

  /**
   * Improves the first so many runs on the weighed graph, and settles them on the real one with a
   * move of the nodes, which an iteration may precede.
   */
  private List<Clustering> step(List<? extends Cover> runs, int count, boolean iterates) {
    CoarseGraph weighed = CoAssociation.of(graph, runs).weighed(FLOOR, workers);
    return Batch.run(
        count,
        graph.network().edgeCount(),
        workers,
        (run, own) -> {
          Leiden leiden = new Leiden(resolution, seed + run, own).keepingClusters();
          Clustering agreed = leiden.improve(weighed, runs.get(run).labels(), 1);
          return leiden.improve(graph, agreed.toArray(), iterates ? 1 : 0);
        });
  }
}
