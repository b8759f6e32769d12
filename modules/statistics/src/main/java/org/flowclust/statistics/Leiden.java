package org.flowclust.statistics;

import org.flowclust.Algorithm;

/**
 * Leiden (Traag, Waltman and van Eck, 2019): connected communities of high modularity. Options go
 * by the names of the command's flags:
 *
 * <pre>{@code
 * statistic.setSettings(statistic.getSettings().with("resolution", "2").with("runs", "9"));
 * }</pre>
 */
public final class Leiden extends ClusterStatistic {
  /** Creates the statistic with its default settings. */
  public Leiden() {
    super(Algorithm.LEIDEN);
  }
}
