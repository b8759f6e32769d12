package org.flowclust.internal.flow;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowclust.Hubs;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * MCL (van Dongen, 2000): Expand, Inflate and Prune until the flow settles. The paper's preset is
 * Algorithm 1 of Satuluri and Parthasarathy; the others prune as van Dongen's {@code mcl} does. An
 * iteration takes time n·k² for k entries a column. Nothing in it is random.
 */
public final class MarkovFlow {
  /** Usual inflations settle in under 50 iterations, and 1.05 in a few hundred. */
  private static final int MAX_ITERATIONS = 1000;

  /** From this iteration on, {@code mcl} raises inflation a little, to break stationary states. */
  private static final int NUDGE_FROM = 40;

  private static final double NUDGE = 1.001;

  /** Algorithm 1 has converged when no column's largest flow changes by more. */
  private static final float PAPER_TOLERANCE = 1e-5f;

  private final boolean paper;
  private final double inflation;
  private final int expansion;
  private final Hubs hubs;

  /** Prepares Algorithm 1 if {@code paper}, and otherwise the flow of {@code mcl}. */
  public MarkovFlow(boolean paper, double inflation, int expansion, Hubs hubs) {
    this.paper = paper;
    this.inflation = inflation;
    this.expansion = expansion;
    this.hubs = hubs;
  }

  /** Runs MCL on the finest level. */
  public Attractors run(CoarseGraph level, Workers workers, Monitor monitor) {
    return run(level, IntStream.range(0, level.nodeCount()).toArray(), workers, monitor);
  }

  /** The same, with each node's place in the order in which the columns are kept and computed. */
  public Attractors run(CoarseGraph level, int[] places, Workers workers, Monitor monitor) {
    Renumbering order = new Renumbering(places);
    FlowMatrix flow = order.apply(Transition.plain(level).toFlow(workers));
    Inflate inflate = new Inflate(inflation);
    HubGuard guard = new HubGuard(hubs);
    boolean wide = !paper && expansion == 2;
    int[] firstTwinOf = wide ? Twins.firstOf(flow) : Clustering.singletons(flow.columnCount());
    IntFunction<Kernel.Step> steps =
        iteration -> {
          Product expand =
              wide
                  ? new WideExpand(flow, firstTwinOf, guard)
                  : new Expand(flow, expansion, paper, guard);
          if (paper) {
            return new Kernel.Step(
                expand, new ThresholdPrune(inflate, guard::cap), PAPER_TOLERANCE);
          }
          int nudges = iteration + 1 - NUDGE_FROM;
          Inflate now =
              nudges > 0 ? new Inflate(inflation * StrictMath.pow(NUDGE, nudges)) : inflate;
          return new Kernel.Step(expand, new RecoveryPrune(now), Kernel.UNWATCHED);
        };
    boolean converged = new Kernel(flow, workers).run(steps, MAX_ITERATIONS, 0, monitor);
    return new Attractors(
        Cores.label(order.undo(flow.projectFlow(firstTwinOf))), converged, guard.acted());
  }
}
