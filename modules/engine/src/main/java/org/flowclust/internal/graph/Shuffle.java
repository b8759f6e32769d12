package org.flowclust.internal.graph;

import java.util.SplittableRandom;

/** Seeded orders in which to visit nodes. */
public final class Shuffle {
  private static final int WINDOW = 256;

  private Shuffle() {}

  /** Returns the numbers below {@code count} in a random order. */
  public static int[] order(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int next = 0; next < count; next++) {
      int at = random.nextInt(next + 1);
      order[next] = order[at];
      order[at] = next;
    }
    return order;
  }

  /**
   * The same, but each window of consecutive numbers stays together, as do its rows in the cache.
   */
  public static int[] inWindows(int count, SplittableRandom random) {
    int[] order = new int[count];
    int filled = 0;
    for (int window : order((count + WINDOW - 1) / WINDOW, random)) {
      for (int place : order(Math.min(WINDOW, count - window * WINDOW), random)) {
        order[filled++] = window * WINDOW + place;
      }
    }
    return order;
  }
}
