package org.flowclust.internal.methods.kpath;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.doubles.DoubleSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.DisjointSets;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;

/**
 * The thresholds at which the clusters change, from the lowest, and what each gives. Modularity
 * here counts all edges alike, as the paths do.
 */
final class Thresholds {
  /** A table shows this many thresholds on each side of the one in use. */
  private static final int SHOWN_EACH_SIDE = 5;

  final double[] values;
  final double[] modularity;
  final int[] clusters;
  final int[] largest;

  Thresholds(Network network, SingleLink links, Monitor monitor) {
    DoubleSet distinct = new DoubleOpenHashSet();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (links.level(node) > 0) {
        distinct.add(links.level(node));
      }
    }
    values = distinct.toDoubleArray();
    Arrays.sort(values);
    modularity = new double[values.length];
    clusters = new int[values.length];
    largest = new int[values.length];
    measure(network, links, edgesJoined(network, links, monitor), monitor);
  }

  /** Returns the threshold of the highest modularity, the lowest of equals, or 1 without edges. */
  double best() {
    int best = 0;
    for (int index = 1; index < values.length; index++) {
      best = modularity[index] > modularity[best] ? index : best;
    }
    return values.length == 0 ? 1 : values[best];
  }

  /** Returns the places of some thresholds around one, in steps that double, with both ends. */
  int[] around(double threshold) {
    int found = Arrays.binarySearch(values, threshold);
    int middle = found >= 0 ? found : -found - 1;
    IntStream.Builder places = IntStream.builder().add(0).add(middle).add(values.length - 1);
    for (int step = 0; step < SHOWN_EACH_SIDE; step++) {
      places.add(middle - (1 << step)).add(middle + (1 << step));
    }
    return places.build().filter(at -> at >= 0 && at < values.length).sorted().distinct().toArray();
  }

  /** Returns how many edges come to lie inside a cluster at each threshold. */
  private int[] edgesJoined(Network network, SingleLink links, Monitor monitor) {
    int[] joined = new int[values.length];
    for (int node = 0; node < network.nodeCount(); node++) {
      monitor.checkCancelled();
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        if (network.neighbours()[at] < node) {
          joined[Arrays.binarySearch(values, links.meeting(node, network.neighbours()[at]))]++;
        }
      }
    }
    return joined;
  }

  /** Merges clusters from the highest threshold down. */
  private void measure(Network network, SingleLink links, int[] joined, Monitor monitor) {
    int nodes = network.nodeCount();
    int[] order = new int[nodes];
    double[] levels = new double[nodes];
    int[] size = new int[nodes];
    long[] volume = new long[nodes];
    long squares = 0;
    for (int node = 0; node < nodes; node++) {
      order[node] = node;
      levels[node] = links.level(node);
      size[node] = 1;
      volume[node] = network.degree(node);
      squares += volume[node] * volume[node];
    }
    DoubleArrays.radixSortIndirect(order, levels, false);
    DisjointSets sets = new DisjointSets(nodes);
    double edges = network.edgeCount();
    int inside = 0;
    int widest = 1;
    int left = nodes;
    for (int index = values.length - 1; index >= 0; index--) {
      for (; left > 0 && levels[order[left - 1]] == values[index]; left--) {
        monitor.checkCancelled();
        int one = sets.find(order[left - 1]);
        int other = sets.find(links.parent(order[left - 1]));
        int both = sets.join(one, other);
        squares += 2 * volume[one] * volume[other];
        volume[both] = volume[one] + volume[other];
        size[both] = size[one] + size[other];
        widest = Math.max(widest, size[both]);
      }
      inside += joined[index];
      modularity[index] = inside / edges - squares / (4 * edges * edges);
      clusters[index] = left;
      largest[index] = widest;
    }
  }
}
