package org.flowclust.plugin;

import java.util.List;
import java.util.Optional;
import org.flowclust.Settings;

/** What a panel's fields hold at one moment: settings, and a sentence on the first wrong value. */
final class FieldValues {
  private Settings settings;
  private Optional<String> problem = Optional.empty();

  /** Reads every field, also after a wrong one, so that each is marked as right or wrong. */
  FieldValues(Settings defaults, List<SettingField> fields) {
    settings = defaults;
    for (SettingField field : fields) {
      try {
        settings = field.applyTo(settings);
      } catch (IllegalArgumentException wrong) {
        problem = problem.or(() -> Optional.of(Words.of(wrong)));
      }
    }
  }

  Settings settings() {
    return settings;
  }

  Optional<String> problem() {
    return problem;
  }
}
