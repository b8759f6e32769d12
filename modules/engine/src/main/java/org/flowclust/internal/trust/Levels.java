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
  private final UnaryOperator<Cover> last;
  private final List<Scale> chosen = new ArrayList<>();

  private Levels(ScaleSearch search, Cover given, UnaryOperator<Cover> last) {
    this.last = last;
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
        : around(new ScaleSearch(ties, workers, monitor), given, false, UnaryOperator.identity());
  }

  /**
   * The same from a search that was made.
   *
   * @param unusual whether the given clusters are known to be of another scale than the usual
   * @param last what was last done to them, and is to be done to the others
   */
  static List<Scale> around(
      ScaleSearch search, Cover given, boolean unusual, UnaryOperator<Cover> last) {
    Levels levels = new Levels(search, given, last);
    if (unusual || !levels.ownIsUsual()) {
      levels.add(search.usual());
    }
    return levels.fill();
  }

  /** The given clusters stand for the usual scale if they are like no other scale more. */
  private boolean ownIsUsual() {
    double usual = likeness(search.usual());
    return search.scales().stream().allMatch(scale -> likeness(scale) <= usual);
  }

  private double likeness(Scale scale) {
    return search.likeness(own.clusters, scale.clusters).adjustedRand();
  }

  private List<Scale> fill() {
    List<Scale> candidates = new ArrayList<>(search.scales());
    candidates.removeIf(
        scale -> scale.stability < LEAST_STABILITY || search.meanSize(scale.clusters) < CRUMBS);
    candidates.sort(Comparator.comparingDouble(scale -> -scale.stability));
    // Coarser and finer ones first get half of the places each, and then what the others left.
    for (int places : new int[] {Finding.MOST_LEVELS / 2, Finding.MOST_LEVELS}) {
      for (Scale candidate : candidates) {
        int side = sideOf(candidate);
        if (chosen.size() < Finding.MOST_LEVELS
            && chosen.stream().filter(scale -> sideOf(scale) == side).count() < places
            && chosen.stream().noneMatch(scale -> repeats(candidate, scale))) {
          add(candidate);
        }
      }
    }
    chosen.sort(Comparator.comparingInt(scale -> scale.clusters.count()));
    return chosen;
  }

  private void add(Scale candidate) {
    Cover clusters = last.apply(search.finished(candidate));
    if (chosen.stream().noneMatch(scale -> scale.clusters.count() == clusters.count())) {
      chosen.add(new Scale(clusters, candidate.resolution, candidate.stability));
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
