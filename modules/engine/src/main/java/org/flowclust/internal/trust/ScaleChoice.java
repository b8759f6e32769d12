package org.flowclust.internal.trust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * A departure from the usual scale. Each scale has a vote, by how stable it is, and the one that
 * agrees best with the voters wins. The constants come from trials on graphs with known groups; see
 * docs/communities.md.
 */
public final class ScaleChoice {
  /** A vote is the stability to this power, */
  private static final int SHARPNESS = 8;

  /** times exp(−this · s²) for the resolution 2^s. */
  private static final double DISTANCE = 0.05;

  /** A finer scale must keep this share of the usual one's modularity, or it is fragments. */
  private static final double MODULARITY_KEPT = 0.9;

  /** A few broad groups cannot score as high, but under this share they are one lump. */
  private static final double COARSER_KEPT = 2.0 / 3;

  /** The winner's mean AMI with the voters must lead the usual scale's by so much. */
  private static final double LEAD = 0.03;

  private final double resolution;
  private final double modularity;
  private final int usualClusters;
  private final double usualModularity;

  private ScaleChoice(
      double resolution, double modularity, int usualClusters, double usualModularity) {
    this.resolution = resolution;
    this.modularity = modularity;
    this.usualClusters = usualClusters;
    this.usualModularity = usualModularity;
  }

  /**
   * Returns nothing if the usual scale stays. It does on a random graph, which the vote shatters.
   */
  static Optional<ScaleChoice> of(
      ScaleSearch search, Network network, Workers workers, Monitor monitor) {
    if (!search.predicts()) {
      return Optional.empty();
    }
    List<Scale> scales = search.scales();
    List<Scale> candidates = new ArrayList<>(scales);
    candidates.removeIf(scale -> !scale.isUsual() && losesTooMuch(scale, search));

    List<Double> scores =
        Batch.run(
            candidates.size(),
            0,
            workers,
            (at, own) -> score(candidates.get(at), scales, search, monitor));
    Scale best = search.usual();
    double toBeat = scores.get(candidates.indexOf(best)) + LEAD;
    for (int at = 0; at < scores.size(); at++) {
      if (scores.get(at) > toBeat) {
        toBeat = scores.get(at);
        best = candidates.get(at);
      }
    }

    if (best.isUsual()) {
      return Optional.empty();
    }
    Clustering usual = search.finished(search.usual());
    double modularity = Quality.of(network, usual, workers).modularity();
    return Optional.of(
        new ScaleChoice(best.resolution, search.modularity(best), usual.count(), modularity));
  }

  private static boolean losesTooMuch(Scale scale, ScaleSearch search) {
    double kept = scale.resolution > 1 ? MODULARITY_KEPT : COARSER_KEPT;
    return search.modularity(scale) < kept * search.modularity(search.usual());
  }

  /** Returns a scale's AMI with all scales, averaged by their votes. */
  private static double score(
      Scale scale, List<Scale> voters, ScaleSearch search, Monitor monitor) {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (Scale voter : voters) {
      sum += vote(voter) * search.likeness(scale.clusters, voter.clusters).ami(monitor);
      total += vote(voter);
    }
    return sum / total;
  }

  private static double vote(Scale scale) {
    double doublings = StrictMath.log(scale.resolution) / StrictMath.log(2);
    return StrictMath.pow(scale.stability, SHARPNESS)
        * StrictMath.exp(-DISTANCE * doublings * doublings);
  }

  /**
   * Returns whether a method's own clusters at this scale kept about as much modularity as the
   * search's. Faint groups that the search still held apart can melt into one.
   */
  boolean holdsFor(Quality found) {
    return found.modularity() >= MODULARITY_KEPT * modularity;
  }

  double resolution() {
    return resolution;
  }

  /** Says why the usual scale was left, and what it would give. */
  public Advice sentence() {
    return Advice.of(
            "These clusters are "
                + (resolution > 1 ? "finer" : "coarser")
                + " than usual (resolution "
                + Text.exact(resolution)
                + "), because that scale agrees best with the groups that survive when edges are"
                + " hidden. At the usual scale, that of Gephi's Modularity")
        .by(Common.USUAL_SCALE)
        .then(
            ", Leiden finds "
                + Text.count(usualClusters, "cluster")
                + " with a modularity of "
                + Figures.score(usualModularity)
                + ".");
  }

  /** Returns the JSON's entries. */
  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("sentence", sentence().toString());
    facts.put("usualClusters", usualClusters);
    facts.put("usualModularity", usualModularity);
    return facts;
  }
}
