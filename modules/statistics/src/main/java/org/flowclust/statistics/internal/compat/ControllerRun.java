package org.flowclust.statistics.internal.compat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsModel;
import org.gephi.statistics.spi.Statistics;

/** What a statistic must know of Gephi's {@link StatisticsController}. */
public final class ControllerRun {
  private static final String CONTROLLER = "org.gephi.statistics.StatisticsControllerImpl";
  private static final String EXECUTOR = "org.gephi.utils.longtask.api.LongTaskExecutor";

  private ControllerRun() {}

  /**
   * Returns whether the controller called this statistic in the background. An exception would then
   * reach nobody, and keep the listener from being called. Gephi gives no sign of that but the
   * stack.
   */
  public static boolean isInBackground() {
    List<String> callers =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .dropWhile(name -> name.startsWith("org.flowclust.statistics."))
                        .collect(Collectors.toList()));
    int own = 0;
    while (own < callers.size() && callers.get(own).startsWith(CONTROLLER)) {
      own++;
    }
    return own > 0 && own < callers.size() && callers.get(own).startsWith(EXECUTOR);
  }

  /** Returns the report that a workspace has for a kind of statistic. */
  public static Optional<String> report(Workspace workspace, Class<? extends Statistics> type) {
    return Optional.ofNullable(workspace.getLookup().lookup(StatisticsModel.class))
        .map(model -> model.getReport(type));
  }
}
