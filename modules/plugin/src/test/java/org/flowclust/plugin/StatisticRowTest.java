package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.MlrMcl;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openide.util.Lookup;

class StatisticRowTest {
  private final MlrMclUI row = new MlrMclUI();

  @Test
  void aRunThatEndsAfterASwitchOfWorkspaceFinishesItsOwnRow() {
    GraphModel first = Graphs.inNewProject(1);
    StatisticsModelUIImpl firstRows = rowsOfCurrentWorkspace();
    GraphModel second = Graphs.inNewWorkspace(1200);
    StatisticsModelUIImpl secondRows = rowsOfCurrentWorkspace();
    MlrMcl early = new MlrMcl();
    MlrMcl late = new MlrMcl();
    row.setup(early);
    row.setup(late);
    firstRows.setRunning(early, true);

    secondRows.value = valueAfter(late, second);
    assertThat(secondRows.value).matches("1.?200 clusters");

    assertThat(valueAfter(early, first)).isEqualTo(secondRows.value);
    assertThat(firstRows.value).isEqualTo("1 cluster");
    assertThat(firstRows.running).isNull();
  }

  @Test
  void aFailedOrCancelledRunEndsNormallySoThatTheRowIsReadyAgain() {
    GraphModel model = Graphs.inNewProject(2);
    MlrMcl failing = new MlrMcl();
    failing.setWeightColumn("absent");
    MlrMcl cancelled = new MlrMcl();
    cancelled.cancel();
    row.setup(failing);
    row.setup(cancelled);

    assertThat(valueAfter(failing, model)).isEqualTo("no result");
    assertThat(valueAfter(cancelled, model)).isEqualTo("cancelled");
  }

  @Test
  @ExtendWith(Screen.class)
  void aRunThatEndsLeavesAnOpenDialogAlone() {
    Graphs.inNewProject(2);
    MclUI shared = new MclUI();
    Mcl running = new RunDialog(shared).ok(Mcl.class);
    RunDialog open = new RunDialog(shared).type("inflation", "3");

    CompletableFuture.runAsync(shared::unsetup).join();

    assertThat(open.type("inflation", "4").ok(Mcl.class).getSettings().inflation()).contains(4.0);
    assertThat(running.getSettings().inflation()).isEmpty();
  }

  private static StatisticsModelUIImpl rowsOfCurrentWorkspace() {
    StatisticsModelUIImpl rows = new StatisticsModelUIImpl();
    Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace().add(rows);
    return rows;
  }

  /** Stands in for the desktop's class of this name, which is not on Maven Central. */
  public static final class StatisticsModelUIImpl {
    private Statistics running;
    private String value;

    public void setRunning(Statistics statistic, boolean isRunning) {
      running = isRunning ? statistic : null;
    }

    public void addResult(StatisticsUI row) {
      value = row.getValue();
    }

    public String getResult(StatisticsUI row) {
      return value;
    }
  }

  /** Makes Gephi's calls on a thread of their own, as it does. */
  private String valueAfter(MlrMcl statistic, GraphModel model) {
    return CompletableFuture.supplyAsync(
            () -> {
              statistic.execute(model);
              String value = row.getValue();
              row.unsetup();
              return value;
            })
        .join();
  }
}
