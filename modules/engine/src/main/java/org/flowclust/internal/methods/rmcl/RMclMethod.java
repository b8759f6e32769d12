package org.flowclust.internal.methods.rmcl;

import static org.flowclust.internal.parameter.Common.PRESET;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.HUBS;
import static org.flowclust.internal.search.FlowParameters.INFLATION;
import static org.flowclust.internal.search.FlowParameters.REFINE;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Correction;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.FlowVariant;
import org.flowclust.internal.flow.RegularizedFlow;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.parameter.Choices;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Range;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.search.CommunitySearch;
import org.flowclust.internal.search.Dial;
import org.flowclust.internal.search.FlowMethod;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Regularized MCL: Algorithm 2 of Satuluri and Parthasarathy (KDD 2009). Its iteration is {@link
 * RegularizedFlow}. MLR-MCL extends it.
 */
public class RMclMethod extends FlowMethod {
  public static final Parameter<Double> BALANCE =
      Parameter.of("balance", "Balance", Range.from(0).to(5).noting("0.5 is usual"))
          .reported()
          .help("Higher holds large clusters back, for more even sizes. 0 turns it off.")
          .usage("B", "Higher holds large clusters back");

  public static final Parameter<Correction> CORRECTION =
      Parameter.of(
              "correction",
              "Correction",
              Choices.of(Correction.class)
                  .offer(Correction.NONE, "None")
                  .offer(Correction.CHANCE, "For chance"))
          .help("Keeps a large cluster from drawing nodes in by its size alone.")
          .usage("NAME", "none (as published) or chance");

  /** What the report says of every flow outside the {@code paper} preset. */
  public static final Advice LIGHT_ADDITION =
      Advice.of(
              "Lighter loops, at most "
                  + FlowVariant.WIDEST
                  + " flows a node, no more work on settled nodes, and disconnected clusters"
                  + " split up")
          .offBy(PRESET.at(Preset.PAPER));

  /** The balance of the authors' program. */
  public static final double USUAL_BALANCE = 0.5;

  /** Tried beside the usual inflation, for broader communities. */
  private static final double LOW_INFLATION = 1.5;

  private static final Dial BALANCE_DIAL = Dial.of(BALANCE, 0.25, 0, 3);

  @Override
  public String title() {
    return "R-MCL";
  }

  @Override
  public String purpose() {
    return "Finds communities as MLR-MCL does, on the whole graph at once. Slower.";
  }

  @Override
  public String idea() {
    return title()
        + FLOW_IDEA
        + " Each node follows its neighbours, which keeps groups from crumbling.";
  }

  @Override
  public String introduction() {
    return "R-MCL lets flow spread along the edges, and groups the nodes whose flow ends in the"
        + " same place. On a large graph, MLR-MCL does the same much faster.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CLUSTERS, INFLATION, BALANCE, CORRECTION, HUBS, REFINE, RESOLUTION);
  }

  /** Its flow makes no random choice, but the seed picks the edges that further runs miss. */
  @Override
  public boolean isRandom() {
    return true;
  }

  @Override
  public List<String> flowCitations(Values used) {
    List<String> papers = new ArrayList<>();
    papers.add(
        title()
            + ": V. Satuluri and S. Parthasarathy. Scalable graph clustering using stochastic"
            + " flows: applications to community discovery. KDD 2009.");
    if (used.get(BALANCE) > 0) {
      papers.add(
          "Balance: V. Satuluri, S. Parthasarathy and D. Uçar. Markov clustering of protein"
              + " interaction networks with improved balance and scalability. ACM BCB 2010.");
    }
    papers.add(MCL_CITATION);
    return papers;
  }

  @Override
  protected Values fill(Values given, Network network) {
    Preset preset = given.get(PRESET);
    Values filled =
        given.orElse(
            CORRECTION, preset == Preset.COMMUNITIES ? Correction.CHANCE : Correction.NONE);
    boolean balanced = preset != Preset.PAPER && filled.get(CORRECTION) == Correction.NONE;
    return filled.orElse(BALANCE, balanced ? USUAL_BALANCE : 0);
  }

  /** Returns the iteration that these values ask for. */
  protected static RegularizedFlow iteration(Values values, Workers workers) {
    FlowVariant variant =
        values.get(PRESET) == Preset.PAPER ? FlowVariant.published() : FlowVariant.light();
    return new RegularizedFlow(
        values.get(CORRECTION) == Correction.CHANCE ? variant.corrected() : variant,
        values.get(INFLATION),
        values.get(BALANCE),
        values.get(HUBS),
        workers);
  }

  @Override
  protected Attractors flow(Coarsener coarsener, Values values, Workers workers, Monitor monitor) {
    RegularizedFlow rmcl = iteration(values, workers);
    return rmcl.converge(coarsener.finest(), rmcl.start(coarsener.finest()), monitor);
  }

  @Override
  protected boolean splitsClusters(Values values) {
    return values.get(PRESET) != Preset.PAPER;
  }

  @Override
  protected List<Advice> additions(Values values) {
    List<Advice> added = new ArrayList<>();
    if (values.get(CORRECTION) == Correction.CHANCE) {
      added.add(
          Advice.of(
                  "A correction for chance, which balances the clusters as the flow runs: only flow"
                      + " beyond a cluster's share of the whole counts")
              .offBy(CORRECTION.at(Correction.NONE)));
    }
    if (values.get(BALANCE) > 0) {
      added.add(
          Advice.of(
                  "The balance of Satuluri, Parthasarathy and Uçar (2010), which holds large"
                      + " clusters back")
              .offBy(BALANCE.at(0.0)));
    }
    if (values.get(PRESET) != Preset.PAPER) {
      added.add(LIGHT_ADDITION);
    }
    return added;
  }

  @Override
  protected Finding communities(CommunitySearch search, Values given, Values filled) {
    List<Values> candidates = new ArrayList<>(candidates(search, given, filled));
    if (given.isOpen(BALANCE) && filled.get(REFINE) == Refinement.NONE) {
      candidates.add(candidates.get(0).with(BALANCE, filled.get(BALANCE) + USUAL_BALANCE));
    }
    return search.best(candidates);
  }

  /** Returns the granularities worth trying for communities, the most promising first. */
  protected List<Values> candidates(CommunitySearch search, Values given, Values filled) {
    return given.isOpen(INFLATION)
        ? List.of(filled, filled.with(INFLATION, LOW_INFLATION))
        : List.of(filled);
  }

  @Override
  protected List<Dial> dials(boolean refined) {
    return refined ? List.of(Dial.INFLATION) : List.of(Dial.INFLATION, BALANCE_DIAL);
  }
}
