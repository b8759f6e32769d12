package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.flowclust.statistics.ClusterQuality;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Screen.class)
class QualityEditorTest {
  private final GraphModel model = Graphs.inNewProject(8);
  private final ClusterQualityUI row = new ClusterQualityUI();

  /** Adds a column that tells either the two sides of the pairs apart, or the eight pairs. */
  private void addColumn(String id, String title, boolean bySide) {
    model.getNodeTable().addColumn(id, title, String.class, null);
    for (Node node : model.getGraph().getNodes().toArray()) {
      node.setAttribute(id, node.getId().toString().replaceAll(bySide ? "\\d" : "\\D", ""));
    }
  }

  private ClusterQuality run(RunDialog dialog) {
    ClusterQuality quality = dialog.ok(ClusterQuality.class);
    quality.execute(model);
    return quality;
  }

  private static String chosen(RunDialog dialog, String key) {
    return String.valueOf(dialog.field(key, JComboBox.class).getSelectedItem());
  }

  @Test
  void cannotStartBeforeAColumnIsChosen() {
    addColumn("side", "Side", true);
    RunDialog dialog = new RunDialog(row);

    assertThat(dialog.okIsEnabled()).isFalse();
    assertThat(dialog.problem()).contains("run MLR-MCL or Modularity first");
    assertThat(dialog.titles("partition")).containsExactly("Choose a column", "Label", "Side");
    assertThat(dialog.choose("partition", "Side").okIsEnabled()).isTrue();
  }

  @Test
  void okAloneJudgesTheNewestClustersAndTheRowShowsTheirModularity() {
    addColumn("mcl_cluster", "mcl_cluster", true);
    addColumn("modularity_class", "Modularity Class", false);
    addColumn("side", "Side", true);

    assertThat(run(new RunDialog(row)).getModularity()).isEqualTo(1 - 1 / 8.0);
    assertThat(row.getValue()).matches("0.875");
  }

  @Test
  void everyFieldReachesTheStatisticAndIsRememberedUntilReset() {
    addColumn("side", "Side", true);
    addColumn("pair", "Pair", false);
    RunDialog dialog = new RunDialog(row).choose("partition", "Side").choose("compare", "Pair");
    ClusterQuality quality = run(dialog.choose("enrich", "Side").type("cutoff", "1,5"));

    assertThat(quality.getSensitivity()).isEqualTo(0.5);
    assertThat(quality.getEnrichedTerms()).hasSize(2);
    assertThat(quality.getReport()).contains("8 edges below the cut-off ignored");

    RunDialog again = new RunDialog(row);
    assertThat(List.of("partition", "compare", "enrich"))
        .map(key -> chosen(again, key))
        .containsExactly("Side", "Pair", "Side");
    assertThat(chosen(again.click("reset"), "compare")).isEqualTo("None");
  }

  @Test
  void aRememberedColumnThatIsGoneGivesWayToTheSuggestion() {
    addColumn("side", "Side", true);
    run(new RunDialog(row).choose("partition", "Side").choose("compare", "Side"));
    model.getNodeTable().removeColumn("side");
    addColumn("pacco_cluster", "pacco_cluster", false);

    RunDialog dialog = new RunDialog(row);

    assertThat(chosen(dialog, "partition")).isEqualTo("pacco_cluster");
    assertThat(chosen(dialog, "compare")).isEqualTo("None");
  }

  @Test
  void aWrongCutOffCannotStartARun() {
    addColumn("mcl_cluster", "mcl_cluster", true);
    RunDialog dialog = new RunDialog(row).type("cutoff", "x");

    assertThat(dialog.okIsEnabled()).isFalse();
    assertThat(dialog.problem()).contains("not a number");
  }

  @Test
  void fitsALaptopScreenAndGivesEachLabelAMnemonicOfItsOwn() {
    addColumn("long", "word ".repeat(100), true);
    RunDialog dialog = new RunDialog(row);
    List<Integer> keys = new ArrayList<>();
    keys.add(dialog.field("reset", AbstractButton.class).getMnemonic());
    dialog.all(JLabel.class).stream()
        .filter(label -> label.getLabelFor() != null)
        .forEach(label -> keys.add(label.getDisplayedMnemonic()));

    assertThat(keys).hasSize(9).allMatch(key -> key >= 'A').doesNotHaveDuplicates();
    assertThat(dialog.window.getHeight()).isLessThanOrEqualTo(680);
    assertThat(dialog.window.getWidth()).isLessThanOrEqualTo(900);
  }
}
