package org.flowclust.render.internal.report;

import java.util.HashMap;
import java.util.Map;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.work.Monitor;

/** Runs to report on. */
final class Runs {
  static final Settings MCL = Settings.of(Algorithm.MCL);

  private Runs() {}

  /** Clusters edges that are written as "a-b b-c". */
  static Outcome of(Settings settings, String edges) {
    GraphBuilder builder = Engine.newGraph(settings);
    Map<String, Integer> handles = new HashMap<>();
    for (String edge : edges.isEmpty() ? new String[0] : edges.split(" ")) {
      String[] ends = edge.split("-");
      builder.addEdge(
          handles.computeIfAbsent(ends[0], builder::addNode),
          handles.computeIfAbsent(ends[1], builder::addNode),
          1);
    }
    return Engine.run(builder.build(Monitor.NONE), settings, Monitor.NONE);
  }

  /** Returns the run that splits two triangles at the edge c-d between them. */
  static Outcome triangles() {
    return of(MCL, "a-b b-c c-a c-d d-e e-f f-d");
  }

  /** Clusters separate cliques, whose inner edges weigh 1 and 3 in turn. */
  static Outcome cliques(Settings settings, int count, int size) {
    GraphBuilder builder = Engine.newGraph(settings);
    int edges = 0;
    for (int node = 0; node < count * size; node++) {
      builder.addNode(Integer.toString(1_000_000 + node));
      for (int other = node - node % size; other < node; other++) {
        builder.addEdge(node, other, edges++ % 2 == 0 ? 1 : 3);
      }
    }
    return Engine.run(builder.build(Monitor.NONE), settings, Monitor.NONE);
  }

  static ClusterReport report(Outcome outcome) {
    return ClusterReport.of(outcome, node -> null);
  }

  static String text(ClusterReport report) {
    return new ShownReport(report.forGephi(Monitor.NONE)).text();
  }

  /** Prints a report, for the test that watches what a fresh process loads. */
  public static void main(String[] arguments) {
    System.out.println(report(triangles()).forGephi(Monitor.NONE));
  }
}
