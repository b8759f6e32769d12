package org.flowclust.statistics.internal.workspace;

import java.util.function.Supplier;
import org.gephi.graph.api.GraphLock;
import org.gephi.graph.api.GraphModel;

/** Keeps nodes and edges from being added or deleted while a step runs. */
public final class ReadLock {
  private ReadLock() {}

  /**
   * Runs a step under the graph's read lock. Gephi's iterators take the lock too and keep it when
   * their loop is left early, so this gives back every hold that the step took, and none of the
   * caller's.
   */
  public static <T> T during(GraphModel model, Supplier<T> step) {
    GraphLock lock = model.getGraph().getLock();
    int held = lock.getReadHoldCount();
    lock.readLock();
    try {
      return step.get();
    } finally {
      while (lock.getReadHoldCount() > held) {
        lock.readUnlock();
      }
    }
  }
}
