package org.flowclust.plugin;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;

/**
 * What the Statistics panel keeps for one workspace: which rows are running, and their values.
 *
 * <p>Gephi 0.10 books the end of a run with whichever workspace is current by then, so after a
 * switch the run's own row would stay on Cancel for good. The class that can mend this is not
 * exported, hence the reflection. If it changes, the rows just behave like Gephi's own.
 */
final class WorkspaceRows {
  private final Object model;

  private WorkspaceRows(Object model) {
    this.model = model;
  }

  static Optional<WorkspaceRows> of(Workspace workspace) {
    return workspace.getLookup().lookupAll(Object.class).stream()
        .filter(model -> model.getClass().getSimpleName().equals("StatisticsModelUIImpl"))
        .findFirst()
        .map(WorkspaceRows::new);
  }

  /** Makes the row ready again. Gephi's model asks it for its value meanwhile. */
  void finish(StatisticsUI row, Statistics statistic) {
    call("setRunning", new Class<?>[] {Statistics.class, boolean.class}, statistic, false);
    call("addResult", new Class<?>[] {StatisticsUI.class}, row);
  }

  /** Returns the value that the row shows in this workspace. */
  @Nullable String valueOf(StatisticsUI row) {
    return (String) call("getResult", new Class<?>[] {StatisticsUI.class}, row);
  }

  private @Nullable Object call(String method, Class<?>[] types, Object... arguments) {
    try {
      return model.getClass().getMethod(method, types).invoke(model, arguments);
    } catch (ReflectiveOperationException e) {
      Logger.getLogger(WorkspaceRows.class.getName())
          .log(Level.INFO, "Could not update another workspace's row: {0}", e.toString());
      return null;
    }
  }
}
