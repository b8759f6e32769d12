package org.flowclust.internal;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.work.Monitor;

/**
 * Clusters a made-up graph while the user reads the settings. Java compiles code only after it has
 * run for a while, so the first click would otherwise take several times as long as the second.
 */
public final class WarmUp {
  private static final int NODES = 20_000;
  private static final int GROUP = 100;

  /** Enough for the steps of a large graph, after repeated edges and loops are dropped. */
  private static final int EDGES = Budget.LARGE_EDGES * 13 / 10;

  private static final double INNER_SHARE = 0.7;

  /** The first run finds the hot loops, and the second lets the compiler finish with them. */
  private static final int ROUNDS = 2;

  private final AtomicBoolean started = new AtomicBoolean();
  private final Thread thread = new Thread(this::rehearse, "FlowClust warm-up");
  private volatile boolean stopped;

  /** Prepares a warm-up, which runs once at most. */
  public WarmUp() {
    thread.setDaemon(true);
    thread.setPriority(Thread.MIN_PRIORITY);
  }

  /** Starts in the background, if a graph of so many edges would gain by it. */
  public void startFor(int edges) {
    if (edges > Budget.LARGE_EDGES && !stopped && started.compareAndSet(false, true)) {
      thread.start();
    }
  }

  /** Gives the processor up to a real run, without waiting. */
  public void stop() {
    stopped = started.get();
  }

  Thread thread() {
    return thread;
  }

  private void rehearse() {
    Monitor monitor = () -> stopped;
    Settings settings = Settings.of(Algorithm.MLR_MCL).withThreads(1);
    try {
      for (int round = 0; round < ROUNDS; round++) {
        Engine.run(graph(settings, monitor), settings, monitor);
      }
    } catch (FlowClustException | OutOfMemoryError e) {
      // Stopped, or short of memory, which the real run will say if it matters.
      stopped = true;
    }
  }

  /** Groups with hubs and leaves, so that the code takes the turns that it takes on real graphs. */
  static InputGraph graph(Settings settings, Monitor monitor) {
    GraphBuilder builder = Engine.newGraph(settings);
    for (int node = 0; node < NODES; node++) {
      builder.addNode(Integer.toString(node));
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int edge = 0; edge < EDGES; edge++) {
      int group = random.nextInt(NODES / GROUP);
      int other = random.nextDouble() < INNER_SHARE ? group : random.nextInt(NODES / GROUP);
      builder.addEdge(member(group, random), member(other, random), 1);
    }
    return builder.build(monitor);
  }

  private static int member(int group, SplittableRandom random) {
    return group * GROUP + random.nextInt(1 + random.nextInt(GROUP));
  }
}
