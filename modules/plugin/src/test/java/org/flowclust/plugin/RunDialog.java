package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.text.JTextComponent;
import org.gephi.lib.validation.DialogDescriptorWithValidation;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.util.Lookup;

/** A row's dialog on the screen, opened by the same calls that Gephi makes on a click on Run. */
final class RunDialog {
  final JPanel panel;
  final Dialog window;
  private final StatisticsUI row;
  private final Statistics statistic;
  private final DialogDescriptor descriptor;

  RunDialog(StatisticsUI row) {
    this.row = row;
    StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
    statistic = controller.getBuilder(row.getStatisticsClass()).getStatistics();
    panel = row.getSettingsPanel();
    row.setup(statistic);
    descriptor = DialogDescriptorWithValidation.dialog(panel, row.getDisplayName());
    descriptor.setModal(false);
    window = DialogDisplayer.getDefault().createDialog(descriptor);
    window.setVisible(true);
  }

  boolean okIsEnabled() {
    return descriptor.isValid();
  }

  /** Confirms, and returns the statistic that Gephi would now run. */
  <S> S ok(Class<S> type) {
    assertThat(okIsEnabled()).as("OK is enabled, not: %s", problem()).isTrue();
    window.dispose();
    row.unsetup();
    row.setup(statistic);
    return type.cast(statistic);
  }

  String problem() {
    return field("problem", JTextComponent.class).getText();
  }

  String help(String key) {
    return field(key + ".help", JLabel.class).getText();
  }

  /** Replaces a field's text a character at a time. */
  RunDialog type(String key, String text) {
    JTextComponent field = field(key, JTextComponent.class);
    assertThat(field.isEnabled()).as("%s is enabled", key).isTrue();
    field.selectAll();
    field.replaceSelection("");
    text.chars().forEach(typed -> field.replaceSelection(Character.toString(typed)));
    return this;
  }

  RunDialog click(String key) {
    field(key, AbstractButton.class).doClick(0);
    return this;
  }

  RunDialog choose(String key, String title) {
    assertThat(titles(key)).contains(title);
    field(key, JComboBox.class).setSelectedIndex(titles(key).indexOf(title));
    return this;
  }

  List<String> titles(String key) {
    JComboBox<?> box = field(key, JComboBox.class);
    return IntStream.range(0, box.getItemCount())
        .mapToObj(at -> box.getItemAt(at).toString())
        .collect(Collectors.toList());
  }

  JTabbedPane tabs() {
    return all(JTabbedPane.class).get(0);
  }

  <C extends Component> C field(String key, Class<C> type) {
    return all(type).stream()
        .filter(component -> key.equals(component.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The panel has no " + key));
  }

  <C extends Component> List<C> all(Class<C> type) {
    List<C> found = new ArrayList<>();
    collect(panel, type, found);
    return found;
  }

  private static <C extends Component> void collect(Component from, Class<C> type, List<C> found) {
    if (type.isInstance(from)) {
      found.add(type.cast(from));
    }
    if (from instanceof Container && !(from instanceof JComboBox)) {
      for (Component child : ((Container) from).getComponents()) {
        collect(child, type, found);
      }
    }
  }
}
