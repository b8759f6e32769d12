package org.flowclust.internal.flow;

import org.flowclust.Hubs;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * R-MCL (Algorithm 2 of Satuluri and Parthasarathy, KDD 2009) on one level: Regularize, Inflate and
 * Prune. An iteration takes time k·|E| for k entries a column. Nothing in it is random.
 */
public final class RegularizedFlow {
  /**
   * R-MCL never reaches one entry a column. It has converged when at most one node in this many
   * changes its cluster, or its flow there by more than the tolerance.
   */
  static final int NODES_PER_UNSETTLED = 1000;

  private static final float TOLERANCE = 0.2f;

  private final FlowVariant variant;
  private final Balance balance;
  private final Inflate inflate;
  private final HubGuard guard;
  private final Workers workers;

  /** Prepares flows of one variant, with the papers' r and b. */
  public RegularizedFlow(
      FlowVariant variant, double inflation, double balance, Hubs hubs, Workers workers) {
    this.variant = variant;
    this.workers = workers;
    this.balance = new Balance(balance);
    inflate = new Inflate(inflation);
    guard = new HubGuard(hubs);
  }

  /** Returns the flow to start from: the level's canonical transition matrix, or the identity. */
  public FlowMatrix start(CoarseGraph level) {
    return variant.startsFromIdentity(level)
        ? FlowMatrix.identity(level.nodeCount())
        : Transition.transformed(level, variant.loops(), workers).toFlow(workers);
  }

  /** Returns the flow that starts on the coarsest level, and goes from there to the finest. */
  public LevelFlow startLevels(CoarseGraph coarsest) {
    return new MatrixFlow(start(coarsest));
  }

  /** The same as a {@link TopTwoFlow}, which always corrects for chance and has no balance. */
  public LevelFlow startTopTwo(CoarseGraph coarsest) {
    return new TopTwoFlow(coarsest, variant, inflate, workers);
  }

  /** Curtailed R-MCL: changes the flow by a few iterations; as published, always by all. */
  public void curtailed(CoarseGraph level, FlowMatrix flow, Monitor monitor) {
    Prune prune = variant.prune(level, flow, inflate, guard);
    iterate(
        level,
        flow,
        prune,
        FlowVariant.CURTAILED_ITERATIONS,
        variant.skipsSettled() ? 0 : -1,
        monitor);
  }

  /** Iterates until the flow has converged. A node's cluster is the row of its largest flow. */
  public Attractors converge(CoarseGraph level, FlowMatrix flow, Monitor monitor) {
    return converge(level, flow, variant.prune(level, flow, inflate, guard), monitor);
  }

  /** The same, with the attractors of earlier runs held back. */
  public Attractors converge(CoarseGraph level, FlowMatrix flow, Penalty penalty, Monitor monitor) {
    return converge(
        level, flow, penalty.before(variant.prune(level, flow, inflate, guard)), monitor);
  }

  private Attractors converge(CoarseGraph level, FlowMatrix flow, Prune prune, Monitor monitor) {
    int allowed = level.nodeCount() / NODES_PER_UNSETTLED;
    boolean converged = iterate(level, flow, prune, variant.maxIterations(), allowed, monitor);
    return new Attractors(flow.strongestRows(variant.tied()), converged, guard.acted());
  }

  private boolean iterate(
      CoarseGraph level, FlowMatrix flow, Prune prune, int limit, int allowed, Monitor monitor) {
    Transition transition = Transition.transformed(level, variant.loops(), workers);
    ActiveColumns active = new ActiveColumns(level.network(), !variant.skipsSettled());
    PairedFlow paired = new PairedFlow(level.nodeCount());
    float[] factors = Balance.even(level.nodeCount());
    return new Kernel(flow, workers)
        .run(
            iteration -> {
              active.advance(iteration + 1 < limit);
              boolean halved = variant.defersHalf(iteration);
              if (halved) {
                active.deferHalf(iteration);
              }
              balance.update(flow, factors);
              return new Kernel.Step(
                  new Regularize(
                      guard.narrowed(flow),
                      transition,
                      factors,
                      active,
                      variant.correction(level, flow, transition),
                      paired.fill(flow, factors) ? paired : null),
                  prune,
                  TOLERANCE,
                  !halved);
            },
            limit,
            allowed,
            monitor);
  }

  /** The whole matrix on its way through the levels. */
  private final class MatrixFlow implements LevelFlow {
    private FlowMatrix flow;

    MatrixFlow(FlowMatrix flow) {
      this.flow = flow;
    }

    @Override
    public void curtailed(CoarseGraph level, Monitor monitor) {
      RegularizedFlow.this.curtailed(level, flow, monitor);
    }

    @Override
    public void projectFlow(int[] parentOf) {
      flow = flow.projectFlow(parentOf);
    }

    @Override
    public Attractors converge(CoarseGraph level, Monitor monitor) {
      return RegularizedFlow.this.converge(level, flow, monitor);
    }
  }
}
