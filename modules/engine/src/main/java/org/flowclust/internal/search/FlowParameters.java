package org.flowclust.internal.search;

import static org.flowclust.internal.parameter.Common.RESOLUTION;

import org.flowclust.Hubs;
import org.flowclust.Refinement;
import org.flowclust.internal.flow.HubGuard;
import org.flowclust.internal.parameter.Choices;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Range;
import org.flowclust.internal.parameter.Section;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;

/** The parameters that MCL, R-MCL and MLR-MCL share. */
public final class FlowParameters {
  /** The papers' inflation, and {@code mcl}'s. */
  public static final double USUAL_INFLATION = 2;

  /** Above this, one inflation already leaves nothing but each column's largest flow. */
  private static final double MAX_INFLATION = 30;

  public static final Parameter<Integer> CLUSTERS =
      Parameter.of("clusters", "About this many clusters", Range.wholeFrom(1))
          .called("number of clusters")
          .in(Section.GOAL)
          .shortFlag("-k")
          .help("Comes as near to this number as the graph allows.")
          .usage("K", "About K clusters");

  public static final Parameter<Double> INFLATION =
      Parameter.of("inflation", "Inflation", Range.above(1).to(MAX_INFLATION).noting("2 is usual"))
          .shortFlag("-I")
          .reported()
          .help("Higher gives more and smaller clusters. Above 1; the papers use 2.")
          .usage("R", "Higher gives smaller clusters");

  public static final Parameter<Hubs> HUBS =
      Parameter.of(
              "hubs",
              "Hubs",
              Choices.of(Hubs.class)
                  .offer(Hubs.GUARD, "Limit their flow")
                  .offer(Hubs.FULL, "Keep it all (slow)"))
          .byDefault(Hubs.GUARD)
          .called("rule for hubs")
          .help("Matters only where a node's flow reaches over 5,000 others.")
          .usage("RULE", "guard (default) or full (as published; slow on hubs)");

  /** What the report says where the guard has acted. */
  public static final Advice GUARD_ADDITION =
      Advice.of(
              "A guard on time and memory: a node whose flow reaches over "
                  + Text.grouped(HubGuard.WIDEST)
                  + " others passes on only its larger flows")
          .offBy(HUBS.at(Hubs.FULL));

  public static final Parameter<Refinement> REFINE =
      Parameter.of(
              "refine",
              "Refinement",
              Choices.of(Refinement.class)
                  .offer(Refinement.NONE, "None")
                  .offer(Refinement.NCUT, "For a lower N-Cut")
                  .offer(Refinement.MODULARITY, "For a higher modularity")
                  .offer(Refinement.MAX_MODULARITY, "For the highest modularity"))
          .idleAt(Refinement.NONE)
          .help(
              "Moves border nodes and merges clusters after the flow, where that improves the"
                  + " measure.")
          .usage("GOAL", "Polish after the flow: none, ncut, modularity or max-modularity");

  private FlowParameters() {}

  /** Returns whether the values ask for modularity, with no number of clusters to keep to. */
  static boolean heedsResolution(Values values) {
    Refinement aim = values.get(REFINE);
    return (aim == Refinement.MODULARITY || aim == Refinement.MAX_MODULARITY)
        && values.find(CLUSTERS).isEmpty();
  }

  /** Returns the resolution that counts. */
  static double resolution(Values values) {
    return heedsResolution(values) ? values.find(RESOLUTION).orElse(1.0) : 1;
  }
}
