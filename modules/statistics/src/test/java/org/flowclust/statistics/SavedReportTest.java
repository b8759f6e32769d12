package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.report.ShownReport;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.StatisticsModelImpl;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class SavedReportTest {
  /** Each of these breaks a report that Gephi saves, unless it is escaped. */
  private static final List<String> LABELS =
      List.of(
          "profile:7", "<IMG SRC=\"file:a\"></IMG>", "a\1b\uD800", "data:image/png;base64", "北京");

  private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);

  @AfterEach
  void closeProject() {
    projects.closeCurrentProject();
  }

  private static StatisticsModelImpl reports() {
    return (StatisticsModelImpl) Lookup.getDefault().lookup(StatisticsController.class).getModel();
  }

  private static int[] pixels(BufferedImage picture) {
    int width = picture.getWidth();
    return picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
  }

  @Test
  void aReportThatGotANoticeKeepsItsPicturesThroughLaterRunsElsewhere() {
    Scene scene = Scene.barbell();
    for (FlowClustStatistic statistic :
        List.of(new MlrMcl(), new Mcode(), new Pacco(), new Mcl())) {
      DesktopRun.adopt(statistic);
      Lookup.getDefault().lookup(StatisticsController.class).execute(statistic);
      DesktopRun.release();
    }
    ClusterSession session = ClusterSession.of(scene.workspace);
    session.choose("mlr_mcl_cluster");
    session.merge(List.of("0", "1"), Monitor.NONE);
    String first = reports().getReport(MlrMcl.class);
    Mcl later = new Mcl();
    later.execute(scene.sibling().clique("c", 5).model);

    assertThat(later.getReport()).contains("</IMG>");
    assertThat(first).contains("have been edited");
    assertThat(new ShownReport(first).files()).isNotEmpty().allMatch(Files::exists);
  }

  @Test
  void textAndPicturesSurviveSavingAndReopeningTwice(@TempDir Path folder) throws Exception {
    Project project = projects.newProject();
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    for (String label : LABELS) {
      Node named = model.factory().newNode();
      Node other = model.factory().newNode();
      named.setLabel(label);
      other.setLabel(label);
      model.getGraph().addAllNodes(List.of(named, other));
      model.getGraph().addEdge(model.factory().newEdge(named, other));
    }
    Mcl mcl = new Mcl();
    mcl.execute(model);
    ClusterQuality quality = new ClusterQuality();
    quality.setPartitionColumn(mcl.getClusterColumn());
    quality.setCompareColumn("Label");
    quality.execute(model);
    reports().addReport(mcl);
    reports().addReport(quality);

    for (int round = 0; round < 2; round++) {
      // The Toolkit saves only to a file that exists.
      Path file = Files.createFile(folder.resolve(round + ".gephi"));
      projects.saveProject(project, file.toFile());
      projects.closeCurrentProject();
      project = projects.openProject(file.toFile());
    }

    for (FlowClustStatistic statistic : List.of(mcl, quality)) {
      ShownReport before = new ShownReport(statistic.getReport());
      ShownReport after = new ShownReport(reports().getReport(statistic.getClass()));
      assertThat(after.text()).isEqualTo(before.text()).contains("profile:7", "北京");
      assertThat(after.files()).hasSize(2).doesNotContainAnyElementsOf(before.files());
      for (int at = 0; at < 2; at++) {
        assertThat(pixels(after.pictures().get(at))).isEqualTo(pixels(before.pictures().get(at)));
      }
    }
  }
}
