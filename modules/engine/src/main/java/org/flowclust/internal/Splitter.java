package org.flowclust.internal;

import java.util.Optional;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.Induced;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Finds the parts of one cluster, by MLR-MCL on its members and the edges among them. Whatever made
 * the cluster has already left it whole, and may be no method of ours.
 */
public final class Splitter {
  private Splitter() {}

  /**
   * Returns the part of each member, by its place among the members. It is empty if no division is
   * found whose modularity is above that of the whole, as in a clique or a star.
   */
  public static Optional<Clustering> split(InputGraph graph, int[] members, Monitor monitor) {
    Settings settings = Settings.of(Algorithm.MLR_MCL);
    InputGraph inside = among(graph, members, settings, monitor);
    Clustering parts = Engine.run(inside, settings, monitor.part(0, 0.7)).clusters().partition();
    if (parts.count() == 1 && members.length > 2) {
      parts =
          Engine.run(inside, settings.withClusters(2), monitor.part(0.7, 1)).clusters().partition();
    }
    // Connected parts of which one has all the edges have a modularity of 0, and are parts still.
    boolean divided =
        parts.count() > 1
            && (Quality.of(inside.network(), parts).modularity() > 0
                || Quality.of(inside.network(), parts).ncut() == 0);
    return divided ? Optional.of(parts) : Optional.empty();
  }

  /** The members rise, and so do their ids, so the builder numbers them by their places. */
  private static InputGraph among(
      InputGraph graph, int[] members, Settings settings, Monitor monitor) {
    Network inside = new Induced(graph.network(), new Workers(1, monitor)).on(members);
    GraphBuilder builder = Engine.newGraph(settings);
    for (int node : members) {
      builder.addNode(graph.id(node));
    }
    for (int place = 0; place < members.length; place++) {
      monitor.checkCancelled();
      for (int at = inside.offsets()[place]; at < inside.offsets()[place + 1]; at++) {
        if (inside.neighbours()[at] > place) {
          builder.addEdge(place, inside.neighbours()[at], Math.abs(inside.weight(at)));
        }
      }
    }
    return builder.build(monitor);
  }
}
