package org.flowclust.internal.trust;

import static org.flowclust.internal.parameter.Assurance.CONFIDENCE;
import static org.flowclust.internal.parameter.Assurance.RUNS;
import static org.flowclust.internal.parameter.Common.SEED;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * A method's runs, and their consensus. The first sees the whole graph and chooses what was left
 * open. Each further one has a seed of its own and a fold of the edges hidden, so one set of runs
 * gives the consensus, the confidence and the verdict on structure.
 */
final class Runs {
  /** The further runs that rate the confidence of a single run. */
  private static final int RATING_RUNS = 10;

  final Finding finding;
  final Folds folds;

  /** The clusters of the further runs, each of which had the fold of its number hidden. */
  final List<Cover> further;

  /** Whether the finding is the consensus of all runs, and not the first one's. */
  final boolean combined;

  private final Method method;
  private final InputGraph graph;
  private final Workers workers;

  Runs(Method method, InputGraph graph, Values given, Workers workers, Monitor monitor) {
    this.method = method;
    this.graph = graph;
    this.workers = workers;
    int runs =
        !given.takes(RUNS) || graph.network().edgeCount() == 0
            ? 1
            : given.find(RUNS).orElseGet(() -> method.usualRuns(given, graph.network()));
    combined = runs > 1;
    int others = combined ? runs - 1 : given.get(CONFIDENCE) ? RATING_RUNS : 0;
    // The first run also searches, and combining takes about as long again.
    double share = others == 0 ? 1 : 2.0 / (others + 4);
    Finding first = method.run(graph, given, workers, monitor.part(0, share));
    folds = Folds.forRuns(graph.network(), given.get(SEED), others);
    further = repeat(first.values(), others, monitor.part(share, Math.max(share, 1 - share / 2)));
    finding = combined ? combine(first, monitor.part(1 - share / 2, 1)) : first;
  }

  private List<Cover> repeat(Values chosen, int runs, Monitor monitor) {
    Memory.require(
        2L * Integer.BYTES * runs * graph.network().nodeCount(),
        "Keeping the clusters of every run",
        "Fewer runs would need less.");
    Monitor silent = monitor::isCancelled;
    long seed = Folds.mix(chosen.get(SEED));
    int pieces = runs == 0 ? 0 : pieces(graph.network(), workers);
    return Batch.run(
        runs,
        method.runsSideBySide(chosen) ? graph.network().edgeCount() : Integer.MAX_VALUE,
        workers,
        monitor,
        "Repeating the run",
        (run, own) -> {
          InputGraph seen = graph.withEdges(folds.variedFor(run, own));
          Values fitted = method.withPiecesCutOff(chosen, pieces(seen.network(), own) - pieces);
          return method.run(seen, fitted.with(SEED, seed + run), own, silent).clusters();
        });
  }

  private static int pieces(Network network, Workers workers) {
    return Clustering.connectedParts(network, new int[network.nodeCount()], workers).count();
  }

  private Finding combine(Finding first, Monitor monitor) {
    monitor.progress("Combining the runs", 0);
    List<Cover> all = new ArrayList<>(List.of(first.clusters()));
    all.addAll(further);
    Finding agreed = method.combine(graph, first, all, workers, monitor::isCancelled);
    return agreed
        .withValues(agreed.values().with(RUNS, all.size()))
        .withAddition(
            Advice.of(
                    "The consensus of "
                        + all.size()
                        + " runs: one on the whole graph, and the others each with a seed of its"
                        + " own and a few edges hidden")
                .offBy(RUNS.at(1)));
  }
}
