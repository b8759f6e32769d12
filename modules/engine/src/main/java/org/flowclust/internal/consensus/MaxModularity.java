package org.flowclust.internal.consensus;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.work.Workers;

/**
 * The highest modularity that we can reach. The given clusters compete with searches from single
 * nodes; the groups that all of them keep together are then clustered anew (after Ovelgönne and
 * Geyer-Schulz, 2012), and the best result is iterated until it stops rising.
 */
public final class MaxModularity {
  private static final int FEWEST_SEARCHES = 4;
  private static final int MOST_SEARCHES = 32;
  private static final int ITERATIONS = 3;

  /** Iterating ends when a round of iterations gains less, or after so many rounds. */
  private static final double LEAST_GAIN = 2e-5;

  private static final int MOST_ROUNDS = 8;

  private MaxModularity() {}

  /** Returns connected clusters whose modularity is at least that of each start. */
  public static Clustering of(
      CoarseGraph finest,
      List<? extends Cover> starts,
      double resolution,
      long seed,
      Workers workers) {
    if (finest.totalVolume() == 0) {
      return starts.get(0).partition();
    }
    Searches searches = new Searches(resolution, seed, workers);
    List<Clustering> found = new ArrayList<>();
    starts.forEach(start -> found.add(searches.improve(finest, start.labels(), ITERATIONS)));
    found.addAll(searches.fromScratch(finest, afforded(finest), ITERATIONS));

    CoAssociation cores = CoAssociation.of(finest, found).cores(workers);
    List<Clustering> regrouped =
        new ArrayList<>(searches.fromScratch(cores.level, afforded(cores.level), ITERATIONS));
    cores.runs.forEach(run -> regrouped.add(Clustering.of(run)));
    Clustering best = Clustering.of(cores.project(searches.best(cores.level, regrouped).toArray()));

    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = searches.modularity(finest, best);
      best = searches.improve(finest, best.toArray(), ITERATIONS);
      if (searches.modularity(finest, best) - before < LEAST_GAIN) {
        break;
      }
    }
    return best;
  }

  private static int afforded(CoarseGraph level) {
    return Budget.repeats(level.network(), FEWEST_SEARCHES, MOST_SEARCHES);
  }
}
