package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowclust.render.internal.report.ShownReport;
import org.flowclust.statistics.internal.workspace.NodeColours;
import org.gephi.graph.api.Node;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class SavedProjectTest {
  private static final StatisticsController STATISTICS =
      Lookup.getDefault().lookup(StatisticsController.class);

  @TempDir Path folder;

  @Test
  void columnsColoursAndTheReportSurviveSavingAndReopening() throws IOException {
    Scene scene = Scene.barbell().clique("hidden", 3);
    scene.show(id -> !id.startsWith("hidden"));
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    STATISTICS.execute(statistic);
    List<Object> saved = scene.state();
    // The Toolkit saves only to a file that exists.
    Path file = Files.createFile(folder.resolve("project.gephi"));
    Scene.PROJECTS.saveProject(scene.workspace.getProject(), file.toFile());

    Scene reopened = open(file);

    assertThat(reopened.model).isNotSameAs(scene.model);
    assertThat(reopened.state()).isEqualTo(saved);
    assertThat(reportOf(MlrMcl.class).text())
        .isEqualTo(new ShownReport(statistic.getReport()).text());
    assertThat(reportOf(MlrMcl.class).pictures()).hasSize(2).doesNotContainNull();
  }

  /**
   * The Gephi 0.10.1 desktop saved this file, after all five rows of FlowClust 1.0.0 had run on
   * test-graphs/ring-of-cliques.tsv. Never make it again: it stands for users' old projects.
   */
  @Test
  void aProjectFromTheFirstReleaseOpensAndCanBeClusteredAgain() throws IOException {
    Scene old = fixture("saved-by-1.0.0.gephi");

    for (String prefix : List.of("mlr_mcl", "r_mcl", "mcl", "pacco")) {
      assertThat(old.groups(prefix + "_cluster")).hasSize(8).allMatch(group -> group.size() == 6);
      // A clique of six with two edges out has volume 32, in a graph of 128 edges.
      assertThat(old.value("a1", prefix + "_ncut")).isEqualTo(2.0 / 32);
      assertThat(old.value("a1", prefix + "_modularity")).isEqualTo(15.0 / 128 - 1.0 / 64);
    }
    assertThat(old.node("b1").getColor())
        .isEqualTo(new Color(0xF58C19))
        .isEqualTo(old.partition("mlr_mcl_cluster").getColor(1));
    assertThat(NodeColours.mayBeReplaced(old.model)).isTrue();
    for (Class<? extends Statistics> type :
        List.of(MlrMcl.class, RMcl.class, Mcl.class, Pacco.class, ClusterQuality.class)) {
      assertThat(reportOf(type).text()).contains("48 nodes and 128 edges");
      assertThat(reportOf(type).pictures()).hasSize(2).doesNotContainNull();
    }

    int columns = old.model.getNodeTable().countColumns();
    new MlrMcl().execute(old.model);
    assertThat(old.model.getNodeTable().countColumns()).isEqualTo(columns + 1);
    assertThat(old.model.getNodeTable().hasColumn("mlr_mcl_confidence")).isTrue();
  }

  /**
   * The Gephi 0.10.1 desktop saved this file with FlowClust 1.1.0, on the same graph. MLR-MCL ran
   * with levels, clique b was named in the window, and then SR-MCL ran under More methods. Never
   * make it again.
   */
  @Test
  void aProjectFromTheSecondReleaseOpensWhole() throws IOException {
    Scene old = fixture("saved-by-1.1.0.gephi");

    for (String column : List.of("mlr_mcl_cluster", "mlr_mcl_level4", "sr_mcl_cluster")) {
      assertThat(old.groups(column)).hasSize(8).allMatch(group -> group.size() == 6);
      Cluster named = new Clusters(old.model, column).list().get(1);
      assertThat(named.getName()).isEqualTo("Ribosome");
      assertThat(named.getMembers()).contains(old.node("b1"));
      assertThat(named.getColour()).isEqualTo(new Color(0xF58C19));
    }
    assertThat(old.value("b1", "sr_mcl_cluster_name")).isEqualTo("Ribosome");
    // Five edges inside, and at most one to another clique.
    for (Node node : old.graph.getNodes().toArray()) {
      assertThat(node.getAttribute("mlr_mcl_confidence"))
          .isEqualTo(old.graph.getDegree(node) == 5 ? 1 : 0.8);
    }
    assertThat(reportOf(MlrMcl.class).text())
        .contains("The graph has structure", "FlowClust 1.1.0");
    assertThat(reportOf(ChosenMethod.class).text()).startsWith("SR-MCL clusters");
    assertThat(reportOf(ChosenMethod.class).pictures()).hasSize(2).doesNotContainNull();
  }

  private Scene fixture(String name) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream fixture = getClass().getResourceAsStream(name)) {
      Files.copy(fixture, file);
    }
    return open(file);
  }

  private static Scene open(Path file) {
    Scene.PROJECTS.closeCurrentProject();
    return new Scene(Scene.PROJECTS.openProject(file.toFile()).getCurrentWorkspace());
  }

  private static ShownReport reportOf(Class<? extends Statistics> type) {
    return new ShownReport(STATISTICS.getModel().getReport(type));
  }
}
