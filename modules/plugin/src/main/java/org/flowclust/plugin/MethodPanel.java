package org.flowclust.plugin;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.flowclust.Settings;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Section;
import org.flowclust.internal.parameter.Values;
import org.flowclust.statistics.ClusterStatistic;
import org.flowclust.statistics.internal.workspace.HiddenPart;
import org.flowclust.statistics.internal.workspace.NodeColours;
import org.gephi.graph.api.GraphModel;
import org.openide.awt.Mnemonics;

/**
 * A method's fields, made from its declarations: plain questions first, the rest under Advanced.
 */
final class MethodPanel {
  private static final int ADVANCED_TAB = 1;

  private final Method method;
  private final Values defaults;
  private final SavedSettings saved;
  private final Runnable listener;
  private final List<SettingField> fields = new ArrayList<>();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane tabs = new JTabbedPane();
  private final JCheckBox colour = new JCheckBox();
  private final JLabel colourHelp;
  private final JTextArea filter = Form.notice("filter");
  private final GoalField goal;
  private final WeightField weights;
  private final ColumnField column;

  /** Fields call back while they are built and filled, when their values mean nothing yet. */
  private boolean filling = true;

  private Values current;
  private Optional<String> problem = Optional.empty();

  /** Builds the fields. The listener is called whenever one changes. */
  MethodPanel(Method method, SavedSettings saved, Runnable listener) {
    this.method = method;
    this.saved = saved;
    this.listener = listener;
    defaults = method.defaults();
    current = defaults;

    Form basic = new Form();
    goal = new GoalField(method, basic, this::changed);
    fields.add(goal);
    basic.addHeading("weight.heading");
    weights = new WeightField(defaults, basic, this::changed);
    basic.addHeading("result.heading");
    column = new ColumnField(basic, this::changed);
    colourHelp = basic.addButton("colour", colour);
    fields.addAll(List.of(weights, column));
    Form advanced = new Form();
    for (Parameter<?> parameter : defaults.parameters()) {
      boolean further =
          parameter.section() == Section.RESULT && !parameter.key().equals(Common.COLUMN.key());
      if (parameter.hasField() && (further || parameter.section().isAdvanced())) {
        fields.add(Fields.add(further ? basic : advanced, parameter, this::changed));
      }
    }

    tabs.addTab("", basic.panel());
    tabs.addTab("", advanced.scrolling());
    setTabTitle(0, Words.of("tab.basic"));
    panel.add(Form.header(method.introduction(), () -> show(defaults, true)), BorderLayout.NORTH);
    panel.add(tabs, BorderLayout.CENTER);
    panel.add(filter, BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  /** Returns a sentence on the first wrong value, if there is one. */
  Optional<String> problem() {
    return problem;
  }

  void load(GraphModel model) {
    filling = true;
    weights.offer(model);
    column.checkAgainst(model);
    Form.announce(filter, HiddenPart.notice(model).orElse(""), tabs.getPreferredSize().width);
    Form.setHelp(
        colourHelp, Words.of(NodeColours.mayBeReplaced(model) ? "colour.help" : "colour.replaces"));
    show(saved.load(), saved.wantsColours());
  }

  void store(ClusterStatistic statistic) {
    if (problem.isPresent()) {
      throw new IllegalStateException("OK was not disabled. " + problem.get());
    }
    statistic.setSettings(Bridge.with(Settings.of(Bridge.algorithm(method)), current));
    statistic.setColourNodes(colour.isSelected());
    saved.save(current, colour.isSelected());
  }

  private void show(Values values, boolean wantsColours) {
    filling = true;
    fields.forEach(field -> field.show(field == goal ? values : goal.rest(values)));
    colour.setSelected(wantsColours);
    filling = false;
    changed();
  }

  private void changed() {
    if (filling) {
      return;
    }
    FieldValues read = new FieldValues(defaults, fields);
    current = read.values();
    problem = read.problem();
    // Remembered values on a tab that is not shown must not surprise anyone.
    long hidden =
        current.parameters().stream()
            .filter(
                parameter ->
                    parameter.section().isAdvanced() && goal.rest(current).isChanged(parameter))
            .count();
    setTabTitle(ADVANCED_TAB, Words.of("tab.advanced", hidden));
    listener.run();
  }

  private void setTabTitle(int tab, String text) {
    int mark = Mnemonics.findMnemonicAmpersand(text);
    tabs.setTitleAt(tab, text.replace("&", ""));
    if (mark >= 0) {
      tabs.setMnemonicAt(tab, Character.toUpperCase(text.charAt(mark + 1)));
    }
  }
}
