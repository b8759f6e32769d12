package org.flowclust.internal.trust;

import java.util.List;
import java.util.Optional;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Asks whether clusters predict edges that they have not seen. Modularity cannot answer that, since
 * a search reaches 0.5 on a sparse random graph, and nor can agreement between runs.
 */
public final class HiddenEdges {
  /** The excess over chance, in standard deviations, that counts as structure. */
  static final double CLEAR = 3;

  /** Above this, and under {@link #CLEAR}, more edges might well show structure. */
  private static final double SUGGESTIVE = 2;

  /** Among very many edges, a smaller share beyond chance can come from the degrees alone. */
  private static final double LEAST_EXCESS = 0.01;

  /**
   * Only an edge on a cycle can be predicted. With fewer independent cycles, even clear groups may
   * fail, so nothing is called noise.
   */
  private static final int FEWEST_CYCLES = 150;

  /** A stand-in is run on one fold after another until so many edges have been hidden. */
  private static final int STAND_IN_EDGES = 10_000;

  /** A consensus's own runs serve if they hid all edges, or so many. */
  private static final int OWN_EDGES = 3000;

  private static final String SIGNED =
      "negative weights may set them apart, and the test reads only the positive ones";

  private HiddenEdges() {}

  /**
   * Judges clusters that cannot be found again without some edges, such as a column's. A quick
   * search for modularity stands in on the hidden edges, and the clusters themselves must hold more
   * edges than chance.
   */
  public static Structure ofGiven(
      Network network, Cover clusters, long seed, Workers workers, Monitor monitor) {
    return ofPart(network, network, clusters, seed, workers, monitor);
  }

  /**
   * The same for clusters of a part of the graph. The stand-in gets the whole, because a part that
   * was picked for its dense spots would show structure in any graph.
   */
  public static Structure ofPart(
      Network network, Network part, Cover clusters, long seed, Workers workers, Monitor monitor) {
    if (!Budget.allowsCopies(network)) {
      return Structure.untested("the graph has over " + Text.count(Budget.COPIED_EDGES, "edge"));
    }
    Optional<Structure> obstacle = obstacle(part, clusters);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Network ties = Ties.positive(network, workers);
    if (ties.edgeCount() == 0) {
      return Structure.untested("no edge has a positive weight");
    }
    Folds folds = Folds.largest(ties, seed);
    long needed = ((long) STAND_IN_EDGES * folds.count() - 1) / ties.edgeCount() + 1;
    Evidence evidence =
        Evidence.sum(
            Batch.run(
                (int) Math.min(folds.count(), needed),
                ties.edgeCount(),
                workers,
                monitor,
                "Testing against chance",
                (run, own) -> {
                  CoarseGraph seen = CoarseGraph.of(folds.seenBy(run, own));
                  Leiden leiden = new Leiden(1, Folds.mix(seed) + run, own);
                  Clustering found =
                      (Budget.isLarge(ties) ? leiden : leiden.thorough()).fromScratch(seen, 1);
                  return Evidence.ofHidden(ties, folds, run, found.toArray(), own);
                }));
    if (!passes(evidence)) {
      return ties == network ? failed(ties, evidence, workers) : Structure.untested(SIGNED);
    }
    if (clusters.count() == 1) {
      return Structure.untested("all nodes are in one cluster");
    }
    Network judged = part == network ? ties : Ties.positive(part, workers);
    Evidence own = Evidence.ofAll(judged, clusters.labels(), workers);
    if (passes(own)) {
      return found(evidence, true);
    }
    return ties == network ? missed(evidence, own) : Structure.untested(SIGNED);
  }

  /**
   * Judges a consensus by its own runs, each of which had the fold of its number hidden. Where they
   * fail, the stand-in decides.
   */
  static Structure ofRuns(
      Network network,
      Cover clusters,
      Folds folds,
      List<Cover> runs,
      long seed,
      Workers workers,
      Monitor monitor) {
    int tested = Math.min(runs.size(), folds.count());
    if (tested < folds.count() && (long) network.edgeCount() * tested < OWN_EDGES * folds.count()
        || obstacle(network, clusters).isPresent()
        || clusters.count() == 1
        || Ties.isFull(network)) {
      return ofGiven(network, clusters, seed, workers, monitor);
    }
    Evidence evidence =
        Evidence.sum(
            Batch.run(
                tested,
                network.edgeCount(),
                workers,
                // This is quick, and the stand-in may still need all of the progress.
                monitor.part(0, 0),
                "Testing against chance",
                (run, own) -> Evidence.ofHidden(network, folds, run, runs.get(run).labels(), own)));
    // Runs that were made to cut tight groups cut them at the hidden edges. That is no sign of
    // noise.
    return passes(evidence)
        ? found(evidence, false)
        : ofGiven(network, clusters, seed, workers, monitor);
  }

  private static Optional<Structure> obstacle(Network network, Cover clusters) {
    if (network.edgeCount() == 0) {
      return Optional.of(Structure.untested("there are no edges"));
    }
    return clusters.isPartition()
        ? Optional.empty()
        : Optional.of(Structure.untested("the test needs every node in exactly one cluster"));
  }

  static boolean passes(Evidence evidence) {
    Evidence.Tally tally = evidence.stronger();
    return tally.z() >= CLEAR && tally.insideShare() - tally.chanceShare() >= LEAST_EXCESS;
  }

  private static Structure found(Evidence evidence, boolean standIn) {
    String sentence =
        (standIn ? "Leiden's clusters of this graph" : "These clusters")
            + " predict hidden edges better than chance. A graph that was made from nearest"
            + " neighbours, a threshold or a projection always passes this test, even one of"
            + " noise.";
    return new Structure(Verdict.FOUND, Advice.of(sentence), evidence, standIn);
  }

  private static Structure failed(Network ties, Evidence evidence, Workers workers) {
    if (Ties.isFull(ties)) {
      return Structure.untested(
          "most pairs of nodes are linked, so a hidden edge reads as a sign that its ends differ");
    }
    if (isOpen(ties, evidence, workers)) {
      return unclear(evidence);
    }
    return new Structure(
        Verdict.NONE,
        Advice.of(
            "No structure was found: clusters of this graph predict hidden edges no better than"
                + " chance, so a random graph would give clusters as good."),
        evidence,
        true);
  }

  /** The graph has structure, and the given clusters miss it. */
  private static Structure missed(Evidence graph, Evidence own) {
    if (isSuggestive(own)) {
      return unclear(graph);
    }
    return new Structure(
        Verdict.NONE,
        Advice.of(
            "These clusters hold hardly more of the edges than random groups would, although other"
                + " clusters of this graph do better than chance."),
        graph,
        true);
  }

  private static Structure unclear(Evidence evidence) {
    return new Structure(
        Verdict.UNCLEAR,
        Advice.of("There are too few edges to tell these clusters from chance."),
        evidence,
        true);
  }

  private static boolean isSuggestive(Evidence evidence) {
    double z = evidence.stronger().z();
    return z >= SUGGESTIVE && z < CLEAR;
  }

  /** Returns whether a failed test leaves the question open. */
  private static boolean isOpen(Network ties, Evidence evidence, Workers workers) {
    int components = Clustering.connectedParts(ties, new int[ties.nodeCount()], workers).count();
    return isSuggestive(evidence)
        || ties.edgeCount() - ties.nodeCount() + components < FEWEST_CYCLES;
  }
}
