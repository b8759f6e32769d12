package org.flowclust.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Assessment;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.trust.Verdict;

/** Says in plain words what is poor about a result. The method says what to try. */
final class Warnings {
  /** A cluster with more of the nodes is a giant: two even halves are not. */
  private static final double GIANT_SHARE = 2.0 / 3;

  private static final double MOSTLY = 0.5;

  /** A cluster with most of the nodes is a giant too if it is this many times the next. */
  private static final int TOWERING = 3;

  /**
   * A cluster of at most so many nodes is a splinter, if edges lead out of it. Single nodes have
   * their own warning.
   */
  private static final int SPLINTER = 4;

  /** A few splinters are simply the groups of a small graph. */
  private static final int MANY_SPLINTERS = 20;

  /** Clusters of a lower modularity hold hardly more of the weight than random ones would. */
  private static final double CHANCE = 0.01;

  private final Method method;
  private final Finding finding;
  private final List<Advice> found;
  private final Structure structure;
  private final Cover unjoined;

  private Warnings(Method method, Assessment assessment) {
    this.method = method;
    structure = assessment.structure();
    finding = assessment.finding();
    unjoined = assessment.unjoined();
    found = new ArrayList<>(finding.warnings());
  }

  static List<Advice> about(
      Network network, Method method, Assessment assessment, Quality quality) {
    Finding finding = assessment.finding();
    if (network.nodeCount() == 0) {
      return List.of(Advice.of("The graph has no nodes. Open a graph, or loosen the filter."));
    }
    if (network.edgeCount() == 0) {
      return List.of(
          Advice.of(
              "No edges are left to cluster, so "
                  + (finding.clusters().count() == 0
                      ? "there are no clusters"
                      : "every node is its own cluster")
                  + ". Check the filter, the weights and the cut-off."));
    }
    Warnings warnings = new Warnings(method, assessment);
    warnings.diagnose(network, finding.clusters(), quality);
    Structure structure = assessment.structure();
    if (structure.verdict() == Verdict.NONE) {
      // Where only these clusters fail, the other warnings give the cause, and so come first.
      warnings.found.add(structure.isInGraph() ? warnings.found.size() : 0, structure.sentence());
    }
    return warnings.found;
  }

  private void diagnose(Network network, Cover clusters, Quality quality) {
    if (unjoined.count() == 0) {
      warn(Symptom.NOTHING, method.title() + " found no cluster.");
    } else if (clusters.count() == 0) {
      warnOfLeastSize("No connected part of the graph has enough nodes for a cluster.");
    }
    if (hasGiant(clusters)) {
      String sentence =
          "One cluster holds " + Text.percent(clusters.largestShare()) + " of the nodes.";
      if (hasGiant(unjoined)) {
        warn(Symptom.GIANT, sentence);
      } else {
        warnOfLeastSize(sentence);
      }
    }
    int linked = network.linkedCount();
    int alone = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      int cluster = clusters.clusterOf(node);
      alone +=
          network.degree(node) > 0 && cluster != Cover.NONE && clusters.size(cluster) == 1 ? 1 : 0;
    }
    if (alone > MOSTLY * linked) {
      warn(
          Symptom.SINGLETONS,
          Text.percent((double) alone / linked)
              + " of the nodes that have edges are alone in their cluster.");
    } else {
      warnOfSplinters(network, clusters, quality);
    }
    if (found.isEmpty()
        && quality.modularity() < CHANCE
        && clusters.count() > 1 + network.nodeCount() - linked) {
      warnOfChance(network);
    }
    if (!finding.converged()) {
      warn(
          Symptom.UNSETTLED,
          "The run did not converge: some nodes were still changing cluster when it stopped.");
    }
  }

  private void warnOfLeastSize(String sentence) {
    found.add(
        Advice.of(sentence + " Lower the minimum cluster size").by(Common.MIN_SIZE).then("."));
  }

  private void warnOfChance(Network network) {
    if (!Ties.allPositive(network)) {
      // Modularity takes weights without their sign, so it cannot see camps.
      return;
    }
    if (Ties.isFull(network)) {
      found.add(
          Advice.of(
              "Most pairs of nodes are linked, so modularity is near 0 for any clusters. Judge"
                  + " these by their confidence, or against known groups."));
    } else if (!structure.isInGraph()) {
      warn(
          Symptom.CHANCE,
          "The clusters hold no more of the edges than random groups would, so the graph may have"
              + " no communities.");
    } else if (structure.verdict() == Verdict.FOUND) {
      found.add(
          Advice.of(
              "These clusters hold no more of the edges' weight than random groups would. Other"
                  + " settings or another method may do better."));
    }
  }

  private static boolean hasGiant(Cover clusters) {
    return clusters.largestShare() > GIANT_SHARE
        || clusters.largestShare() > MOSTLY
            && (clusters.count() == 1 || clusters.size(0) >= TOWERING * clusters.size(1));
  }

  private void warnOfSplinters(Network network, Cover clusters, Quality quality) {
    int splinters = 0;
    int nodes = 0;
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      if (clusters.size(cluster) > 1
          && clusters.size(cluster) <= SPLINTER
          && quality.ncut(cluster) > 0) {
        splinters++;
        nodes += clusters.size(cluster);
      }
    }
    if (clusters.isPartition()
        && splinters >= MANY_SPLINTERS
        && nodes > MOSTLY * network.linkedCount()) {
      warn(
          Symptom.SHATTERED,
          "The graph was shattered: "
              + Text.percent((double) nodes / network.linkedCount())
              + " of the nodes that have edges are in splinters of 2 to "
              + SPLINTER
              + " nodes.");
    }
  }

  private void warn(Symptom symptom, String sentence) {
    Optional<Advice> remedy = method.remedy(symptom, finding.values());
    if (remedy.isPresent()) {
      found.add(Advice.of(sentence + " ").then(remedy.get()));
    }
  }
}
