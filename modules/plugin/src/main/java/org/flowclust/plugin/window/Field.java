package org.flowclust.plugin.window;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.jspecify.annotations.Nullable;

/** A column of the table of clusters. */
final class Field {
  /** The places of the columns that every table starts with. */
  static final int COLOUR = 0;

  static final int NAME = 1;
  static final int SIZE = 2;

  final String title;
  final String help;
  final IntFunction<String> text;

  /** Whether it holds numbers. */
  final boolean isFigure;

  /** Whether the best or the most is a high measure, so that a first click sorts down. */
  private boolean startsHigh;

  /** What it is sorted by, with NaN where a cluster has none; or null for its text. */
  private @Nullable IntToDoubleFunction rank;

  private Field(String title, String help, boolean isFigure, IntFunction<String> text) {
    this.title = title;
    this.help = help;
    this.isFigure = isFigure;
    this.text = text;
  }

  /** Returns the fields in which some cluster has a value, those that matter most first. */
  static List<Field> of(WorkspaceClusters clusters) {
    ClusterTable table = clusters.table();
    List<Field> fields = new ArrayList<>();
    fields.add(words("colour", cluster -> "").by(clusters::rgb));
    fields.add(words("name", table::name));
    fields.add(count("size", table.membership()::size));
    table.measures().stream().map(Field::ofRun).forEach(fields::add);
    fields.add(score("ncut", cluster -> ncut(table, cluster)));
    fields.add(score("density", table::density).highFirst());
    if (table.hasConfidence()) {
      fields.add(score("confidence", table::confidence).highFirst());
    }
    if (table.overlaps()) {
      fields.add(count("shared", table::shared));
    }
    if (table.hasTerms()) {
      fields.add(
          words("term", cluster -> table.term(cluster).map(EnrichedTerm::term).orElse(""))
              .by(cluster -> table.term(cluster).map(EnrichedTerm::log10P).orElse(Double.NaN)));
    }
    fields.add(words("leaders", cluster -> String.join(", ", table.leaders(cluster))));
    IntFunction<String> key = table.membership()::key;
    fields.add(
        clusters.column().holdsWords()
            ? words("key", key)
            : named("key", true, key).by(cluster -> Double.parseDouble(key.apply(cluster))));
    return fields;
  }

  /** A node without edges is not well separated: there is nothing to measure. */
  static double ncut(ClusterTable table, int cluster) {
    return table.hasEdges(cluster) ? table.ncut(cluster) : Double.NaN;
  }

  private static Field named(String key, boolean isFigure, IntFunction<String> text) {
    return new Field(Words.of("field." + key), Words.help("field." + key), isFigure, text);
  }

  private static Field words(String key, IntFunction<String> text) {
    return named(key, false, text);
  }

  private static Field count(String key, IntToDoubleFunction count) {
    return named(key, true, cluster -> Text.grouped((long) count.applyAsDouble(cluster)))
        .by(count)
        .highFirst();
  }

  private static Field score(String key, IntToDoubleFunction score) {
    return named(key, true, cluster -> Figures.score(score.applyAsDouble(cluster))).by(score);
  }

  /** The words may come from a project's file, so they too must stay text. */
  private static Field ofRun(Measure.Series series) {
    Measure measure = series.measure();
    Field field =
        new Field(
            Parts.tip(measure.title()),
            Parts.tip(measure.meaning()),
            measure.type() != String.class,
            cluster -> Figures.value(series.at(cluster)));
    return !field.isFigure
        ? field
        : field.by(
            cluster -> {
              Object value = series.at(cluster);
              return value == null ? Double.NaN : ((Number) value).doubleValue();
            });
  }

  private Field by(IntToDoubleFunction order) {
    rank = order;
    return this;
  }

  private Field highFirst() {
    startsHigh = true;
    return this;
  }

  boolean startsHigh() {
    return startsHigh;
  }

  /** Returns the order of so many clusters. Those without a measure are last either way. */
  IntComparator order(int count, boolean rising) {
    int sign = rising ? 1 : -1;
    IntToDoubleFunction measure = rank;
    if (measure == null) {
      Collator collator = Collator.getInstance();
      CollationKey[] keys = new CollationKey[count];
      Arrays.setAll(keys, cluster -> collator.getCollationKey(text.apply(cluster)));
      return (one, other) -> sign * keys[one].compareTo(keys[other]);
    }
    double[] measures = new double[count];
    Arrays.setAll(measures, cluster -> sign * measure.applyAsDouble(cluster));
    return (one, other) -> Double.compare(measures[one], measures[other]);
  }
}
