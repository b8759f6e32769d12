package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.FlowClustException.Reason;
import org.flowclust.Settings;
import org.flowclust.render.internal.report.ShownReport;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimestampStringMap;
import org.gephi.statistics.plugin.Modularity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterQualityTest {
  private static final String IDS = "abcdef";

  private final GraphModel model = GraphModel.Factory.newInstance();
  private final Graph graph = model.getGraph();
  private final ClusterQuality quality = new ClusterQuality();

  /** Two triangles, with the edge c-d between them. */
  @BeforeEach
  void buildTriangles() {
    for (String id : IDS.split("")) {
      graph.addNode(model.factory().newNode(id));
    }
    for (String edge : "ab bc ca cd de ef fd".split(" ")) {
      graph.addEdge(
          model.factory().newEdge(node(edge.charAt(0)), node(edge.charAt(1)), 0, 1, false));
    }
    column("side", String.class, "left", "left", "left", "right", "right", "right");
    quality.setPartitionColumn("Side");
  }

  @AfterEach
  void noLockIsHeld() {
    assertThat(graph.getLock().getReadHoldCount()).isZero();
  }

  private Node node(char id) {
    return graph.getNode(String.valueOf(id));
  }

  private void column(String id, Class<?> type, Object... values) {
    model.getNodeTable().addColumn(id, type);
    for (int at = 0; at < values.length; at++) {
      node(IDS.charAt(at)).setAttribute(id, values[at]);
    }
  }

  private String report() {
    return new ShownReport(quality.getReport()).text();
  }

  private void onPhase(String phase, Runnable action) {
    quality.setProgressTicket(
        Tickets.onProgress(
            now -> {
              if (now.toString().startsWith(phase)) {
                action.run();
              }
            }));
  }

  @Test
  void measuresAColumnWithoutChangingTheWorkspace() {
    int columns = model.getNodeTable().countColumns();
    quality.execute(model);
    assertThat(quality.getClusterCount()).isEqualTo(2);
    assertThat(quality.getLargestShare()).isEqualTo(0.5);
    assertThat(quality.getModularity()).isCloseTo(2 * (3 / 7.0 - 0.25), within(1e-12));
    assertThat(quality.getNcut()).isCloseTo(2 / 7.0, within(1e-12));
    assertThat(quality.getAverageNcut()).isCloseTo(1 / 7.0, within(1e-12));
    assertThat(report()).contains("0.357 Modularity", "left 3 50% 0.143 a, b, c");
    assertThat(model.getNodeTable().countColumns()).isEqualTo(columns);
  }

  @Test
  void agreesWithGephisModularityOnItsOwnClasses() {
    graph.getEdge(node('a'), node('b')).setWeight(2.5);
    Modularity modularity = new Modularity();
    modularity.setUseWeight(true);
    modularity.setRandom(false);
    modularity.execute(model);
    quality.setPartitionColumn("Modularity Class");
    quality.execute(model);
    assertThat(quality.getModularity()).isCloseTo(modularity.getModularity(), within(1e-6));
  }

  @Test
  void takesNegativeWeightsAsAbsoluteUnlessARunsRulesAreGiven() {
    graph.getEdge(node('c'), node('d')).setWeight(-2);
    quality.execute(model);
    assertThat(quality.getAverageNcut()).isEqualTo(2 / 8.0);
    assertThat(report()).contains("absolute values");

    quality.setEdgeRules(Settings.of(Algorithm.MCL).withCutoff(0.0));
    quality.execute(model);
    assertThat(quality.getAverageNcut()).isZero();

    quality.setUseWeights(false);
    quality.execute(model);
    assertThat(quality.getAverageNcut()).isEqualTo(1 / 7.0);
  }

  @Test
  void leavesOutNodesWithoutAClusterAndSaysSo() {
    node('a').setAttribute("side", null);
    quality.execute(model);
    assertThat(quality.getNcut()).isCloseTo(1 / 3.0 + 1 / 7.0, within(1e-12));
    assertThat(report())
        .contains("1 node without a cluster left out, with 2 edges.", "left 2 40% 0.333 b, c");
  }

  @Test
  void judgesOnlyTheVisibleGraph() {
    graph.removeNode(node('a'));
    GraphView view = model.createView();
    model.getGraph(view).fill();
    model.getGraph(view).removeNode(node('f'));
    model.setVisibleView(view);
    quality.execute(model);
    assertThat(quality.getAverageNcut()).isEqualTo(1 / 3.0);
  }

  @Test
  void comparesWithASecondColumn() {
    column("club", Integer.class, 1, 1, null, 1, 2, 2);
    quality.setCompareColumn("club");
    quality.execute(model);
    assertThat(quality.getComparedCount()).isEqualTo(5);
    assertThat(quality.getSensitivity()).isEqualTo(0.8);
    assertThat(quality.getPpv()).isEqualTo(0.8);
    assertThat(quality.getAccuracy()).isCloseTo(0.8, within(1e-12));
    // From scikit-learn 1.2.1.
    assertThat(new double[] {quality.getAmi(), quality.getNmi(), quality.getAdjustedRand()})
        .containsExactly(new double[] {0.251266935744, 0.432538067766, 1 / 6.0}, within(1e-9));
    assertThat(report()).contains("1 node without a group left out");
  }

  @Test
  void readsAColumnThatChangesOverTime() {
    model.getNodeTable().addColumn("party", TimestampStringMap.class);
    for (char id : IDS.toCharArray()) {
      node(id).setAttribute("party", id < 'd' ? "x" : "y", 2000.0);
    }
    quality.setCompareColumn("party");
    quality.execute(model);
    assertThat(quality.getAmi()).isEqualTo(1);
  }

  @Test
  void findsTermsInAListColumn() {
    model.getNodeTable().addColumn("go", String[].class);
    for (int at = 0; at < 6; at++) {
      Node added = model.factory().newNode("n" + at);
      graph.addNode(added);
      added.setAttribute("side", "far");
      added.setAttribute("go", new String[] {"splicing, nuclear"});
    }
    quality.setTermColumn("go");
    quality.execute(model);
    assertThat(quality.getEnrichedTerms()).hasSize(1);
    ClusterQuality.Term term = quality.getEnrichedTerms().get(0);
    assertThat(term.getCluster() + ": " + term.getName()).isEqualTo("far: splicing, nuclear");
    assertThat(new int[] {term.getCountInCluster(), term.getCountInGraph()}).containsOnly(6);
    // One of C(12, 6) draws, and three tests.
    assertThat(term.getLog10P()).isCloseTo(Math.log10(1 / 924.0), within(1e-12));
    assertThat(term.getLog10Q()).isCloseTo(Math.log10(3 / 924.0), within(1e-12));
  }

  @Test
  void showsTheNodesOwnColoursOnlyIfTheyFollowTheClusters() {
    IDS.chars().forEach(id -> node((char) id).setColor(new Color(id < 'd' ? 0x123456 : 0x654321)));
    quality.execute(model);
    assertThat(quality.getReport()).contains("#123456", "#654321");
    node('b').setColor(Color.RED);
    quality.execute(model);
    assertThat(quality.getReport()).doesNotContain("#123456", "#654321");
  }

  @Test
  void warnsOfAColumnThatHoldsNoGroups() {
    column("name", String.class, (Object[]) IDS.split(""));
    quality.setPartitionColumn("name");
    quality.execute(model);
    assertThat(report()).contains("a value of their own");
  }

  @Test
  void namesTheUsableColumnsWhenOneIsMissing() {
    quality.setCompareColumn("clbu");
    assertThatThrownBy(() -> quality.execute(model))
        .isInstanceOf(FlowClustException.class)
        .hasMessageContainingAll("no node column \"clbu\"", "\"side\"");
    assertThat(report()).contains("Cluster Quality could not run", "clbu");
    assertThatThrownBy(quality::getModularity).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void refusesAnEmptyGraphAnEmptyColumnAndNoColumn() {
    assertThatThrownBy(() -> new ClusterQuality().execute(model))
        .hasMessageContaining("No column of clusters is chosen");
    quality.setPartitionColumn("Label");
    assertThatThrownBy(() -> quality.execute(model)).hasMessageContaining("No visible node has");
    graph.clear();
    assertThatThrownBy(() -> quality.execute(model)).hasMessageContaining("has no nodes");
  }

  @Test
  void aResultThatWasNotAskedForNamesItsSetter() {
    quality.execute(model);
    assertThatThrownBy(quality::getAmi).hasMessageContaining("setCompareColumn");
    assertThatThrownBy(quality::getEnrichedTerms).hasMessageContaining("setTermColumn");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reading", "Measuring", "Comparing", "Testing"})
  void cancelsInEveryPhaseAndRunsAgain(String phase) {
    quality.setCompareColumn("side");
    quality.setTermColumn("side");
    onPhase(phase, quality::cancel);
    assertThatThrownBy(() -> quality.execute(model))
        .hasFieldOrPropertyWithValue("reason", Reason.CANCELLED);
    assertThat(report()).contains("was cancelled");
    quality.setProgressTicket(null);
    quality.execute(model);
    assertThat(quality.getAmi()).isEqualTo(1);
  }

  @Test
  void describesTheGraphAsItWasWhenANodeIsDeletedDuringTheRun() {
    quality.setCompareColumn("side");
    onPhase("Measuring", () -> graph.removeNode(node('a')));
    quality.execute(model);
    assertThat(quality.getComparedCount()).isEqualTo(6);
    assertThat(report()).contains("0.357 Modularity");
  }

  @Test
  void stopsWhenItsWorkspaceIsClosed() {
    Scene scene = Scene.barbell();
    scene.node("a0").setLabel("hub");
    quality.setPartitionColumn("Label");
    onPhase("Measuring", Scene.PROJECTS::closeCurrentProject);
    assertThatThrownBy(() -> quality.execute(scene.model)).hasMessageContaining("was closed");
    assertThat(scene.graph.getLock().getReadHoldCount()).isZero();
  }

  @Test
  void theManualsScriptRuns() throws IOException {
    column("club", Integer.class, 1, 1, 1, 2, 2, 2);
    Modularity modularity = new Modularity();
    modularity.setRandom(false);
    modularity.execute(model);
    assertThat(script(model)).isEqualTo(1);

    Path root = Path.of(System.getProperty("flowclust.root"));
    String page = Files.readString(root.resolve("docs/quality.md"));
    assertThat(
            Files.readString(
                Path.of("src/test/java", getClass().getName().replace('.', '/') + ".java")))
        .containsIgnoringWhitespaces(page.split("```java\n")[1].split("```")[0]);
  }

  private static double script(GraphModel graphModel) {
    ClusterQuality quality = new ClusterQuality();
    quality.setPartitionColumn("Modularity Class");
    quality.setCompareColumn("club");
    quality.execute(graphModel);
    double ami = quality.getAmi();
    return ami;
  }

  @Test
  void aListColumnGivesClustersThatOverlap() {
    int[] left = {7};
    int[] right = {9};
    column("all", int[].class, left, left, new int[] {9, 7}, right, right, right);
    quality.setPartitionColumn("all");
    quality.setCompareColumn("side");
    quality.execute(model);
    assertThat(quality.getClusterCount()).isEqualTo(2);
    // c has two edges to the left and one to the right, so modularity sees the two triangles.
    assertThat(quality.getModularity()).isCloseTo(5 / 14.0, within(1e-9));
    assertThat(quality.getPpv()).isEqualTo(6 / 7.0);
    assertThat(quality.getMatchingRatio()).isEqualTo((1 + 9 / 12.0) / 2);
    assertThat(quality.getMatchF1()).isEqualTo(1);
    assertThat(report()).contains("put a shared node in the cluster that fits it best");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run_cluster", "run_clusters"})
  void eitherColumnOfAnOverlappingRunGivesItsWholeClustersAndItsBestOnes(String name) {
    int[] left = {0};
    int[] right = {1};
    column("run_clusters", int[].class, left, left, new int[] {0, 1}, right, right, right);
    column("run_cluster", Integer.class, 0, 0, 1, 1, 1, 1);
    quality.setPartitionColumn(name);
    quality.setCompareColumn("side");
    quality.execute(model);
    assertThat(quality.getSensitivity()).isEqualTo(1);
    // With c on the right, five of the seven edges are inside, and the volumes are 4 and 10.
    assertThat(quality.getModularity()).isCloseTo(5 / 7.0 - 116 / 196.0, within(1e-9));
  }

  @Test
  void listsThatCameBackAsTextStillGiveTheWholeClusters() {
    column("run_clusters", String.class, "[0]", "[0]", "[0, 1]", "[1]", "[1]", "[1]");
    column("run_cluster", Integer.class, 0, 0, 1, 1, 1, 1);
    quality.setPartitionColumn("run_cluster");
    quality.setCompareColumn("side");
    quality.execute(model);
    assertThat(quality.getSensitivity()).isEqualTo(1);
  }

  @Test
  void knownNodesWithoutAClusterAreAlsoShownAsMissed() {
    column("some", Integer.class, 0, 0, 0, 1, null, null);
    quality.setPartitionColumn("some");
    quality.setCompareColumn("side");
    quality.execute(model);
    assertThat(quality.getSensitivity()).isEqualTo(1);
    assertThat(quality.getSeparation()).isEqualTo(1);
    assertThat(report()).contains("leave out 2 nodes with a known group", "sensitivity is 0.667");
  }

  @Test
  void aScoreFromFewNodesComesWithAWarning() {
    column("club", String.class, "x", "x");
    quality.setCompareColumn("club");
    quality.execute(model);
    assertThat(report()).contains("rests on only 2 nodes of 6");
  }

  @Test
  void namesAreNotTakenForKnownGroups() {
    for (Node node : graph.getNodes().toArray()) {
      node.setLabel("Name " + node.getId());
    }
    quality.setPartitionColumn("side");
    quality.setCompareColumn("Label");
    assertThatThrownBy(() -> quality.execute(model))
        .hasMessageContaining("\"Label\" holds no groups to compare with: 6 of its 6 nodes");
  }
}
