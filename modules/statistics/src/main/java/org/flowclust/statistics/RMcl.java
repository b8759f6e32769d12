package org.flowclust.statistics;

import org.flowclust.Algorithm;

/**
 * Regularized MCL (Satuluri and Parthasarathy, KDD 2009): MLR-MCL's flow without its levels.
 *
 * <p>Writes the node columns {@code r_mcl_cluster}, {@code r_mcl_ncut} and {@code
 * r_mcl_modularity}.
 */
public final class RMcl extends ClusterStatistic {
  /** Creates the statistic with its default settings. */
  public RMcl() {
    super(Algorithm.R_MCL);
  }
}
