package org.flowclust.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flowclust.Preset;
import org.flowclust.internal.consensus.Majority;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * A clustering method, and all that the rest of FlowClust knows about it. Flags, help, panels,
 * validation, saved settings, columns, the JSON and the report follow from what it declares here.
 *
 * <p>A method holds no state. Its result depends only on the graph and the values, never on the
 * number of threads. It asks the monitor in every long loop, and announces large arrays to {@code
 * Memory}.
 */
public interface Method {
  /** Returns the name as its paper prints it: "MLR-MCL". In lower case it is the command's word. */
  String title();

  /** Returns what it is good for, in one line. */
  String purpose();

  /** Returns how it works, in two or three plain sentences for the report. */
  String idea();

  /** Returns the sentences that head its panel. */
  default String introduction() {
    return idea();
  }

  /** Returns the presets that it offers, and its default. */
  default Parameter<Preset> presets() {
    return Common.presets(Preset.PAPER);
  }

  /** Returns its own parameters, in the order in which they are shown. */
  List<Parameter<?>> parameters();

  /** Returns how it takes weights. */
  WeightUse weights();

  /** Returns whether its runs differ with the seed, so that it offers their consensus. */
  boolean isRandom();

  /**
   * Returns whether it puts every node in exactly one cluster, so that small ones can be joined.
   */
  default boolean partitions() {
    return true;
  }

  /** Returns whether these values leave the resolution to be chosen for the graph. */
  default boolean leavesScaleOpen(Values given) {
    return false;
  }

  /** Returns its title, and in a few words whatever else shaped a run's clusters. */
  default String whatRan(Values used) {
    return title();
  }

  /** Returns every measure that it may give for each node. Each becomes a node column. */
  default List<Measure> nodeMeasures() {
    return List.of();
  }

  /** Clusters a graph. The finding's values have all that was left open filled in. */
  Finding run(InputGraph graph, Values values, Workers workers, Monitor monitor);

  /** Returns how many runs are combined if the user names no number. It follows no clock. */
  default int usualRuns(Values given, Network network) {
    return 1;
  }

  /** Returns the values for a further run, whose hidden edges left so many more components. */
  default Values withPiecesCutOff(Values used, int pieces) {
    return used;
  }

  /** Returns whether a run needs so little memory that each thread may do one of its own. */
  default boolean runsSideBySide(Values used) {
    return true;
  }

  /**
   * Returns the consensus of runs that had the first one's values. That one saw the whole graph,
   * and heads the list. What it says of its own clusters must not be handed on.
   */
  default Finding combine(
      InputGraph graph, Finding first, List<Cover> runs, Workers workers, Monitor monitor) {
    Cover agreed = Majority.of(graph.network(), runs, workers);
    return new Finding(agreed, first.values(), first.converged(), first.additions());
  }

  /** Returns a finding after its small clusters were joined, with warnings that still hold. */
  default Finding withJoined(Finding found, Cover joined) {
    return found.withClusters(joined);
  }

  /** Returns what to try about a symptom. With no remedy, it is no fault here and goes unsaid. */
  Optional<Advice> remedy(Symptom symptom, Values used);

  /** Returns the papers to cite for a run with these values. */
  List<String> citations(Values used);

  /** Returns the command's word for it: "mlr-mcl". */
  default String name() {
    return title().toLowerCase(Locale.ROOT);
  }

  /** Returns the defaults of its own parameters and of those that every method has. */
  default Values defaults() {
    List<Parameter<?>> all = new ArrayList<>();
    all.add(presets());
    all.addAll(parameters());
    all.addAll(Common.edgeRules(weights()));
    if (partitions()) {
      all.add(Common.MIN_SIZE);
    }
    all.add(Common.COLUMN.byDefault(name().replace('-', '_')));
    all.add(Assurance.LEVELS);
    all.add(Assurance.CONFIDENCE);
    if (isRandom()) {
      all.add(Assurance.RUNS);
    }
    all.add(isRandom() ? Common.SEED : Common.SEED.withoutField());
    all.add(Common.THREADS);
    return new Values(title(), all);
  }
}
