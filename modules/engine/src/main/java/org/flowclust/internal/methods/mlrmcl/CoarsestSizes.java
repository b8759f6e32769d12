package org.flowclust.internal.methods.mlrmcl;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.multilevel.Coarsener;

/** Chooses the paper's c: the number of nodes at which coarsening stops. */
final class CoarsestSizes {
  /** At resolution 1 a level's modularity can peak on a few supernodes that are mere noise. */
  private static final double RESOLUTION = 4;

  /** A level with this share of the best score counts as part of the peak. */
  private static final double PLATEAU = 0.98;

  /** The levels to start from, relative to the most promising; higher ones are coarser. */
  private static final int[] LEVEL_SHIFTS = {0, 2, 1, -1};

  private CoarsestSizes() {}

  /**
   * Modules may have as few as three members, so their supernodes hold two on average. Nodes
   * without edges never merge, so only the others are halved.
   */
  static int forModules(Network network) {
    return Math.max(1, network.nodeCount() - network.linkedCount() / 2);
  }

  /**
   * Each coarse level is a rough clustering, whose modularity costs nothing to know. At a raised
   * resolution it peaks where supernodes are parts of communities. The flow can join parts but
   * never split them, so it starts one level finer still.
   */
  static List<Integer> forCommunities(Coarsener coarsener, boolean refined, int most) {
    int peak = 0;
    while (scoreAt(coarsener, peak + 1) > scoreAt(coarsener, peak)) {
      peak++;
    }
    int start = Math.max(0, peak - 1);
    // Among thousands of clusters, merging at random still raises modularity a little.
    while (start > 0 && scoreAt(coarsener, start) > PLATEAU * scoreAt(coarsener, peak)) {
      start--;
    }
    // Merges join parts more safely than the flow does.
    if (refined && start > 1) {
      start--;
    }
    List<Integer> sizes = new ArrayList<>();
    for (int shift : LEVEL_SHIFTS) {
      if (start + shift >= 0 && sizes.size() < most) {
        coarsener
            .levelAt(start + shift)
            .ifPresent(level -> sizes.add(Math.max(1, level.nodeCount())));
      }
    }
    return sizes;
  }

  private static double scoreAt(Coarsener coarsener, int depth) {
    return coarsener
        .levelAt(depth)
        .map(level -> Quality.of(level).modularityAt(RESOLUTION))
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
