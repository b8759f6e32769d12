package org.flowclust.internal.multilevel;

import org.flowclust.internal.graph.CoarseGraph;

/** A coarse level, and which of its nodes each node of the level below belongs to. */
public final class CoarseningStep {
  public final CoarseGraph level;
  public final int[] parentOf;

  CoarseningStep(CoarseGraph level, int[] parentOf) {
    this.level = level;
    this.parentOf = parentOf;
  }

  /** Returns the layer that goes from below this one straight to the next. */
  CoarseningStep then(CoarseningStep next) {
    int[] composed = new int[parentOf.length];
    for (int node = 0; node < composed.length; node++) {
      composed[node] = next.parentOf[parentOf[node]];
    }
    return new CoarseningStep(next.level, composed);
  }
}
