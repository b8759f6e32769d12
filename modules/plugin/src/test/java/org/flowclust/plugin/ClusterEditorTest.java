package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.flowclust.Algorithm;
import org.flowclust.Coarsening;
import org.flowclust.Hubs;
import org.flowclust.Merge;
import org.flowclust.NegativeWeights;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.statistics.ClusterStatistic;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Screen.class)
class ClusterEditorTest {
  private static final Settings DEFAULTS = Settings.of(Algorithm.MLR_MCL);

  private final GraphModel model = Graphs.inNewProject(3);

  static Stream<Named<ClusterRow<?>>> rows() {
    return List.<ClusterRow<?>>of(
            new MlrMclUI(), new RMclUI(), new MclUI(), new PaccoUI(), new LeidenUI(), new McodeUI())
        .stream()
        .map(row -> Named.of(row.getDisplayName(), row));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void okAloneRunsWithTheDefaultsAndColours(ClusterRow<?> row) {
    ClusterStatistic statistic = ok(new RunDialog(row));

    assertThat(statistic.getSettings()).isEqualTo(Settings.of(statistic.getSettings().algorithm()));
    assertThat(statistic.isColourNodes()).isTrue();
  }

  @Test
  void everyFieldReachesTheStatisticAndIsRememberedUntilReset() {
    model.getEdgeTable().addColumn("p", "P value", Double.class, null);
    RunDialog dialog = open().click("goal.about").type("clusters", "25");
    dialog.choose("weight", "P value").choose("transform", "P-values (−log10 x)");
    dialog.type("cutoff", "1,3").type("column", "My run").click("colour");
    dialog.type("inflation", "2,5").type("balance", "0.25").type("coarsest-size", "300");
    dialog.choose("coarsening", "In pairs").choose("refine", "For a lower N-Cut");
    dialog.choose("merge", "Keep the strongest").choose("negative", "Use absolute values");
    dialog.choose("hubs", "Keep it all (slow)").type("seed", "-7").type("threads", "1");
    Settings expected =
        DEFAULTS
            .withClusters(25)
            .withWeightColumn("p")
            .withTransform(WeightTransform.NEG_LOG)
            .withCutoff(1.3)
            .withColumnPrefix("my run")
            .withInflation(2.5)
            .withBalance(0.25)
            .withCoarsestSize(300)
            .withCoarsening(Coarsening.PAIRS)
            .withRefinement(Refinement.NCUT)
            .withMerge(Merge.MAX)
            .withNegative(NegativeWeights.ABSOLUTE)
            .withHubs(Hubs.FULL)
            .withSeed(-7)
            .withThreads(1);
    assertThat(ok(dialog).getSettings()).isEqualTo(expected);

    RunDialog second = open();
    assertThat(second.tabs().getTitleAt(1)).isEqualTo("Advanced (10 changed)");
    ClusterStatistic remembered = ok(second);
    assertThat(remembered.getSettings()).isEqualTo(expected);
    assertThat(remembered.isColourNodes()).isFalse();

    assertThat(ok(open().click("reset")).getSettings()).isEqualTo(DEFAULTS);
    assertThat(open().tabs().getTitleAt(1)).isEqualTo("Advanced");
    assertThat(ok(open()).isColourNodes()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inflation | 1        | The inflation must be above 1",
        "inflation | two      | The inflation: \"two\" is not a number",
        "inflation | NaN      | is not a number",
        "balance   | -1       | The balance must be between 0 and 5",
        "cutoff    | 1e999    | The cut-off must be a finite number",
        "seed      | 1.5      | The seed: \"1.5\" is not a whole number",
        "threads   | 99999    | between 0 and 1024 (0 is all processors)",
        "column    | ''       | The column name is empty",
        "column    | <html>x  | The column name must be",
      })
  void aWrongValueIsFlaggedAsTypedAndBlocksOk(String key, String text, String problem) {
    RunDialog dialog = open();
    JTextField field = dialog.field(key, JTextField.class);

    dialog.type(key, text);
    assertThat(dialog.okIsEnabled()).isFalse();
    assertThat(dialog.problem()).contains(problem);
    assertThat(field.getClientProperty("JComponent.outline")).isEqualTo("error");

    dialog.type(key, "2");
    assertThat(dialog.okIsEnabled()).isTrue();
    assertThat(dialog.problem()).isEmpty();
    assertThat(field.getClientProperty("JComponent.outline")).isNull();
  }

  @Test
  void aWrongValueInAFieldThatNoLongerCountsBlocksNothing() {
    RunDialog dialog = open().click("goal.about").type("clusters", "0").type("cutoff", "x");
    assertThat(dialog.okIsEnabled()).isFalse();

    dialog.click("goal.modules");
    assertThat(dialog.okIsEnabled()).isFalse();
    dialog.choose("weight", "None: all edges are equal");

    assertThat(ok(dialog).getSettings())
        .isEqualTo(DEFAULTS.withPreset(Preset.MODULES).withUseWeights(false));
  }

  @Test
  void aCancelledDialogRemembersNothing() {
    open().type("inflation", "3").window.dispose();

    assertThat(ok(open()).getSettings()).isEqualTo(DEFAULTS);
  }

  @Test
  void aRememberedWeightColumnThatThisGraphLacksTakesItsTransformAlong() {
    model.getEdgeTable().addColumn("distance", Double.class);
    ok(open().choose("weight", "distance").choose("transform", "Distances (1/x)"));
    Graphs.inNewWorkspace(2);

    assertThat(ok(open()).getSettings()).isEqualTo(DEFAULTS);
  }

  @Test
  void onlyNumericColumnsAreOfferedAndEqualTitlesStayApart() {
    model.getEdgeTable().addColumn("note", String.class);
    model.getEdgeTable().addColumn("first", "Score", Float.class, null);
    model.getEdgeTable().addColumn("second", "Score", Integer.class, null);
    RunDialog dialog = open();
    assertThat(dialog.titles("weight"))
        .containsExactly("Edge weight", "Score", "Score", "None: all edges are equal");

    dialog.field("weight", JComboBox.class).setSelectedIndex(2);

    assertThat(ok(dialog).getSettings().weightColumn()).contains("second");
  }

  @Test
  void aColumnOfAnotherTypeBlocksOkFromTheStart() {
    model.getNodeTable().addColumn("mlr_mcl_cluster", String.class);

    RunDialog dialog = open();

    assertThat(dialog.okIsEnabled()).isFalse();
    assertThat(dialog.problem()).contains("holds String").doesNotContain("--");
    assertThat(dialog.type("column", "other").okIsEnabled()).isTrue();
  }

  @Test
  void afterARunItWarnsOfReplacingValuesAndStillOffersColours() {
    ok(open()).execute(model);

    RunDialog dialog = open();

    assertThat(dialog.help("column")).contains("Replaces the values");
    assertThat(dialog.type("column", "other").help("column")).doesNotContain("Replaces");
    assertThat(dialog.field("colour", JCheckBox.class).isSelected()).isTrue();
  }

  @Test
  void theUsersColoursAreReplacedByDefaultAndThePanelSaysHowToGetThemBack() {
    model.getGraph().getNode("left0").setColor(Color.RED);

    RunDialog dialog = open();
    assertThat(dialog.help("colour")).contains("Replaces", "Undo");
    assertThat(ok(dialog).isColourNodes()).isTrue();
    assertThat(ok(open().click("colour")).isColourNodes()).isFalse();
    assertThat(ok(open()).isColourNodes()).isFalse();
    assertThat(ok(open().click("reset")).isColourNodes()).isTrue();
  }

  @Test
  void aFilterIsAnnouncedWithWhatBecomesOfTheRest() {
    assertThat(open().field("filter", JTextArea.class).isVisible()).isFalse();
    GraphView view = model.createView();
    model.getGraph(view).addNode(model.getGraph().getNode("left0"));
    model.setVisibleView(view);

    JTextArea notice = open().field("filter", JTextArea.class);

    assertThat(notice.isShowing()).isTrue();
    assertThat(notice.getText()).contains("only the visible part", "1 of ", "get no cluster");
  }

  @Test
  void theUsualScaleIsOneClickAndOneClickBack() {
    Settings usual = DEFAULTS.with("resolution", "1").with("min-size", "5");
    assertThat(ok(open().click("goal.usual").type("min-size", "5")).getSettings()).isEqualTo(usual);

    RunDialog again = open();
    assertThat(again.tabs().getTitleAt(1)).isEqualTo("Advanced");
    assertThat(ok(again).getSettings()).isEqualTo(usual);
    assertThat(ok(open().click("goal.communities").type("min-size", "")).getSettings())
        .isEqualTo(DEFAULTS);
  }

  @Test
  void paccoOffersNothingToTune() {
    RunDialog dialog = new RunDialog(new PaccoUI());

    assertThat(dialog.all(JTextField.class))
        .extracting(JTextField::getName)
        .containsExactly("cutoff", "column", "min-size", "runs", "seed", "threads");
    assertThat(dialog.titles("negative")).startsWith("Keep them");
    assertThat(ok(dialog.click("goal.paper")).getSettings().preset()).isEqualTo(Preset.PAPER);
  }

  private static RunDialog open() {
    return new RunDialog(new MlrMclUI());
  }

  private static ClusterStatistic ok(RunDialog dialog) {
    return dialog.ok(ClusterStatistic.class);
  }
}
