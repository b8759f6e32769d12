package org.flowclust.render.internal.picture;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowclust.internal.layout.Circles;

/**
 * A soft convex line around some circles. A convex shape is known by how far it reaches in each
 * direction. Averaging that over nearby directions gives another convex shape, without corners.
 */
final class Hull {
  private static final int DIRECTIONS = 24;
  private static final double TURN = 2 * Math.PI / DIRECTIONS;

  /** Each round averages a direction with its two neighbours. */
  private static final int ROUNDS = 3;

  private static final double[] COS =
      IntStream.range(0, DIRECTIONS).mapToDouble(at -> StrictMath.cos(at * TURN)).toArray();
  private static final double[] SIN =
      IntStream.range(0, DIRECTIONS).mapToDouble(at -> StrictMath.sin(at * TURN)).toArray();

  private Hull() {}

  /** Returns a line around the chosen circles, at about a distance from the outermost. */
  static Path2D around(Circles circles, int[] chosen, double distance) {
    double[] reach = new double[DIRECTIONS];
    Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    for (int circle : chosen) {
      for (int at = 0; at < DIRECTIONS; at++) {
        double far = circles.x[circle] * COS[at] + circles.y[circle] * SIN[at];
        reach[at] = Math.max(reach[at], far + circles.radius[circle]);
      }
    }
    double[] soft = reach;
    for (int round = 0; round < ROUNDS; round++) {
      soft = averaged(soft);
    }
    double lost = 0;
    for (int at = 0; at < DIRECTIONS; at++) {
      lost = Math.max(lost, reach[at] - soft[at]);
    }
    return line(soft, lost + distance);
  }

  /** Returns the mean of a shape and its copies, turned a step each way about its own middle. */
  private static double[] averaged(double[] reach) {
    double x = 0;
    double y = 0;
    for (int at = 0; at < DIRECTIONS; at++) {
      x += 2 * reach[at] * COS[at] / DIRECTIONS;
      y += 2 * reach[at] * SIN[at] / DIRECTIONS;
    }
    double[] mean = new double[DIRECTIONS];
    for (int at = 0; at < DIRECTIONS; at++) {
      double sum = reach[(at + DIRECTIONS - 1) % DIRECTIONS] + reach[at] + reach[next(at)];
      // Turning about the origin would pull the middle towards it by this much.
      mean[at] = (sum + 2 * (1 - COS[1]) * (x * COS[at] + y * SIN[at])) / 3;
    }
    return mean;
  }

  /** Runs through the middle of each side of the polygon, and bends towards each corner. */
  private static Path2D line(double[] reach, double more) {
    double[] x = new double[DIRECTIONS];
    double[] y = new double[DIRECTIONS];
    for (int at = 0; at < DIRECTIONS; at++) {
      double first = reach[at] + more;
      double second = reach[next(at)] + more;
      x[at] = (first * SIN[next(at)] - second * SIN[at]) / SIN[1];
      y[at] = (second * COS[at] - first * COS[next(at)]) / SIN[1];
    }
    Path2D path = new Path2D.Double();
    path.moveTo((x[DIRECTIONS - 1] + x[0]) / 2, (y[DIRECTIONS - 1] + y[0]) / 2);
    for (int at = 0; at < DIRECTIONS; at++) {
      path.quadTo(x[at], y[at], (x[at] + x[next(at)]) / 2, (y[at] + y[next(at)]) / 2);
    }
    path.closePath();
    return path;
  }

  private static int next(int direction) {
    return (direction + 1) % DIRECTIONS;
  }
}
