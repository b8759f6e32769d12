package org.flowclust;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowclust.internal.run.Option;
import org.jspecify.annotations.Nullable;

/**
 * Everything that shapes a run. Settings are immutable and always valid: a {@code with} method
 * returns a changed copy, or throws an {@link IllegalArgumentException} that says what is allowed.
 *
 * <pre>{@code
 * Settings settings = Settings.of(Algorithm.MLR_MCL).withClusters(20).withSeed(7);
 * }</pre>
 */
public final class Settings {
  private final SettingValues values;

  private Settings(SettingValues values) {
    SettingRules.check(values);
    this.values = values;
  }

  /** Returns an algorithm's default settings. */
  public static Settings of(Algorithm algorithm) {
    return new Settings(new SettingValues(Objects.requireNonNull(algorithm, "algorithm")));
  }

  /** Returns the algorithm that these settings are for. */
  public Algorithm algorithm() {
    return values.algorithm;
  }

  /** Returns what to look for. */
  public Preset preset() {
    return values.preset;
  }

  /** Sets what to look for. */
  public Settings withPreset(Preset preset) {
    return with(copy -> copy.preset = Objects.requireNonNull(preset, "preset"));
  }

  /** Returns about how many clusters to find, if set. */
  public Optional<Integer> clusters() {
    return Optional.ofNullable(values.clusters);
  }

  /** Sets about how many clusters to find. With null, the preset decides. */
  public Settings withClusters(@Nullable Integer clusters) {
    return with(copy -> copy.clusters = clusters);
  }

  /** Returns the papers' r: a higher one gives smaller clusters, if set. */
  public Optional<Double> inflation() {
    return Optional.ofNullable(values.inflation);
  }

  /** Sets the papers' r: a higher one gives smaller clusters. With null, the preset decides. */
  public Settings withInflation(@Nullable Double inflation) {
    return with(copy -> copy.inflation = inflation);
  }

  /** Returns b of R-MCL and MLR-MCL: a higher one holds large clusters back, if set. */
  public Optional<Double> balance() {
    return Optional.ofNullable(values.balance);
  }

  /**
   * Sets b of R-MCL and MLR-MCL: a higher one holds large clusters back. With null, the preset
   * decides.
   */
  public Settings withBalance(@Nullable Double balance) {
    return with(copy -> copy.balance = balance);
  }

  /** Returns c of MLR-MCL: the number of nodes at which coarsening stops, if set. */
  public Optional<Integer> coarsestSize() {
    return Optional.ofNullable(values.coarsestSize);
  }

  /**
   * Sets c of MLR-MCL: the number of nodes at which coarsening stops. With null, the preset
   * decides.
   */
  public Settings withCoarsestSize(@Nullable Integer coarsestSize) {
    return with(copy -> copy.coarsestSize = coarsestSize);
  }

  /** Returns how MLR-MCL shrinks the graph, if set. */
  public Optional<Coarsening> coarsening() {
    return Optional.ofNullable(values.coarsening);
  }

  /** Sets how MLR-MCL shrinks the graph. With null, the preset decides. */
  public Settings withCoarsening(@Nullable Coarsening coarsening) {
    return with(copy -> copy.coarsening = coarsening);
  }

  /** Returns whether R-MCL and MLR-MCL correct the flow for chance, if set. */
  public Optional<Correction> correction() {
    return Optional.ofNullable(values.correction);
  }

  /** Sets whether R-MCL and MLR-MCL correct the flow for chance. With null, the preset decides. */
  public Settings withCorrection(@Nullable Correction correction) {
    return with(copy -> copy.correction = correction);
  }

  /** Returns what the polish after the flow aims at, if set. */
  public Optional<Refinement> refinement() {
    return Optional.ofNullable(values.refinement);
  }

  /** Sets what the polish after the flow aims at. With null, the preset decides. */
  public Settings withRefinement(@Nullable Refinement refinement) {
    return with(copy -> copy.refinement = refinement);
  }

  /** Returns the power to which MCL raises its matrix, 2 by default. */
  public int expansion() {
    return values.expansion;
  }

  /** Sets the power to which MCL raises its matrix, 2 by default. */
  public Settings withExpansion(int expansion) {
    return with(copy -> copy.expansion = expansion);
  }

  /** Returns whether the flow out of very large nodes is limited; by default it is. */
  public Hubs hubs() {
    return values.hubs;
  }

  /** Sets whether the flow out of very large nodes is limited; by default it is. */
  public Settings withHubs(Hubs hubs) {
    return with(copy -> copy.hubs = Objects.requireNonNull(hubs, "hubs"));
  }

  /** Returns the seed of every random choice, 1 by default. */
  public long seed() {
    return values.seed;
  }

  /** Sets the seed of every random choice, 1 by default. */
  public Settings withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Returns the number of threads, or 0 for all processors; it never changes a result. */
  public int threads() {
    return values.threads;
  }

  /** Sets the number of threads, or 0 for all processors; it never changes a result. */
  public Settings withThreads(int threads) {
    return with(copy -> copy.threads = threads);
  }

  /** Returns whether weights count; if not, each edge weighs 1. */
  public boolean useWeights() {
    return values.useWeights;
  }

  /** Sets whether weights count; if not, each edge weighs 1. */
  public Settings withUseWeights(boolean useWeights) {
    return with(copy -> copy.useWeights = useWeights);
  }

  /** Returns the id or title of the edge column that holds the weights, if set. */
  public Optional<String> weightColumn() {
    return Optional.ofNullable(values.weightColumn);
  }

  /**
   * Sets the id or title of the edge column that holds the weights. With null, the edge weight
   * counts.
   */
  public Settings withWeightColumn(@Nullable String weightColumn) {
    return with(copy -> copy.weightColumn = weightColumn);
  }

  /** Returns how weights become similarities. */
  public WeightTransform transform() {
    return values.transform;
  }

  /** Sets how weights become similarities. */
  public Settings withTransform(WeightTransform transform) {
    return with(copy -> copy.transform = Objects.requireNonNull(transform, "transform"));
  }

  /** Returns the weight, after the transform, below which an edge is left out, if set. */
  public Optional<Double> cutoff() {
    return Optional.ofNullable(values.cutoff);
  }

  /**
   * Sets the weight, after the transform, below which an edge is left out. With null, all edges
   * count.
   */
  public Settings withCutoff(@Nullable Double cutoff) {
    return with(copy -> copy.cutoff = cutoff);
  }

  /** Returns how several edges between two nodes become one. */
  public Merge merge() {
    return values.merge;
  }

  /** Sets how several edges between two nodes become one. */
  public Settings withMerge(Merge merge) {
    return with(copy -> copy.merge = Objects.requireNonNull(merge, "merge"));
  }

  /** Returns what happens to negative weights. */
  public NegativeWeights negative() {
    return values.negative;
  }

  /** Sets what happens to negative weights. */
  public Settings withNegative(NegativeWeights negative) {
    return with(copy -> copy.negative = Objects.requireNonNull(negative, "negative"));
  }

  /** Returns the start of the result columns' ids. */
  public String columnPrefix() {
    return values.columnPrefix;
  }

  /** Sets the start of the result columns' ids. It is lower-cased, as Gephi does with ids. */
  public Settings withColumnPrefix(String columnPrefix) {
    return with(copy -> copy.columnPrefix = columnPrefix.strip().toLowerCase(Locale.ROOT));
  }

  private Settings with(Consumer<SettingValues> change) {
    SettingValues copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings && values.asList().equals(((Settings) other).values.asList());
  }

  @Override
  public int hashCode() {
    return values.asList().hashCode();
  }

  @Override
  public String toString() {
    return values.algorithm.title() + " " + Option.changedIn(this);
  }
}
