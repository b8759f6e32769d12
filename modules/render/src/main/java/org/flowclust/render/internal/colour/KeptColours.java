package org.flowclust.render.internal.colour;

import java.util.Arrays;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;

/** The colours that some clusters bring along, as 0xRRGGBB. The others are chosen around them. */
public final class KeptColours {
  static final int NONE = -1;

  /** The round of a colour that neither gives way nor makes another do so. */
  private static final int APART = 0;

  /** The colours of clusters that may come back. */
  final int[] absent;

  private final int[] rgb;
  private final int[] rounds;

  /** Starts with no colour kept. New clusters avoid the absent ones' colours where they can. */
  public KeptColours(int clusters, int... absent) {
    this.absent = absent.clone();
    rgb = new int[clusters];
    rounds = new int[clusters];
    Arrays.fill(rgb, NONE);
  }

  /** Keeps a colour unless it clashes with one of a later round. Rounds count from 1. */
  public void keep(int cluster, int colour, int round) {
    rgb[cluster] = colour;
    rounds[cluster] = round;
  }

  /** Keeps a colour whatever the other clusters have. */
  public void insist(int cluster, int colour) {
    keep(cluster, colour, APART);
  }

  /**
   * Returns the colours that stand, and {@link #NONE} for the rest. Two of one colour clash if they
   * touch, or if both are among the {@code largest}, which a legend lists together.
   */
  int[] standing(Network network, Cover clusters, int largest, Monitor monitor) {
    int latest = Arrays.stream(rounds).max().orElse(APART);
    int[] standing = rgb.clone();
    for (int cluster = 0; cluster < rgb.length; cluster++) {
      if (rounds[cluster] == APART || rounds[cluster] == latest) {
        continue;
      }
      boolean clash = false;
      for (int other = 0; cluster < largest && other < Math.min(largest, rgb.length); other++) {
        clash |= displaces(other, cluster);
      }
      for (int node : clusters.members(cluster)) {
        monitor.checkCancelled();
        for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
          clash |= displaces(clusters.clusterOf(network.neighbours()[at]), cluster);
        }
      }
      standing[cluster] = clash ? NONE : rgb[cluster];
    }
    return standing;
  }

  private boolean displaces(int other, int cluster) {
    return other != Cover.NONE && rgb[other] == rgb[cluster] && rounds[other] > rounds[cluster];
  }
}
