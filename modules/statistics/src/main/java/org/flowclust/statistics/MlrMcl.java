package org.flowclust.statistics;

import org.flowclust.Algorithm;

/**
 * Multi-level regularized MCL (Satuluri and Parthasarathy, KDD 2009): the one to try first.
 *
 * <p>Writes the node columns {@code mlr_mcl_cluster}, {@code mlr_mcl_ncut} and {@code
 * mlr_mcl_modularity}.
 */
public final class MlrMcl extends ClusterStatistic {
  /** Creates the statistic with its default settings. */
  public MlrMcl() {
    super(Algorithm.MLR_MCL);
  }
}
