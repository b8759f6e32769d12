package org.flowclust.render.internal.colour;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;

/**
 * A colour for each cluster, by greedy colouring from the largest cluster down.
 *
 * <p>The largest clusters take the palette in order, and no colour is used twice before all are
 * used. After that a cluster takes the colour least like those of the clusters that it touches,
 * weighed by the edges to them. It shares a colour with one of them only if it touches the whole
 * palette. Clusters that {@linkplain KeptColours bring a colour along} come before all others.
 * Singletons are grey. The choice is deterministic, and linear in the edges.
 */
public final class ClusterColours {
  /** The colour of a node that is alone in its cluster, or in none. */
  public static final int SINGLETON = 0xA0A0A0;

  /** The palette's first colours are its most distinct, and go to this many clusters in order. */
  private static final int LEADING = 12;

  /** Colours this far apart in Oklab, such as blue and green, cannot be mistaken for each other. */
  private static final double UNMISTAKABLE = 0.2;

  private static final int[] PALETTE = Palette.read();
  private static final double[][] LIKENESS = likeness();

  /** This many of the largest clusters can all have different colours. */
  public static final int DISTINCT = PALETTE.length;

  // What speaks against a colour. Each outweighs all below it.
  private static final int TOUCHED = 4;
  private static final int OF_A_LARGE = 2;
  private static final int OF_AN_ABSENT = 1;

  private final int[] rgb;

  private boolean key = true;

  private ClusterColours(int[] rgb) {
    this.rgb = rgb;
  }

  /** Chooses the colours. */
  public static ClusterColours of(Network network, Cover clustering) {
    return of(network, clustering, Monitor.NONE);
  }

  /** Chooses the colours, and stops if the monitor cancels. */
  public static ClusterColours of(Network network, Cover clustering, Monitor monitor) {
    return of(network, clustering, new KeptColours(clustering.count()), monitor);
  }

  /** Chooses colours for the clusters that keep none. */
  public static ClusterColours of(
      Network network, Cover clustering, KeptColours kept, Monitor monitor) {
    int[] rgb = kept.standing(network, clustering, DISTINCT, monitor);
    int[] choices = new int[rgb.length];
    int[] uses = new int[PALETTE.length];
    int[] claims = new int[PALETTE.length];
    Arrays.stream(kept.absent).forEach(colour -> claims[nearest(colour)] = OF_AN_ABSENT);
    for (int cluster = 0; cluster < rgb.length; cluster++) {
      boolean plain = rgb[cluster] == KeptColours.NONE || rgb[cluster] == SINGLETON;
      choices[cluster] = plain ? KeptColours.NONE : nearest(rgb[cluster]);
      if (!plain) {
        uses[choices[cluster]]++;
        claims[choices[cluster]] |= cluster < DISTINCT ? OF_A_LARGE : 0;
      }
    }
    int[] contacts = new int[PALETTE.length];
    int[] noClaims = new int[PALETTE.length];
    for (int cluster = 0; cluster < rgb.length; cluster++) {
      if (rgb[cluster] == KeptColours.NONE && clustering.size(cluster) == 1) {
        rgb[cluster] = SINGLETON;
      } else if (rgb[cluster] == KeptColours.NONE) {
        Arrays.fill(contacts, 0);
        for (int node : clustering.members(cluster)) {
          monitor.checkCancelled();
          for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
            int other = clustering.clusterOf(network.neighbours()[at]);
            if (other != Cover.NONE && choices[other] != KeptColours.NONE) {
              contacts[choices[other]]++;
            }
          }
        }
        int choice = best(cluster, contacts, uses, cluster < DISTINCT ? claims : noClaims);
        choices[cluster] = choice;
        uses[choice]++;
        claims[choice] |= OF_A_LARGE;
        rgb[cluster] = PALETTE[choice];
      }
    }
    return new ClusterColours(rgb);
  }

  /** Returns the place in the palette of a colour, or of the one that looks most like it. */
  private static int nearest(int rgb) {
    for (int at = 0; at < PALETTE.length; at++) {
      if (PALETTE[at] == rgb) {
        return at;
      }
    }
    return IntStream.range(0, PALETTE.length)
        .boxed()
        .min(Comparator.comparingDouble(at -> Palette.distance(PALETTE[at], rgb)))
        .orElseThrow();
  }

  /** Wraps colours that were chosen elsewhere: 0xRRGGBB by cluster. The array is not copied. */
  public static ClusterColours given(int[] rgb) {
    return new ClusterColours(rgb);
  }

  /** Returns one colour for all, for a report on clusters that have none on the screen. */
  public static ClusterColours none(int count) {
    ClusterColours same = new ClusterColours(new int[count]);
    Arrays.fill(same.rgb, PALETTE[0]);
    same.key = false;
    return same;
  }

  /** Returns whether the colours stand for their clusters, so that a report may show a key. */
  public boolean isKey() {
    return key;
  }

  /** Returns whether a colour, as 0xRRGGBB, is one that {@link #of} may choose. */
  public static boolean isOwn(int rgb) {
    for (int own : PALETTE) {
      if (own == rgb) {
        return true;
      }
    }
    return rgb == SINGLETON;
  }

  /** Returns a cluster's colour as 0xRRGGBB, or grey for {@link Cover#NONE}. */
  public int rgb(int cluster) {
    return cluster == Cover.NONE ? SINGLETON : rgb[cluster];
  }

  /** Returns a cluster's colour. */
  public Color colour(int cluster) {
    return new Color(rgb(cluster));
  }

  /** Returns the best colour, given the edges to each colour. Ties go to the least used. */
  private static int best(int cluster, int[] contacts, int[] uses, int[] claims) {
    for (int colour = 0; cluster < LEADING && colour < LEADING; colour++) {
      if (uses[colour] == 0 && claims[colour] == 0) {
        return colour;
      }
    }
    double[] clashes = new double[PALETTE.length];
    for (int touched = 0; touched < PALETTE.length; touched++) {
      for (int colour = 0; contacts[touched] > 0 && colour < PALETTE.length; colour++) {
        clashes[colour] += contacts[touched] * LIKENESS[touched][colour];
      }
    }
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int colour = 0; colour < PALETTE.length; colour++) {
      int against = claims[colour] + (contacts[colour] > 0 ? TOUCHED : 0);
      boolean better =
          clashes[colour] < clashes[best]
              || clashes[colour] == clashes[best] && uses[colour] < uses[best];
      if (against < least || against == least && better) {
        best = colour;
        least = against;
      }
    }
    return best;
  }

  /** Returns how alike each two colours are: 1 for the same, falling to 0 for unmistakable. */
  private static double[][] likeness() {
    double[][] likeness = new double[PALETTE.length][PALETTE.length];
    for (int one = 0; one < PALETTE.length; one++) {
      for (int other = 0; other <= one; other++) {
        double near = 1 - Palette.distance(PALETTE[one], PALETTE[other]) / UNMISTAKABLE;
        likeness[one][other] = near > 0 ? near * near : 0;
        likeness[other][one] = likeness[one][other];
      }
    }
    return likeness;
  }
}
