package org.flowclust.internal.graph;

import java.util.SplittableRandom;

/** Seeded orders in which to visit nodes. */
public final class Shuffle {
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
}
