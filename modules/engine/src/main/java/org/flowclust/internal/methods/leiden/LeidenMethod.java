package org.flowclust.internal.methods.leiden;

import static org.flowclust.internal.parameter.Common.PRESET;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.parameter.Common.SEED;

import java.util.List;
import java.util.Optional;
import org.flowclust.Preset;
import org.flowclust.internal.consensus.Consensus;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Choices;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Section;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** {@link Leiden} (Traag, Waltman and van Eck, 2019) for modularity, from single nodes. */
public final class LeidenMethod implements Method {
  /** The paper's θ, in the unit of the user's weights. */
  private static final double RANDOMNESS = 0.01;

  private static final Parameter<Double> SCALE =
      RESOLUTION
          .byDefault(1.0)
          .in(Section.RESULT)
          .help("Higher gives more and smaller clusters. 1 is the scale of Gephi's Modularity.");

  @Override
  public String title() {
    return "Leiden";
  }

  @Override
  public String purpose() {
    return "Finds connected communities of high modularity. The successor of Gephi's Modularity.";
  }

  @Override
  public String idea() {
    return "Leiden moves nodes, and then whole parts of clusters, to wherever the modularity rises"
        + " most. Every cluster is connected.";
  }

  @Override
  public Parameter<Preset> presets() {
    return PRESET.within(
        Choices.of(Preset.class)
            .offer(Preset.COMMUNITIES, "Communities", "As good as the published form, and faster.")
            .offer(
                Preset.PAPER,
                Common.PRESETS.title(Preset.PAPER),
                Common.PRESETS.help(Preset.PAPER)));
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SCALE);
  }

  @Override
  public WeightUse weights() {
    return WeightUse.STRENGTHS;
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  @Override
  public Finding run(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    monitor.progress("Moving nodes", 0);
    boolean paper = values.get(PRESET) == Preset.PAPER;
    Leiden leiden = new Leiden(values.get(SCALE), values.get(SEED), workers);
    Clustering found =
        (paper ? leiden.thorough().withRandomness(RANDOMNESS / graph.unit()) : leiden)
            .fromScratch(CoarseGraph.of(graph.network()), Leiden.USUAL_ITERATIONS);
    Advice greedy =
        Advice.of(
                "Each node joins its best subcluster and not a random one, and only nodes that"
                    + " may move are queued")
            .offBy(PRESET.at(Preset.PAPER));
    return new Finding(found, values, true, paper ? List.of() : List.of(greedy));
  }

  @Override
  public Finding combine(
      InputGraph graph, Finding first, List<Cover> runs, Workers workers, Monitor monitor) {
    Values values = first.values();
    return first.withClusters(
        Consensus.of(
            CoarseGraph.of(graph.network()), runs, values.get(SCALE), values.get(SEED), workers));
  }

  @Override
  public Optional<Advice> remedy(Symptom symptom, Values used) {
    switch (symptom) {
      case GIANT:
        return Optional.of(Advice.of("To split it, raise the resolution").by(SCALE).then("."));
      case SHATTERED:
      case SINGLETONS:
        return Optional.of(
            Advice.of("For larger groups, lower the resolution").by(SCALE).then("."));
      default:
        return Optional.empty();
    }
  }

  @Override
  public List<String> citations(Values used) {
    return used.find(Assurance.RUNS).orElse(1) > 1
        ? List.of(Leiden.CITATION, Consensus.CITATION)
        : List.of(Leiden.CITATION);
  }
}
