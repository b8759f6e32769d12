package org.flowclust.internal;

import java.util.List;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.run.Finding;
import org.flowclust.internal.run.Monitor;

/** The one way from a graph and settings to measured clusters. */
public final class Engine {
  private Engine() {}

  /** Returns the graph's connected components; the algorithms are not connected here yet. */
  public static Outcome run(InputGraph graph, Settings settings, Monitor monitor) {
    long start = System.nanoTime();
    monitor.checkCancelled();
    Finding finding =
        new Finding(Clustering.components(graph.network()), settings, true, List.of());
    return new Outcome(graph, settings, finding, start);
  }
}
