package org.flowclust.plugin;

import org.flowclust.Settings;

/** A part of a panel that shows and edits some of the settings. */
interface SettingField {
  void show(Settings settings);

  /**
   * Returns the settings with this part's values, and marks its fields as right or wrong.
   *
   * @throws IllegalArgumentException with a sentence for the user, if a value is wrong
   */
  Settings applyTo(Settings settings);
}
