package org.flowclust.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Whole runs that do not depend on each other. They go side by side, one to a thread, unless the
 * graph is so large that only one run's arrays should be alive at a time.
 */
public final class Batch {
  /** One of the runs. */
  public interface Job<T> {
    /** Does run {@code index} on the workers that it is given. */
    T run(int index, Workers own);
  }

  /** Runs that go side by side have at most this many edges together: about 500 MB of arrays. */
  public static final int EDGES_AT_ONCE = 4_000_000;

  private Batch() {}

  /** Returns how many runs on so many edges go side by side. */
  public static int atOnce(int edges, Workers workers) {
    return Math.max(1, Math.min(workers.count(), EDGES_AT_ONCE / Math.max(1, edges)));
  }

  /** Returns the runs' results in order. */
  public static <T> List<T> run(int runs, int edges, Workers workers, Job<T> job) {
    return run(runs, edges, workers, Monitor.NONE, "", job);
  }

  /** The same, and tells how far it is. */
  public static <T> List<T> run(
      int runs, int edges, Workers workers, Monitor monitor, String phase, Job<T> job) {
    int atOnce = atOnce(edges, workers);
    List<T> results = new ArrayList<>();
    while (results.size() < runs) {
      int first = results.size();
      monitor.progress(phase, (double) first / runs);
      int count = Math.min(runs - first, atOnce);
      if (count == 1) {
        workers.checkCancelled();
        results.add(job.run(first, workers));
        continue;
      }
      AtomicReferenceArray<T> round = new AtomicReferenceArray<>(count);
      workers.forEach(
          count, (worker, index) -> round.set(index, job.run(first + index, workers.sequential())));
      for (int index = 0; index < count; index++) {
        results.add(round.get(index));
      }
    }
    return results;
  }
}
