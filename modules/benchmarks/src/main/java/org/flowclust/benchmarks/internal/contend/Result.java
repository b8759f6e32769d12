package org.flowclust.benchmarks.internal.contend;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.flowclust.internal.graph.Clustering;

/** One run's clusters, time and memory. */
public final class Result {
  private static final double MEGABYTE = 1 << 20;

  private final Clustering clustering;
  private final double seconds;
  private final double megabytes;

  Result(Clustering clustering, double seconds, double megabytes) {
    this.clustering = clustering;
    this.seconds = seconds;
    this.megabytes = megabytes;
  }

  /** Times work in this JVM, after a collection. Reading its answer is not timed. */
  static <T> Result measure(Supplier<T> work, Function<T, Clustering> read) {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .collect(Collectors.toList());
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    long start = System.nanoTime();
    T answer = work.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    // A pool's peak is noted only at a collection, so the last stretch is read from the runtime.
    Runtime runtime = Runtime.getRuntime();
    long peak = heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
    peak = Math.max(peak, runtime.totalMemory() - runtime.freeMemory());
    return new Result(read.apply(answer), seconds, peak / MEGABYTE);
  }

  /** Returns the clusters. */
  public Clustering clustering() {
    return clustering;
  }

  /** Returns the wall time. */
  public double seconds() {
    return seconds;
  }

  /** Returns the peak heap, with the graph and garbage; a native program's own figure; or NaN. */
  public double megabytes() {
    return megabytes;
  }
}
