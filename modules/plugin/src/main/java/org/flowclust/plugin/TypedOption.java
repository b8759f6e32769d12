package org.flowclust.plugin;

import javax.swing.JTextField;
import org.flowclust.Settings;
import org.flowclust.internal.run.Option;

/** An option that is typed. An empty field leaves it to the preset, where the option allows. */
final class TypedOption implements SettingField {
  private final Option option;
  private final Entry entry;
  private final boolean required;

  /** Creates a field that cannot stay empty. */
  TypedOption(Option option, Runnable changed) {
    this(option, changed, true);
  }

  /** Creates a field that may stay empty, which means what the bundle's {@code emptyKey} says. */
  TypedOption(Option option, String emptyKey, Runnable changed) {
    this(option, changed, false);
    entry.setPlaceholder(Words.of(emptyKey));
  }

  private TypedOption(Option option, Runnable changed, boolean required) {
    this.option = option;
    this.required = required;
    entry = new Entry(changed);
  }

  JTextField component() {
    return entry.component();
  }

  void setWrong(boolean wrong) {
    entry.setWrong(wrong);
  }

  @Override
  public void show(Settings settings) {
    String text = option.textIn(settings).orElse("");
    boolean asEmpty = text.equals(option.textIn(Settings.of(settings.algorithm())).orElse(""));
    component().setText(asEmpty && !required ? "" : text);
  }

  @Override
  public Settings applyTo(Settings settings) {
    entry.setWrong(false);
    if (!component().isEnabled() || entry.text().isEmpty() && !required) {
      return settings;
    }
    try {
      return option.applyTo(settings, entry.text());
    } catch (IllegalArgumentException refusal) {
      entry.setWrong(true);
      throw new IllegalArgumentException(explain(refusal), refusal);
    }
  }

  /** Names the field where the engine's sentence does not, since it may be on the other tab. */
  private String explain(IllegalArgumentException refusal) {
    String name = Words.of(option.key() + ".name");
    if (entry.text().isEmpty()) {
      return Words.of("problem.empty", name);
    }
    String sentence = Words.of(refusal);
    return sentence.startsWith("\"") ? name + ": " + sentence : sentence;
  }
}
