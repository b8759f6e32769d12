package org.flowclust.statistics.internal.workspace;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * A finished run that a row of the Statistics panel started. This class is how rows and statistics
 * meet without a public switch that would let a script overlook a failure.
 *
 * <p>One row serves all workspaces, and Gephi asks it for "the" value without saying of which run.
 * It does so on the thread that ran, so the run is kept by thread.
 */
public final class DesktopRun {
  private static final Set<Statistics> ADOPTED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final ThreadLocal<@Nullable DesktopRun> ENDED = new ThreadLocal<>();

  private final Statistics statistic;
  private final @Nullable Workspace workspace;

  private DesktopRun(Statistics statistic, @Nullable Workspace workspace) {
    this.statistic = statistic;
    this.workspace = workspace;
  }

  /** Marks a statistic as a row's: an exception from it would leave the row on Cancel for good. */
  public static void adopt(Statistics statistic) {
    ADOPTED.add(statistic);
  }

  /** Returns whether a row started this statistic. */
  public static boolean isAdopted(Statistics statistic) {
    return ADOPTED.contains(statistic);
  }

  /** Records that a row's statistic has ended on this thread. */
  public static void ended(Statistics statistic, RunMonitor monitor) {
    ENDED.set(new DesktopRun(statistic, monitor.workspace().orElse(null)));
  }

  /** Returns the run that ended on this thread. */
  public static Optional<DesktopRun> onThisThread() {
    return Optional.ofNullable(ENDED.get());
  }

  /** Lets go of the run that ended on this thread. */
  public static void release() {
    ENDED.remove();
  }

  /** Returns the statistic. */
  public Statistics statistic() {
    return statistic;
  }

  /** Returns the workspace that it ran in, which may no longer be the current one. */
  public Optional<Workspace> workspace() {
    return Optional.ofNullable(workspace);
  }
}
