package org.flowclust.plugin;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Coarsening;
import org.flowclust.Correction;
import org.flowclust.Hubs;
import org.flowclust.Merge;
import org.flowclust.NegativeWeights;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.run.Option;

/** The Advanced tab: the papers' parameters that an algorithm has, the edge rules and the seed. */
final class AdvancedFields {
  private final Form form = new Form();
  private final List<SettingField> fields = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();
  private final Settings defaults;
  private final Runnable changed;

  AdvancedFields(Settings defaults, Runnable changed) {
    this.defaults = defaults;
    this.changed = changed;
    Algorithm algorithm = defaults.algorithm();
    if (algorithm != Algorithm.PACCO) {
      typed(Option.INFLATION, "automatic");
      if (algorithm == Algorithm.MCL) {
        typed(Option.EXPANSION, "expansion.empty");
      } else {
        typed(Option.BALANCE, "automatic");
        chosen(Option.CORRECTION, Correction.values());
      }
      if (algorithm == Algorithm.MLR_MCL) {
        typed(Option.COARSEST_SIZE, "automatic");
        chosen(Option.COARSENING, Coarsening.values());
      }
      chosen(Option.HUBS, Hubs.values());
      chosen(Option.REFINE, Refinement.values());
    }
    chosen(Option.MERGE, Merge.values());
    chosen(Option.NEGATIVE, NegativeWeights.values());
    typed(Option.SEED, "seed.empty");
    typed(Option.THREADS, "threads.empty");
  }

  Form form() {
    return form;
  }

  List<SettingField> fields() {
    return fields;
  }

  /** Returns how many of this tab's options differ from the defaults. */
  long changedIn(Settings settings) {
    return options.stream()
        .filter(option -> !option.textIn(settings).equals(option.textIn(defaults)))
        .count();
  }

  private void typed(Option option, String emptyKey) {
    TypedOption field = new TypedOption(option, emptyKey, changed);
    form.add(option.key(), field.component());
    fields.add(field);
    options.add(option);
  }

  private void chosen(Option option, Enum<?>[] constants) {
    ChosenOption field = new ChosenOption(option, constants, defaults, changed);
    form.add(option.key(), field.component());
    fields.add(field);
    options.add(option);
  }
}
