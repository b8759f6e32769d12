package org.flowclust.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Trial;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** Runs filled-in settings on one graph, sharing its coarse levels, and lists what was tried. */
final class Trials {

  private final FlowMethod method;
  private final CoarseGraph level;
  private final Coarsener coarsener;
  private final Workers workers;
  private final @Nullable Pieces pieces;
  private final List<Trial> tried = new ArrayList<>();

  Trials(FlowMethod method, InputGraph graph, Values values, Workers workers) {
    this.method = method;
    CoarseGraph plain = CoarseGraph.of(graph.network());
    level = values.get(Common.PRESET) == Preset.PAPER ? plain.withLoops(1 / graph.unit()) : plain;
    coarsener = new Coarsener(level, values.get(Common.SEED), workers);
    this.workers = workers;
    // Hidden edges cut small pieces off, which must not use up the number in a further run.
    boolean mayExceed =
        values.get(Common.PRESET) != Preset.PAPER || values.find(Assurance.RUNS).orElse(1) > 1;
    Optional<Integer> wanted = values.find(FlowParameters.CLUSTERS);
    pieces =
        wanted.isEmpty() ? null : new Pieces(graph.network(), wanted.get(), mayExceed, workers);
  }

  CoarseGraph level() {
    return level;
  }

  Coarsener coarsener() {
    return coarsener;
  }

  /** Returns the graph's components, if a number of clusters was asked for. */
  Pieces pieces() {
    return Objects.requireNonNull(pieces);
  }

  /** Returns the flow's own clusters. */
  Finding flow(Values values, Monitor monitor) {
    Attractors found = method.flow(coarsener, values, workers, monitor);
    workers.checkCancelled();
    Clustering clusters =
        method.splitsClusters(values)
            ? Clustering.connectedParts(level.network(), found.labels(), workers)
            : Clustering.of(found.labels());
    if (pieces != null) {
      clusters = pieces.keepingSmallWhole(clusters);
    }
    Finding finding = new Finding(clusters, values, found.converged(), method.additions(values));
    return found.guarded() ? finding.withAddition(FlowParameters.GUARD_ADDITION) : finding;
  }

  /** Returns the flow's clusters after the refinement that their settings ask for. */
  Finding refine(Finding flow, Monitor monitor) {
    Values values = flow.values();
    if (values.get(FlowParameters.REFINE) == Refinement.NONE) {
      return flow;
    }
    monitor.progress("Refining", 1);
    int wanted = 0;
    if (pieces != null) {
      wanted = Math.min(values.get(FlowParameters.CLUSTERS), level.nodeCount()) + pieces.onTop();
    }
    Clustering found = flow.clustering();
    if (!method.splitsClusters(values)) {
      found = Clustering.connectedParts(level.network(), found.toArray(), workers);
    }
    return flow.refinedTo(FlowRefinement.of(level, found, values, wanted, workers))
        .withAddition(FlowRefinement.addition(values, level.network()));
  }

  /** Lists a candidate, and returns its modularity at the resolution that counts. */
  double record(Finding finding) {
    Quality quality = Quality.of(level.network(), finding.clustering(), workers);
    tried.add(new Trial(finding.values(), finding.clustering().count(), quality.modularity()));
    return quality.modularityAt(FlowParameters.resolution(finding.values()));
  }

  /** Returns the part of the progress for the next of an unknown number of candidates. */
  Monitor nextPart(Monitor monitor) {
    double done = tried.size();
    return monitor.part(done / (done + 2), (done + 1) / (done + 3));
  }

  List<Trial> tried() {
    return tried;
  }
}
