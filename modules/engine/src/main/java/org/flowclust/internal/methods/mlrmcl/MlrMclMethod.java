package org.flowclust.internal.methods.mlrmcl;

import static org.flowclust.internal.parameter.Common.PRESET;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.parameter.Common.SEED;
import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.HUBS;
import static org.flowclust.internal.search.FlowParameters.INFLATION;
import static org.flowclust.internal.search.FlowParameters.REFINE;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Coarsening;
import org.flowclust.Correction;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.internal.cohesion.SharedNeighbours;
import org.flowclust.internal.cohesion.Tightening;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.LevelFlow;
import org.flowclust.internal.flow.RegularizedFlow;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.methods.rmcl.RMclMethod;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.multilevel.CoarseningStep;
import org.flowclust.internal.parameter.Choices;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Range;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.search.CommunitySearch;
import org.flowclust.internal.search.Dial;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** Multi-level regularized MCL (Satuluri and Parthasarathy, KDD 2009): {@link MultilevelFlow}. */
public class MlrMclMethod extends RMclMethod {
  public static final Parameter<Integer> COARSEST_SIZE =
      Parameter.of("coarsest-size", "Coarsest size", Range.wholeFrom(1))
          .reported()
          .help("The graph is shrunk to about this many nodes first. Smaller gives fewer clusters.")
          .usage("C", "Nodes at which coarsening stops");

  public static final Parameter<Coarsening> COARSENING =
      Parameter.of(
              "coarsening",
              "Coarsening",
              Choices.of(Coarsening.class)
                  .offer(Coarsening.PAIRS, "In pairs")
                  .offer(Coarsening.GROUPS, "In groups"))
          .help(
              "How nodes are joined to shrink the graph. The paper uses pairs; groups work better"
                  + " where a few nodes have most of the edges.")
          .usage("NAME", "pairs (as published) or groups");

  /** The coarsest size of the authors' program. */
  private static final int PAPER_COARSEST_SIZE = 1000;

  @Override
  public String title() {
    return "MLR-MCL";
  }

  @Override
  public String purpose() {
    return "Finds communities fast, on graphs of any size. The one to try first.";
  }

  @Override
  public String idea() {
    return title()
        + FLOW_IDEA
        + " It starts on a shrunken copy of the graph, and works back to the whole.";
  }

  @Override
  public String introduction() {
    return "MLR-MCL lets flow spread along the edges, and groups the nodes whose flow ends in the"
        + " same place. It is fast on graphs of any size. If in doubt, just click OK.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        CLUSTERS,
        INFLATION,
        BALANCE,
        COARSEST_SIZE,
        COARSENING,
        CORRECTION,
        Tightening.REWEIGHT,
        Tightening.TRIM,
        HUBS,
        REFINE,
        RESOLUTION);
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  /** Each piece keeps a supernode, so the rest would be coarsened further, even to a single one. */
  @Override
  public Values withPiecesCutOff(Values used, int pieces) {
    long size = (long) used.get(COARSEST_SIZE) + pieces;
    return used.with(COARSEST_SIZE, (int) Math.min(Integer.MAX_VALUE, size));
  }

  @Override
  protected Values fill(Values given, Network network) {
    boolean paper = given.get(PRESET) == Preset.PAPER;
    // Trimmed members would count towards a number of clusters, and a refinement put them back.
    boolean tight =
        given.get(PRESET) == Preset.MODULES
            && given.isOpen(CLUSTERS)
            && given.get(REFINE) == Refinement.NONE;
    return super.fill(tight ? Tightening.fill(given) : given, network)
        .orElse(COARSENING, paper ? Coarsening.PAIRS : Coarsening.GROUPS)
        .orElse(COARSEST_SIZE, paper ? PAPER_COARSEST_SIZE : CoarsestSizes.forModules(network));
  }

  @Override
  protected Attractors flow(Coarsener given, Values values, Workers workers, Monitor monitor) {
    Network network = given.finest().network();
    Coarsener coarsener = given;
    if (Tightening.reweights(values)) {
      monitor.progress("Reweighting the edges", 0);
      CoarseGraph reweighted = CoarseGraph.of(SharedNeighbours.weigh(network, workers));
      coarsener = new Coarsener(reweighted, values.get(SEED), workers);
    }
    Attractors found = multilevelFlow(coarsener, values, workers, monitor);
    int[] labels = Tightening.trimmed(network, found.labels(), values, workers);
    return new Attractors(labels, found.converged(), found.guarded());
  }

  private static Attractors multilevelFlow(
      Coarsener coarsener, Values values, Workers workers, Monitor monitor) {
    monitor.progress("Coarsening", 0);
    List<CoarseningStep> layers =
        coarsener.coarsen(values.get(COARSENING), values.get(COARSEST_SIZE));
    CoarseGraph finest = coarsener.finest();
    CoarseGraph coarsest = layers.isEmpty() ? finest : layers.get(layers.size() - 1).level;
    RegularizedFlow rmcl = iteration(values, workers);
    LevelFlow flow = keepsTopTwo(values) ? rmcl.startTopTwo(coarsest) : rmcl.startLevels(coarsest);
    return MultilevelFlow.run(finest, layers, flow, monitor);
  }

  /** The top-two flow is three times as fast, but leaves some parts for a refinement to join. */
  private static boolean keepsTopTwo(Values values) {
    return values.get(PRESET) != Preset.PAPER
        && values.get(CORRECTION) == Correction.CHANCE
        && values.get(BALANCE) == 0
        && values.get(REFINE) != Refinement.NONE;
  }

  @Override
  protected List<Advice> additions(Values values) {
    List<Advice> added = new ArrayList<>();
    if (values.get(COARSENING) == Coarsening.GROUPS) {
      added.add(
          Advice.of("Coarsening in groups, so that hubs, leaves and twins keep shrinking")
              .offBy(COARSENING.at(Coarsening.PAIRS)));
    }
    if (keepsTopTwo(values)) {
      added.add(
          Advice.of(
                  "Only the two strongest flows of each node, which its neighbours see as soon as"
                      + " they change")
              .offBy(PRESET.at(Preset.PAPER)));
    }
    added.addAll(Tightening.additions(values));
    added.addAll(super.additions(values));
    return added;
  }

  @Override
  protected List<Values> candidates(CommunitySearch search, Values given, Values filled) {
    if (!given.isOpen(COARSEST_SIZE)) {
      return List.of(filled);
    }
    List<Values> candidates = new ArrayList<>();
    boolean refined = filled.get(REFINE) != Refinement.NONE;
    for (int size :
        CoarsestSizes.forCommunities(
            search.coarsener(), refined, refined ? 1 : search.affordable())) {
      candidates.add(filled.with(COARSEST_SIZE, size));
    }
    return candidates;
  }

  /**
   * A refinement closes what gap is left, and better than extreme values of R-MCL's dials would.
   */
  @Override
  protected List<Dial> dials(boolean refined) {
    List<Dial> dials = new ArrayList<>(List.of(Dial.ofNodes(COARSEST_SIZE)));
    if (!refined) {
      dials.addAll(super.dials(false));
    }
    return dials;
  }
}
