package org.flowclust.plugin;

import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.internal.run.Option;
import org.flowclust.statistics.internal.workspace.Columns;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;

/** Where the weights come from, what they mean, and the weakest that counts. */
final class WeightField implements SettingField {
  /** No column has an empty id. */
  private static final String NO_WEIGHTS = "";

  private final Choice<String> column;
  private final ChosenOption transform;
  private final TypedOption cutoff;

  WeightField(Settings defaults, Form form, Runnable changed) {
    column = new Choice<>(changed);
    transform = new ChosenOption(Option.TRANSFORM, WeightTransform.values(), defaults, changed);
    cutoff = new TypedOption(Option.CUTOFF, "cutoff.empty", changed);
    form.add(Option.WEIGHT.key(), column.component());
    form.add(Option.TRANSFORM.key(), transform.component());
    form.add(Option.CUTOFF.key(), cutoff.component());
  }

  /** Lists this graph's numeric edge columns. */
  void offer(GraphModel model) {
    column.clear();
    column.add(Columns.WEIGHT, Words.of("weight.own"));
    for (Column numeric : Columns.weights(model)) {
      if (!numeric.getId().equals(Columns.WEIGHT)) {
        column.add(numeric.getId(), numeric.getTitle());
      }
    }
    column.add(NO_WEIGHTS, Words.of("weight.none"));
  }

  @Override
  public void show(Settings settings) {
    boolean listed =
        column.select(
            settings.useWeights() ? settings.weightColumn().orElse(Columns.WEIGHT) : NO_WEIGHTS);
    // What was remembered for another graph's p-values must not be applied to this one's weights.
    Settings shown = listed ? settings : Settings.of(settings.algorithm());
    transform.show(shown);
    cutoff.show(shown);
  }

  @Override
  public Settings applyTo(Settings settings) {
    String id = column.selected();
    boolean weighted = !NO_WEIGHTS.equals(id);
    transform.component().setEnabled(weighted);
    cutoff.component().setEnabled(weighted);
    Settings chosen =
        settings
            .withUseWeights(weighted)
            .withWeightColumn(weighted && !Columns.WEIGHT.equals(id) ? id : null);
    return cutoff.applyTo(transform.applyTo(chosen));
  }
}
