package org.flowclust.statistics;

import org.flowclust.Algorithm;

/**
 * Markov clustering (van Dongen, 2000): many small, tight groups.
 *
 * <p>Writes the node columns {@code mcl_cluster}, {@code mcl_ncut} and {@code mcl_modularity}.
 */
public final class Mcl extends ClusterStatistic {
  /** Creates the statistic with its default settings. */
  public Mcl() {
    super(Algorithm.MCL);
  }
}
