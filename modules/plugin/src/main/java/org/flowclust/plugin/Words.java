package org.flowclust.plugin;

import java.util.regex.Pattern;
import org.openide.util.NbBundle;

/** The text of the rows and panels, from Bundle.properties. */
final class Words {
  /** The engine's messages name the command's flags in brackets, which mean nothing in a panel. */
  private static final Pattern FLAG = Pattern.compile(" \\(--[a-z -]+\\)");

  private Words() {}

  /** Returns the text of a key. In a label, an ampersand marks the mnemonic. */
  static String of(String key) {
    return NbBundle.getMessage(Words.class, key);
  }

  /** Returns the text of a key, with {0} replaced. */
  static String of(String key, Object value) {
    return NbBundle.getMessage(Words.class, key, value);
  }

  /** Returns a refusal's message as a panel shows it. */
  static String of(RuntimeException refusal) {
    return FLAG.matcher(String.valueOf(refusal.getMessage())).replaceAll("");
  }
}
