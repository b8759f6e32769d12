package org.flowclust.statistics;

import org.flowclust.Algorithm;

/**
 * PaCCo (Mueller et al., SDM 2011): clusters a weighted graph with nothing to tune.
 *
 * <p>Writes the node columns {@code pacco_cluster}, {@code pacco_ncut} and {@code
 * pacco_modularity}.
 */
public final class Pacco extends ClusterStatistic {
  /** Creates the statistic with its default settings. */
  public Pacco() {
    super(Algorithm.PACCO);
  }
}
