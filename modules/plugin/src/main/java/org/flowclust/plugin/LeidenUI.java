package org.flowclust.plugin;

import org.flowclust.Algorithm;
import org.flowclust.statistics.Leiden;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The Leiden row. */
@ServiceProvider(service = StatisticsUI.class)
public final class LeidenUI extends ClusterRow<Leiden> {
  /** Called by Gephi. */
  public LeidenUI() {
    super(Leiden.class, Algorithm.LEIDEN);
  }
}
