package org.flowclust.statistics;

import java.util.List;
import java.util.function.Supplier;
import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.report.ClusterReport;
import org.flowclust.statistics.internal.clusters.OwnColumns;
import org.flowclust.statistics.internal.clusters.RunEnding;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.flowclust.statistics.internal.workspace.HiddenPart;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * Clusters the visible graph, and writes each node's cluster and that cluster's N-Cut and term of
 * modularity to three columns. Hidden nodes get null.
 *
 * <pre>{@code
 * MlrMcl statistic = new MlrMcl();
 * statistic.setClusters(20);
 * statistic.execute(graphModel);
 * double modularity = statistic.getModularity();
 * }</pre>
 *
 * <p>A setter throws an {@link IllegalArgumentException} for a value that is not allowed. A getter
 * of a result throws an {@link IllegalStateException} unless the last run succeeded.
 */
public abstract class ClusterStatistic extends FlowClustStatistic {
  /** The progress bar's share before the engine starts, and where the engine's share ends. */
  private static final double READ = 0.1;

  private static final double CLUSTERED = 0.95;

  /** Where it ends in a run from the panel, which may go on to a layout. */
  private static final double BEFORE_LAYOUT = 0.6;

  private volatile Settings settings;
  private volatile boolean colourNodes;
  private volatile @Nullable Summary summary;

  ClusterStatistic(Algorithm algorithm) {
    settings = Settings.of(algorithm);
  }

  /** Returns the settings of the next run. */
  public Settings getSettings() {
    return settings;
  }

  /** Replaces all settings. They must be for this statistic's algorithm. */
  public void setSettings(Settings settings) {
    if (!runs(settings.algorithm())) {
      throw new IllegalArgumentException(
          "These settings are for "
              + settings.algorithm().title()
              + ", not "
              + this.settings.algorithm().title()
              + ". Start from this statistic's getSettings().");
    }
    this.settings = settings;
  }

  boolean runs(Algorithm algorithm) {
    return algorithm == settings.algorithm();
  }

  /** Sets what to look for. */
  public void setPreset(Preset preset) {
    settings = settings.withPreset(preset);
  }

  /** Asks for about this many clusters. PaCCo takes no such number. */
  public void setClusters(int clusters) {
    settings = settings.withClusters(clusters);
  }

  /** Sets the papers' r: a higher one gives smaller clusters. PaCCo takes none. */
  public void setInflation(double inflation) {
    settings = settings.withInflation(inflation);
  }

  /** Sets whether weights count, which they do by default. */
  public void setUseWeights(boolean useWeights) {
    settings = settings.withUseWeights(useWeights);
  }

  /** Sets the id or title of the edge column with the weights; null for the edge weight. */
  public void setWeightColumn(@Nullable String weightColumn) {
    settings = settings.withWeightColumn(weightColumn);
  }

  /** Sets the start of the result columns' ids, so that runs can stand side by side. */
  public void setColumnPrefix(String columnPrefix) {
    settings = settings.withColumnPrefix(columnPrefix);
  }

  /** Returns whether a run colours the visible nodes by cluster. */
  public boolean isColourNodes() {
    return colourNodes;
  }

  /** Sets whether a run colours the visible nodes by cluster, which by default it does not. */
  public void setColourNodes(boolean colourNodes) {
    this.colourNodes = colourNodes;
  }

  /** Returns the id of the Integer node column with the clusters. Cluster 0 is the largest. */
  public String getClusterColumn() {
    return ResultColumn.CLUSTER.id(fresh(summary).chosen.columnPrefix());
  }

  /** Returns the number of clusters. */
  public int getClusterCount() {
    return fresh(summary).clusters;
  }

  /** Returns the weighted modularity. */
  public double getModularity() {
    return fresh(summary).modularity;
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
    return fresh(summary).ncut;
  }

  /** Returns the mean N-Cut of the clusters that have edges. */
  public double getAverageNcut() {
    return fresh(summary).averageNcut;
  }

  /** Returns whether the algorithm settled before its limit of iterations. */
  public boolean isConverged() {
    return fresh(summary).converged;
  }

  /** Returns plain sentences on what is poor about the result, and what to try. */
  public List<String> getWarnings() {
    return fresh(summary).warnings;
  }

  /** Returns the run's settings with every chosen value filled in. They repeat the result. */
  public Settings getChosenSettings() {
    return fresh(summary).chosen;
  }

  @Override
  final Supplier<String> run(GraphModel model, Monitor monitor) {
    Settings given = settings;
    boolean paint = colourNodes;
    OwnColumns.requireFree(model, given.columnPrefix());
    boolean fromPanel = DesktopRun.isAdopted(this);
    double clustered = fromPanel ? BEFORE_LAYOUT : CLUSTERED;
    List<String> hidden = HiddenPart.notice(model).map(List::of).orElse(List.of());
    WorkspaceGraph graph = WorkspaceGraph.read(model, given, monitor.part(0, READ));
    Outcome outcome = Engine.run(graph.input(), given, monitor.part(READ, clustered));
    RunEnding ending = new RunEnding(graph, outcome, fromPanel, monitor);
    summary = new Summary(outcome);

    int deleted = ending.write(paint, getClass().getName(), monitor.part(clustered, 1));
    return () ->
        ClusterReport.of(outcome, graph.labels()::get)
            .withColours(ending.key())
            .withWarnings(hidden)
            .withNextSteps(ending.nextSteps())
            .withNotes(deletionNote(deleted))
            .forGephi(Monitor.NONE);
  }

  private static List<String> deletionNote(int deleted) {
    return deleted == 0
        ? List.of()
        : List.of(
            Text.count(deleted, "node")
                + " deleted during the run. The figures describe the graph as it was at the start;"
                + " run again to bring them up to date.");
  }

  @Override
  final String title() {
    return settings.algorithm().title();
  }

  /** What the getters need of an outcome, without its graph. */
  private static final class Summary {
    final int clusters;
    final double modularity;
    final double ncut;
    final double averageNcut;
    final boolean converged;
    final String verdict;
    final List<String> warnings;
    final Settings chosen;

    Summary(Outcome outcome) {
      clusters = outcome.clusters().count();
      modularity = outcome.quality().modularity();
      ncut = outcome.quality().ncut();
      averageNcut = outcome.quality().averageNcut();
      verdict = Text.word(outcome.assessment().structure().verdict());
      converged = outcome.finding().converged();
      warnings = List.copyOf(Advice.textsFor(Audience.COMMAND, outcome.warnings()));
      chosen = outcome.chosen();
    }
  }
}
