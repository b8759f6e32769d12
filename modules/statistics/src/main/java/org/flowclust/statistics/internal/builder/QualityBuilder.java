package org.flowclust.statistics.internal.builder;

import org.flowclust.statistics.ClusterQuality;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** Builds Cluster Quality. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class QualityBuilder implements StatisticsBuilder {
  @Override
  public String getName() {
    return "Cluster Quality";
  }

  @Override
  public Statistics getStatistics() {
    return new ClusterQuality();
  }

  @Override
  public Class<? extends Statistics> getStatisticsClass() {
    return ClusterQuality.class;
  }
}
