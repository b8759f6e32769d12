package org.flowclust.statistics.internal.workspace;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.compat.PrivateFields;
import org.gephi.graph.api.GraphModel;

/**
 * Adds and removes node columns without a deadlock.
 *
 * <p>That needs the table's lock and the graph's, and Gephi takes the two in both orders: the
 * table's first to add a column, and the graph's first to add or delete a node. So no order is
 * safe. This takes the graph's, only tries the table's, and lets go again if that is taken.
 */
final class ColumnLock {
  /** Long enough for whoever waits for the graph to get it. */
  private static final long PAUSE_NANOS = 200_000;

  private ColumnLock() {}

  /** Runs a step with both locks. The caller should hold neither. */
  static void during(GraphModel model, Monitor monitor, Runnable step) {
    Lock table = PrivateFields.lockOf(model.getNodeTable()).orElse(null);
    if (table == null) {
      // As safe as Gephi's own statistics are.
      step.run();
      return;
    }
    while (!ReadLock.during(model, () -> attempt(table, step))) {
      monitor.checkCancelled();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private static boolean attempt(Lock table, Runnable step) {
    if (!table.tryLock()) {
      return false;
    }
    try {
      step.run();
      return true;
    } finally {
      table.unlock();
    }
  }
}
