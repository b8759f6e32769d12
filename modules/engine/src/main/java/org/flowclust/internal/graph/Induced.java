package org.flowclust.internal.graph;

import java.util.Arrays;
import org.flowclust.internal.work.Workers;

/** Cuts induced subgraphs out of a network, each in time linear in its nodes' degrees. */
public final class Induced {
  private static final int CHECK_MASK = 0xFF;

  private final Network network;
  private final Workers workers;
  private final int[] placeOf;

  /** Prepares for any number of subgraphs, one after the other. */
  public Induced(Network network, Workers workers) {
    this.network = network;
    this.workers = workers;
    placeOf = new int[network.nodeCount()];
    Arrays.fill(placeOf, -1);
  }

  /** Returns the edges among distinct nodes, each of which is numbered by its place. */
  public Network on(int[] nodes) {
    int room = 0;
    for (int place = 0; place < nodes.length; place++) {
      placeOf[nodes[place]] = place;
      room += network.degree(nodes[place]);
    }
    int[] offsets = new int[nodes.length + 1];
    int[] neighbours = new int[room];
    float[] weights = new float[room];
    int kept = 0;
    for (int place = 0; place < nodes.length; place++) {
      if ((place & CHECK_MASK) == 0) {
        workers.checkCancelled();
      }
      int node = nodes[place];
      for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
        // An outer edge is written too, and overwritten by the next: no branch to mispredict.
        int other = placeOf[network.neighbours()[at]];
        neighbours[kept] = other;
        weights[kept] = network.weight(at);
        kept += ~other >>> Integer.SIZE - 1;
      }
      offsets[place + 1] = kept;
    }
    for (int node : nodes) {
      placeOf[node] = -1;
    }
    return new Network(offsets, neighbours, weights);
  }
}
