package org.flowclust.cli.internal.output;

import java.util.List;
import java.util.regex.Pattern;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.graph.NodeColumn;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.trust.Confidence;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.statistics.internal.clusters.RunEnding;
import org.jspecify.annotations.Nullable;

/**
 * The clusters' names and colours, the same in every output. Those that a project or an exported
 * graph holds follow.
 */
final class NamedClusters {
  private static final Pattern EARLIER = Pattern.compile("_cluster$|^modularity_class_name$");

  final ClusterColours colours;
  private final Result result;
  private final @Nullable RunEnding earlier;
  private @Nullable ClusterTable table;

  NamedClusters(Result result, Monitor monitor) {
    this.result = result;
    Outcome outcome = result.outcome;
    earlier =
        result.dataset.project().isPresent()
                || outcome.graph().columns().stream()
                    .map(NodeColumn::title)
                    .anyMatch(NamedClusters::isOfEarlierClusters)
            ? new RunEnding(result.dataset.inGephi(), outcome, false, monitor)
            : null;
    colours =
        earlier != null
            ? earlier.key()
            : ClusterColours.of(outcome.graph().network(), outcome.clusters(), monitor);
  }

  /** Any other input has nothing to pass on, and should not have to start Gephi. */
  private static boolean isOfEarlierClusters(String title) {
    return EARLIER.matcher(title).find();
  }

  /** Writes the result into the input's workspace, in these names and colours. */
  void writeColumns() {
    RunEnding ending =
        earlier != null
            ? earlier
            : new RunEnding(result.dataset.inGephi(), result.outcome, false, Monitor.NONE);
    ending.write(true, "", Monitor.NONE);
  }

  ClusterTable table(Monitor monitor) {
    if (table == null) {
      Outcome outcome = result.outcome;
      ClusterTable.Builder builder =
          ClusterTable.of(
                  outcome.graph(),
                  Membership.of(outcome.clusters(), monitor),
                  result.dataset::label)
              .withMeasures(outcome.finding().clusterMeasures())
              .withTerms(result.enrichment == null ? List.of() : result.enrichment.enriched());
      if (earlier != null) {
        builder.withNames(earlier::givenName);
      }
      for (Measure.Series series : outcome.finding().nodeMeasures()) {
        if (series.measure() == Confidence.OF_NODE) {
          builder.withConfidence(
              node -> {
                Object value = series.at(node);
                return value == null ? Double.NaN : (Double) value;
              });
        }
      }
      table = builder.build(monitor);
    }
    return table;
  }
}
