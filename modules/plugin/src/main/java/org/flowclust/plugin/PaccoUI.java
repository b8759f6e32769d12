package org.flowclust.plugin;

import org.flowclust.Algorithm;
import org.flowclust.statistics.Pacco;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The PaCCo row. */
@ServiceProvider(service = StatisticsUI.class)
public final class PaccoUI extends ClusterRow<Pacco> {
  /** Called by Gephi. */
  public PaccoUI() {
    super(Pacco.class, Algorithm.PACCO);
  }
}
