package org.flowclust.internal.optimise;

/**
 * An objective that is a sum over clusters, each term a function of two totals, so that whole
 * clusters can be merged for it too.
 */
interface ClusterSum extends Objective {
  /** The terms are at most 1. */
  double ROUNDING = 1e-13;

  /** Returns how much a cluster's term rises when its totals grow. Inner weight counts twice. */
  double gain(double inner, double volume, double addedInner, double addedVolume);

  /**
   * Returns how strongly two clusters belong together. Higher ones merge first; above 1, it pays.
   */
  double affinity(double link, double inner, double volume, double otherInner, double otherVolume);

  @Override
  default double joining(
      double link, double inner, double volume, double nodeInner, double nodeVolume) {
    return gain(inner, volume, nodeInner + 2 * link, nodeVolume);
  }

  @Override
  default double rounding(double nodeVolume) {
    return ROUNDING;
  }

  /** Modularity: inner/T − resolution · (volume/T)², for a graph of total volume T. */
  final class Modularity implements ClusterSum {
    /** Scales losses into affinities between 0 and 1. */
    private static final double TINY_LOSS = 1e-15;

    private final double total;
    private final double perTotal;
    private final double resolution;

    Modularity(double total, double resolution) {
      this.resolution = resolution;
      this.total = total;
      perTotal = 1 / total;
    }

    @Override
    public double gain(double inner, double volume, double addedInner, double addedVolume) {
      return (addedInner - resolution * addedVolume * (2 * volume + addedVolume) * perTotal)
          * perTotal;
    }

    @Override
    public boolean favoursSmall() {
      return true;
    }

    /**
     * The link's weight over what chance would put there. Merges that do not pay are ranked by what
     * they cost instead, or the last clusters left would be one giant and a few outliers.
     */
    @Override
    public double affinity(
        double link, double inner, double volume, double otherInner, double otherVolume) {
      double ratio = link / volume * (total / otherVolume) / resolution;
      double loss = 2 * (resolution * volume * otherVolume / total - link) / total;
      return ratio > 1 ? ratio : TINY_LOSS / (TINY_LOSS + Math.max(0, loss));
    }
  }

  /** The negative of N-Cut: inner/volume − 1. */
  final class Ncut implements ClusterSum {
    @Override
    public double gain(double inner, double volume, double addedInner, double addedVolume) {
      return (inner + addedInner) / (volume + addedVolume) - (volume > 0 ? inner / volume : 0);
    }

    @Override
    public boolean favoursSmall() {
      return false;
    }

    /**
     * Every merge lowers the total N-Cut, so one pays only if it raises the sum of inner shares:
     * the two clusters then keep more of their weight together than both did apart.
     */
    @Override
    public double affinity(
        double link, double inner, double volume, double otherInner, double otherVolume) {
      double kept = gain(otherInner, otherVolume, inner + 2 * link, volume) - inner / volume;
      // A very faint link is lost in rounding, and must still allow a merge on the way to K.
      return Math.max(Double.MIN_NORMAL, 1 + kept);
    }
  }
}
