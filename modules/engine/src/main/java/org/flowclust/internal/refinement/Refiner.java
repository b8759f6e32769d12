package org.flowclust.internal.refinement;

import org.flowclust.Refinement;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Level;
import org.flowclust.internal.quality.Quality;
import org.flowclust.internal.run.Workers;

/**
 * Polishes the flow's clusters: boundary moves, merges, and boundary moves again. A cluster that a
 * move cuts in two becomes two, so that every cluster is connected. Otherwise it divides clusters
 * only when the user asked for more than the flow can give.
 */
public final class Refiner {
  /**
   * The last merges, which together add no more than this share of the modularity, are left out.
   * They are where modularity's resolution limit joins groups that are clearly apart.
   */
  private static final double LEFT_OUT = 0.01;

  /** N-Cut is lowest with one giant cluster, so none may grow beyond this share of the nodes. */
  private static final double LARGEST_SHARE = 0.2;

  /** Where that limit keeps the count above the one asked for, it is raised by this factor. */
  private static final double RELAXATION = 1.2;

  private final Level level;
  private final Objective objective;
  private final boolean ncut;
  private final int wanted;
  private final int largest;
  private final Workers workers;

  /** Prepares to refine towards an aim, and to {@code wanted} clusters unless that is 0. */
  public Refiner(Level level, Refinement aim, int wanted, Workers workers) {
    this.level = level;
    this.wanted = wanted;
    this.workers = workers;
    ncut = aim == Refinement.NCUT;
    objective = ncut ? new Objective.Ncut() : new Objective.Modularity(level.totalVolume());
    double share = ncut ? Math.max(LARGEST_SHARE, wanted > 0 ? 1.5 / wanted : 0) : 1;
    largest = (int) Math.ceil(Math.min(1, share) * level.nodeCount());
  }

  /** Returns the polished clusters. */
  public Clustering refine(Clustering found) {
    if (level.totalVolume() == 0) {
      return found;
    }
    Clustering result = moved(found.toArray());
    if (result.count() < wanted) {
      return divided(result);
    }
    result = moved(merged(result, largest));
    // Moves may have cut pieces off. These merges join touching clusters, so they cut none.
    for (double limit = largest;
        result.count() > wanted && limit < RELAXATION * level.nodeCount();
        limit *= RELAXATION) {
      result = Clustering.of(mergedOnly(result, (int) limit));
      if (wanted == 0) {
        break;
      }
    }
    return result;
  }

  /**
   * Builds each cluster up again from its nodes, and stops when the wanted number of parts is left.
   */
  private Clustering divided(Clustering tooFew) {
    Merges merges =
        new Merges(level, new Objective.Modularity(level.totalVolume()), level.nodeCount());
    merges.stayWithin(tooFew.toArray());
    merges.run(wanted, 0, workers);
    return Clustering.of(merges.labelsAfter(merges.steps()));
  }

  private Clustering moved(int[] labels) {
    int count = Clustering.renumber(labels);
    new BoundaryMoves(level, labels, count, objective, ncut ? count : wanted, largest).run(workers);
    workers.checkCancelled();
    return Clustering.connectedParts(level.network(), labels);
  }

  /** Merges clusters, then lets each of the former ones move as a whole. */
  private int[] merged(Clustering parts, int limit) {
    int[] labels = parts.toArray();
    Level clusters = level.contract(labels, parts.count(), workers);
    int[] mergedOf = merge(clusters, limit);
    int count = Clustering.renumber(mergedOf);
    new BoundaryMoves(clusters, mergedOf, count, objective, count, limit).run(workers);
    return relabel(labels, mergedOf);
  }

  private int[] mergedOnly(Clustering parts, int limit) {
    int[] labels = parts.toArray();
    return relabel(labels, merge(level.contract(labels, parts.count(), workers), limit));
  }

  private int[] merge(Level clusters, int limit) {
    Merges merges = new Merges(clusters, objective, limit);
    merges.run(wanted, wanted > 0 ? 0 : 1, workers);
    int steps = merges.steps();
    if (!ncut && wanted == 0) {
      double gain = merges.gainAfter(steps);
      double enough = gain - LEFT_OUT * (Quality.of(clusters).modularity() + gain);
      while (steps > 0 && merges.gainAfter(steps - 1) >= enough) {
        steps--;
      }
    }
    return merges.labelsAfter(steps);
  }

  private static int[] relabel(int[] labels, int[] mergedOf) {
    for (int node = 0; node < labels.length; node++) {
      labels[node] = mergedOf[labels[node]];
    }
    return labels;
  }
}
