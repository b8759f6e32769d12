package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Screen.class)
class PanelLookTest {
  private static final String ROWS = "org.flowclust.plugin.ClusterEditorTest#rows";

  private final GraphModel model = Graphs.inNewProject(3);

  @ParameterizedTest
  @MethodSource(ROWS)
  void theDialogFitsALaptopScreenEvenWithALongColumnTitle(ClusterRow<?> row) {
    model.getEdgeTable().addColumn("long", "word ".repeat(100), Double.class, null);

    RunDialog dialog = new RunDialog(row);

    // 1366 by 768, less a task bar and the dialog's title bar.
    assertThat(dialog.window.getHeight()).isLessThanOrEqualTo(680);
    assertThat(dialog.window.getWidth()).isLessThanOrEqualTo(900);
  }

  @ParameterizedTest
  @MethodSource(ROWS)
  void everyLabelOnATabHasAMnemonicOfItsOwn(ClusterRow<?> row) {
    RunDialog dialog = new RunDialog(row);
    JTabbedPane tabs = dialog.tabs();

    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      tabs.setSelectedIndex(tab);
      List<Integer> keys = new ArrayList<>(List.of(tabs.getMnemonicAt(0), tabs.getMnemonicAt(1)));
      dialog.all(AbstractButton.class).stream()
          .filter(button -> button.isShowing() && button.getName() != null)
          .forEach(button -> keys.add(button.getMnemonic()));
      dialog.all(JLabel.class).stream()
          .filter(label -> label.isShowing() && label.getLabelFor() != null)
          .forEach(label -> keys.add(label.getDisplayedMnemonic()));

      assertThat(keys).hasSizeGreaterThan(6).allMatch(key -> key >= 'A').doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest(name = "dark: {0}")
  @ValueSource(booleans = {false, true})
  void helpAndProblemsHaveWcagContrast(boolean dark) {
    assertThat(dark ? FlatDarkLaf.setup() : FlatLightLaf.setup()).isTrue();
    RunDialog dialog = new RunDialog(new MlrMclUI());
    Color background = dialog.panel.getBackground();

    for (Component text :
        List.of(
            dialog.field("seed.help", JLabel.class), dialog.field("problem", JTextArea.class))) {
      assertThat(contrast(text.getForeground(), background)).isGreaterThanOrEqualTo(4.5);
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void aColumnTitleThatLooksLikeHtmlStaysText() {
    model.getEdgeTable().addColumn("odd", "<html><b>bold", Double.class, null);
    JComboBox<Object> box = new RunDialog(new MclUI()).field("weight", JComboBox.class);

    JComponent cell =
        (JComponent)
            box.getRenderer()
                .getListCellRendererComponent(new JList<>(), box.getItemAt(1), 1, false, false);

    assertThat(((JLabel) cell).getText()).isEqualTo("<html><b>bold");
    assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
  }

  private static double contrast(Color one, Color other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Color colour) {
    float[] rgb = colour.getRGBColorComponents(null);
    double[] shares = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int at = 0; at < rgb.length; at++) {
      double value = rgb[at];
      sum +=
          shares[at] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
  }
}
