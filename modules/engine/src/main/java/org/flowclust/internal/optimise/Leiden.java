package org.flowclust.internal.optimise;

import java.util.SplittableRandom;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Shuffle;
import org.flowclust.internal.work.Workers;

/**
 * The Leiden algorithm for modularity at a resolution (Traag, Waltman and van Eck, 2019). An
 * iteration moves nodes, cuts each cluster into {@link Subclusters}, and does the same on the graph
 * of those, so that whole parts of a cluster can leave it. It takes time close to linear in the
 * edges, and never lowers the modularity.
 */
public final class Leiden {
  /** The work to cite wherever this has shaped the clusters. */
  public static final String CITATION =
      "Leiden: V. A. Traag, L. Waltman and N. J. van Eck. From Louvain to Leiden: guaranteeing"
          + " well-connected communities. Scientific Reports 9, 5233, 2019.";

  /** The iterations of the authors' own programs. Further ones add a few thousandths. */
  public static final int USUAL_ITERATIONS = 2;

  /** A level that loses no more than this share of its nodes is the last. */
  private static final double STALLED = 0.01;

  private final double resolution;
  private final SplittableRandom random;
  private final Workers workers;
  private boolean keepsClusters;
  private boolean thorough;
  private double randomness;

  /** Prepares iterations whose orders of nodes follow a seed. */
  public Leiden(double resolution, long seed, Workers workers) {
    this.resolution = resolution;
    this.workers = workers;
    random = new SplittableRandom(seed);
  }

  /**
   * Merges no clusters: parts still move and split off, and a node that is left alone may join a
   * cluster. Merges are where modularity's resolution limit joins groups that are clearly apart.
   */
  public Leiden keepingClusters() {
    keepsClusters = true;
    return this;
  }

  /**
   * Visits every node on every level, in a wholly random order, as published. Otherwise nodes that
   * lie close in memory are visited together, and only those that would move.
   */
  public Leiden thorough() {
    thorough = true;
    return this;
  }

  /** Forms subclusters at random, as published. The paper's θ is in the unit of the weights. */
  public Leiden withRandomness(double theta) {
    randomness = theta;
    return this;
  }

  /** Returns connected clusters after so many iterations that start with every node alone. */
  public Clustering fromScratch(CoarseGraph level, int iterations) {
    return improve(level, Clustering.singletons(level.nodeCount()), iterations);
  }

  /**
   * Returns connected clusters after so many iterations and a last move. The labels are used up.
   */
  public Clustering improve(CoarseGraph level, int[] labels, int iterations) {
    if (level.totalVolume() > 0) {
      for (int iteration = 0; iteration < iterations; iteration++) {
        iterate(level, labels, false);
      }
      move(level, labels, Clustering.singletons(labels.length), false);
    }
    return Clustering.connectedParts(level.network(), labels, workers);
  }

  private void iterate(CoarseGraph level, int[] labels, boolean keeping) {
    int[] order =
        thorough ? Shuffle.order(labels.length, random) : Shuffle.inWindows(labels.length, random);
    move(level, labels, order, keeping);
    Subclusters subclusters = new Subclusters(level, labels, resolution, workers);
    int[] partOf =
        randomness > 0 ? subclusters.atRandom(order, randomness, random) : subclusters.best(order);
    int parts = Clustering.renumber(partOf);
    if (labels.length - parts <= STALLED * level.network().linkedCount()) {
      return;
    }
    int[] coarseLabels = new int[parts];
    for (int node = 0; node < labels.length; node++) {
      coarseLabels[partOf[node]] = labels[node];
    }
    Clustering.renumber(coarseLabels);
    iterate(level.contract(partOf, parts, workers), coarseLabels, keepsClusters);
    for (int node = 0; node < labels.length; node++) {
      labels[node] = coarseLabels[partOf[node]];
    }
  }

  private void move(CoarseGraph level, int[] labels, int[] order, boolean keeping) {
    Objective excess = new Objective.Excess(level.totalVolume(), resolution);
    NodeMoves moves = new NodeMoves(level, labels, labels.length, excess).opening();
    if (keeping) {
      moves.keepingClusters();
    }

    // Where all nodes are alone, all would move.
    if (thorough || moves.count() == labels.length) {
      moves.from(order, workers);
    } else {
      moves.keepingLeads().fromBoundary(workers);
    }
  }
}
