package org.flowclust.internal.trust;

import org.flowclust.internal.graph.Cover;

/** A graph's clusters at one scale. */
public final class Scale {
  public final Cover clusters;

  /** That of the modularity which they raise. NaN for clusters that were given. */
  public final double resolution;

  /**
   * From 0 to 1: the adjusted Rand index with the clusters of copies that lack a tenth of the
   * edges. NaN for clusters that were given, or if no copy could be afforded.
   */
  public final double stability;

  Scale(Cover clusters, double resolution, double stability) {
    this.clusters = clusters;
    this.resolution = resolution;
    this.stability = stability;
  }

  static Scale given(Cover clusters) {
    return new Scale(clusters, Double.NaN, Double.NaN);
  }

  Scale with(Cover other) {
    return new Scale(other, resolution, stability);
  }

  /** Returns whether this is the scale of plain modularity, and so of Gephi's. */
  public boolean isUsual() {
    return resolution == 1;
  }
}
