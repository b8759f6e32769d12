package org.flowclust.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.flowclust.Algorithm;
import org.flowclust.Hubs;
import org.flowclust.Settings;
import org.flowclust.benchmarks.internal.generate.Kind;
import org.flowclust.benchmarks.internal.generate.Synthetic;
import org.flowclust.internal.Engine;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.flow.FlowMatrix;
import org.flowclust.internal.flow.FlowVariant;
import org.flowclust.internal.flow.MarkovFlow;
import org.flowclust.internal.flow.RegularizedFlow;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.search.FlowParameters;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The flow kernel on one thread and on two, with Expand and with Regularize. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 5, time = 3)
public class KernelBenchmark {
  /** Set by JMH. */
  @Param({"1", "2"})
  public int threads;

  private final CoarseGraph level;

  /** Builds the generated LFR graph. */
  public KernelBenchmark() {
    Synthetic graph = Kind.LFR.graph(1);
    GraphBuilder builder = Engine.newGraph(Settings.of(Algorithm.MCL));
    for (int node = 0; node < graph.nodeCount(); node++) {
      builder.addNode(Integer.toString(node));
    }
    graph.forEachEdge(builder::addEdge);
    level = CoarseGraph.of(builder.build(Monitor.NONE).network());
  }

  /** MCL until it converges. */
  @Benchmark
  public Attractors expand() {
    try (Workers workers = new Workers(threads, Monitor.NONE)) {
      return new MarkovFlow(false, FlowParameters.USUAL_INFLATION, 2, Hubs.GUARD)
          .run(level, workers, Monitor.NONE);
    }
  }

  /** The four iterations of curtailed R-MCL. */
  @Benchmark
  public FlowMatrix regularize() {
    try (Workers workers = new Workers(threads, Monitor.NONE)) {
      RegularizedFlow rmcl =
          new RegularizedFlow(
              FlowVariant.light().corrected(),
              FlowParameters.USUAL_INFLATION,
              0,
              Hubs.GUARD,
              workers);
      FlowMatrix flow = rmcl.start(level);
      rmcl.curtailed(level, flow, Monitor.NONE);
      return flow;
    }
  }
}
