package org.flowclust.internal.optimise;

import org.flowclust.Refinement;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.work.Workers;

/**
 * Polishes the flow's clusters: boundary moves, merges, and boundary moves again. A cluster that a
 * move cuts in two becomes two, so that every cluster is connected. Otherwise it divides clusters
 * only when the user asked for more than the flow can give.
 */
public final class Refiner {
  /** N-Cut is lowest with one giant cluster, so none may grow beyond this share of the nodes. */
  private static final double LARGEST_SHARE = 0.2;

  /** Among few clusters, one may still grow to this many times their mean size. */
  private static final double ROOM = 1.5;

  /** Where that limit keeps the count above the one asked for, it is raised by this factor. */
  private static final double RELAXATION = 1.2;

  private final CoarseGraph level;
  private final ClusterSum objective;
  private final boolean ncut;
  private final int wanted;
  private final double resolution;
  private final Workers workers;

  /** Prepares to refine towards an aim, and to {@code wanted} clusters unless that is 0. */
  public Refiner(CoarseGraph level, Refinement aim, int wanted, Workers workers) {
    this(level, aim, wanted, 1, workers);
  }

  /** The same, with modularity at a resolution: a higher one favours smaller clusters. */
  public Refiner(
      CoarseGraph level, Refinement aim, int wanted, double resolution, Workers workers) {
    this.resolution = resolution;
    this.level = level;
    this.wanted = wanted;
    this.workers = workers;
    ncut = aim == Refinement.NCUT;
    objective =
        ncut ? new ClusterSum.Ncut() : new ClusterSum.Modularity(level.totalVolume(), resolution);
  }

  /** Polishes connected clusters. It returns the same object if nothing changes. */
  public Clustering refine(Clustering found) {
    if (level.totalVolume() == 0) {
      return found;
    }
    int largest = largestAmong(wanted > 0 ? wanted : found.count());
    Clustering result = moved(found, largest);
    if (result.count() < wanted) {
      return divided(result);
    }
    Clustering merged = merged(result, largest, true);
    if (merged != result) {
      // Moves may cut pieces off. The merges after them join touching clusters, so they cut none.
      result = merged(moved(merged, largest), largest, false);
    }
    for (double limit = largest;
        wanted > 0 && result.count() > wanted && limit < level.nodeCount();
        limit *= RELAXATION) {
      result = merged(result, (int) Math.ceil(limit * RELAXATION), false);
    }
    return result;
  }

  /** The same with one round of merges, which will do where no number or size has to be kept to. */
  public Clustering refineOnce(Clustering found) {
    if (level.totalVolume() == 0) {
      return found;
    }
    int[] labels = found.toArray();
    Objective excess = new Objective.Excess(level.totalVolume(), resolution);
    new NodeMoves(level, labels, found.count(), excess).keepingLeads().fromBoundary(workers);
    Clustering merged = merged(Clustering.of(labels), level.nodeCount(), true);
    labels = merged.toArray();
    new NodeMoves(level, labels, merged.count(), excess).keepingLeads().fromBoundary(workers);
    return Clustering.connectedParts(level.network(), labels, workers);
  }

  /** Returns the most nodes that one of so many clusters may grow to. */
  private int largestAmong(int clusters) {
    double share = ncut ? Math.max(LARGEST_SHARE, ROOM / clusters) : 1;
    return (int) Math.ceil(Math.min(1, share) * level.nodeCount());
  }

  /**
   * Builds each cluster up again from its nodes, and stops when the wanted number of parts is left.
   */
  private Clustering divided(Clustering tooFew) {
    Merges merges =
        new Merges(level, new ClusterSum.Modularity(level.totalVolume(), 1), level.nodeCount());
    merges.stayWithin(tooFew.toArray());
    merges.run(wanted, 0, workers);
    return Clustering.of(merges.labelsAfter(merges.steps()));
  }

  private Clustering moved(Clustering clusters, int largest) {
    int[] labels = clusters.toArray();
    int count = clusters.count();
    boolean any =
        new NodeMoves(level, labels, count, objective)
            .within(ncut ? count : wanted, largest)
            .fromBoundary(workers);
    return any ? Clustering.connectedParts(level.network(), labels, workers) : clusters;
  }

  /** Merges clusters. With {@code regroup}, each of the former ones may then move as a whole. */
  private Clustering merged(Clustering parts, int limit, boolean regroup) {
    int[] labels = parts.toArray();
    CoarseGraph clusters = level.contract(labels, parts.count(), workers);
    Merges merges = new Merges(clusters, objective, limit);
    merges.run(wanted, wanted > 0 ? 0 : 1, workers);
    int steps =
        ncut || wanted > 0
            ? merges.steps()
            : merges.worthwhile(Quality.of(clusters).modularityAt(resolution));
    if (steps == 0) {
      return parts;
    }
    int[] mergedOf = merges.labelsAfter(steps);
    int count = Clustering.renumber(mergedOf);
    if (regroup
        && new NodeMoves(clusters, mergedOf, count, objective)
            .within(count, limit)
            .fromBoundary(workers)) {
      mergedOf = Clustering.connectedParts(clusters.network(), mergedOf, workers).toArray();
    }
    for (int node = 0; node < labels.length; node++) {
      labels[node] = mergedOf[labels[node]];
    }
    return Clustering.of(labels);
  }
}
