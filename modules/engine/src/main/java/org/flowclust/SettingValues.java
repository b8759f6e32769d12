package org.flowclust;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fields behind {@link Settings}. An instance changes only before its settings exist. */
final class SettingValues {
  final Algorithm algorithm;
  Preset preset;
  @Nullable Integer clusters;
  @Nullable Double inflation;
  @Nullable Double balance;
  @Nullable Integer coarsestSize;
  @Nullable Coarsening coarsening;
  @Nullable Correction correction;
  @Nullable Refinement refinement;
  int expansion = 2;
  Hubs hubs = Hubs.GUARD;
  long seed = 1;
  int threads;
  boolean useWeights = true;
  @Nullable String weightColumn;
  WeightTransform transform = WeightTransform.NONE;
  @Nullable Double cutoff;
  Merge merge = Merge.SUM;
  NegativeWeights negative = NegativeWeights.STOP;
  String columnPrefix;

  SettingValues(Algorithm algorithm) {
    this.algorithm = algorithm;
    preset = algorithm == Algorithm.MCL ? Preset.MODULES : Preset.COMMUNITIES;
    columnPrefix = algorithm.name().toLowerCase(Locale.ROOT);
  }

  SettingValues copy() {
    SettingValues copy = new SettingValues(algorithm);
    copy.preset = preset;
    copy.clusters = clusters;
    copy.inflation = inflation;
    copy.balance = balance;
    copy.coarsestSize = coarsestSize;
    copy.coarsening = coarsening;
    copy.correction = correction;
    copy.refinement = refinement;
    copy.expansion = expansion;
    copy.hubs = hubs;
    copy.seed = seed;
    copy.threads = threads;
    copy.useWeights = useWeights;
    copy.weightColumn = weightColumn;
    copy.transform = transform;
    copy.cutoff = cutoff;
    copy.merge = merge;
    copy.negative = negative;
    copy.columnPrefix = columnPrefix;
    return copy;
  }

  List<@Nullable Object> asList() {
    return Arrays.asList(
        algorithm,
        preset,
        clusters,
        inflation,
        balance,
        coarsestSize,
        coarsening,
        correction,
        refinement,
        expansion,
        hubs,
        seed,
        threads,
        useWeights,
        weightColumn,
        transform,
        cutoff,
        merge,
        negative,
        columnPrefix);
  }
}
