package org.flowclust.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.text.Advice;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, and how. This is the one type of result: columns, reports and files know
 * nothing else of a method's work. It is immutable, and each {@code with} method returns a copy.
 */
public final class Finding {
  /** A result has no more levels than this. */
  public static final int MOST_LEVELS = 7;

  private Cover clusters;
  private Values values;
  private final boolean converged;
  private List<Advice> additions;
  private List<Advice> warnings = List.of();
  private List<Measure.Series> nodeMeasures = List.of();
  private List<Measure.Series> clusterMeasures = List.of();
  private List<Cover> levels = List.of();
  private List<Exhibit> exhibits = List.of();
  private Map<String, Object> facts = Map.of();
  private List<Trial> trials = List.of();
  private @Nullable Clustering unrefined;
  private @Nullable String untestable;

  /**
   * Records a result.
   *
   * @param values the values with every chosen one filled in
   * @param additions a sentence for each thing that ran and is not in the method's paper
   */
  public Finding(Cover clusters, Values values, boolean converged, List<Advice> additions) {
    this.clusters = clusters;
    this.values = values;
    this.converged = converged;
    this.additions = List.copyOf(additions);
  }

  private Finding copy() {
    Finding copy = new Finding(clusters, values, converged, additions);
    copy.warnings = warnings;
    copy.nodeMeasures = nodeMeasures;
    copy.clusterMeasures = clusterMeasures;
    copy.levels = levels;
    copy.exhibits = exhibits;
    copy.facts = facts;
    copy.trials = trials;
    copy.unrefined = unrefined;
    copy.untestable = untestable;
    return copy;
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }

  /** Replaces the clusters, and drops the measures of the old ones. */
  public Finding withClusters(Cover other) {
    Finding copy = copy();
    copy.clusters = other;
    copy.clusterMeasures = List.of();
    return copy;
  }

  /** Replaces the clusters by their refinement, and keeps them to set beside it. */
  public Finding refinedTo(Clustering refined) {
    Finding copy = withClusters(refined);
    copy.unrefined = clustering();
    return copy;
  }

  /** Replaces the values, when more of them have been chosen. */
  public Finding withValues(Values chosen) {
    Finding copy = copy();
    copy.values = chosen;
    return copy;
  }

  /** Adds a sentence on a thing that ran and is not in the method's paper. */
  public Finding withAddition(Advice addition) {
    Finding copy = copy();
    copy.additions = plus(additions, addition);
    return copy;
  }

  /** Adds a warning that only the method can give. */
  public Finding withWarning(Advice warning) {
    Finding copy = copy();
    copy.warnings = plus(warnings, warning);
    return copy;
  }

  /** Drops the warnings, when the clusters that they spoke of are gone. */
  public Finding withoutWarnings() {
    Finding copy = copy();
    copy.warnings = List.of();
    return copy;
  }

  /** Rules out the verdict on structure, for a reason that can follow "because". */
  public Finding withoutVerdict(String reason) {
    Finding copy = copy();
    copy.untestable = reason;
    return copy;
  }

  /** Adds a measure for each node. */
  public Finding withNodeMeasure(Measure.Series series) {
    Finding copy = copy();
    copy.nodeMeasures = plus(nodeMeasures, series);
    return copy;
  }

  /** Adds a measure for each cluster. */
  public Finding withClusterMeasure(Measure.Series series) {
    Finding copy = copy();
    copy.clusterMeasures = plus(clusterMeasures, series);
    return copy;
  }

  /** Sets the clusterings at other scales, from coarse to fine. */
  public Finding withLevels(List<? extends Cover> coarseToFine) {
    if (coarseToFine.size() > MOST_LEVELS) {
      throw new IllegalArgumentException(coarseToFine.size() + " levels are too many.");
    }
    Finding copy = copy();
    copy.levels = List.copyOf(coarseToFine);
    return copy;
  }

  /** Adds something for the report to show. */
  public Finding withExhibit(Exhibit exhibit) {
    Finding copy = copy();
    copy.exhibits = plus(exhibits, exhibit);
    return copy;
  }

  /**
   * Adds a fact for the JSON.
   *
   * @param key its key, which scripts read and so never changes. "bits.before" is nested in "bits"
   * @param value a number, text or boolean, or a list or ordered map of such
   */
  public Finding withFact(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(key, value);
    Finding copy = copy();
    copy.facts = Collections.unmodifiableMap(more);
    return copy;
  }

  /** Sets the candidates of a search. */
  public Finding withTrials(List<Trial> tried) {
    Finding copy = copy();
    copy.trials = List.copyOf(tried);
    return copy;
  }

  /** Returns the clusters. */
  public Cover clusters() {
    return clusters;
  }

  /** Returns the clusters as a partition, by {@link Cover#partition}. */
  public Clustering clustering() {
    return clusters.partition();
  }

  /** Returns the values with every chosen one filled in. They give this result again. */
  public Values values() {
    return values;
  }

  /** Returns whether the method settled before its limit of iterations. */
  public boolean converged() {
    return converged;
  }

  /** Returns a sentence for each thing that ran and is not in the method's paper. */
  public List<Advice> additions() {
    return additions;
  }

  /** Returns the method's own warnings. */
  public List<Advice> warnings() {
    return warnings;
  }

  /** Returns why hidden edges cannot judge these clusters, if they cannot. */
  public Optional<String> untestable() {
    return Optional.ofNullable(untestable);
  }

  /** Returns the measures for each node. */
  public List<Measure.Series> nodeMeasures() {
    return nodeMeasures;
  }

  /** Returns the measures for each cluster. */
  public List<Measure.Series> clusterMeasures() {
    return clusterMeasures;
  }

  /** Returns the clusterings at other scales, from coarse to fine; often none. */
  public List<Cover> levels() {
    return levels;
  }

  /** Returns each level as a measure for each node: its cluster there. */
  public List<Measure.Series> levelColumns() {
    List<Measure.Series> columns = new ArrayList<>();
    for (Cover level : levels) {
      columns.add(
          levelMeasure(columns.size() + 1)
              .of(
                  node ->
                      level.clusterOf(node) == Cover.NONE ? null : (Object) level.clusterOf(node)));
    }
    return columns;
  }

  /** Returns the measure of a level. The coarsest is number 1. */
  public static Measure levelMeasure(int number) {
    return Measure.whole("level" + number, "Level " + number, "The node's cluster at this scale.");
  }

  /** Returns what the report shows of the method's work. */
  public List<Exhibit> exhibits() {
    return exhibits;
  }

  /** Returns the facts for the JSON, by key. */
  public Map<String, Object> facts() {
    return facts;
  }

  /** Returns the candidates of the search, in order; none if there was no search. */
  public List<Trial> trials() {
    return trials;
  }

  /** Returns the clusters before their refinement, if they were refined. */
  public Optional<Clustering> unrefined() {
    return Optional.ofNullable(unrefined);
  }
}
