package org.flowclust.statistics.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.flowclust.WeightTransform;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.Mcode;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.gephi.graph.api.Node;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

class ProjectEntryTest {
  private static final Monitor NONE = Monitor.NONE;

  @TempDir Path folder;

  private Scene fixture(String name) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream stored = Scene.class.getResourceAsStream(name)) {
      Files.copy(stored, file);
    }
    return RoundTrips.open(file);
  }

  private static String report(Class<? extends Statistics> type) {
    return Lookup.getDefault().lookup(StatisticsController.class).getModel().getReport(type);
  }

  @Test
  void namesColoursEdgeRulesAndTheNoticeSurviveReopening() throws IOException {
    Scene scene = Scene.row().clique("odd \u0001\n<&%", 2);
    scene.graph.getEdge(scene.node("a0"), scene.node("b1")).setWeight(4);
    MlrMcl statistic = new MlrMcl();
    statistic.setSettings(statistic.getSettings().withTransform(WeightTransform.INVERSE));
    Lookup.getDefault().lookup(StatisticsController.class).execute(statistic);
    ClusterSession session = ClusterSession.of(scene.workspace);
    session.colour(NONE);
    session.merge(List.of("2", "3"), NONE);
    session.rename("4", "\"α\" <b>&amp; 100%+", NONE);
    session.recolour(List.of("4"), 0x012345, NONE);
    session.showOnly(List.of("0"), NONE);
    List<Object> saved = scene.nodeState();

    Scene reopened = RoundTrips.reopen(scene, folder);

    WorkspaceClusters clusters = ClusterSession.of(reopened.workspace).current(NONE);
    assertThat(reopened.nodeState()).isEqualTo(saved);
    assertThat(reopened.model.getGraphVisible().getNodeCount()).isEqualTo(24);
    assertThat(ProjectState.of(reopened.model).column()).contains("mlr_mcl_cluster");
    assertThat(clusters.table().name(3)).isEqualTo("\"α\" <b>&amp; 100%+");
    assertThat(clusters.plannedRgb(3)).isEqualTo(0x012345);
    assertThat(clusters.table().ncut(clusters.indexOf("0"))).isEqualTo(0.25 / 42.25);
    assertThat(report(MlrMcl.class)).containsOnlyOnce("before the edit");
  }

  @Test
  void aMethodsOwnFiguresAreKeptAndShownOnlyWhileItsClustersAreUnedited() throws IOException {
    Scene scene = Scene.empty().clique("a", 6).clique("b", 5).clique("c", 4);
    new Mcode().execute(scene.model);

    ClusterSession session = ClusterSession.of(RoundTrips.reopen(scene, folder).workspace);

    // A clique's density is 1, so its score is its size.
    assertThat(session.current(NONE).table().measures())
        .extracting(series -> series.measure().name(), series -> series.at(1))
        .contains(tuple("rank", 2), tuple("score", 5.0));
    session.merge(List.of("0", "1"), NONE);
    assertThat(session.current(NONE).table().measures()).isEmpty();
    session.undo();
    assertThat(session.current(NONE).table().measures()).isNotEmpty();
  }

  @Test
  void aDuplicatedWorkspaceHasTheNames() {
    Scene scene = Scene.row();
    ClusterSessionTest.runFromPanel(true);
    ClusterSession.of(scene.workspace).rename("1", "Mine", NONE);

    Scene copy = new Scene(Scene.PROJECTS.duplicateWorkspace(scene.workspace));

    assertThat(ProjectState.of(copy.model).names(ProjectState.SHARED).all().get(0).value)
        .isEqualTo("Mine");
  }

  @Test
  void aProjectOfTheFirstReleaseCanBeEditedAndItsReportSaysSo() throws IOException {
    Scene old = fixture("saved-by-1.0.0.gephi");
    ClusterSession session = ClusterSession.of(old.workspace);
    session.choose("mlr_mcl_cluster");
    assertThat(session.current(NONE).table().count()).isEqualTo(8);

    session.merge(List.of("0", "1"), NONE);

    assertThat(report(MlrMcl.class)).contains("before the edit");
    assertThat(report(Mcl.class)).doesNotContain("before the edit");
  }

  /**
   * The Gephi 0.10.1 desktop saved this file, after MCODE and MLR-MCL had run on
   * test-graphs/ring-of-cliques.tsv. In the window, a term was loaded for clique c, levels were
   * found, b was named and recoloured, and g and h were merged. Never make it again.
   */
  @Test
  void aProjectOfFormatTwoOpensWhole() throws IOException {
    Scene scene = fixture("format-2.gephi");
    ClusterSession session = ClusterSession.of(scene.workspace);
    List<Object> saved = scene.nodeState();

    WorkspaceClusters clusters = session.current(NONE);

    assertThat(scene.nodeState()).isEqualTo(saved);
    assertThat(clusters.column().id()).isEqualTo("mlr_mcl_cluster");
    assertThat(clusters.membership().size(0)).isEqualTo(12);
    assertThat(clusters.table().name(clusters.indexOf("1"))).isEqualTo("Ribosome & co");
    assertThat(clusters.plannedRgb(clusters.indexOf("1"))).isEqualTo(0xFF0033);
    assertThat(clusters.table().name(clusters.indexOf("2"))).isEqualTo("kinase");
    // Four levels were found, and the edited clusters stand in for their own.
    assertThat(session.levels(clusters).count()).isEqualTo(4);
    assertThat(report(MlrMcl.class)).containsOnlyOnce("before the edit");
    // The figures show only if today's digest of the clusters is the stored one.
    assertThat(clusters.other("mcode_cluster", NONE).table().measures())
        .extracting(series -> series.at(0))
        .containsExactly(1, 128.0 / (48 * 47 / 2) * 48, "a1");
  }

  /**
   * The Gephi 0.10.1 desktop saved this file, of test-graphs/ring-of-cliques.tsv with the user's
   * columns dept and dept_name. MLR-MCL's b, c and d were named Bees, Cats and Dogs, and merged in
   * MCL's column. Then MLR-MCL ran on c, d and e alone, and c became Kittens, in dark blue. Never
   * make it again.
   */
  @Test
  void aProjectOfFormatThreeOpensWholeAndWhatWasHiddenComesBack() throws IOException {
    Scene scene = fixture("format-3.gephi");
    List<Object> saved = scene.nodeState();
    WorkspaceClusters clusters = ClusterSession.of(scene.workspace).current(NONE);
    assertThat(scene.nodeState()).isEqualTo(saved);
    assertThat(clusters.table().count()).isEqualTo(3);
    assertThat(clusters.other("mcl_cluster", NONE).table().name(0)).isEqualTo("Bees");
    assertThat(ProjectState.of(scene.model).seen().get("mlr_mcl_cluster")).hasSize(18);
    assertThat(ProjectState.of(scene.model).made())
        .contains("mlr_mcl_level4")
        .doesNotContain("dept");
    List<Color> colours = colours(scene);
    scene.graph.getNodes().toCollection().forEach(node -> node.setColor(Color.BLACK));

    ClusterSessionTest.runFromPanel(true);

    assertThat(Stream.of("b1", "c1", "d1").map(id -> scene.value(id, "mlr_mcl_cluster_name")))
        .containsExactly("Bees", "Kittens", "Dogs");
    assertThat(colours(scene)).isEqualTo(colours).contains(new Color(0x000099));
  }

  private static List<Color> colours(Scene scene) {
    return Stream.of(scene.graph.getNodes().toArray())
        .map(Node::getColor)
        .collect(Collectors.toList());
  }

  @Test
  void formatTwosNamesAndColoursSurviveASaveInFormatThreeAndARun() throws IOException {
    Scene scene = RoundTrips.reopen(fixture("format-2.gephi"), folder);
    Color automatic = scene.node("a1").getColor();
    scene.clique("larger", 7);

    ClusterSessionTest.runFromPanel(true);

    assertThat(scene.value("b1", "mlr_mcl_cluster_name")).isEqualTo("Ribosome & co");
    assertThat(Stream.of("a1", "b1").map(id -> scene.node(id).getColor()))
        .containsExactly(automatic, new Color(0xFF0033));
  }

  @Test
  void aColumnOfNamesInAProjectOfFormatOneIsTheUsers() throws IOException {
    Scene old = fixture("saved-by-1.0.0.gephi");
    old.fill(
        "mlr_mcl_cluster_name", String.class, id -> "Typed " + old.value(id, "mlr_mcl_cluster"));
    Scene scene = RoundTrips.reopen(old, folder);
    ClusterSession session = ClusterSession.of(scene.workspace);
    session.choose("mlr_mcl_cluster");

    session.rename("0", "Mine", NONE);

    assertThat(scene.value("a1", "mlr_mcl_cluster_name")).isEqualTo("Typed 0");
    assertThat(scene.value("a1", "mlr_mcl_cluster_name2")).isEqualTo("Mine");
    assertThat(scene.value("b1", "mlr_mcl_cluster_name2")).isEqualTo("Typed 1");
  }

  @Test
  void aUsersColumnThatFormatTwoHadTakenOverIsGivenBack() throws XMLStreamException {
    Scene scene = Scene.row();
    scene.fill("dept", Integer.class, id -> id.charAt(0) - 'a');
    scene.fill("dept_name", String.class, id -> "Office " + id.charAt(0));
    new ProjectEntry()
        .readXML(
            reader(
                "<clusters format='2' column='dept'><names of='dept' in='dept_name'/></clusters>"),
            scene.workspace);

    ClusterSession.of(scene.workspace).rename("0", "Mine", NONE);

    assertThat(scene.value("a1", "dept_name")).isEqualTo("Office a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<clusters format='4' column='x'><mark scope='' name='n'/></clusters>",
        "<clusters format='2' column='x'><mark name='n'/></clusters>",
        "<clusters format='2' column='x'><mark scope='' colour='red'/></clusters>",
        "<clusters format='3' column='x'><worn scope='' column='x' value='0'"
            + " round='y'/></clusters>",
        "<clusters format='2' column='%zz'/>"
      })
  void aLaterOrDamagedEntryIsPassedOver(String entry) throws XMLStreamException {
    assertThat(read(entry).isSame(new ProjectState())).isTrue();
  }

  @Test
  void whatALaterReleaseAddsToThisFormatIsPassedOver() throws XMLStreamException {
    ProjectState read =
        read("<clusters format='2' more='1'><new><x/></new><mark scope='' name='n'/></clusters>");

    assertThat(read.names(ProjectState.SHARED).all().get(0).value).isEqualTo("n");
  }

  private static ProjectState read(String entry) throws XMLStreamException {
    ProjectState state = new ProjectState();
    ProjectStateXml.read(reader(entry), state);
    return state;
  }

  private static XMLStreamReader reader(String entry) throws XMLStreamException {
    XMLStreamReader reader =
        XMLInputFactory.newInstance()
            .createXMLStreamReader(new StringReader("<flowclust>" + entry + "</flowclust>"));
    reader.next();
    return reader;
  }
}
