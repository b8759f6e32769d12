package org.flowclust.statistics;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Control;
import org.flowclust.internal.text.Refusal;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.report.QualityReport;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * Judges the clusters in any node column of the visible graph, such as Gephi's Modularity Class. It
 * changes nothing in the workspace. Nodes without a cluster are left out, with their edges.
 *
 * <pre>{@code
 * ClusterQuality quality = new ClusterQuality();
 * quality.setPartitionColumn("modularity_class");
 * quality.setCompareColumn("club");
 * quality.execute(graphModel);
 * double ami = quality.getAmi();
 * }</pre>
 *
 * <p>A list column gives clusters or known groups that overlap. AMI, NMI and adjusted Rand then
 * take each node's best cluster and the nodes with one group, and are NaN if most have several.
 *
 * <p>Columns are named by id or title. A getter of a result throws an {@link IllegalStateException}
 * unless the last run succeeded, and had the column that the result needs.
 */
public final class ClusterQuality extends FlowClustStatistic {
  private volatile @Nullable String partitionColumn;
  private volatile @Nullable String compareColumn;
  private volatile @Nullable String termColumn;

  /** PaCCo's rules take any weight, so that no partition goes unjudged for a negative one. */
  private volatile Settings edgeRules = Settings.of(Algorithm.PACCO);

  private volatile @Nullable Summary summary;

  /** Creates the statistic. It needs {@link #setPartitionColumn} before it can run. */
  public ClusterQuality() {}

  /** Sets the node column with the clusters to judge. */
  public void setPartitionColumn(String partitionColumn) {
    this.partitionColumn = Objects.requireNonNull(partitionColumn, "partitionColumn");
  }

  /** Sets the node column with known groups to compare with; null for none. */
  public void setCompareColumn(@Nullable String compareColumn) {
    this.compareColumn = compareColumn;
  }

  /** Sets the node column with terms to test, as lists or separated text; null for none. */
  public void setTermColumn(@Nullable String termColumn) {
    this.termColumn = termColumn;
  }

  /**
   * Sets whether weights count, which they do by default, as absolute values. Turning them off also
   * drops a cut-off or transform of the edge rules.
   */
  public void setUseWeights(boolean useWeights) {
    edgeRules = edgeRules.withUseWeights(useWeights);
    if (!useWeights) {
      edgeRules = edgeRules.withCutoff(null).withTransform(WeightTransform.NONE);
    }
  }

  /** Sets the edge column with the weights; null for the edge weight. */
  public void setWeightColumn(@Nullable String weightColumn) {
    edgeRules = edgeRules.withWeightColumn(weightColumn);
  }

  /**
   * Reads the edges as a clustering run with these settings does: its weight column, transform,
   * cut-off, merging and rule for negative weights. This replaces what was set for weights before.
   */
  public void setEdgeRules(Settings settings) {
    edgeRules = Objects.requireNonNull(settings, "settings");
  }

  /** Returns the number of clusters. */
  public int getClusterCount() {
    return fresh(summary).clusters;
  }

  /** Returns the largest cluster's share of the nodes that have a cluster. */
  public double getLargestShare() {
    return fresh(summary).largestShare;
  }

  /** Returns the weighted modularity. */
  public double getModularity() {
    return fresh(summary).quality.modularity();
  }

  /**
   * Returns whether the clusters are better than chance: "found", "none", "unclear" (too few edges
   * to tell) or "untested".
   */
  public String getVerdict() {
    return fresh(summary).verdict;
  }

  /** Returns the sum of the clusters' N-Cuts. */
  public double getNcut() {
    return fresh(summary).quality.ncut();
  }

  /** Returns the mean N-Cut of the clusters that have edges. */
  public double getAverageNcut() {
    return fresh(summary).quality.averageNcut();
  }

  /** Returns the number of nodes that have both a cluster and a known group. */
  public int getComparedCount() {
    return agreement().compared();
  }

  /** Returns the adjusted mutual information: 1 for the known groups, about 0 for chance. */
  public double getAmi() {
    return agreement().ami();
  }

  /** Returns the mutual information over the arithmetic mean of the two entropies. */
  public double getNmi() {
    return agreement().nmi();
  }

  /** Returns the adjusted Rand index: 1 for the known groups, about 0 for chance. */
  public double getAdjustedRand() {
    return agreement().adjustedRand();
  }

  /** Returns the share of the nodes that lie in their known group's best-matching cluster. */
  public double getSensitivity() {
    return agreement().sensitivity();
  }

  /** Returns the share of the nodes that lie in their cluster's best-matching known group. */
  public double getPpv() {
    return agreement().ppv();
  }

  /** Returns the geometric mean of sensitivity and PPV. */
  public double getAccuracy() {
    return agreement().accuracy();
  }

  /** Returns how nearly each known group meets one cluster only, and each cluster one group. */
  public double getSeparation() {
    return agreement().separation();
  }

  /** Returns the known groups' mean overlap with a cluster, in the best one-to-one pairing. */
  public double getMatchingRatio() {
    return agreement().matchingRatio();
  }

  /** Returns the F1 of the clusters and known groups that overlap by a quarter or more. */
  public double getMatchF1() {
    return agreement().matchF1();
  }

  /** Returns the over-represented terms at a false discovery rate of 5%, the strongest first. */
  public List<Term> getEnrichedTerms() {
    return asked(fresh(summary).terms, "setTermColumn");
  }

  private Agreement agreement() {
    return asked(fresh(summary).agreement, "setCompareColumn");
  }

  private static <T> T asked(@Nullable T result, String setter) {
    if (result == null) {
      throw new IllegalStateException(
          "The last run had no column for this. Call " + setter + " and run again.");
    }
    return result;
  }

  @Override
  Supplier<String> run(GraphModel model, Monitor monitor) {
    String partition = partitionColumn;
    if (partition == null) {
      throw new Refusal(
          Advice.of(
                  "No column of clusters is chosen. Run a clustering first, and choose its column")
              .by(Control.named("Clusters to judge", "setPartitionColumn"))
              .then("."));
    }
    String groups = compareColumn;
    String terms = termColumn;
    QualityRun run = new QualityRun(model, partition, edgeRules, monitor.part(0, 0.6));
    Agreement agreement = groups == null ? null : run.compare(groups, monitor.part(0.6, 0.8));
    List<Term> enriched =
        terms == null
            ? null
            : run.enrich(terms, monitor.part(0.8, 1)).enriched().stream()
                .map(found -> new Term(run.clusters().name(found.cluster()), found))
                .collect(Collectors.toUnmodifiableList());
    monitor.checkCancelled();
    summary = new Summary(run, agreement, enriched);
    QualityReport report = run.report();
    return () -> report.forGephi(Monitor.NONE);
  }

  @Override
  String title() {
    return "Cluster Quality";
  }

  /** A term that one cluster holds more often than chance explains. */
  public static final class Term {
    private final String cluster;
    private final EnrichedTerm found;

    private Term(String cluster, EnrichedTerm found) {
      this.cluster = cluster;
      this.found = found;
    }

    /** Returns the cluster's value in the partition column, as text. */
    public String getCluster() {
      return cluster;
    }

    /** Returns the term. */
    public String getName() {
      return found.term();
    }

    /** Returns the number of the cluster's nodes that have the term. */
    public int getCountInCluster() {
      return found.inCluster();
    }

    /** Returns the number of nodes that have the term, in all clusters. */
    public int getCountInGraph() {
      return found.inGraph();
    }

    /** Returns the logarithm of the hypergeometric p-value, which may be too small for a double. */
    public double getLog10P() {
      return found.log10P();
    }

    /** Returns the logarithm of the p-value after the Benjamini-Hochberg correction. */
    public double getLog10Q() {
      return found.log10Q();
    }
  }

  /** What the getters need of a run, without its graph. */
  private static final class Summary {
    final int clusters;
    final double largestShare;
    final Quality quality;
    final String verdict;
    final @Nullable Agreement agreement;
    final @Nullable List<Term> terms;

    Summary(QualityRun run, @Nullable Agreement agreement, @Nullable List<Term> terms) {
      clusters = run.clusters().clustering().count();
      largestShare = run.clusters().clustering().largestShare();
      quality = run.quality();
      verdict = Text.word(run.structure().verdict());
      this.agreement = agreement;
      this.terms = terms;
    }
  }
}
