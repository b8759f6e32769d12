package org.flowclust.statistics;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flowclust.FlowClustException;
import org.flowclust.FlowClustException.Reason;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.report.FailureReport;
import org.flowclust.statistics.internal.compat.ControllerRun;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.flowclust.statistics.internal.workspace.RunMonitor;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/**
 * What FlowClust's statistics share: a run gives a whole result, or changes nothing and says why.
 *
 * <p>One instance runs on one thread at a time. {@link #cancel} may be called from any thread.
 */
public abstract class FlowClustStatistic implements Statistics, LongTask {
  private static final String NOT_RUN = "There is no result yet. Call execute(graphModel) first.";
  private static final String NO_ROOM_FOR_REPORT =
      "<html><body>The run has ended, but too little memory is left to draw its report. Close other"
          + " workspaces, or raise -Xmx in Gephi's etc/gephi.conf.</body></html>";
  private static final String NO_REPORT =
      "<html><body>The run has ended, but its report could not be made. Gephi's log says"
          + " why.</body></html>";

  private final Object runLock = new Object();
  private @Nullable RunMonitor running;
  private boolean everStarted;
  private boolean cancelledBeforeStart;

  private volatile @Nullable ProgressTicket ticket;
  private volatile @Nullable FlowClustException failure;
  private volatile boolean succeeded;

  /** Whether the last run had nobody to catch an exception. */
  private volatile boolean unattended;

  /** Makes the report when it is first asked for. It holds the graph, so it is dropped then. */
  private volatile @Nullable Supplier<String> reporter;

  private volatile String report = "";

  FlowClustStatistic() {}

  /** Does the work, and returns what makes the report. A throw must leave the workspace as is. */
  abstract Supplier<String> run(GraphModel model, Monitor monitor);

  /** Returns the name that heads the report of a run that gave no result. */
  abstract String title();

  /**
   * Runs on the visible graph.
   *
   * @throws FlowClustException if the run fails or is cancelled; the workspace is then unchanged. A
   *     run that the Statistics panel or {@code StatisticsController.execute(statistic, listener)}
   *     started ends normally instead, so that the listener is called: ask {@link #getFailure}
   *     there.
   */
  @Override
  public final void execute(GraphModel graphModel) {
    Objects.requireNonNull(graphModel, "There is no graph model. Open a workspace first.");
    RunMonitor monitor = begin();
    unattended = DesktopRun.isAdopted(this) || ControllerRun.isInBackground();
    try (monitor) {
      monitor.start(graphModel);
      monitor.checkCancelled();
      reporter = run(graphModel, monitor);
      succeeded = true;
    } catch (RuntimeException | Error thrown) {
      FlowClustException stopped = explain(thrown, monitor.workspaceClosed());
      failure = stopped;
      // Gephi keeps one report for each statistic, and the last one's columns are still there.
      Optional<String> earlier =
          monitor
              .workspace()
              .filter(open -> unattended && !monitor.workspaceClosed())
              .flatMap(open -> ControllerRun.report(open, getClass()));
      reporter = () -> FailureReport.write(title(), stopped, earlier);
      if (!unattended) {
        throw stopped;
      }
      Logger.getLogger(FlowClustStatistic.class.getName())
          .log(Level.INFO, "{0} gave no result. {1}", new Object[] {title(), stopped.getMessage()});
    } finally {
      synchronized (runLock) {
        running = null;
      }
      if (DesktopRun.isAdopted(this)) {
        DesktopRun.ended(this, monitor);
      }
    }
  }

  private RunMonitor begin() {
    synchronized (runLock) {
      if (running != null) {
        throw new IllegalStateException(
            "This statistic is running already. Construct one for each run at the same time.");
      }
      succeeded = false;
      failure = null;
      reporter = null;
      report = "";
      running = new RunMonitor(ticket);
      if (cancelledBeforeStart && !everStarted) {
        running.cancel();
      }
      everStarted = true;
      return running;
    }
  }

  private static FlowClustException explain(Throwable thrown, boolean workspaceClosed) {
    if (workspaceClosed) {
      return new FlowClustException(
          Reason.CANCELLED, "The workspace was closed during the run.", thrown);
    }
    if (thrown instanceof FlowClustException) {
      return (FlowClustException) thrown;
    }
    if (thrown instanceof OutOfMemoryError) {
      // Never logged: Gephi exits when it sees one.
      return Memory.exhausted((OutOfMemoryError) thrown);
    }
    // A higher level would open Gephi's error dialog on top of the report.
    Logger.getLogger(FlowClustStatistic.class.getName()).log(Level.INFO, "A run failed", thrown);
    return new FlowClustException(
        Reason.FAILED,
        "FlowClust met an unexpected fault (" + thrown + "). Please report it, with Gephi's log.",
        thrown);
  }

  /** Returns the last run's report as HTML, or an empty text before the first run. */
  @Override
  public final synchronized String getReport() {
    Supplier<String> pending = reporter;
    if (pending != null) {
      try {
        report = pending.get();
      } catch (RuntimeException | Error thrown) {
        FlowClustException cause = explain(thrown, false);
        if (!unattended) {
          throw cause;
        }
        report = cause.reason() == Reason.OUT_OF_MEMORY ? NO_ROOM_FOR_REPORT : NO_REPORT;
      }
      reporter = null;
    }
    return report;
  }

  /** Returns why the last run gave no result, if it gave none. */
  public final Optional<FlowClustException> getFailure() {
    return Optional.ofNullable(failure);
  }

  /** Stops the run in progress, or the first run if that has yet to start. */
  @Override
  public final boolean cancel() {
    synchronized (runLock) {
      cancelledBeforeStart = true;
      if (running != null) {
        running.cancel();
      }
    }
    return true;
  }

  @Override
  public final void setProgressTicket(@Nullable ProgressTicket progressTicket) {
    ticket = progressTicket;
  }

  /** Returns a subclass's result if the last run made it, so that no getter gives a stale one. */
  final <T> T fresh(@Nullable T result) {
    FlowClustException stopped = failure;
    if (stopped != null) {
      throw new IllegalStateException(
          "The last run gave no result. " + stopped.getMessage(), stopped);
    }
    if (!succeeded || result == null) {
      throw new IllegalStateException(NOT_RUN);
    }
    return result;
  }
}
