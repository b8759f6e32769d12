package org.flowclust.files.internal.edges;

import org.flowclust.internal.graph.Spells;

/** What a row says of its edge, beside the ends and the weight. */
public interface EdgeDetails {
  /** Returns whether the edge runs from its source to its target only. */
  boolean isDirected();

  /** Returns when the edge is there. */
  default Spells time() {
    return Spells.NONE;
  }

  /** Returns the edge's weight at each time, if that varies. */
  default Spells weights() {
    return Spells.NONE;
  }

  /** Returns the text in a column. */
  default String cell(int column) {
    return "";
  }
}
