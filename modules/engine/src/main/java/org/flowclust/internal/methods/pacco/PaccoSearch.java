package org.flowclust.internal.methods.pacco;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Preset;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * PaCCo (Mueller, Haegler, Shao, Plant and Böhm, SDM 2011): splits the graph in two, and each part
 * again, for as long as that shortens its description.
 *
 * <p>Each level of the split tree takes time linear in the edges, and so does memory. The result
 * depends on the graph and the seed alone.
 */
final class PaccoSearch {
  private static final List<String> PAPER_ADDITIONS =
      List.of(
          "Nodes were reassigned one at a time, and a split was given up only after "
              + PrintedBisector.STARTS
              + " random starts.");

  private static final List<String> ADDITIONS =
      List.of(
          "Costs were counted for each edge instead of each node, and naming each node's cluster"
              + " was paid for.",
          "A cluster's parameters cost bits that grow with the graph, instead of 64.",
          "Parts with no path between them were separated.",
          "Each split started from a coarse cut of the edges, and nodes were reassigned one at a"
              + " time.",
          "A last k-PaCCo pass over all clusters moved nodes and joined clusters.");

  private static final List<String> WEIGHT_ADDITIONS =
      List.of(
          "Weights were modelled by their ranks, and a cluster had its own Gaussian only where that"
              + " paid.",
          "Where the coarse cut did not pay, the paper's start from mean and deviation was tried,"
              + " with variants.");

  private static final Measure MEAN =
      Measure.decimal(
          "weight_mean", "Mean weight", "The mean weight is that of the edges inside a cluster.");
  private static final Measure DEVIATION =
      Measure.decimal(
          "weight_deviation",
          "Deviation",
          "The deviation is the standard deviation of those weights.");

  /** The share of a run's progress that goes to splitting. */
  private static final double SPLITTING = 0.85;

  /** A round joins a cluster's fragments at least in pairs, so few rounds are needed. */
  private static final int MAX_JOINING_ROUNDS = 20;

  private final InputGraph graph;
  private final Values values;
  private final Workers workers;
  private final Monitor monitor;

  private PaccoSearch(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    this.graph = graph;
    this.values = values;
    this.workers = workers;
    this.monitor = monitor;
  }

  /** Clusters a graph. The finding has the description lengths and each cluster's weights. */
  static Finding run(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    monitor.checkCancelled();
    // Two levels of the split tree are alive at once, at 16 bytes an edge each.
    Steps.reserve(32L * graph.network().edgeCount() + 64L * graph.network().nodeCount());
    PaccoSearch search = new PaccoSearch(graph, values, workers, monitor);
    return values.get(Common.PRESET) == Preset.PAPER ? search.asPrinted() : search.byEdges();
  }

  /** Adds the description lengths and weights to clusters that were found otherwise. */
  static Finding describe(InputGraph graph, Finding finding, Workers workers) {
    PaccoSearch search = new PaccoSearch(graph, finding.values(), workers, Monitor.NONE);
    if (finding.values().get(Common.PRESET) == Preset.PAPER) {
      Piece whole = Piece.whole(graph.network());
      return search.described(
          finding, whole, new PrintedCosts(whole.network, graph.unit(), workers));
    }
    WeightRanks ranks = new WeightRanks(graph.network(), workers);
    return search.described(
        finding,
        Piece.whole(ranks.network),
        new EdgeCosts(ranks.network, ranks.widestTie, workers),
        finding.clustering().toArray());
  }

  /** The printed costs are undefined for a node without edges, so it is a cluster of its own. */
  private static int[] roots(Piece whole) {
    int[] roots = new int[whole.size()];
    for (int node = 0; node < roots.length; node++) {
      roots[node] = whole.degrees[node] == 0 ? node + 1 : 0;
    }
    Clustering.renumber(roots);
    return roots;
  }

  private Finding asPrinted() {
    Piece whole = Piece.whole(graph.network());
    PrintedCosts costs = new PrintedCosts(whole.network, graph.unit(), workers);
    SplitTree tree = tree(new PrintedBisector(costs, workers));
    Clustering found = Clustering.of(tree.splitClusters(whole.divide(roots(whole), workers)));
    return described(
        new Finding(found, values, tree.settled(), sentences(PAPER_ADDITIONS)), whole, costs);
  }

  private Finding byEdges() {
    WeightRanks ranks = new WeightRanks(graph.network(), workers);
    Piece whole = Piece.whole(ranks.network);
    EdgeCosts costs = new EdgeCosts(ranks.network, ranks.widestTie, workers);
    int[] together = new int[whole.size()];
    int[] labels =
        tree(new EdgeBisector(costs, whole.network.edgeCount(), workers))
            .splitClusters(whole.divide(whole.connectedParts(together, workers), workers));

    monitor.progress("Reassigning nodes", SPLITTING);
    Clustering.renumber(labels);
    KPacco all = new KPacco(whole, labels, costs, workers);
    boolean settled = all.reassign();
    for (int round = 0; round < MAX_JOINING_ROUNDS && all.join(); round++) {
      settled = all.reassign();
    }

    int[] parts = whole.connectedParts(labels, workers);
    Clustering found = Clustering.of(parts);
    List<String> additions = new ArrayList<>(ADDITIONS);
    if (costs.weighted()) {
      additions.addAll(WEIGHT_ADDITIONS);
    }
    return described(
        new Finding(found, values, settled, sentences(additions)), whole, costs, parts);
  }

  private SplitTree tree(Bisector bisector) {
    int nodes = graph.network().nodeCount();
    return new SplitTree(
        nodes, bisector, values.get(Common.SEED), workers, monitor.part(0, SPLITTING));
  }

  private static List<Advice> sentences(List<String> texts) {
    List<Advice> sentences = new ArrayList<>();
    texts.forEach(text -> sentences.add(Advice.of(text)));
    return sentences;
  }

  private Finding described(Finding finding, Piece whole, PrintedCosts costs) {
    return described(
        finding,
        costs.bits(whole, roots(whole)),
        costs.bits(whole, finding.clustering().toArray()));
  }

  private Finding described(Finding finding, Piece whole, EdgeCosts costs, int[] parts) {
    return described(
        finding,
        costs.plainBits() + new KPacco(whole, new int[whole.size()], costs, workers).bits(),
        costs.plainBits() + new KPacco(whole, parts, costs, workers).bits());
  }

  /** Adds the description lengths, and the weights inside each cluster in the user's unit. */
  private Finding described(Finding finding, double before, double after) {
    Clustering found = finding.clustering();
    Network network = graph.network();
    Gaussian[] fitted = Gaussian.fit(network, found.toArray(), found.count(), workers);
    double[] means = new double[fitted.length];
    double[] deviations = new double[fitted.length];
    for (int cluster = 0; cluster < fitted.length; cluster++) {
      means[cluster] = fitted[cluster].mean * graph.unit();
      deviations[cluster] = fitted[cluster].deviation * graph.unit();
    }
    return finding
        .withClusterMeasure(MEAN.of(means))
        .withClusterMeasure(DEVIATION.of(deviations))
        .withFact("bits.before", before)
        .withFact("bits.after", after)
        .withExhibit(
            Exhibit.of(
                Advice.of(
                    "Description length: "
                        + Text.count(Math.round(before), "bit")
                        + " as one cluster, and "
                        + Text.count(Math.round(after), "bit")
                        + " with these clusters.")));
  }
}
