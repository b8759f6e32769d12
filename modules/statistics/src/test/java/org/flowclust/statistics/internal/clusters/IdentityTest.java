package org.flowclust.statistics.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flowclust.statistics.internal.clusters.ClusterSessionTest.runFromPanel;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cluster keeps its name and its colour, and the user's columns stay as they are. */
class IdentityTest {
  private static final Monitor NONE = Monitor.NONE;
  private static final String MLR = "mlr_mcl_cluster";

  @TempDir Path folder;

  /** Cliques a, b, c and d of 7, 6, 5 and 4. */
  private Scene scene = Scene.row();

  private ClusterSession session() {
    return ClusterSession.of(scene.workspace);
  }

  private void nameAll() {
    for (int cluster = 0; cluster < 4; cluster++) {
      session().rename("" + cluster, "ABCD".substring(cluster, cluster + 1), NONE);
    }
  }

  /** Returns the names of the clusters of a3, b3, c3 and d3. */
  private List<String> names(String column) {
    WorkspaceClusters clusters = WorkspaceClusters.read(scene.model, column, NONE);
    return values(column).stream()
        .map(value -> clusters.table().name(clusters.indexOf(value.toString())))
        .collect(Collectors.toList());
  }

  private List<Object> values(String column) {
    return Stream.of("a3", "b3", "c3", "d3")
        .map(id -> scene.value(id, column))
        .collect(Collectors.toList());
  }

  private List<Color> colours() {
    return Stream.of("a3", "b3", "c3", "d3")
        .map(id -> scene.node(id).getColor())
        .collect(Collectors.toList());
  }

  private void runMcl() {
    Mcl mcl = new Mcl();
    mcl.setColourNodes(true);
    mcl.execute(scene.model);
    session().choose("mcl_cluster");
  }

  /** Adds what a run writes beside its clusters, by which an imported run is known. */
  private void asRun(String prefix) {
    scene.fill(prefix + "_cluster", Integer.class, id -> id.charAt(0) - 'a');
    scene.fill(prefix + "_ncut", Double.class, id -> 0.0);
    scene.fill(prefix + "_modularity", Double.class, id -> 0.0);
  }

  private void threeLevels() {
    asRun("x");
    scene.fill("x_level1", Integer.class, id -> (id.charAt(0) - 'a') / 2);
    scene.fill("x_level2", Integer.class, id -> id.compareTo("c") < 0 ? 0 : id.charAt(0) - 'b');
    scene.fill("x_level3", Integer.class, id -> id.charAt(0) - 'a');
  }

  @Test
  void automaticColoursStayWhenASecondRunRenumbersTheClusters() {
    runFromPanel(true);
    List<Color> before = colours();
    scene.clique("e", 9);

    runFromPanel(true);

    assertThat(values(MLR)).containsExactly(1, 2, 3, 4);
    assertThat(colours()).isEqualTo(before).doesNotContain(scene.node("e3").getColor());
    assertThat(scene.partition(MLR).getColor(1)).isEqualTo(before.get(0));
  }

  @Test
  void coloursWaitForTheClustersThatAFilterHides() {
    runFromPanel(true);
    List<Color> before = colours();
    scene.show(id -> !id.startsWith("a"));
    runFromPanel(true);
    assertThat(colours()).isEqualTo(before);

    scene.model.setVisibleView(null);
    runFromPanel(true);

    assertThat(colours()).isEqualTo(before);
  }

  @Test
  void coloursPickedInAppearanceFollowTheirClustersToo() {
    runFromPanel(true);
    Scene.members("b", 6).forEach(id -> scene.node(id).setColor(Color.PINK));
    scene.clique("e", 9);

    runFromPanel(true);

    assertThat(colours().get(1)).isEqualTo(Color.PINK);
  }

  @Test
  void aMergeInOneColumnLeavesAnothersNames() {
    runFromPanel(true);
    nameAll();
    runMcl();

    session().merge(List.of("1", "2", "3"), NONE);

    assertThat(names("mcl_cluster")).containsExactly("A", "B", "B", "B");
    assertThat(names(MLR)).containsExactly("A", "B", "C", "D");
    assertThat(values(MLR + "_name")).containsExactly("A", "B", "C", "D");
  }

  @Test
  void aMergeOnAFinerLevelLeavesTheCoarserOnesNames() {
    threeLevels();
    session().choose("x_level2");
    session().rename("1", "C", NONE);
    session().rename("2", "D", NONE);

    session().step(true, NONE);
    session().merge(List.of("1", "2", "3"), NONE);
    session().choose("x_level2");

    assertThat(names("x_level2")).endsWith("C", "D");
  }

  @Test
  void aSplitLeavesTheNameOfAClusterThatOverlapsIt() {
    // Cluster 0 is a and b, and cluster 1 is b with c0.
    scene.fill(
        "x_cluster", Integer.class, id -> id.compareTo("c") < 0 ? 0 : id.equals("c0") ? 1 : 2);
    scene.fill(
        "x_clusters",
        int[].class,
        id ->
            id.startsWith("b")
                ? new int[] {0, 1}
                : new int[] {(Integer) scene.value(id, "x_cluster")});
    // The name was given to b alone, which the split is about to make a cluster.
    scene.fill("earlier", Integer.class, id -> id.charAt(0) - 'a');
    session().choose("earlier");
    session().rename("1", "B", NONE);
    session().choose("x_cluster");

    session().split("0", NONE);

    WorkspaceClusters after = session().current(NONE);
    assertThat(after.table().name(after.indexOf("1"))).isEqualTo("B");
  }

  @Test
  void splittingAMergerGivesEachPartItsNameAndColourBack() {
    runFromPanel(true);
    session().rename("1", "B", NONE);
    List<Color> before = colours();
    session().merge(List.of("0", "1"), NONE);
    assertThat(names(MLR)).startsWith("B", "B");

    session().split("0", NONE);

    assertThat(names(MLR)).startsWith("a0, a1, a2", "B");
    assertThat(colours()).isEqualTo(before);
  }

  @Test
  void aNameGivenAfterAFilteredRunOutlastsTheFilter() {
    runFromPanel(true);
    nameAll();
    scene.show(id -> !List.of("a4", "a5", "a6").contains(id));
    runFromPanel(true);
    session().rename(scene.value("a3", MLR).toString(), "Newer", NONE);

    scene.model.setVisibleView(null);
    runFromPanel(true);

    assertThat(names(MLR)).containsExactly("Newer", "B", "C", "D");
  }

  @Test
  void aNameGivenOnALevelReachesEveryColumnOfNames() {
    threeLevels();
    session().rename("2", "Older", NONE);
    session().step(false, NONE);

    session().rename("1", "Newer", NONE);

    assertThat(scene.value("c3", "x_cluster_name")).isEqualTo("Newer");
    session().undo();
    assertThat(scene.value("c3", "x_cluster_name")).isEqualTo("Older");
  }

  @Test
  void aCoarserClusterAndItsLargestPartCanHaveTwoNames() {
    threeLevels();
    session().rename("0", "France", NONE);
    session().step(false, NONE);
    assertThat(names("x_level2")).startsWith("France");

    session().rename("0", "Europe", NONE);

    assertThat(names("x_level2")).startsWith("Europe");
    assertThat(names("x_cluster")).startsWith("France");
  }

  @Test
  void afterASplitAStepAndBackKeepsTheColoursAndTheNumberOfLevels() {
    threeLevels();
    scene.fill("x_cluster", Integer.class, id -> scene.value(id, "x_level2"));
    scene.fill("x_level3", Integer.class, id -> id.charAt(0) * 2 + id.charAt(1) % 2);
    session().colour(NONE);
    session().split("0", NONE);
    List<Color> before = colours();

    session().step(true, NONE);
    session().step(false, NONE);

    WorkspaceClusters back = session().current(NONE);
    assertThat(back.column().id()).isEqualTo("x_cluster");
    assertThat(colours()).isEqualTo(before);
    assertThat(session().levels(back).count()).isEqualTo(3);
  }

  @Test
  void namesAndColoursFollowFromAnExportedGraphIntoARun() throws IOException {
    runFromPanel(true);
    session().rename("1", "B", NONE);
    session().recolour(List.of("2"), 0x123456, NONE);
    List<Color> before = colours();
    scene = RoundTrips.throughGexf(folder).clique("e", 9).clique("f", 2);
    scene.edge("d2", "f0", 1);

    runFromPanel(true);

    assertThat(values(MLR + "_name").subList(0, 2)).containsExactly("a0, a1, a2", "B");
    assertThat(scene.model.getNodeTable().hasColumn(MLR + "_name2")).isFalse();
    assertThat(colours()).isEqualTo(before);
    // The automatic names stay automatic.
    assertThat(ProjectState.of(scene.model).names(ProjectState.SHARED).all()).hasSize(1);
  }

  @Test
  void aUsersColumnOfNamesIsReadAndNeverWritten() {
    scene.fill("dept", Integer.class, id -> id.charAt(0) - 'a');
    scene.fill("dept_name", String.class, id -> id.equals("b3") ? " Sales " : null);
    List<Object> before = scene.state();
    session().choose("dept");

    assertThat(session().current(NONE).table().name(1)).isEqualTo("Sales");
    assertThat(scene.state()).isEqualTo(before);

    scene.node("b3").setAttribute("dept_name", "Export");
    session().merge(List.of("0", "1"), NONE);

    assertThat(values("dept_name")).containsExactly(null, "Export", null, null);
    assertThat(values("dept_name2")).startsWith("Export", "Export");
  }

  @Test
  void anEditLeavesAUsersColumnThatOnlyLooksLikeARuns() {
    scene.fill("gene_cluster", Integer.class, id -> id.charAt(0) - 'a');
    scene.fill("gene_confidence", Double.class, id -> 0.5);

    session().merge(List.of("0", "1"), NONE);

    assertThat(values("gene_confidence")).containsOnly(0.5);
  }

  @Test
  void aRunNeitherOverwritesNorEmptiesAUsersColumn() {
    scene.fill("job_level1", Integer.class, id -> 7);
    scene.fill("pay_cluster", Integer.class, id -> 7);
    Mcl mcl = new Mcl();
    mcl.setColumnPrefix("job");
    mcl.execute(scene.model);
    mcl.execute(scene.model);
    MlrMcl other = new MlrMcl();
    other.setColumnPrefix("pay");

    assertThatThrownBy(() -> other.execute(scene.model))
        .hasMessageContainingAll(
            "\"pay_cluster\" is not one that FlowClust made", "another column");
    assertThat(values("job_level1")).containsOnly(7);
    assertThat(values("pay_cluster")).containsOnly(7);
  }
}
