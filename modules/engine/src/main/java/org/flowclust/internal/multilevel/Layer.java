package org.flowclust.internal.multilevel;

import org.flowclust.internal.graph.Level;

/** A coarse level, and which of its nodes each node of the level below belongs to. */
final class Layer {
  final Level level;
  final int[] parentOf;

  Layer(Level level, int[] parentOf) {
    this.level = level;
    this.parentOf = parentOf;
  }
}
