package org.flowclust.plugin.window;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Reads a workspace again and again while the window is in view, and tells when it has changed.
 * Gephi has no events for values and colours; its own windows poll too.
 */
final class Watch {
  /** The least time between two readings, in milliseconds. */
  private static final int PAUSE = 1000;

  /** On a large graph the pause grows, so that finding no change takes this share of a core. */
  private static final double BUSY_SHARE = 0.05;

  private final LatestTaskRunner runner;
  private final Timer timer = new Timer(PAUSE, event -> read());
  private final Consumer<Reading> changed;
  private @Nullable ClusterSession session;
  private @Nullable Reading last;
  private boolean awake;
  private boolean mustTell;

  Watch(Consumer<Reading> changed, Consumer<String> failed) {
    this.changed = changed;
    timer.setRepeats(false);
    runner =
        new LatestTaskRunner(
            why -> {
              failed.accept(why);
              rest(0);
            });
  }

  Optional<ClusterSession> session() {
    return Optional.ofNullable(session);
  }

  void follow(@Nullable Workspace workspace) {
    pause();
    session = workspace == null ? null : ClusterSession.of(workspace);
    last = null;
    read();
  }

  void setAwake(boolean now) {
    awake = now;
    if (awake) {
      read();
    } else {
      pause();
    }
  }

  /** A weight may change unseen meanwhile, so the graph is copied afresh afterwards. */
  private void pause() {
    timer.stop();
    runner.drop();
    if (session != null) {
      session.release();
    }
  }

  /** Tells of the next reading even if nothing has changed. */
  void tellNext() {
    mustTell = true;
  }

  void read() {
    ClusterSession current = session;
    Reading earlier = last;
    if (current == null || !awake) {
      return;
    }
    timer.stop();
    long start = System.nanoTime();
    runner.start(
        monitor -> new Reading(current, earlier, monitor),
        next -> {
          last = next;
          boolean same = !mustTell && earlier != null && next.isSame(earlier);
          mustTell = false;
          rest(same ? (System.nanoTime() - start) / 1e6 : 0);
          if (!same) {
            changed.accept(next);
          }
        });
  }

  private void rest(double busyMillis) {
    // A reading may also have waited for a long action, which says nothing of the graph's size.
    timer.setInitialDelay((int) Math.max(PAUSE, Math.min(busyMillis / BUSY_SHARE, 5 * PAUSE)));
    timer.restart();
  }

  boolean isBusy() {
    return runner.isBusy();
  }
}
