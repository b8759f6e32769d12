package org.flowclust.plugin.window;

import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.message.Messages;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/**
 * Does one job at a time off the Swing thread, and hands its result back on it. A new job cancels
 * the one before, whose result is then dropped. All methods are for the Swing thread.
 */
public final class LatestTaskRunner {
  private final RequestProcessor thread = new RequestProcessor(LatestTaskRunner.class);
  private final Consumer<String> failed;
  private @Nullable Job running;

  /** Creates a runner that tells why a job failed, in words for the user. */
  public LatestTaskRunner(Consumer<String> failed) {
    this.failed = failed;
  }

  /** Starts a job, in the place of any other. */
  public <T> void start(Function<Monitor, T> work, Consumer<T> done) {
    drop();
    Job job = new Job();
    running = job;
    thread.execute(
        () -> {
          try {
            job.checkCancelled();
            T result = work.apply(job);
            end(job, () -> handOver(result, done));
          } catch (RuntimeException | Error thrown) {
            // A job that is dropped may well find its workspace closed.
            String words = job.stopped ? Words.of("stopped") : Messages.explain(thrown);
            end(job, () -> failed.accept(words));
          }
        });
  }

  private <T> void handOver(T result, Consumer<T> done) {
    try {
      done.accept(result);
    } catch (RuntimeException | Error thrown) {
      failed.accept(Messages.explain(thrown));
    }
  }

  private void end(Job job, Runnable step) {
    SwingUtilities.invokeLater(
        () -> {
          if (running == job) {
            running = null;
            step.run();
          }
        });
  }

  boolean isBusy() {
    return running != null;
  }

  /** Returns how far the job is, from 0 to 1. */
  double progress() {
    return running == null ? 0 : running.done;
  }

  /** Asks the job to stop. It still tells how it ended. */
  void stop() {
    if (running != null) {
      running.stopped = true;
    }
  }

  /** Stops the job, and forgets it. */
  public void drop() {
    stop();
    running = null;
  }

  private static final class Job implements Monitor {
    volatile boolean stopped;
    volatile double done;

    @Override
    public boolean isCancelled() {
      return stopped;
    }

    @Override
    public void progress(String phase, double share) {
      done = share;
    }
  }
}
