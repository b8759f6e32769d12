package org.flowclust.internal.search;

import static org.flowclust.internal.parameter.Common.PRESET;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.INFLATION;
import static org.flowclust.internal.search.FlowParameters.REFINE;
import static org.flowclust.internal.search.FlowParameters.USUAL_INFLATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.internal.consensus.MaxModularity;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** What the flow methods share: they choose whatever is left open, run their flow and refine it. */
public abstract class FlowMethod implements Method {
  /** How every flow method works, to follow its title. */
  protected static final String FLOW_IDEA =
      " lets flow spread along the edges, again and again strengthening what is already strong."
          + " Nodes whose flow ends in the same place form a cluster.";

  /** The work that every flow method builds on. */
  protected static final String MCL_CITATION =
      "MCL: S. van Dongen. Graph clustering by flow simulation. PhD thesis, University of Utrecht,"
          + " 2000.";

  /** For the methods' own packages. */
  protected FlowMethod() {}

  /**
   * Returns the values with the preset's own in place of the method's open ones, before a search.
   */
  protected abstract Values fill(Values given, Network network);

  /** Runs the flow on the coarsener's finest level, with values that are filled in. */
  protected abstract Attractors flow(
      Coarsener coarsener, Values values, Workers workers, Monitor monitor);

  /** Returns whether the flow's clusters are split into their connected parts. */
  protected abstract boolean splitsClusters(Values values);

  /** Returns a sentence for each thing in the flow that is not in the method's paper. */
  protected abstract List<Advice> additions(Values values);

  /** Chooses the granularity for the {@code communities} preset, and returns refined clusters. */
  protected abstract Finding communities(CommunitySearch search, Values given, Values filled);

  /** Returns the dials that give more clusters, in the order in which a search turns them. */
  protected abstract List<Dial> dials(boolean refined);

  @Override
  public Parameter<Preset> presets() {
    return PRESET;
  }

  @Override
  public WeightUse weights() {
    return WeightUse.STRENGTHS;
  }

  /**
   * A number of clusters, an inflation and the highest modularity each name a scale of their own.
   */
  @Override
  public boolean leavesScaleOpen(Values given) {
    return given.get(PRESET) == Preset.COMMUNITIES
        && given.find(REFINE).orElse(Refinement.MODULARITY) == Refinement.MODULARITY
        && given.isOpen(RESOLUTION)
        && given.isOpen(INFLATION)
        && given.isOpen(CLUSTERS);
  }

  @Override
  public String whatRan(Values used) {
    return title() + FlowRefinement.words(used);
  }

  /** Returns the papers on its own flow. */
  protected abstract List<String> flowCitations(Values used);

  @Override
  public List<String> citations(Values used) {
    List<String> papers = new ArrayList<>(flowCitations(used));
    papers.addAll(FlowRefinement.citations(used));
    papers.addAll(FlowConsensus.citations(used));
    return papers;
  }

  @Override
  public Finding run(InputGraph graph, Values given, Workers workers, Monitor monitor) {
    Trials trials = new Trials(this, graph, given, workers);
    boolean communities = given.get(PRESET) == Preset.COMMUNITIES;
    Values filled =
        fill(
            given
                .orElse(INFLATION, USUAL_INFLATION)
                .orElse(REFINE, communities ? Refinement.MODULARITY : Refinement.NONE),
            graph.network());
    filled = withResolution(given, filled);
    Finding found;
    if (given.find(CLUSTERS).isPresent()) {
      found = trials.refine(new CountSearch(this, trials, given, monitor).run(filled), monitor);
    } else if (communities) {
      found = communities(new CommunitySearch(trials, monitor), given, filled);
    } else {
      found = trials.refine(trials.flow(filled, monitor), monitor);
    }
    if (filled.get(REFINE) == Refinement.MAX_MODULARITY && given.find(CLUSTERS).isEmpty()) {
      monitor.progress("Raising the modularity", 1);
      found = maximised(found, trials, workers);
    }
    return warned(found.withTrials(trials.tried()), trials);
  }

  /**
   * A refinement at resolution 1 would merge back whatever a higher inflation splits. So the
   * resolution follows an inflation that the user sets: (r/2)², which is 1 at the usual one.
   */
  private static Values withResolution(Values given, Values filled) {
    if (!FlowParameters.heedsResolution(filled) || given.get(PRESET) == Preset.PAPER) {
      return filled;
    }
    double ratio =
        filled.get(REFINE) == Refinement.MAX_MODULARITY
            ? 1
            : given.find(INFLATION).orElse(USUAL_INFLATION) / USUAL_INFLATION;
    return filled.orElse(RESOLUTION, Double.valueOf(Text.rounded(ratio * ratio)));
  }

  private static Finding maximised(Finding found, Trials trials, Workers workers) {
    Values values = found.values();
    return found
        .withClusters(
            MaxModularity.of(
                trials.level(),
                List.of(found.clusters()),
                FlowParameters.resolution(values),
                values.get(Common.SEED),
                workers))
        .withAddition(
            Advice.of(
                    "Leiden searches from scratch for the highest modularity, which may replace the"
                        + " flow's clusters altogether")
                .offBy(REFINE.at(Refinement.MODULARITY)));
  }

  /** Adds the warnings on what was asked for and not done. */
  static Finding warned(Finding found, Trials trials) {
    return warnedOfResolution(
        found.values().find(CLUSTERS).isPresent() ? CountWarnings.addTo(found, trials) : found);
  }

  @Override
  public Finding withJoined(Finding found, Cover joined) {
    Finding left = found.withClusters(joined).withoutWarnings();
    return warnedOfResolution(
        left.values().find(CLUSTERS).isPresent() ? CountWarnings.afterJoining(left) : left);
  }

  private static Finding warnedOfResolution(Finding found) {
    Values values = found.values();
    if (values.find(RESOLUTION).isEmpty() || FlowParameters.heedsResolution(values)) {
      return found;
    }
    return found.withWarning(
        Advice.of("The resolution")
            .by(RESOLUTION)
            .then(" had no effect. It needs a refinement for modularity")
            .by(REFINE.at(Refinement.MODULARITY))
            .then(", and no number of clusters."));
  }

  /** A consensus gives up a little of a measure, so whoever aims at an extreme gets one run. */
  @Override
  public int usualRuns(Values given, Network network) {
    Refinement aim = given.find(REFINE).orElse(Refinement.MODULARITY);
    boolean extreme = aim == Refinement.MAX_MODULARITY || aim == Refinement.NCUT;
    return given.get(PRESET) == Preset.COMMUNITIES && !extreme
        ? FlowConsensus.usualRuns(network)
        : 1;
  }

  @Override
  public boolean runsSideBySide(Values used) {
    return used.get(PRESET) != Preset.PAPER;
  }

  @Override
  public Finding combine(
      InputGraph graph, Finding first, List<Cover> runs, Workers workers, Monitor monitor) {
    return FlowConsensus.combine(this, graph, first, runs, workers, monitor);
  }

  @Override
  public Optional<Advice> remedy(Symptom symptom, Values used) {
    switch (symptom) {
      case GIANT:
        return giantRemedy(used);
      case SHATTERED:
        return shatteredRemedy(used);
      case SINGLETONS:
        return Optional.of(
            Advice.of("For larger groups, look for communities")
                .by(PRESET.at(Preset.COMMUNITIES))
                .then(", ask for fewer clusters")
                .by(CLUSTERS)
                .then(", or lower the inflation")
                .by(INFLATION)
                .then("."));
      case CHANCE:
        return Optional.of(
            Advice.of(
                "If its edges join two kinds of node, such as people and events, cluster the links"
                    + " within one kind."));
      case UNSETTLED:
        return Optional.of(Advice.of("A higher inflation").by(INFLATION).then(" settles sooner."));
      default:
        return Optional.empty();
    }
  }

  private static Optional<Advice> shatteredRemedy(Values used) {
    if (used.find(CLUSTERS).isPresent()) {
      return Optional.empty();
    }
    Advice lower = Advice.of("lower the inflation").by(INFLATION).then(".");
    return Optional.of(
        used.get(PRESET) == Preset.COMMUNITIES
            ? Advice.of("For larger groups, ").then(lower)
            : Advice.of("Unless you want groups that small, look for communities")
                .by(PRESET.at(Preset.COMMUNITIES))
                .then(", or ")
                .then(lower));
  }

  private static Optional<Advice> giantRemedy(Values used) {
    if (used.find(CLUSTERS).isPresent()) {
      return used.get(CLUSTERS) == 1
          ? Optional.empty()
          : Optional.of(
              Advice.of("Ask for more clusters").by(CLUSTERS).then(", or leave the number open."));
    }
    return Optional.of(
        used.get(PRESET) == Preset.COMMUNITIES
            ? Advice.of(
                    "It may have no clear parts. To split it anyway, ask for a number"
                        + " of clusters")
                .by(CLUSTERS)
                .then(", or look for modules")
                .by(PRESET.at(Preset.MODULES))
                .then(".")
            : Advice.of("Look for communities")
                .by(PRESET.at(Preset.COMMUNITIES))
                .then(", or raise the inflation")
                .by(INFLATION)
                .then("."));
  }
}
