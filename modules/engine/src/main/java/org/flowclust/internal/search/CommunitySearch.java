package org.flowclust.internal.search;

import java.util.List;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.work.Monitor;

/**
 * The {@code communities} preset: chooses among a method's candidates by modularity. How many are
 * tried follows from the graph's size, never from a clock, so a result can be repeated.
 */
public final class CommunitySearch {
  /** A candidate's whole flow matrix costs as much as about so many quick runs. */
  private static final int RUNS_A_CANDIDATE = 5;

  /** A later candidate must be better by this share, so that the choice does not follow noise. */
  private static final double BETTER = 0.01;

  /** The inflations below and above the usual one. Under 1.2 MCL becomes very slow. */
  private static final double[][] INFLATION_LADDERS = {{1.7, 1.5, 1.35, 1.2}, {2.5, 3, 4, 6}};

  private final Trials trials;
  private final Monitor monitor;

  CommunitySearch(Trials trials, Monitor monitor) {
    this.trials = trials;
    this.monitor = monitor;
  }

  /** Returns how many candidates the graph's size allows. */
  public int affordable() {
    return Budget.repeats(trials.level().network(), RUNS_A_CANDIDATE, Integer.MAX_VALUE)
        / RUNS_A_CANDIDATE;
  }

  /** Returns the coarse levels that all candidates share. */
  public Coarsener coarsener() {
    monitor.progress("Coarsening", 0);
    return trials.coarsener();
  }

  /** Runs and refines the candidates that can be afforded, the most promising first. */
  public Finding best(List<Values> candidates) {
    int runs = Math.min(candidates.size(), affordable());
    Finding best = complete(candidates.get(0), monitor.part(0, 1.0 / runs));
    if (runs == 1) {
      return best;
    }
    double bestModularity = trials.record(best);
    for (int run = 1; run < runs; run++) {
      Finding found =
          complete(candidates.get(run), monitor.part((double) run / runs, (run + 1.0) / runs));
      double modularity = trials.record(found);
      if (isBetter(modularity, bestModularity)) {
        best = found;
        bestModularity = modularity;
      }
    }
    return best;
  }

  private Finding complete(Values values, Monitor part) {
    return trials.refine(trials.flow(values, part), part);
  }

  private static boolean isBetter(double modularity, double best) {
    return modularity > best + BETTER * Math.abs(best);
  }

  /**
   * Lowers the inflation while modularity rises, and raises it if the first step did not help. Only
   * the best is refined.
   */
  public Finding climbInflation(Values filled) {
    Finding best = trials.flow(filled, trials.nextPart(monitor));
    double bestModularity = trials.record(best);
    for (double[] ladder : INFLATION_LADDERS) {
      for (double inflation : ladder) {
        Finding found =
            trials.flow(filled.with(FlowParameters.INFLATION, inflation), trials.nextPart(monitor));
        double modularity = trials.record(found);
        if (isBetter(modularity, bestModularity)) {
          best = found;
          bestModularity = modularity;
        } else if (found.clusters().count() > best.clusters().count()
            || inflation < FlowParameters.USUAL_INFLATION) {
          break;
        }
      }
      if (best.values().get(FlowParameters.INFLATION) < FlowParameters.USUAL_INFLATION) {
        break;
      }
    }
    return trials.refine(best, monitor);
  }
}
