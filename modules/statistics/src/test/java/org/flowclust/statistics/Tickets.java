package org.flowclust.statistics;

import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.gephi.utils.progress.ProgressTicket;

/** Progress tickets that let a test act in the middle of a run, on the run's own thread. */
final class Tickets {
  static final String WRITING = "Writing the columns";

  private Tickets() {}

  /** Passes on each argument of {@code progress}: a phase's name, or a step's number. */
  static ProgressTicket onProgress(Consumer<Object> action) {
    return (ProgressTicket)
        Proxy.newProxyInstance(
            Tickets.class.getClassLoader(),
            new Class<?>[] {ProgressTicket.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("progress")) {
                action.accept(arguments[0]);
              }
              return null;
            });
  }

  /** Acts when the clusters are known and the workspace is still untouched. */
  static ProgressTicket beforeWriting(Runnable action) {
    return onProgress(
        phase -> {
          if (phase.equals(WRITING)) {
            action.run();
          }
        });
  }
}
