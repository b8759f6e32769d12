package org.flowclust.plugin;

import org.flowclust.Algorithm;
import org.flowclust.statistics.MlrMcl;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The MLR-MCL row. */
@ServiceProvider(service = StatisticsUI.class)
public final class MlrMclUI extends ClusterRow<MlrMcl> {
  /** Called by Gephi. */
  public MlrMclUI() {
    super(MlrMcl.class, Algorithm.MLR_MCL);
  }
}
