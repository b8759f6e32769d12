package org.flowclust.plugin;

import org.flowclust.Algorithm;
import org.flowclust.statistics.RMcl;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The R-MCL row. */
@ServiceProvider(service = StatisticsUI.class)
public final class RMclUI extends ClusterRow<RMcl> {
  /** Called by Gephi. */
  public RMclUI() {
    super(RMcl.class, Algorithm.R_MCL);
  }
}
