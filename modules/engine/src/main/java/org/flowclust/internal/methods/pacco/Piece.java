package org.flowclust.internal.methods.pacco;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Induced;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Workers;

/** A cluster as a graph of its own, so that splitting it never looks at an outer edge. */
final class Piece {
  /** The edges inside the cluster. */
  final Network network;

  /** Each node's number in the whole graph. */
  final int[] nodes;

  /** Each node's degree in the whole graph. */
  final int[] degrees;

  private Piece(Network network, int[] nodes, int[] degrees) {
    this.network = network;
    this.nodes = nodes;
    this.degrees = degrees;
  }

  /** Returns the whole graph as one cluster. */
  static Piece whole(Network network) {
    int[] nodes = new int[network.nodeCount()];
    int[] degrees = new int[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = node;
      degrees[node] = network.degree(node);
    }
    return new Piece(network, nodes, degrees);
  }

  int size() {
    return nodes.length;
  }

  /** Returns a piece for each label, which run from 0 without gaps. */
  List<Piece> divide(int[] labels, Workers workers) {
    Groups groups = new Groups(labels);
    if (groups.count() == 1) {
      return List.of(this);
    }
    Steps.reserve(16L * network.edgeCount() + 16L * size() + 160L * groups.count());
    Induced induced = new Induced(network, workers);
    List<Piece> pieces = new ArrayList<>(groups.count());
    for (int label = 0; label < groups.count(); label++) {
      int[] members = groups.membersOf(label);
      pieces.add(
          new Piece(
              induced.on(members),
              Clustering.project(members, nodes),
              Clustering.project(members, degrees)));
    }
    return pieces;
  }

  /** Returns labels from 0 for the sets of nodes that a path within one given label joins. */
  int[] connectedParts(int[] labels, Workers workers) {
    int[] parts = Clustering.connectedParts(network, labels, workers.sequential()).toArray();
    Clustering.renumber(parts);
    return parts;
  }
}
