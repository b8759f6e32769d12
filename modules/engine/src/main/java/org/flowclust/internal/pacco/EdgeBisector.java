package org.flowclust.internal.pacco;

import java.util.Random;
import org.flowclust.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** 2-PaCCo on the default costs, from one start after another until a split pays. */
final class EdgeBisector implements Bisector {
  /**
   * How many deviations each side's mean is moved: first the paper's μ ± σ, then for groups that
   * are all heavier, or all narrower, inside than between them.
   */
  private static final int[][] SHIFTS = {{1, -1}, {1, 1}, {0, 0}};

  private static final int LINKAGE_STARTS = 3;

  private final EdgeCosts costs;
  private final Workers workers;

  EdgeBisector(EdgeCosts costs, Workers workers) {
    this.costs = costs;
    this.workers = workers;
  }

  @Override
  public @Nullable Split split(Piece piece, Random random) {
    double whole = new KPacco(piece, new int[piece.size()], costs, workers).bits();
    Split split = null;
    for (int start = 0; split == null && start < LINKAGE_STARTS; start++) {
      split = twoPacco(piece, LinkageStart.sides(piece, random, workers), whole);
    }
    if (split == null && costs.weighted()) {
      WeightStart weights = new WeightStart(piece.network, workers);
      for (int start = 0; split == null && weights.applies() && start < SHIFTS.length; start++) {
        split = twoPacco(piece, weights.sides(SHIFTS[start][0], SHIFTS[start][1], random), whole);
      }
    }
    return split;
  }

  /** Runs 2-PaCCo, parts each side where it is not connected, and judges the result. */
  private @Nullable Split twoPacco(Piece piece, int[] sides, double whole) {
    KPacco two = new KPacco(piece, sides, costs, workers);
    boolean settled = two.reassign();
    double limit = whole - KPacco.SMALLEST_SAVING;
    if (two.bits() >= limit) {
      return null;
    }
    int[] parts = piece.connectedParts(sides, workers);
    int count = Groups.count(parts);
    boolean pays =
        count == 2 || count > 2 && new KPacco(piece, parts, costs, workers).bits() < limit;
    return pays ? new Split(parts, settled) : null;
  }
}
