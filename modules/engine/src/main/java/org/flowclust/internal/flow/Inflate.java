package org.flowclust.internal.flow;

/**
 * The power in the Inflate operator. Powers other than 2 come from two tables, since {@code
 * Math.pow} is ten times slower and may differ between machines. The relative error is about r(r −
 * 1)·1e-7.
 */
final class Inflate {
  private static final int MANTISSA_BITS = 23;
  private static final int EXPONENT_OF_ONE = 127;
  private static final int STEP_BITS = 10;
  private static final int REST_BITS = MANTISSA_BITS - STEP_BITS;
  private static final int STEPS = 1 << STEP_BITS;

  private final boolean square;
  private final double[] ofExponent = new double[2 * EXPONENT_OF_ONE + 2];
  private final double[] ofMantissa = new double[STEPS + 1];

  Inflate(double power) {
    square = power == 2;
    for (int exponent = 1; !square && exponent < ofExponent.length; exponent++) {
      ofExponent[exponent] = StrictMath.pow(2, power * (exponent - EXPONENT_OF_ONE));
    }
    for (int step = 0; !square && step <= STEPS; step++) {
      ofMantissa[step] = StrictMath.pow(1 + (double) step / STEPS, power);
    }
  }

  /** Returns a value that is not negative, raised to the power. */
  double raise(float value) {
    if (square) {
      return (double) value * value;
    }
    int bits = Float.floatToRawIntBits(value);
    int step = bits >>> REST_BITS & STEPS - 1;
    double between = (bits & (1 << REST_BITS) - 1) * (1.0 / (1 << REST_BITS));
    double low = ofMantissa[step];
    return ofExponent[bits >>> MANTISSA_BITS] * (low + (ofMantissa[step + 1] - low) * between);
  }

  /**
   * Raises each entry's ratio to the column's maximum, so the largest is 1 and cannot underflow.
   */
  void relativeTo(float max, Column column) {
    float[] values = column.values;
    for (int at = 0; at < column.size; at++) {
      values[at] = (float) raise(values[at] / max);
    }
  }
}
