package org.flowclust.benchmarks.internal.generate;

import java.util.Random;

/** The shapes of the weights in the PaCCo paper's experiments. */
public enum Distribution {
  GAUSSIAN,
  UNIFORM,
  LAPLACIAN;

  /** Draws a value with mean 0 and deviation 1. */
  double draw(Random random) {
    switch (this) {
      case GAUSSIAN:
        return random.nextGaussian();
      case UNIFORM:
        return Math.sqrt(3) * (2 * random.nextDouble() - 1);
      default:
        return (random.nextBoolean() ? 1 : -1)
            * StrictMath.log(1 - random.nextDouble())
            / Math.sqrt(2);
    }
  }
}
