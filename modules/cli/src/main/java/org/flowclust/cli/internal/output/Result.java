package org.flowclust.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowclust.cli.internal.input.Dataset;
import org.flowclust.cli.internal.input.NodeLabels;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.picture.Overlay;
import org.flowclust.render.internal.report.ClusterReport;
import org.jspecify.annotations.Nullable;

/** All that the outputs are made from. */
public final class Result {
  private static final Measure ALL_CLUSTERS =
      Measure.words("clusters", "Clusters", "All of a node's clusters.");

  final Dataset dataset;
  final Outcome outcome;
  final double readSeconds;
  final long writeStartNanos = System.nanoTime();
  @Nullable NodeLabels comparison;
  @Nullable Agreement agreement;
  @Nullable NodeLabels annotation;
  @Nullable Enrichment enrichment;

  final List<Measure.Series> furtherColumns = new ArrayList<>();

  final Set<Overlay.Part> pictureParts = EnumSet.allOf(Overlay.Part.class);

  private @Nullable NamedClusters clusters;
  private final String input;
  private final Map<String, String> readingFlags;
  private final List<String> fileNotes = new ArrayList<>();
  private final List<String> fileWarnings = new ArrayList<>();

  /** Gathers a finished run. The input's name and the flags are for the command that repeats it. */
  public Result(
      Dataset dataset,
      Outcome outcome,
      double readSeconds,
      String input,
      Map<String, String> readingFlags) {
    this.dataset = dataset;
    this.outcome = outcome;
    this.readSeconds = readSeconds;
    this.input = input;
    this.readingFlags = readingFlags;
  }

  /**
   * Widens the node table by the run's levels, and by those of its other columns that are wanted:
   * all of a node's clusters, and the measures for each node.
   */
  public void addColumns(Predicate<String> wanted) {
    Cover clusters = outcome.clusters();
    if (wanted.test(ALL_CLUSTERS.name())) {
      furtherColumns.add(
          ALL_CLUSTERS.of(
              node ->
                  Arrays.stream(clusters.clustersOf(node))
                      .mapToObj(Integer::toString)
                      .collect(Collectors.joining(";"))));
    }
    for (Measure.Series series : outcome.finding().nodeMeasures()) {
      if (wanted.test(series.measure().name())) {
        furtherColumns.add(series);
      }
    }
    furtherColumns.addAll(outcome.finding().levelColumns());
  }

  /** Leaves parts out of the pictures. */
  public void leaveOut(Set<Overlay.Part> parts) {
    pictureParts.removeAll(parts);
  }

  /** Adds what there is to say about a file. */
  public void add(Remarks remarks) {
    fileNotes.addAll(remarks.notes());
    fileWarnings.addAll(remarks.warnings());
  }

  /** Adds the agreement with known groups. */
  public void add(NodeLabels groups, Agreement measured) {
    comparison = groups;
    agreement = measured;
    add(groups.remarks());
  }

  /** Adds the over-represented terms. */
  public void add(NodeLabels terms, Enrichment measured) {
    annotation = terms;
    enrichment = measured;
    add(terms.remarks());
  }

  NamedClusters clusters(Monitor monitor) {
    clusters = clusters != null ? clusters : new NamedClusters(this, monitor);
    return clusters;
  }

  void warn(String sentence) {
    if (!fileWarnings.contains(sentence)) {
      fileWarnings.add(sentence);
    }
  }

  /** Returns the warnings on the files and on the clusters. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(fileWarnings);
    all.addAll(Advice.textsFor(Audience.COMMAND, outcome.warnings()));
    return all;
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(fileNotes);
    all.addAll(outcome.graph().notes());
    return all;
  }

  String report(Monitor monitor) {
    return report().selfContained(monitor);
  }

  String reportForGephi() {
    return report().forGephi(Monitor.NONE);
  }

  private ClusterReport report() {
    ClusterReport report =
        ClusterReport.of(outcome, dataset::label)
            .withColours(clusters(Monitor.NONE).colours)
            .withTable(clusters(Monitor.NONE).table(Monitor.NONE))
            .withInput(input)
            .withWarnings(fileWarnings)
            .withNotes(fileNotes);
    readingFlags.forEach(report::withOption);
    if (comparison != null && agreement != null) {
      report.withAgreement(comparison.name(), agreement);
    }
    if (annotation != null && enrichment != null) {
      report.withEnrichment(annotation.name(), enrichment);
    }
    return report;
  }
}
