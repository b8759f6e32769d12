package org.flowclust.statistics.internal.builder;

import java.util.function.Supplier;
import org.flowclust.statistics.ChosenMethod;
import org.flowclust.statistics.ClusterStatistic;
import org.flowclust.statistics.KBlocks;
import org.flowclust.statistics.KBonds;
import org.flowclust.statistics.KComponents;
import org.flowclust.statistics.KPath;
import org.flowclust.statistics.Leiden;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.Mcode;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Pacco;
import org.flowclust.statistics.RMcl;
import org.flowclust.statistics.Rnsc;
import org.flowclust.statistics.Spc;
import org.flowclust.statistics.SrMcl;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** The builders of the clustering statistics. */
public abstract class ClusterBuilder implements StatisticsBuilder {
  private final Supplier<ClusterStatistic> constructor;

  private ClusterBuilder(Supplier<ClusterStatistic> constructor) {
    this.constructor = constructor;
  }

  @Override
  public String getName() {
    return constructor.get().getSettings().algorithm().title();
  }

  @Override
  public Statistics getStatistics() {
    return constructor.get();
  }

  @Override
  public Class<? extends Statistics> getStatisticsClass() {
    return constructor.get().getClass();
  }

  /** Builds MLR-MCL. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfMlrMcl extends ClusterBuilder {
    public OfMlrMcl() {
      super(MlrMcl::new);
    }
  }

  /** Builds R-MCL. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfRMcl extends ClusterBuilder {
    public OfRMcl() {
      super(RMcl::new);
    }
  }

  /** Builds MCL. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfMcl extends ClusterBuilder {
    public OfMcl() {
      super(Mcl::new);
    }
  }

  /** Builds PaCCo. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfPacco extends ClusterBuilder {
    public OfPacco() {
      super(Pacco::new);
    }
  }

  /** Builds Leiden. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfLeiden extends ClusterBuilder {
    public OfLeiden() {
      super(Leiden::new);
    }
  }

  /** Builds MCODE. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfMcode extends ClusterBuilder {
    public OfMcode() {
      super(Mcode::new);
    }
  }

  /** Builds k-bonds. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfKBonds extends ClusterBuilder {
    public OfKBonds() {
      super(KBonds::new);
    }
  }

  /** Builds k-components. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfKComponents extends ClusterBuilder {
    public OfKComponents() {
      super(KComponents::new);
    }
  }

  /** Builds k-blocks. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfKBlocks extends ClusterBuilder {
    public OfKBlocks() {
      super(KBlocks::new);
    }
  }

  /** Builds k-path clustering. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfKPath extends ClusterBuilder {
    public OfKPath() {
      super(KPath::new);
    }
  }

  /** Builds RNSC. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfRnsc extends ClusterBuilder {
    public OfRnsc() {
      super(Rnsc::new);
    }
  }

  /** Builds SPC. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfSpc extends ClusterBuilder {
    public OfSpc() {
      super(Spc::new);
    }
  }

  /** Builds SR-MCL. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfSrMcl extends ClusterBuilder {
    public OfSrMcl() {
      super(SrMcl::new);
    }
  }

  /** Builds the statistic that runs any method. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class OfChosen extends ClusterBuilder {
    public OfChosen() {
      super(ChosenMethod::new);
    }

    @Override
    public String getName() {
      return "Clustering";
    }
  }
}
