package org.flowclust.internal.search;

import org.flowclust.Settings;

/**
 * A parameter that gives more clusters as it rises. Its position is a logarithm, in which the
 * logarithm of the count is roughly linear.
 */
enum Dial {
  COARSEST_SIZE(0, 1, Integer.MAX_VALUE),
  /** Under 1.2 MCL becomes very slow, and over 12 nothing changes any more. */
  INFLATION(-1, 1.2, 12),
  BALANCE(0.25, 0, 3);

  /** Values have two decimals, so that a user can type them in again. */
  private static final double HUNDREDTHS = 100;

  private final double offset;
  private final double lowest;
  private final double highest;

  Dial(double offset, double lowest, double highest) {
    this.offset = offset;
    this.lowest = lowest;
    this.highest = highest;
  }

  double position(Settings settings) {
    double value =
        this == COARSEST_SIZE
            ? settings.coarsestSize().orElseThrow()
            : (this == INFLATION ? settings.inflation() : settings.balance()).orElseThrow();
    return StrictMath.log(value + offset);
  }

  /** Returns the settings with this dial at a position, or at its nearest end. */
  Settings turn(Settings settings, double position, int nodes) {
    double value = Math.max(lowest, Math.min(highest, StrictMath.exp(position) - offset));
    if (this == COARSEST_SIZE) {
      return settings.withCoarsestSize((int) Math.min(Math.round(value), Math.max(1, nodes)));
    }
    double typed = Math.round(value * HUNDREDTHS) / HUNDREDTHS;
    return this == INFLATION ? settings.withInflation(typed) : settings.withBalance(typed);
  }
}
