package org.flowclust.internal.methods.pacco;

import java.util.Optional;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.work.Workers;

/**
 * Tells when PaCCo has grouped nodes by the size of their weights and not by who is linked, as it
 * does on counts and distances. Such clusters are a short description, but no communities.
 */
final class WeightDriven {
  /** Clusters with less than this share of the modularity that the graph offers ignore its ties. */
  private static final double SHARE = 0.5;

  /** A graph that offers less, such as a complete one by its links, has no ties to go by. */
  private static final double LEAST_OFFER = 0.1;

  private WeightDriven() {}

  /** Returns the finding, with a warning if it applies. */
  static Finding checked(Finding finding, InputGraph graph, Workers workers) {
    Network network = graph.network();
    if (!network.weightsVary() || finding.clusters().count() < 2) {
      return finding;
    }
    Optional<String> byLinks = shortfall(links(network), finding, workers);
    Network positive = Ties.positive(network, workers);
    // Camps in a signed graph do follow its ties: the positive ones.
    if (byLinks.isPresent()
        && (positive == network || shortfall(links(positive), finding, workers).isPresent())) {
      return warned(finding, "Counting only links, its " + byLinks.get())
          .withoutVerdict("they follow the size of the weights, and the test looks at links");
    }
    Optional<String> byWeight =
        positive == network ? shortfall(network, finding, workers) : Optional.empty();
    return byWeight.isPresent() ? warned(finding, "Its " + byWeight.get()) : finding;
  }

  private static Network links(Network network) {
    return Network.unweighted(network.offsets(), network.neighbours());
  }

  /** Returns the figures, if the clusters have far less modularity than the network offers. */
  private static Optional<String> shortfall(Network network, Finding finding, Workers workers) {
    double reached = Quality.of(network, finding.clusters(), workers).modularity();
    // No modularity is above 1, so this spares most runs the search.
    if (reached >= SHARE) {
      return Optional.empty();
    }
    Clustering searched =
        new Leiden(1, finding.values().get(Common.SEED), workers)
            .thorough()
            .fromScratch(CoarseGraph.of(network), 1);
    double offered = Quality.of(network, searched, workers).modularity();
    return offered < LEAST_OFFER || reached >= SHARE * offered
        ? Optional.empty()
        : Optional.of(
            "modularity is "
                + Figures.score(reached)
                + ", where "
                + Figures.score(offered)
                + " can be had.");
  }

  private static Finding warned(Finding finding, String figures) {
    return finding.withWarning(
        Advice.of(
                "The weights drove this split, and not the links: it groups nodes whose edges weigh"
                    + " about the same, however strong or weak. "
                    + figures
                    + " For groups of closely linked nodes, run it without weights")
            .by(Common.NO_WEIGHTS)
            .then(", or use MLR-MCL."));
  }
}
