package org.flowclust.statistics.internal.compat;

import java.util.Optional;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;

/**
 * What the Statistics panel keeps for one workspace: which rows are running, and their values.
 *
 * <p>Gephi books the end of a run with whichever workspace is current by then, so after a switch
 * the run's own row would stay on Cancel for good. The class that can mend this is not exported. If
 * it changes, the rows just behave like Gephi's own.
 */
public final class WorkspaceRows {
  private static final String MODEL = "StatisticsModelUIImpl";

  private final Object model;

  private WorkspaceRows(Object model) {
    this.model = model;
  }

  /** Returns the rows of a workspace that the Statistics panel has shown. */
  public static Optional<WorkspaceRows> of(Workspace workspace) {
    return Reflection.optional(
        () ->
            new WorkspaceRows(
                Reflection.modelIn(workspace, MODEL)
                    .orElseThrow(() -> Reflection.missing(workspace, MODEL))));
  }

  /** Makes the row ready again. Gephi's model asks it for its value meanwhile. */
  public void finish(StatisticsUI row, Statistics statistic) {
    Reflection.optional(() -> Reflection.call(model, "setRunning", statistic, false));
    Reflection.optional(() -> Reflection.call(model, "addResult", row));
  }

  /** Returns the value that the row shows in this workspace. */
  public Optional<String> valueOf(StatisticsUI row) {
    return Reflection.optional(() -> Reflection.call(model, "getResult", row)).map(String::valueOf);
  }
}
