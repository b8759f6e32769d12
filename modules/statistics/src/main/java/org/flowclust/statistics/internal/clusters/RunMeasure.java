package org.flowclust.statistics.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.result.Measure;
import org.jspecify.annotations.Nullable;

/** A method's own measure for each cluster of a run, such as MCODE's rank. It is kept as text. */
final class RunMeasure {
  final Measure measure;

  /** By the cluster's number; empty where it has none. */
  final List<String> texts;

  private final List<@Nullable Object> values = new ArrayList<>();

  /** Takes a measure's values, or throws an IllegalArgumentException if one is of another type. */
  RunMeasure(Measure measure, List<String> texts) {
    this.measure = measure;
    this.texts = texts;
    for (String text : texts) {
      values.add(text.isEmpty() ? null : parse(text));
    }
  }

  static RunMeasure of(Measure.Series series, int count) {
    List<String> texts = new ArrayList<>();
    for (int cluster = 0; cluster < count; cluster++) {
      texts.add(Objects.toString(series.at(cluster), ""));
    }
    return new RunMeasure(series.measure(), texts);
  }

  /** Declares a measure of a {@link #kind}. */
  static Measure declare(String kind, String name, String title, String meaning) {
    if (kind.equals("whole")) {
      return Measure.whole(name, title, meaning);
    }
    return kind.equals("decimal")
        ? Measure.decimal(name, title, meaning)
        : Measure.words(name, title, meaning);
  }

  /** Returns the word that stands for the type in a project. */
  String kind() {
    return measure.type() == Integer.class
        ? "whole"
        : measure.type() == Double.class ? "decimal" : "words";
  }

  private Object parse(String text) {
    if (measure.type() == Integer.class) {
      return Integer.valueOf(text);
    }
    return measure.type() == Double.class ? Double.valueOf(text) : text;
  }

  /** Returns the values of the run's clusters, as they have been read from its column. */
  Measure.Series on(Membership clusters) {
    return measure.of(
        cluster -> {
          int number = Integer.parseInt(clusters.key(cluster));
          return number >= 0 && number < values.size() ? values.get(number) : null;
        });
  }
}
