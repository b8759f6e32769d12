package org.flowclust.internal.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** The scales that a user is shown: given clusters, the usual scale, and the most stable others. */
public final class Levels {
  private static final double LEAST_STABILITY = 0.2;

  /**
   * Clusters of fewer nodes on average are steady for no better reason than that they are small.
   */
  private static final double CRUMBS = 2.5;

  /** Clusterings show the same scale unless one has this many times the other's clusters. */
  private static final double APART = 1.5;

  private final ScaleSearch search;
  private final Scale own;
  private final int leastSize;
  private final UnaryOperator<Cover> withoutSmall;
  private final List<Scale> chosen = new ArrayList<>();

  /** Prepares to pick levels, each of which has its clusters under a size joined to others. */
  Levels(ScaleSearch search, Cover given, int leastSize, UnaryOperator<Cover> withoutSmall) {
    this.leastSize = leastSize;
    this.withoutSmall = withoutSmall;
    this.search = search;
    own = Scale.given(given);
    chosen.add(own);
  }

  /**
   * Returns one to {@link Finding#MOST_LEVELS} scales with rising numbers of clusters. One of them
   * has the very clusters that were given. Edges of weight 0 or less do not count.
   */
  public static List<Scale> around(Network network, Cover given, Workers workers, Monitor monitor) {
    Network ties = Ties.positive(network, workers);
    return ties.edgeCount() == 0
        ? List.of(Scale.given(given))
        : new Levels(new ScaleSearch(ties, workers, monitor), given, 1, UnaryOperator.identity())
            .pick(Double.NaN);
  }

  /** Picks the levels. The resolution is that of the given clusters, or NaN if it is unknown. */
  List<Scale> pick(double resolution) {
    if (Double.isNaN(resolution) ? !ownIsUsual() : resolution != 1) {
      add(search.usual());
    }
    return fill(Double.isNaN(resolution) ? 1 : resolution);
  }

  /** The given clusters stand for the usual scale if they are like no other scale more. */
  private boolean ownIsUsual() {
    double usual = likeness(search.usual());
    return search.scales().stream().allMatch(scale -> likeness(scale) <= usual);
  }

  private double likeness(Scale scale) {
    return search.likeness(own.clusters, scale.clusters).adjustedRand();
  }

  private List<Scale> fill(double shown) {
    List<Scale> candidates = new ArrayList<>(search.scales());
    candidates.removeIf(
        scale ->
            scale.resolution == shown
                || scale.stability < LEAST_STABILITY
                || search.meanSize(scale.clusters) < Math.max(CRUMBS, leastSize));
    candidates.sort(Comparator.comparingDouble(scale -> -scale.stability));
    // Coarser and finer ones first get half of the places each, and then what the others left.
    for (int places : new int[] {Finding.MOST_LEVELS / 2, Finding.MOST_LEVELS}) {
      for (Scale candidate : candidates) {
        Scale joined = candidate.with(withoutSmall.apply(candidate.clusters));
        int side = sideOf(joined);
        if (chosen.size() < Finding.MOST_LEVELS
            && chosen.stream().filter(scale -> sideOf(scale) == side).count() < places
            && chosen.stream().noneMatch(scale -> repeats(joined, scale))) {
          add(candidate);
        }
      }
    }
    chosen.sort(Comparator.comparingInt(scale -> scale.clusters.count()));
    return chosen;
  }

  private void add(Scale candidate) {
    Cover clusters = withoutSmall.apply(search.finished(candidate));
    if (chosen.stream().noneMatch(scale -> scale.clusters.count() == clusters.count())) {
      chosen.add(candidate.with(clusters));
    }
  }

  private int sideOf(Scale scale) {
    return Integer.signum(scale.clusters.count() - own.clusters.count());
  }

  private boolean repeats(Scale candidate, Scale other) {
    int one = search.countOf(candidate.clusters);
    int two = search.countOf(other.clusters);
    return candidate.resolution == other.resolution
        || Math.max(one, two) < APART * Math.min(one, two);
  }
}
