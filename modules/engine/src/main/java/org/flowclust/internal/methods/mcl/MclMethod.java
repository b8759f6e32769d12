package org.flowclust.internal.methods.mcl;

import static org.flowclust.internal.parameter.Common.PRESET;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.HUBS;
import static org.flowclust.internal.search.FlowParameters.INFLATION;
import static org.flowclust.internal.search.FlowParameters.REFINE;

import java.util.List;
import org.flowclust.Preset;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.MarkovFlow;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.multilevel.Coarsener;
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

/** Markov clustering (van Dongen, 2000). Its iteration is {@link MarkovFlow}. */
public final class MclMethod extends FlowMethod {
  public static final Parameter<Integer> EXPANSION =
      Parameter.of("expansion", "Expansion", Range.wholeFrom(2).to(6))
          .byDefault(2)
          .help(
              "The steps that flow takes in a round. Higher gives larger clusters, far more"
                  + " slowly.")
          .usage("E", "Power of the matrix (default 2)");

  @Override
  public String title() {
    return "MCL";
  }

  @Override
  public String purpose() {
    return "Markov clustering: finds many small, tight groups, such as protein complexes.";
  }

  @Override
  public String idea() {
    return title() + FLOW_IDEA;
  }

  @Override
  public String introduction() {
    return "MCL (Markov clustering) finds many small, tight groups, and is the usual choice for"
        + " protein complexes and gene families. For broad communities, MLR-MCL is faster.";
  }

  @Override
  public Parameter<Preset> presets() {
    return PRESET.byDefault(Preset.MODULES);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CLUSTERS, INFLATION, EXPANSION, HUBS, REFINE, RESOLUTION);
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  /** Its columns grow to over a thousand entries. */
  @Override
  public boolean runsSideBySide(Values used) {
    return false;
  }

  @Override
  protected List<String> flowCitations(Values used) {
    return List.of(MCL_CITATION);
  }

  @Override
  protected Values fill(Values given, Network network) {
    return given;
  }

  @Override
  protected Attractors flow(Coarsener coarsener, Values values, Workers workers, Monitor monitor) {
    boolean paper = values.get(PRESET) == Preset.PAPER;
    MarkovFlow flow =
        new MarkovFlow(paper, values.get(INFLATION), values.get(EXPANSION), values.get(HUBS));
    CoarseGraph level = coarsener.finest();
    // Another order could change the rounding of the published flow's sums.
    return paper
        ? flow.run(level, workers, monitor)
        : flow.run(level, NearOrder.of(level, workers), workers, monitor);
  }

  @Override
  protected boolean splitsClusters(Values values) {
    return false;
  }

  @Override
  protected List<Advice> additions(Values values) {
    return values.get(PRESET) == Preset.PAPER
        ? List.of()
        : List.of(
            Advice.of(
                    "The loops and pruning of van Dongen's mcl program, and no products under a"
                        + " thousandth of its cut-off")
                .offBy(PRESET.at(Preset.PAPER)));
  }

  @Override
  protected Finding communities(CommunitySearch search, Values given, Values filled) {
    return given.isOpen(INFLATION) ? search.climbInflation(filled) : search.best(List.of(filled));
  }

  @Override
  protected List<Dial> dials(boolean refined) {
    return List.of(Dial.INFLATION);
  }
}
