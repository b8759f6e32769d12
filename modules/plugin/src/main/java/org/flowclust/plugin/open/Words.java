package org.flowclust.plugin.open;

import org.openide.util.NbBundle;

/** The text of the Open dialog, from Bundle.properties. */
final class Words {
  private Words() {}

  static String of(String key, Object... values) {
    return NbBundle.getMessage(Words.class, key, values);
  }
}
