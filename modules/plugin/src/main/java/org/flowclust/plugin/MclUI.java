package org.flowclust.plugin;

import org.flowclust.Algorithm;
import org.flowclust.statistics.Mcl;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The MCL row. */
@ServiceProvider(service = StatisticsUI.class)
public final class MclUI extends ClusterRow<Mcl> {
  /** Called by Gephi. */
  public MclUI() {
    super(Mcl.class, Algorithm.MCL);
  }
}
