package org.flowclust.statistics.internal.clusters;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowclust.Settings;

/** What is kept of the run that wrote a column: how it weighed edges, and what its report shows. */
final class RunRecord {
  /** The settings that say how edges are weighed, by their names. */
  static final List<String> EDGE_RULES =
      List.of("weight", "no-weights", "transform", "cutoff", "merge", "negative");

  /** Stands for the colours of a run whose report has none that were on the screen. */
  static final long NO_KEY = 0;

  /** The algorithm and its edge rules; all else has its default. */
  final Settings settings;

  /** The name of the class under which Gephi keeps the report; empty once a later run has it. */
  final String statistic;

  /** {@link Digests#ofClusters} and {@link Digests#ofColours}, as the run left them. */
  final long clusters;

  final long colours;

  /** These hold for as long as the clusters are those of the run. */
  final List<RunMeasure> measures;

  RunRecord(
      Settings settings, String statistic, long clusters, long colours, List<RunMeasure> measures) {
    this.measures = measures;
    this.settings = settings;
    this.statistic = statistic;
    this.clusters = clusters;
    this.colours = colours;
  }

  /** Returns settings with the edge rules that a source has. */
  static Settings withEdgeRules(Settings start, Function<String, Optional<String>> source) {
    Settings settings = start;
    for (String rule : EDGE_RULES) {
      Optional<String> value = source.apply(rule);
      if (value.isPresent() && !value.equals(settings.get(rule))) {
        settings = settings.with(rule, value.get());
      }
    }
    return settings;
  }

  RunRecord withoutReport() {
    return new RunRecord(settings, "", clusters, colours, measures);
  }
}
