package org.flowclust.plugin;

import java.awt.event.ItemEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.ButtonGroup;
import javax.swing.JRadioButton;
import org.flowclust.Preset;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.parameter.Choices;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Section;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.search.FlowParameters;
import org.flowclust.internal.text.Text;

/**
 * What to look for: a preset, the usual scale or about K clusters, and the parameters that a method
 * puts first.
 */
final class GoalField implements SettingField {
  /** What the field offers until the user types a number. */
  private static final int SUGGESTED_CLUSTERS = 10;

  private static final Parameter<Integer> CLUSTERS = FlowParameters.CLUSTERS;

  private final Map<Preset, JRadioButton> presets = new EnumMap<>(Preset.class);
  private final JRadioButton usual = new JRadioButton();
  private final JRadioButton about = new JRadioButton();
  private final ButtonGroup group = new ButtonGroup();
  private final List<SettingField> others = new ArrayList<>();
  private final TypedOption count;
  private final Runnable changed;
  private final boolean choosesScale;

  GoalField(Method method, Form form, Runnable changed) {
    Values defaults = method.defaults();
    choosesScale = method.leavesScaleOpen(defaults);
    this.changed = changed;
    count = TypedOption.required(CLUSTERS, changed);
    count.component().setEnabled(false);
    Choices<Preset> offered = (Choices<Preset>) defaults.own(Common.PRESET).domain();
    List<Parameter<?>> first = new ArrayList<>(defaults.parameters());
    first.removeIf(
        parameter ->
            parameter.section() != Section.GOAL
                || !parameter.hasField()
                || Set.of(Common.PRESET.key(), CLUSTERS.key()).contains(parameter.key()));
    boolean choice = offered.offered().size() > 1;
    if (choice || !first.isEmpty()) {
      form.addHeading("goal.heading");
    }
    for (Preset preset : choice ? offered.offered() : List.<Preset>of()) {
      if (preset == Preset.PAPER && defaults.takes(CLUSTERS)) {
        addCount(form);
      }
      JRadioButton button = grouped(new JRadioButton());
      presets.put(preset, button);
      form.addButton(
          "goal." + Text.word(preset), offered.title(preset), offered.help(preset), button);
      if (preset == Preset.COMMUNITIES && choosesScale) {
        form.addButton("goal.usual", grouped(usual));
      }
    }
    for (Parameter<?> parameter : first) {
      others.add(Fields.add(form, parameter, changed));
    }
  }

  private void addCount(Form form) {
    form.addButton("goal.about", CLUSTERS, grouped(about), count.component());
    about.addActionListener(
        event -> {
          count.component().requestFocusInWindow();
          count.component().selectAll();
        });
  }

  private JRadioButton grouped(JRadioButton button) {
    group.add(button);
    button.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED) {
            count.component().setEnabled(button == about);
            changed.run();
          }
        });
    return button;
  }

  private boolean isUsual(Values values) {
    return choosesScale
        && values.get(Common.PRESET) == Preset.COMMUNITIES
        && values.isOpen(CLUSTERS)
        && values.find(Common.RESOLUTION).equals(Optional.of(1.0));
  }

  /** Returns the values without a resolution that a button here stands for. */
  Values rest(Values values) {
    return isUsual(values) ? values.with(Common.RESOLUTION, null) : values;
  }

  @Override
  public void show(Values values) {
    count.component().setText(values.find(CLUSTERS).orElse(SUGGESTED_CLUSTERS).toString());
    JRadioButton button =
        values.find(CLUSTERS).isPresent() ? about : presets.get(values.get(Common.PRESET));
    if (isUsual(values)) {
      usual.setSelected(true);
    } else if (button != null) {
      button.setSelected(true);
    }
    others.forEach(field -> field.show(values));
  }

  @Override
  public Values applyTo(Values values) {
    Values chosen = values;
    for (Map.Entry<Preset, JRadioButton> preset : presets.entrySet()) {
      if (preset.getValue().isSelected()) {
        chosen = values.with(Common.PRESET, preset.getKey());
      }
    }
    if (usual.isSelected()) {
      chosen = values.with(Common.PRESET, Preset.COMMUNITIES).with(Common.RESOLUTION, 1.0);
    }
    for (SettingField field : others) {
      chosen = field.applyTo(chosen);
    }
    return count.applyTo(chosen);
  }
}
