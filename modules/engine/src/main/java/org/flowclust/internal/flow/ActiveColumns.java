package org.flowclust.internal.flow;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.flowclust.internal.graph.Network;

/** The columns that an iteration computes: all of them, or those beside one that just moved. */
final class ActiveColumns {
  private final Network network;
  private final boolean all;
  private boolean waking;
  private boolean[] now;
  private boolean[] next;

  ActiveColumns(Network network, boolean all) {
    this.network = network;
    this.all = all;
    now = new boolean[network.nodeCount()];
    next = new boolean[network.nodeCount()];
    Arrays.fill(next, true);
  }

  /** Starts an iteration. Unless another follows, there is no need to wake columns. */
  void advance(boolean another) {
    waking = another && !all;
    boolean[] spent = now;
    now = next;
    next = spent;
    Arrays.fill(next, all);
  }

  /**
   * Puts a scattered half of this iteration's columns off to the next. Neighbours that always move
   * at once can swap clusters for ever.
   */
  void deferHalf(int iteration) {
    for (int column = 0; column < now.length; column++) {
      if (now[column] && HashCommon.murmurHash3((long) iteration << Integer.SIZE | column) < 0) {
        now[column] = false;
        next[column] = true;
      }
    }
  }

  boolean contains(int column) {
    return now[column];
  }

  /** Threads may race here, harmlessly: they all write true. */
  void wakeAround(int column) {
    if (!waking) {
      return;
    }
    int[] neighbours = network.neighbours();
    boolean[] woken = next;
    woken[column] = true;
    for (int at = network.offsets()[column], end = network.offsets()[column + 1]; at < end; at++) {
      // Reading first keeps the threads from taking cache lines from each other.
      if (!woken[neighbours[at]]) {
        woken[neighbours[at]] = true;
      }
    }
  }
}
