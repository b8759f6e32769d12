package org.flowclust.internal.parameter;

import java.util.List;
import org.flowclust.Merge;
import org.flowclust.NegativeWeights;
import org.flowclust.Preset;
import org.flowclust.WeightTransform;
import org.flowclust.internal.text.Control;

/** The parameters that every method has. */
public final class Common {
  /** Every preset, in its usual words. */
  public static final Choices<Preset> PRESETS =
      Choices.of(Preset.class)
          .offer(Preset.COMMUNITIES, "Communities", "Broad groups, sized to suit this graph.")
          .offer(
              Preset.MODULES,
              "Small modules",
              "Many small, tight groups, such as protein complexes.")
          .offer(
              Preset.PAPER,
              "As published",
              "The algorithm as its paper prints it, with nothing added.");

  public static final Parameter<Preset> PRESET =
      Parameter.of("preset", "Look for", PRESETS)
          .byDefault(Preset.COMMUNITIES)
          .called("preset")
          .in(Section.GOAL)
          .usage(
              "NAME",
              "communities (broad groups), modules (small, tight groups) or paper (as published)");

  public static final Parameter<String> WEIGHT =
      Parameter.of("weight", "Weight column", Names.COLUMN)
          .in(Section.WEIGHTS)
          .help("The number that tells how strong an edge is.")
          .usage("COLUMN", "The column that holds them");

  /** In a panel it is the last entry of the weight column's list. */
  public static final Parameter<Boolean> NO_WEIGHTS =
      Parameter.toggle("no-weights", "Weight column > None")
          .in(Section.WEIGHTS)
          .withoutField()
          .usage("", "Count each edge as 1");

  public static final Parameter<WeightTransform> TRANSFORM =
      Parameter.of(
              "transform",
              "Weights are",
              Choices.of(WeightTransform.class)
                  .offer(WeightTransform.NONE, "Strengths")
                  .offer(WeightTransform.INVERSE, "Distances (1/x)")
                  .offer(WeightTransform.ONE_MINUS, "Distances up to 1 (1 − x)")
                  .offer(WeightTransform.NEG_LOG, "P-values (−log10 x)"))
          .byDefault(WeightTransform.NONE)
          .called("transform")
          .in(Section.WEIGHTS)
          .help("If small numbers mean strong ties, say so here.")
          .usage("NAME", "For distances or p-values: inverse, one-minus, neg-log");

  public static final Parameter<Double> CUTOFF =
      Parameter.of("cutoff", "Cut-off", Range.finite())
          .in(Section.WEIGHTS)
          .whenEmpty("None")
          .help(
              "Weaker edges are left out. For p-values, type how many decimal places: 2 keeps p of"
                  + " 0.01 or less, 3 keeps 0.001 or less.")
          .usage(
              "X",
              "Leave out edges below X, after the transform and before parallel edges are merged");

  public static final Parameter<Merge> MERGE =
      Parameter.of(
              "merge",
              "Parallel edges",
              Choices.of(Merge.class)
                  .offer(Merge.SUM, "Add their weights")
                  .offer(Merge.MAX, "Keep the strongest"))
          .byDefault(Merge.SUM)
          .in(Section.EDGES)
          .help("Direction is ignored, so all edges between two nodes become one.")
          .usage("RULE", "Parallel edges: sum (default) or max (default for .abc)");

  private static final Choices<NegativeWeights> NEGATIVE_RULES =
      Choices.of(NegativeWeights.class)
          .offer(NegativeWeights.STOP, "Stop and tell me")
          .offer(NegativeWeights.IGNORE, "Leave those edges out")
          .offer(NegativeWeights.ABSOLUTE, "Use absolute values");

  public static final Parameter<NegativeWeights> NEGATIVE =
      Parameter.of("negative", "Negative weights", NEGATIVE_RULES)
          .byDefault(NegativeWeights.STOP)
          .in(Section.EDGES)
          .help("This method needs positive weights. PaCCo can use negative ones as they are.")
          .usage("RULE", "stop (default), ignore or absolute");

  /** Only a method that counts loops lists this among its parameters. */
  public static final Parameter<Boolean> INCLUDE_LOOPS =
      Parameter.toggle("include-loops", "Include loops")
          .called("loops")
          .help("Counts a node's edge to itself, whatever its weight, in the density.")
          .usage("", "Count self-loops in the density");

  /** Above this, every node of even a huge graph is alone. */
  private static final double MAX_RESOLUTION = 1e6;

  /** Only a method that raises modularity lists this among its parameters. */
  public static final Parameter<Double> RESOLUTION =
      Parameter.of(
              "resolution",
              "Resolution of groups",
              Range.above(0).to(MAX_RESOLUTION).noting("1 is usual"))
          .called("resolution")
          .reported()
          .help("Higher gives more and smaller clusters. 1 is the scale of Gephi's Modularity.")
          .usage(
              "G",
              "Higher gives smaller clusters; 1 is the usual scale. Left open, the default"
                  + " chooses");

  /** The resolution 1, for which the panel has a choice of its own. */
  public static final Control USUAL_SCALE =
      Control.named("Look for > Communities at the usual scale", "--resolution 1");

  /** Every method that partitions has it. */
  public static final Parameter<Integer> MIN_SIZE =
      Parameter.of("min-size", "Minimum cluster size", Range.wholeFrom(1))
          .byDefault(1)
          .in(Section.RESULT)
          .whenEmpty("Any size")
          .help(
              "A smaller cluster joins the one it is most tied to. With no tie, its nodes get"
                  + " none.")
          .usage("N", "A smaller cluster joins the one that it is most tied to");

  public static final Parameter<String> COLUMN =
      Parameter.of("column", "Column name", Names.PREFIX)
          .in(Section.RESULT)
          .help("The node columns get this name with _cluster, _ncut and _modularity.")
          .usage("PREFIX", "Start of the new columns' names in a graph file");

  public static final Parameter<Long> SEED =
      Parameter.of("seed", "Seed", Range.anyWhole())
          .byDefault(1L)
          .in(Section.RUN)
          .help("Starts the random choices. The same seed gives the same clusters.")
          .usage("N", "Seed of every random choice (default 1)");

  public static final Parameter<Integer> THREADS =
      Parameter.of("threads", "Threads", Range.wholeFrom(0).to(1024).noting("0 is all processors"))
          .byDefault(0)
          .called("number of threads")
          .in(Section.RUN)
          .whenEmpty("All processors")
          .help("Fewer leave processors free for other work. The result is the same.")
          .usage("N", "Default: all processors. Never changes the result");

  private Common() {}

  /**
   * Returns the presets of a method that offers these, in their usual words. The first is its
   * default.
   */
  public static Parameter<Preset> presets(Preset... offered) {
    Choices<Preset> choices = Choices.of(Preset.class);
    for (Preset preset : PRESETS.offered()) {
      if (List.of(offered).contains(preset)) {
        choices = choices.offer(preset, PRESETS.title(preset), PRESETS.help(preset));
      }
    }
    return PRESET.within(choices).byDefault(offered[0]);
  }

  /** Returns the parameters that say how edges are read, for a method that takes weights so. */
  public static List<Parameter<?>> edgeRules(WeightUse use) {
    return List.of(
        use == WeightUse.IGNORED
            ? WEIGHT.help(
                "This method ignores weights. They count only for the cut-off and the measures.")
            : WEIGHT,
        NO_WEIGHTS,
        TRANSFORM,
        CUTOFF,
        MERGE,
        use == WeightUse.STRENGTHS
            ? NEGATIVE
            : NEGATIVE
                .within(NEGATIVE_RULES.offer(NegativeWeights.STOP, "Keep them"))
                .help("If they are kept, the measures count them without their sign."));
  }
}
