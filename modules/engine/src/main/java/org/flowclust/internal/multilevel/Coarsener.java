package org.flowclust.internal.multilevel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.flowclust.Coarsening;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Shuffle;
import org.flowclust.internal.work.Workers;

/**
 * The paper's CoarsenGraph. Levels made of groups do not depend on where coarsening stops, except
 * the last, so they are kept and serve every run of a search.
 */
public final class Coarsener {
  /** Coarsening has stalled when a level loses no more than this share of its linked nodes. */
  private static final double STALLED = 0.01;

  /** The authors' limit on a pair is 10n/c nodes, or 2n/c if c is at most this. */
  private static final int FEW_NODES = 100;

  /** A group is full at this many times the mean volume, which shrinks a level 2 to 3 times. */
  private static final double FULLNESS = 4;

  /** Larger groups make fewer levels: that saves time, but leaves fewer scales to choose from. */
  private static final double LARGE_FULLNESS = 8;

  private final CoarseGraph finest;
  private final long seed;
  private final Workers workers;
  private final List<CoarseningStep> kept = new ArrayList<>();

  /** Prepares to coarsen the user's graph. */
  public Coarsener(CoarseGraph finest, long seed, Workers workers) {
    this.finest = finest;
    this.seed = seed;
    this.workers = workers;
  }

  public CoarseGraph finest() {
    return finest;
  }

  /** Returns the level after so many whole steps of grouping, unless coarsening stalls before. */
  public Optional<CoarseGraph> levelAt(int depth) {
    while (kept.size() < depth) {
      Optional<CoarseningStep> next = groupLayer(topOf(kept), kept.size(), 1);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      kept.add(next.get());
    }
    return Optional.of(topOf(kept.subList(0, depth)));
  }

  /** Returns the levels, finest first, down to at most {@code size} nodes or until it stalls. */
  public List<CoarseningStep> coarsen(Coarsening method, int size) {
    return method == Coarsening.PAIRS ? byPairs(size) : byGroups(size);
  }

  private List<CoarseningStep> byPairs(int size) {
    long largest = (size <= FEW_NODES ? 2L : 10L) * finest.nodeCount() / size;
    List<CoarseningStep> layers = new ArrayList<>();
    for (CoarseGraph top = finest; top.nodeCount() > size; top = topOf(layers)) {
      Optional<CoarseningStep> next =
          layer(top, PairMatching.match(top, order(top, layers.size()), largest, workers));
      if (next.isEmpty()) {
        break;
      }
      layers.add(next.get());
    }
    return layers;
  }

  private List<CoarseningStep> byGroups(int size) {
    List<CoarseningStep> layers = new ArrayList<>();
    for (CoarseGraph top = finest; top.nodeCount() > size; top = topOf(layers)) {
      int depth = layers.size();
      if (depth < kept.size() && kept.get(depth).level.nodeCount() >= size) {
        layers.add(kept.get(depth));
        continue;
      }
      Optional<CoarseningStep> next = groupLayer(top, depth, size);
      if (next.isEmpty()) {
        break;
      }
      layers.add(next.get());
      if (next.get().level.nodeCount() > size) {
        kept.add(next.get());
      }
    }
    if (layers.size() < kept.size() && isHuge(kept.get(layers.size()).level)) {
      kept.subList(layers.size(), kept.size()).clear();
    }
    return layers;
  }

  /** The first level is the largest, so if it is huge the second takes its place. */
  private Optional<CoarseningStep> groupLayer(CoarseGraph below, int depth, int fewest) {
    Optional<CoarseningStep> next = layer(below, groups(below, depth, fewest));
    if (depth > 0 || next.isEmpty() || !isHuge(next.get().level)) {
      return next;
    }
    CoarseningStep first = next.get();
    return layer(first.level, groups(first.level, -1, fewest)).map(first::then).or(() -> next);
  }

  private static boolean isHuge(CoarseGraph level) {
    return !Budget.allowsSpareLevel(level.network());
  }

  private int[] groups(CoarseGraph level, int depth, int fewest) {
    double fullness = Budget.isLarge(finest.network()) ? LARGE_FULLNESS : FULLNESS;
    return GroupMatching.match(level, fullness, fewest, seedAt(depth), workers);
  }

  private CoarseGraph topOf(List<CoarseningStep> layers) {
    return layers.isEmpty() ? finest : layers.get(layers.size() - 1).level;
  }

  private int[] order(CoarseGraph level, int depth) {
    return Shuffle.order(level.nodeCount(), new SplittableRandom(seedAt(depth)));
  }

  private long seedAt(int depth) {
    return new SplittableRandom(seed).nextLong() + depth;
  }

  private Optional<CoarseningStep> layer(CoarseGraph below, int[] groupOf) {
    int groups = Clustering.renumber(groupOf);
    if (groupOf.length - groups <= STALLED * below.network().linkedCount()) {
      return Optional.empty();
    }
    return Optional.of(new CoarseningStep(below.contract(groupOf, groups, workers), groupOf));
  }
}
