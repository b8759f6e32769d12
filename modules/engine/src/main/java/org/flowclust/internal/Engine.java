package org.flowclust.internal;

import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.pacco.PaccoSearch;
import org.flowclust.internal.run.Finding;
import org.flowclust.internal.run.Monitor;
import org.flowclust.internal.run.Workers;

/** The one way from a graph and settings to measured clusters. */
public final class Engine {
  private Engine() {}

  /** Returns the graph's connected components; the algorithms are not connected here yet. */
  public static Outcome run(InputGraph graph, Settings settings, Monitor monitor) {
    long start = System.nanoTime();
    monitor.checkCancelled();
    if (settings.algorithm() == Algorithm.PACCO) {
      try (Workers workers = new Workers(settings.threads(), monitor)) {
        return new Outcome(
            graph, settings, PaccoSearch.run(graph, settings, workers, monitor), start);
      }
    }
    Finding finding =
        new Finding(Clustering.components(graph.network()), settings, true, List.of());
    return new Outcome(graph, settings, finding, start);
  }
}
