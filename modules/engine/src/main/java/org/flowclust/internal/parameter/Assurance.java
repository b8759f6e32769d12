package org.flowclust.internal.parameter;

/** The parameters on how sure a result is, and on its other scales. */
public final class Assurance {
  /** Far beyond what changes a consensus; each run's clusters stay in memory. */
  private static final int MOST_RUNS = 1000;

  /** Only a method with a seed has it. */
  public static final Parameter<Integer> RUNS =
      Parameter.of("runs", "Runs", Range.wholeFrom(1).to(MOST_RUNS))
          .idleAt(1)
          .called("number of runs")
          .in(Section.RUN)
          .reported()
          .help("The result is what so many runs agree on. More are steadier, and 1 is fastest.")
          .usage("N", "The consensus of N runs; 1 is a single run");

  public static final Parameter<Boolean> CONFIDENCE =
      Parameter.toggle("confidence", "Always rate each node's confidence")
          .called("confidence")
          .in(Section.RUN)
          .help(
              "How firmly it belongs to its cluster. A consensus rates it anyway; a single run"
                  + " needs ten more.")
          .usage("", "Add a column: how firmly each node belongs, 0 to 1");

  public static final Parameter<Boolean> LEVELS =
      Parameter.toggle("levels", "Also find coarser and finer levels")
          .called("levels")
          .in(Section.RESULT)
          .help("Up to seven clusterings from coarse to fine, each in a column of its own.")
          .usage("", "Add up to 7 columns of clusters, coarse to fine");

  private Assurance() {}
}
