package org.flowclust.internal.search;

import static org.flowclust.internal.search.FlowParameters.CLUSTERS;
import static org.flowclust.internal.search.FlowParameters.REFINE;

import org.flowclust.Refinement;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;

/** Says why a search for about K clusters ended elsewhere. */
final class CountWarnings {
  /** "About K" means within this share of K. */
  private static final double ABOUT = 0.1;

  private CountWarnings() {}

  static Finding addTo(Finding finding, Trials trials) {
    Finding warned = finding;
    int onTop = trials.pieces().onTop();
    int count = finding.clusters().count() - onTop;
    int wanted = finding.values().get(CLUSTERS);
    if (onTop > 0) {
      warned =
          warned.withWarning(
              Advice.of(
                  "The large "
                      + (trials.pieces().counted() == 1 ? "part" : "parts")
                      + " of the graph gave "
                      + Text.count(count, "cluster")
                      + ". On top of "
                      + (count == 1 ? "it" : "them")
                      + (onTop == 1 ? " comes " : " come ")
                      + Text.count(onTop, "small piece")
                      + " with no path to the rest, each a cluster of its own."));
    }
    if (Math.abs(count - wanted) > ABOUT * wanted) {
      warned =
          warned.withWarning(
              Advice.of(
                      "You asked for about "
                          + Text.count(wanted, "cluster")
                          + " and got "
                          + Text.grouped(count)
                          + ". ")
                  .then(reason(trials, count, wanted)));
    }
    int flowCount = finding.unrefined().orElse(finding.clustering()).count() - onTop;
    if (flowCount < (1 - ABOUT) * count) {
      warned =
          warned.withWarning(
              Advice.of(
                  "The flow found only "
                      + Text.count(flowCount, "cluster")
                      + (flowCount == 1 ? ", which was" : ", which were")
                      + " divided to come near the number that you asked for. The"
                      + " smaller number may suit this graph better."));
    }
    return warned;
  }

  static Finding afterJoining(Finding finding) {
    int count = finding.clusters().count();
    int wanted = finding.values().get(CLUSTERS);
    return Math.abs(count - wanted) <= ABOUT * wanted
        ? finding
        : finding.withWarning(
            Advice.of(
                    "You asked for about "
                        + Text.count(wanted, "cluster")
                        + ". With the minimum cluster size")
                .by(Common.MIN_SIZE)
                .then(" you got " + Text.grouped(count) + "."));
  }

  private static Advice reason(Trials trials, int count, int wanted) {
    int nodes = trials.level().nodeCount();
    if (count + trials.pieces().onTop() == nodes && wanted > count) {
      return Advice.of("The graph has only " + Text.count(nodes, "node") + ".");
    }
    int components = trials.pieces().counted();
    String pieces =
        "The graph falls into "
            + Text.count(components, "piece")
            + " with no path between them, which never share a cluster. To divide the large ones,"
            + " ask for "
            + Text.grouped(components - 1L + Math.max(2, wanted))
            + ", or cluster only the giant component.";
    if (components > wanted && count <= (1 + ABOUT) * components) {
      return Advice.of(pieces);
    }
    return Advice.of(
            "The flow came no nearer with any value that was left to the search. Refinement")
        .by(REFINE.at(Refinement.MODULARITY))
        .then(
            " merges or divides clusters to reach a number."
                + (components > wanted ? " " + pieces : ""));
  }
}
