package org.flowclust.benchmarks.internal.contend;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Where a run's time goes, from samples of the stack of the thread that leads it. */
public final class Profile {
  /** A step of the default run. A sample counts for the innermost class that names one. */
  public enum Step {
    MATCHING("Matching", "GroupMatching"),
    CONTRACTING("Contracting levels and clusters", "CoarseGraph", "Coarsener"),
    FLOW("The flow", "MultilevelFlow"),
    PARTS("Connected parts", "ConnectedParts"),
    MOVES("Moves", "NodeMoves"),
    MERGES("Merges", "Merges"),
    REST("Measures and the rest");

    public final String title;
    private final List<String> classes;

    Step(String title, String... classes) {
      this.title = title;
      this.classes = List.of(classes);
    }
  }

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private final int[] samples = new int[Step.values().length];
  private final int[] serialSamples = new int[samples.length];
  private int total;
  private volatile boolean done;

  Profile() {}

  /** Repeats work on this thread for at least so many seconds. */
  public static Profile of(Runnable work, double seconds) throws InterruptedException {
    Profile profile = new Profile();
    Thread leader = Thread.currentThread();
    Thread sampler = new Thread(() -> profile.watch(leader), "Sampler");
    long start = System.nanoTime();
    sampler.start();
    try {
      do {
        work.run();
      } while (System.nanoTime() - start < seconds * 1e9);
    } finally {
      profile.done = true;
      sampler.join();
    }
    return profile;
  }

  private void watch(Thread leader) {
    do {
      count(leader.getStackTrace());
      LockSupport.parkNanos(PAUSE_NANOS);
    } while (!done);
  }

  void count(StackTraceElement[] stack) {
    Step step = Step.REST;
    boolean shared = false;
    for (int at = stack.length - 1; at >= 0; at--) {
      String name = stack[at].getClassName();
      String type = name.substring(name.lastIndexOf('.') + 1);
      shared |=
          type.equals("Workers$Loop")
              || type.equals("Workers") && stack[at].getMethodName().equals("idle");
      for (Step each : Step.values()) {
        step = each.classes.contains(type) ? each : step;
      }
    }
    samples[step.ordinal()]++;
    serialSamples[step.ordinal()] += shared ? 0 : 1;
    total++;
  }

  /** Returns a step's share of the time. */
  public double share(Step step) {
    return (double) samples[step.ordinal()] / total;
  }

  /** Returns the share of all time that a step spends on one thread. */
  public double serialShare(Step step) {
    return (double) serialSamples[step.ordinal()] / total;
  }
}
