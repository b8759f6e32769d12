package org.flowclust.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Assessment;
import org.flowclust.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** A finished run: all that columns, reports and files are made from. */
public final class Outcome {
  private final InputGraph graph;
  private final Settings requested;
  private final Assessment assessment;
  private final Finding finding;
  private final Quality quality;
  private final @Nullable Quality unrefinedQuality;
  private final List<Advice> warnings;
  private final double seconds;

  Outcome(
      InputGraph graph,
      Settings requested,
      Assessment assessment,
      Workers workers,
      long startNanos) {
    this.graph = graph;
    this.requested = requested;
    this.assessment = assessment;
    finding = assessment.finding();
    quality = Quality.of(graph.network(), finding.clusters(), workers);
    unrefinedQuality =
        finding
            .unrefined()
            .map(
                before ->
                    before == finding.clusters()
                        ? quality
                        : Quality.of(graph.network(), before, workers))
            .orElse(null);
    List<Advice> all = new ArrayList<>(graph.warnings());
    all.addAll(Warnings.about(graph.network(), method(), assessment, quality));
    warnings = List.copyOf(all);
    seconds = (System.nanoTime() - startNanos) / 1e9;
  }

  /** Returns the graph that was clustered. */
  public InputGraph graph() {
    return graph;
  }

  /** Returns the settings as they were given. */
  public Settings requested() {
    return requested;
  }

  /** Returns the settings with every chosen value filled in. They give this result again. */
  public Settings chosen() {
    return Bridge.with(requested, finding.values());
  }

  /** Returns the method that ran. */
  public Method method() {
    return Bridge.method(requested.algorithm());
  }

  /** Says in a few words what shaped the clusters: "R-MCL; consensus of 9 runs". */
  public String whatRan() {
    Values used = finding.values();
    int runs = graph.network().edgeCount() == 0 ? 1 : used.find(Assurance.RUNS).orElse(1);
    int least = assessment.leastSize();
    return method().whatRan(used)
        + (runs > 1 ? "; consensus of " + runs + " runs" : "")
        + (least > 1 ? "; minimum cluster size " + Text.grouped(least) : "");
  }

  /** Returns the papers on all that found these clusters, their scale and their levels. */
  public List<String> citations() {
    Set<String> papers = new LinkedHashSet<>(method().citations(finding.values()));
    if (assessment.choice().isPresent() || assessment.levels().size() > 1) {
      papers.add(Leiden.CITATION);
    }
    return List.copyOf(papers);
  }

  /** Returns what the algorithm found, and how. */
  public Finding finding() {
    return finding;
  }

  /** Returns the verdict on structure, the confidence and the levels. */
  public Assessment assessment() {
    return assessment;
  }

  /** Returns the clusters. */
  public Cover clusters() {
    return finding.clusters();
  }

  /**
   * Returns the clusters as a partition, by {@link Cover#partition}, for a measure that needs one.
   */
  public Clustering clustering() {
    return finding.clustering();
  }

  /** Returns the measures of the clusters. */
  public Quality quality() {
    return quality;
  }

  /** Returns the measures of the flow's own clusters, if they were refined. */
  public Optional<Quality> unrefinedQuality() {
    return Optional.ofNullable(unrefinedQuality);
  }

  /** Returns plain sentences on what is poor about the result, and what to try. */
  public List<Advice> warnings() {
    return warnings;
  }

  /** Returns the time of all searching, clustering, refining and measuring. */
  public double seconds() {
    return seconds;
  }
}
