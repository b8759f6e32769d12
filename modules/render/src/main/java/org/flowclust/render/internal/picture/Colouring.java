package org.flowclust.render.internal.picture;

import java.util.function.IntUnaryOperator;

/** The colours of a picture, as 0xRRGGBB. */
public interface Colouring {
  /** Returns the colour that a node is drawn in. */
  int ofNode(int node);

  /**
   * Returns a colour for a cluster all of whose nodes wear that of another, which fits them better.
   * It is seen in their pies.
   */
  int ofUnwornCluster(int cluster);

  /** Joins the two. */
  static Colouring of(IntUnaryOperator ofNode, IntUnaryOperator ofUnwornCluster) {
    return new Colouring() {
      @Override
      public int ofNode(int node) {
        return ofNode.applyAsInt(node);
      }

      @Override
      public int ofUnwornCluster(int cluster) {
        return ofUnwornCluster.applyAsInt(cluster);
      }
    };
  }
}
