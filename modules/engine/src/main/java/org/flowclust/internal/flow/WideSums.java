package org.flowclust.internal.flow;

import java.util.Arrays;

/**
 * Sums one wide column of MCL's product. A thread uses the same instance for all its columns.
 *
 * <p>The sums are whole multiples of 2⁻³⁰. They take half the cache of doubles, and equal products
 * still give equal sums in any order, so ties survive as they must.
 */
final class WideSums {
  /** The smallest sum above 0. */
  static final float UNIT = 0x1p-30f;

  /** Adding this leaves the nearest whole number in the low bits. A cast is five times slower. */
  private static final double ROUNDER = 0x1p52;

  /** So many sums are passed over with one test. */
  private static final int BLOCK = 8;

  /** Scratch space: the columns to add up, their factors, and where to stop in each. */
  final int[] columns;

  final float[] factors;
  final int[] ends;

  private final int[] sums;

  WideSums(int rows) {
    sums = new int[(rows + BLOCK - 1) / BLOCK * BLOCK];
    columns = new int[rows + 1];
    factors = new float[rows + 1];
    ends = new int[rows];
  }

  /** Adds a range of a matrix's entries, times a factor. */
  void add(int[] rows, float[] values, int from, int to, float factor) {
    int[] sum = sums;
    double scaled = (double) factor / UNIT;
    for (int at = from; at < to; at++) {
      sum[rows[at]] += (int) Double.doubleToRawLongBits(scaled * values[at] + ROUNDER);
    }
  }

  /** Copies the sums that reach a floor, which is a power of two and at least {@link #UNIT}. */
  void copyTo(Column out, float floor) {
    int[] sum = sums;
    int[] rows = out.rows;
    int least = (int) (floor / UNIT);
    int count = 0;
    for (int first = 0; first < sum.length; first += BLOCK) {
      int any =
          sum[first]
              | sum[first + 1]
              | sum[first + 2]
              | sum[first + 3]
              | sum[first + 4]
              | sum[first + 5]
              | sum[first + 6]
              | sum[first + 7];
      if (any >= least) {
        for (int step = 0; step < BLOCK; step++) {
          rows[count] = first + step;
          count += least - 1 - sum[first + step] >>> 31;
        }
      }
    }
    for (int at = 0; at < count; at++) {
      out.values[at] = sum[rows[at]] * UNIT;
    }
    out.size = count;
  }

  void clear() {
    Arrays.fill(sums, 0);
  }
}
