package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.MlrMcl;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class StatisticRowTest {
  private final MlrMclUI row = new MlrMclUI();

  @Test
  void showsEachOfTwoOverlappingRunsItsOwnValue() {
    GraphModel first = Graphs.inNewProject(1);
    GraphModel second = Graphs.inNewWorkspace(1200);
    MlrMcl early = new MlrMcl();
    MlrMcl late = new MlrMcl();
    row.setup(early);
    row.setup(late);

    assertThat(valueAfter(early, first)).isEqualTo("1 cluster");
    assertThat(valueAfter(late, second)).matches("1.?200 clusters");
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
