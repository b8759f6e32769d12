package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Sweeps;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Multi-level R-MCL with the correction for chance, in a quick form for large graphs. Supernodes
 * are already parts of clusters, so a column only has to decide between two of them. It is computed
 * in place, and only while its cluster is in doubt: see {@link TopTwoIteration}.
 */
final class TopTwoFlow implements LevelFlow {
  /** A sweep in place carries the flow as far as about two iterations on a copy. */
  private static final int CURTAILED_SWEEPS = FlowVariant.CURTAILED_ITERATIONS / 2;

  private final int rows;
  private final FlowVariant variant;
  private final Inflate inflate;
  private final Workers workers;
  private TopTwoColumns columns;

  /** Starts on the coarsest level, where every node keeps its own flow. */
  TopTwoFlow(CoarseGraph coarsest, FlowVariant variant, Inflate inflate, Workers workers) {
    rows = coarsest.nodeCount();
    this.variant = variant;
    this.inflate = inflate;
    this.workers = workers;
    columns = TopTwoColumns.identity(rows);
  }

  @Override
  public void curtailed(CoarseGraph level, Monitor monitor) {
    iterate(level, CURTAILED_SWEEPS, monitor);
  }

  @Override
  public void projectFlow(int[] parentOf) {
    columns = columns.projected(parentOf);
  }

  @Override
  public Attractors converge(CoarseGraph level, Monitor monitor) {
    boolean converged = iterate(level, variant.maxIterations(), monitor);
    int[] labels = new int[level.nodeCount()];
    float tied = variant.tied();
    for (int node = 0; node < labels.length; node++) {
      float second = columns.secondFlow(node);
      int first = columns.firstRow(node);
      labels[node] =
          second >= tied * (1 - second) ? Math.min(first, columns.secondRow(node)) : first;
    }
    return new Attractors(labels, converged, false);
  }

  private boolean iterate(CoarseGraph level, int limit, Monitor monitor) {
    TopTwoIteration iteration = new TopTwoIteration(level, columns, rows, inflate, workers);
    Sweeps sweeps = new Sweeps(level.network(), iteration.leads(), iteration, workers);
    int allowed = level.nodeCount() / RegularizedFlow.NODES_PER_UNSETTLED;
    for (int sweep = 0; sweep < limit; sweep++) {
      Kernel.report(sweep, monitor);
      // New batches each time, or two neighbours in one batch could swap clusters for ever.
      if (sweeps.sweep(sweep) <= allowed) {
        return true;
      }
    }
    return false;
  }
}
