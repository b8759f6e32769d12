package org.flowclust.internal.flow;

import java.util.Arrays;

/**
 * The balance of Satuluri, Parthasarathy and Uçar (ACM BCB 2010). With mass(i) = Σ_j M(i,j) and
 * p(j) = Σ_i M(i,j)·mass(i), neighbour j counts p(j)^−b times where p(j) is above 1, so flow into
 * large clusters is held back.
 */
final class Balance {
  private final boolean off;
  private final Inflate power;

  Balance(double exponent) {
    off = exponent == 0;
    // With b = 0 no power is taken, and 2 is the one that needs no tables.
    power = new Inflate(off ? 2 : exponent);
  }

  /** Returns the factors of a balance that has not been applied yet. */
  static float[] even(int nodes) {
    float[] factors = new float[nodes];
    Arrays.fill(factors, 1);
    return factors;
  }

  /** Writes each node's factor for the next iteration. */
  void update(FlowMatrix flow, float[] factors) {
    if (off) {
      return;
    }
    double[] mass = new double[flow.rowCount];
    for (int at = flow.entries() - 1; at >= 0; at--) {
      mass[flow.rows[at]] += flow.values[at];
    }
    for (int column = 0; column < factors.length; column++) {
      double p = 0;
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        p += flow.values[at] * mass[flow.rows[at]];
      }
      factors[column] = p > 1 ? (float) power.raise((float) (1 / p)) + Float.MIN_NORMAL : 1;
    }
  }
}
