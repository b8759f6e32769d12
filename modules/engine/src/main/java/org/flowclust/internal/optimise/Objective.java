package org.flowclust.internal.optimise;

/** A measure that nodes raise by moving. */
interface Objective {
  /**
   * Returns what the measure gains when a node that is in no cluster joins one. Inner weights count
   * twice, as volumes do.
   *
   * @param link the weight between the node and the cluster
   */
  double joining(double link, double inner, double volume, double nodeInner, double nodeVolume);

  /** Returns the gain below which a node's move is rounding, and could be followed for ever. */
  double rounding(double nodeVolume);

  /** Returns whether a node never gains more from a cluster than from an empty one of that link. */
  boolean favoursSmall();

  /**
   * Modularity in the unit of the weights: a node's link to a cluster, less what chance would put
   * there. It reads no inner weight.
   */
  final class Excess implements Objective {
    private static final double ROUNDING = 1e-9;

    private final double chance;

    Excess(double totalVolume, double resolution) {
      chance = resolution / totalVolume;
    }

    @Override
    public double joining(
        double link, double inner, double volume, double nodeInner, double nodeVolume) {
      return link - chance * nodeVolume * volume;
    }

    @Override
    public double rounding(double nodeVolume) {
      return ROUNDING * nodeVolume;
    }

    @Override
    public boolean favoursSmall() {
      return true;
    }
  }
}
