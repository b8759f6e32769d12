package org.flowclust.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.flowclust.internal.graph.Accumulator;

/**
 * One column on its way through the kernel. A thread uses the same instance for all its columns.
 */
final class Column {
  private static final int RADIX_BITS = 11;
  private static final int RADIX = 1 << RADIX_BITS;

  private static final int FIRST_SHIFT = Integer.SIZE - 1 - RADIX_BITS;

  /** So few candidates are sorted sooner than counted. */
  private static final int FEW = 64;

  /** Up to this limit, a cap cannot afford to drop a tie whole. */
  private static final int NARROW = 16;

  final int[] rows;
  final float[] values;
  int size;

  private final int[] counts = new int[RADIX];
  private final int[] candidates;
  private final float[] spare;

  Column(int capacity) {
    rows = new int[capacity + 1];
    values = new float[capacity + 1];
    candidates = new int[capacity];
    spare = new float[capacity];
  }

  /** Takes the sums, and empties the accumulator. */
  void load(Accumulator sums) {
    size = sums.drainTo(rows, values, 1);
  }

  /** Makes this the column whose whole flow goes to one row. */
  void setOnly(int row) {
    rows[0] = row;
    values[0] = 1;
    size = 1;
  }

  float max() {
    float max = 0;
    for (int at = 0; at < size; at++) {
      max = values[at] > max ? values[at] : max;
    }
    return max;
  }

  double sum() {
    double sum = 0;
    for (int at = 0; at < size; at++) {
      sum += values[at];
    }
    return sum;
  }

  void normalise() {
    double scale = 1 / sum();
    for (int at = 0; at < size; at++) {
      values[at] = (float) (values[at] * scale);
    }
  }

  /** Drops the entries under a threshold. */
  void keepFrom(float threshold) {
    // Against a positive threshold floats order as their bits do, and the test needs no branch.
    long bound = Float.floatToRawIntBits(threshold);
    int kept = 0;
    for (int at = 0; at < size; at++) {
      float value = values[at];
      rows[kept] = rows[at];
      values[kept] = value;
      kept += 1 - (int) (Float.floatToRawIntBits(value) - bound >>> 63);
    }
    size = kept;
  }

  /**
   * Keeps at most {@code limit} entries, the largest. A tie across a wide limit, such as a hub's
   * leaves, goes whole. Across a narrow one, or at the very top, its lowest rows stay.
   */
  void cap(int limit) {
    if (size <= limit) {
      return;
    }
    if (limit <= NARROW) {
      keepFew(limit);
      return;
    }
    float firstOut = largest(limit + 1);
    if (firstOut < max()) {
      keepFrom(Math.nextUp(firstOut));
      return;
    }
    keepFrom(firstOut);
    Arrays.sort(rows, 0, size);
    size = limit;
  }

  /** Returns the value of a rank, 1 for the largest, by radix selection on the floats' bits. */
  float largest(int rank) {

    for (int at = 0; at < size; at++) {
      candidates[at] = Float.floatToRawIntBits(values[at]);
    }
    int left = size;
    int wanted = rank;
    for (int shift = FIRST_SHIFT; left > FEW && shift > -RADIX_BITS; shift -= RADIX_BITS) {
      int by = Math.max(shift, 0);
      Arrays.fill(counts, 0);
      for (int at = 0; at < left; at++) {
        counts[candidates[at] >>> by & RADIX - 1]++;
      }
      int digit = RADIX - 1;
      while (counts[digit] < wanted) {
        wanted -= counts[digit--];
      }
      left = keepCandidates(left, by, digit);
    }
    IntArrays.unstableSort(candidates, 0, left);
    return Float.intBitsToFloat(candidates[left - wanted]);
  }

  /** Sorts the largest entries to the front by insertion, and drops the rest. */
  private void keepFew(int limit) {
    for (int at = 1; at < size; at++) {
      int row = rows[at];
      float value = values[at];
      int place = Math.min(at, limit);
      for (; place > 0 && beats(row, value, rows[place - 1], values[place - 1]); place--) {
        rows[place] = rows[place - 1];
        values[place] = values[place - 1];
      }
      rows[place] = row;
      values[place] = value;
    }
    size = limit;
  }

  static boolean beats(int row, float value, int otherRow, float otherValue) {
    return value > otherValue || value == otherValue && row < otherRow;
  }

  private int keepCandidates(int count, int shift, int digit) {
    int kept = 0;
    for (int at = 0; at < count; at++) {
      if ((candidates[at] >>> shift & RADIX - 1) == digit) {
        candidates[kept++] = candidates[at];
      }
    }
    return kept;
  }

  /** Orders the entries by {@link Prefixes#magnitude}, the largest first. */
  void sortByMagnitude() {
    Arrays.fill(counts, 0, Prefixes.MAGNITUDES + 2, 0);
    for (int at = 0; at < size; at++) {
      counts[Prefixes.magnitude(values[at]) + 1]++;
    }
    for (int magnitude = 0; magnitude < Prefixes.MAGNITUDES; magnitude++) {
      counts[magnitude + 1] += counts[magnitude];
    }
    System.arraycopy(rows, 0, candidates, 0, size);
    System.arraycopy(values, 0, spare, 0, size);
    for (int at = 0; at < size; at++) {
      int to = counts[Prefixes.magnitude(spare[at])]++;
      rows[to] = candidates[at];
      values[to] = spare[at];
    }
  }

  /**
   * Drops entries quickly, keeping the {@code count} largest and those within an eighth of them.
   */
  void keepAtLeast(int count) {
    if (size <= count) {
      return;
    }
    Arrays.fill(counts, 0);
    for (int at = 0; at < size; at++) {
      counts[Float.floatToRawIntBits(values[at]) >>> FIRST_SHIFT]++;
    }
    int digit = RADIX - 1;
    for (int above = counts[digit]; above < count; above += counts[digit]) {
      digit--;
    }
    keepFrom(Float.intBitsToFloat(digit << FIRST_SHIFT));
  }

  /** Returns the position of the largest value in a range; among equals, that of the lowest row. */
  static int strongest(int[] rows, float[] values, int from, int to) {
    int best = from;
    for (int at = from + 1; at < to; at++) {
      if (beats(rows[at], values[at], rows[best], values[best])) {
        best = at;
      }
    }
    return best;
  }
}
