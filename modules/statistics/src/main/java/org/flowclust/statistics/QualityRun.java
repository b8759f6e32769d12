package org.flowclust.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.measure.GivenClusters;
import org.flowclust.internal.measure.Groups;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.HiddenEdges;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.flowclust.render.internal.report.Partition;
import org.flowclust.render.internal.report.QualityReport;
import org.flowclust.statistics.internal.clusters.ScreenColours;
import org.flowclust.statistics.internal.workspace.NodeValues;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** One run of {@link ClusterQuality}. Each measure that it takes also goes into its report. */
final class QualityRun {

  private final WorkspaceGraph graph;
  private final GivenClusters clusters;
  private final Quality quality;
  private final Structure structure;
  private final QualityReport report;

  QualityRun(GraphModel model, String column, Settings edgeRules, Monitor monitor) {
    graph = WorkspaceGraph.read(model, edgeRules, monitor.part(0, 0.7));
    monitor.progress("Measuring the clusters", 0.7);
    Network whole = graph.input().network();
    GroupColumn values = new GroupColumn(graph, column, monitor);
    Groups groups = new Groups(whole.nodeCount(), values::groupsOf, monitor);
    if (groups.count() == 0) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          whole.nodeCount() == 0
              ? "The visible graph has no nodes. Open a graph, or loosen the filter."
              : "No visible node has a value in "
                  + Text.quoted(values.title())
                  + ". Run a clustering first, and choose its column.");
    }
    clusters = new GivenClusters(whole, groups, values::bestOf, monitor);
    quality = Quality.of(clusters.network(), clusters.clustering());
    try (Workers workers = new Workers(edgeRules.threads(), monitor)) {
      structure =
          HiddenEdges.ofPart(
              whole,
              clusters.network(),
              clusters.clustering(),
              edgeRules.seed(),
              workers,
              monitor.part(0.7, 1));
    }
    Partition partition =
        new Partition(
            clusters.network(),
            clusters.clustering(),
            quality,
            table(monitor),
            new ScreenColours(
                    clusters.clustering(), node -> graph.node(clusters.original(node)).getRGBA())
                .asKey(),
            node -> graph.labels().get(clusters.original(node)),
            clusters::name);
    report = new QualityReport(values.title(), partition, structure, edgeRules, notes(whole));
    groups.textListWarning().ifPresent(report::warn);
  }

  /** The table is of the whole graph, in which the nodes without a value are in no cluster. */
  private ClusterTable table(Monitor monitor) {
    Membership part = Membership.of(clusters.clustering(), monitor);
    List<List<String>> keys =
        new ArrayList<>(Collections.nCopies(graph.labels().size(), List.of()));
    for (int node = 0; node < part.nodeCount(); node++) {
      keys.set(clusters.original(node), part.keysOf(node));
    }
    Membership whole = Membership.of(keys.size(), keys::get, monitor);
    return ClusterTable.of(graph.input(), whole, graph.labels()::get).build(monitor);
  }

  private List<String> notes(Network whole) {
    List<String> notes = new ArrayList<>(graph.input().notes());
    int without = whole.nodeCount() - clusters.network().nodeCount();
    if (without > 0) {
      notes.add(
          Text.count(without, "node")
              + " without a cluster left out, with "
              + Text.count(whole.edgeCount() - clusters.network().edgeCount(), "edge")
              + ".");
    }
    return notes;
  }

  Agreement compare(String column, Monitor monitor) {
    monitor.progress("Comparing with the known groups", 0);
    GroupColumn values = new GroupColumn(graph, column, monitor);
    IntFunction<@Nullable Object> groupOf = node -> values.groupsOf(clusters.original(node));
    int nodes = clusters.network().nodeCount();
    new Groups(nodes, groupOf, monitor)
        .requireShared(values.title())
        .textListWarning()
        .ifPresent(report::warn);
    Agreement agreement = Agreement.of(clusters.clustering(), groupOf, monitor);
    report.add(values.title(), agreement);
    warnIfFew(values.title(), agreement.compared());
    Network whole = graph.input().network();
    if (nodes < whole.nodeCount()) {
      report.addWithLeftOut(
          Agreement.of(clusters.within(whole, monitor), values::groupsOf, monitor));
    }
    return agreement;
  }

  Enrichment enrich(String column, Monitor monitor) {
    monitor.progress("Testing the terms", 0);
    NodeValues values = NodeValues.read(graph, column, monitor);
    Terms terms = new Terms(clusters.network().nodeCount());
    for (int node = 0; node < clusters.network().nodeCount(); node++) {
      monitor.checkCancelled();
      terms.add(node, values.of(clusters.original(node)));
    }
    Enrichment enrichment = Enrichment.of(clusters.clustering(), terms, monitor);
    report.add(values.title(), enrichment);
    warnIfFew(values.title(), clusters.network().nodeCount() - enrichment.withoutTerms());
    return enrichment;
  }

  private void warnIfFew(String title, int filled) {
    int nodes = clusters.network().nodeCount();
    if (filled < nodes - filled) {
      report.warn(
          "Most nodes have no value in "
              + Text.quoted(title)
              + ". The result rests on only "
              + Text.count(filled, "node")
              + " of "
              + Text.grouped(nodes)
              + ", and says nothing of the others.");
    }
  }

  GivenClusters clusters() {
    return clusters;
  }

  Structure structure() {
    return structure;
  }

  Quality quality() {
    return quality;
  }

  QualityReport report() {
    return report;
  }
}
