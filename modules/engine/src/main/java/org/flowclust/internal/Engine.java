package org.flowclust.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Settings;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.trust.Assessment;
import org.flowclust.internal.trust.Confidence;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** The one way from a graph and settings to measured clusters. */
public final class Engine {
  private Engine() {}

  /** Starts an empty graph that takes edges as these settings and their method ask. */
  public static GraphBuilder newGraph(Settings settings) {
    return new GraphBuilder(Bridge.values(settings), Bridge.method(settings.algorithm()).weights());
  }

  /**
   * Clusters a graph. No thread of the run outlives this call.
   *
   * @throws org.flowclust.FlowClustException if the run is cancelled or does not fit in memory
   */
  public static Outcome run(InputGraph graph, Settings settings, Monitor monitor) {
    long start = System.nanoTime();
    monitor.checkCancelled();
    try (Workers workers = new Workers(settings.threads(), monitor)) {
      Method method = Bridge.method(settings.algorithm());
      Assessment assessment =
          new Assessment(method, graph, Bridge.values(settings), workers, monitor);
      monitor.checkCancelled();
      return new Outcome(graph, settings, assessment, workers, start);
    } catch (OutOfMemoryError e) {
      throw Memory.exhausted(e);
    }
  }

  /** Returns every measure that some run may give for each node. */
  public static List<Measure> nodeMeasures() {
    List<Measure> measures = new ArrayList<>(List.of(Confidence.OF_NODE));
    for (Method method : Methods.all()) {
      measures.addAll(method.nodeMeasures());
    }
    return measures;
  }
}
