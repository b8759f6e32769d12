package org.flowclust.internal;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.work.Monitor;

/** Edge lists for tests, with nodes known by name. */
public final class Graphs {
  private final List<String[]> ends = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  /** Reads edges such as "a-b b-c:2.5"; a lone name is a node without edges. */
  public static Graphs of(String edges) {
    Graphs graph = new Graphs();
    for (String edge : edges.split(" ")) {
      String[] parts = edge.split(":");
      String[] names = parts[0].split("-");
      graph.add(
          names[0], names[names.length - 1], parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
    }
    return graph;
  }

  /** Returns the lecture's example of 12 nodes. */
  public static Graphs lecture() {
    return of(
        "1-2 1-6 1-7 1-10 2-3 2-5 3-4 3-5 4-8 4-9 4-11 5-7 5-8 6-10 7-10 8-9 8-11 9-11 9-12 11-12");
  }

  /** Returns a hub with leaves, whose weights are 1 or rise from 1 to 2. */
  public static Graphs star(int leaves, boolean weighted) {
    Graphs graph = new Graphs();
    for (int leaf = 0; leaf < leaves; leaf++) {
      graph.add("hub", "leaf" + leaf, weighted ? 1 + (double) leaf / leaves : 1);
    }
    return graph;
  }

  /** Returns cliques in a ring, each joined to the next by one edge. Names are "group.member". */
  public static Graphs ringOfCliques(int cliques, int size) {
    Graphs graph = new Graphs();
    for (int clique = 0; clique < cliques; clique++) {
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          graph.add(clique + "." + a, clique + "." + b, 1);
        }
      }
      graph.add(clique + ".0", (clique + 1) % cliques + ".1", 1);
    }
    return graph;
  }

  /** Returns groups with the given chances of an edge, and weights between 1 and 2. */
  public static Graphs planted(int groups, int size, double inside, double between, long seed) {
    Random random = new Random(seed);
    Graphs graph = new Graphs();
    for (int a = 0; a < groups * size; a++) {
      String name = a / size + "." + a % size;
      graph.add(name, name, 1);
      for (int b = 0; b < a; b++) {
        if (random.nextDouble() < (a / size == b / size ? inside : between)) {
          graph.add(name, b / size + "." + b % size, 1 + random.nextDouble());
        }
      }
    }
    return graph;
  }

  /** Returns a graph without groups, in which pairs are joined by one chance. */
  public static Graphs random(int nodes, double chance, long seed) {
    return planted(1, nodes, chance, 0, seed);
  }

  /** Returns a square grid. */
  public static Graphs mesh(int side) {
    Graphs graph = new Graphs();
    for (int line = 0; line < side; line++) {
      for (int step = 1; step < side; step++) {
        graph.add(line + "," + (step - 1), line + "," + step, 1);
        graph.add((step - 1) + "," + line, step + "," + line, 1);
      }
    }
    return graph;
  }

  /** Reads a public graph, or skips the test if their folder is not named. */
  public static Graphs shared(String name) {
    String folder = System.getProperty("flowclust.shared", "");
    assumeFalse(folder.isEmpty(), "needs -Dflowclust.shared=FOLDER");
    Graphs graph = new Graphs();
    try {
      for (String line : Files.readAllLines(Path.of(folder, "graphs", name + ".tsv"))) {
        String[] fields = line.split("\t");
        graph.add(fields[0], fields[1], fields.length > 2 ? Double.parseDouble(fields[2]) : 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return graph;
  }

  /** Adds an edge. */
  public Graphs add(String source, String target, double weight) {
    ends.add(new String[] {source, target});
    weights.add(weight);
    return this;
  }

  /** Returns the same graph in another order and direction, with its weights times a factor. */
  public Graphs rewritten(long seed, double factor) {
    List<Integer> order = new ArrayList<>();
    for (int edge = 0; edge < ends.size(); edge++) {
      order.add(edge);
    }
    Collections.shuffle(order, new Random(seed));
    Graphs graph = new Graphs();
    for (int edge : order) {
      graph.add(ends.get(edge)[1], ends.get(edge)[0], factor * weights.get(edge));
    }
    return graph;
  }

  /** Builds the graph by the settings' edge rules. */
  public InputGraph build(Settings settings) {
    GraphBuilder builder = Engine.newGraph(settings);
    Map<String, Integer> handles = new HashMap<>();
    for (int edge = 0; edge < ends.size(); edge++) {
      builder.addEdge(
          handles.computeIfAbsent(ends.get(edge)[0], builder::addNode),
          handles.computeIfAbsent(ends.get(edge)[1], builder::addNode),
          weights.get(edge));
    }
    return builder.build(Monitor.NONE);
  }

  /** Builds the finest level by the default rules. */
  public CoarseGraph level() {
    return CoarseGraph.of(build(Settings.of(Algorithm.MCL)).network());
  }

  /** Clusters the graph. */
  public Outcome run(Settings settings) {
    return Engine.run(build(settings), settings, Monitor.NONE);
  }

  /** Returns the names in each cluster of a run. */
  public static Set<Set<String>> groups(Outcome outcome) {
    return groups(outcome.graph(), outcome.clustering());
  }

  /** Returns the names in each cluster. */
  public static Set<Set<String>> groups(InputGraph graph, Clustering clusters) {
    Map<Integer, Set<String>> members = new TreeMap<>();
    for (int node = 0; node < clusters.nodeCount(); node++) {
      members
          .computeIfAbsent(clusters.clusterOf(node), cluster -> new HashSet<>())
          .add(graph.id(node));
    }
    return new HashSet<>(members.values());
  }

  /** Returns the groups that names of the form "group.member" spell out. */
  public static Clustering namedGroups(InputGraph graph) {
    int[] labels = new int[graph.network().nodeCount()];
    for (int node = 0; node < labels.length; node++) {
      labels[node] = Integer.parseInt(graph.id(node).split("\\.")[0]);
    }
    return Clustering.of(labels);
  }
}
