package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Confidence;
import org.flowclust.internal.trust.Scale;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.trust.Verdict;

/** The sections on how far clusters can be trusted: the verdict, the confidence and the levels. */
final class TrustSections {
  /** A node of a lower confidence, with ties to another cluster, sits between the two. */
  private static final double BETWEEN = 0.25;

  private static final int MOST_NODES = 15;

  private TrustSections() {}

  /** Writes the sentence that heads a report. That there is no structure is a warning. */
  static void verdict(Page page, Structure structure) {
    String sentence = page.texts(List.of(structure.sentence())).get(0);
    page.html().block(structure.verdict() == Verdict.NONE ? "warning" : "verdict", sentence);
  }

  /** Writes what the test against chance did and saw, if there was one. */
  static void test(Html html, Structure structure) {
    structure
        .account()
        .ifPresent(
            account -> {
              html.heading("Better than chance?").paragraph(account);
              if (structure.verdict() == Verdict.FOUND) {
                html.note(
                    "This says that the edges are not random. It does not say that these are the"
                        + " true groups, or that there are any: a grid passes too.");
              }
            });
  }

  static void confidence(Page page, Outcome outcome, Partition partition) {
    if (partition.clustering().count() == 0 || partition.network().edgeCount() == 0) {
      return;
    }
    Html html = page.html().heading("How firmly the nodes belong");
    if (outcome.assessment().confidence().isEmpty()) {
      Advice offer =
          Advice.of("A single run cannot tell. Ask for each node's confidence")
              .by(Assurance.CONFIDENCE)
              .then(", which takes further runs.");
      html.paragraph(page.texts(List.of(offer)).get(0));
      return;
    }
    Confidence confidence = outcome.assessment().confidence().get();
    html.paragraph(
        "The mean confidence is "
            + Figures.value(confidence.mean())
            + ". A node has 1 if all its ties to clusters go to its own, and "
            + (confidence.runs() == 1
                ? "a further run"
                : "each of " + confidence.runs() + " further runs")
            + " put it there. It has less the more runs disagree and the nearer its ties to another"
            + " cluster come, and 0 if those are as strong.");
    between(html, partition, confidence);
    html.note(
        "Runs is the share that put a node with its cluster. Confidence is not the probability that"
            + " a node is placed correctly. It comes from the same edges and the same method, so it"
            + " cannot see wrong or missing data, and a node with a single edge often has 1. Use it"
            + " to rank the nodes of one result.");
  }

  private static void between(Html html, Partition partition, Confidence confidence) {
    Network network = partition.network();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(confidence::ofNode)
            .thenComparingInt(node -> -network.degree(node))
            .thenComparingInt(node -> node);
    PriorityQueue<Integer> lowest = new PriorityQueue<>(order.reversed());
    int count = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      if (confidence.ofNode(node) < BETWEEN && confidence.rival(node) != Cover.NONE) {
        count++;
        lowest.add(node);
        if (lowest.size() > MOST_NODES) {
          lowest.remove();
        }
      }
    }
    html.block(
        "gap",
        (count == 0 ? "No node" : Text.count(count, "node"))
            + (count > 1 ? " sit" : " sits")
            + " between clusters, at a confidence under "
            + Text.exact(BETWEEN)
            + (count > MOST_NODES
                ? ". These have the lowest, and among equals the most edges:"
                : count == 0 ? "." : ":"));
    if (count == 0) {
      return;
    }
    List<Integer> listed = new ArrayList<>(lowest);
    listed.sort(order);
    Table table =
        new Table(
            html,
            List.of(
                Table.WORDS + "Node",
                Table.WORDS + "Its cluster",
                Table.WORDS + "Also tied to",
                "Edges",
                "Runs",
                "Confidence"));
    for (int node : listed) {
      table
          .cell(partition.label(node))
          .cluster(partition, partition.clustering().clusterOf(node))
          .cluster(partition, confidence.rival(node))
          .cell(Text.grouped(network.degree(node)))
          .cell(Figures.share(confidence.agreement(node)))
          .cell(Figures.value(confidence.ofNode(node)));
    }
    table.end();
  }

  static void levels(Html html, Outcome outcome) {
    List<Scale> levels = outcome.assessment().levels();
    if (levels.isEmpty()) {
      return;
    }
    html.heading("Coarser and finer levels");
    if (levels.size() == 1) {
      html.paragraph("No other scale gave clusters that recur, so the only level is this run's.");
      return;
    }
    html.paragraph(
        "A graph can have groups at several scales, and only you know which one you need."
            + " Each level is in a column of its own. The levels need not nest.");
    Table table =
        new Table(
            html,
            List.of(
                Table.WORDS + "Column",
                "Resolution",
                "Clusters",
                "Largest",
                "Stability",
                Table.WORDS));
    for (int at = 0; at < levels.size(); at++) {
      Scale level = levels.get(at);
      table
          .cell(Finding.levelMeasure(at + 1).name())
          .cell(
              Double.isNaN(level.resolution)
                  ? outcome.chosen().get("resolution").orElse("–")
                  : Text.exact(level.resolution))
          .cell(Text.grouped(level.clusters.count()))
          .cell(Figures.share(level.clusters.largestShare()))
          .cell(Figures.value(level.stability))
          .cell(
              level.clusters == outcome.clusters()
                  ? "← this run's clusters"
                  : level.isUsual() ? "← the usual scale" : "");
    }
    table.end();
    html.note(
        "The other levels are Leiden's clusters at lower and higher resolutions. Stability, up to"
            + " 1, says how well a level recurs without a tenth of the edges. They were not tested"
            + " against chance.");
  }
}
