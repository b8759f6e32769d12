package org.flowclust.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;

/** Sees whether weights that are taken as strengths look like e-values, p-values or distances. */
public final class WeightLook {
  /** BLAST reports no hit above this e-value unless it is asked to. */
  private static final double MOST_EXPECTED = 10;

  /** The usual limit of a good hit, and the share of hits that are at least so good. */
  private static final double GOOD_HIT = 1e-5;

  private static final double GOOD_SHARE = 0.2;

  /** Strengths may be tiny in some unit, but seldom lie so many powers of ten apart. */
  private static final double E_VALUE_SPAN = 1e10;

  private static final double SIGNIFICANT = 0.05;
  private static final double P_VALUE_SPAN = 1e3;

  /** A table of distances links almost all pairs. */
  private static final double COMPLETE = 0.9;

  private static final int FEWEST_NODES = 5;
  private static final int MOST_CORNERS = 24;

  /** The share of triangles that must be uneven enough to break the triangle inequality. */
  private static final double TELLING_SHARE = 0.1;

  /** Rounded distances may break the inequality by a little. */
  private static final double ROUNDING = 1.02;

  private String name = "";
  private long count;
  private long tiny;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private boolean negative;

  /** Tells what the weights are called. */
  public void name(String given) {
    name = given;
  }

  /** Takes one weight. */
  public void add(double weight) {
    count++;
    tiny += weight < GOOD_HIT ? 1 : 0;
    negative |= weight < 0;
    if (weight > 0 && weight < least) {
      least = weight;
    }
    if (weight > most) {
      most = weight;
    }
  }

  /** Returns the warning that names the conversion, if one seems to be needed. */
  List<Advice> warnings(Network network) {
    WeightKind named = WeightKind.named(name);
    boolean metric =
        named == WeightKind.SIMILARITY
            && kind() == named
            && !negative
            && least < most
            && isMetric(network);
    WeightKind kind = metric ? WeightKind.DISTANCE : kind();
    if (kind == WeightKind.SIMILARITY || !(least < most)) {
      return List.of();
    }
    Advice advice =
        Advice.of(
                "The weights"
                    + (kind == named ? " in " + Text.quoted(name) : "")
                    + " look like "
                    + kind.plural()
                    + ", where a small number is a strong tie, but large numbers were taken as"
                    + " strong. If so, convert them")
            .by(Common.TRANSFORM.at(kind.transform()));
    return List.of(advice.then("."));
  }

  /** Returns what the weights are by their name and their range alone. */
  public WeightKind kind() {
    WeightKind named = WeightKind.named(name);
    if (negative || named.isProbability() && most > MOST_EXPECTED) {
      return WeightKind.SIMILARITY;
    }
    if (named != WeightKind.SIMILARITY) {
      return named;
    }
    if (most <= MOST_EXPECTED && most / least >= E_VALUE_SPAN && tiny >= GOOD_SHARE * count) {
      return WeightKind.E_VALUE;
    }
    return most <= SIGNIFICANT && most / least >= P_VALUE_SPAN ? WeightKind.P_VALUE : named;
  }

  /**
   * Of two near nodes and a far one, distances give one small number and two large ones.
   * Similarities give one large and two small, which breaks the triangle inequality.
   */
  private static boolean isMetric(Network network) {
    int size = network.nodeCount();
    if (size < FEWEST_NODES || network.edgeCount() < COMPLETE * size * (size - 1) / 2) {
      return false;
    }
    int corners = Math.min(size, MOST_CORNERS);
    int step = size / corners;
    int triangles = 0;
    int uneven = 0;
    for (int first = 0; first < corners * step; first += step) {
      for (int second = 0; second < first; second += step) {
        for (int third = 0; third < second; third += step) {
          double[] sides = {
            weight(network, first, second),
            weight(network, first, third),
            weight(network, second, third)
          };
          Arrays.sort(sides);
          if (sides[2] > ROUNDING * (sides[0] + sides[1])) {
            return false;
          }
          triangles++;
          uneven += sides[2] > 2 * sides[0] ? 1 : 0;
        }
      }
    }
    return uneven >= TELLING_SHARE * triangles;
  }

  /** A pair without an edge had the distance 0. */
  private static double weight(Network network, int node, int other) {
    int at =
        Arrays.binarySearch(
            network.neighbours(), network.offsets()[node], network.offsets()[node + 1], other);
    return at < 0 ? 0 : network.weight(at);
  }
}
