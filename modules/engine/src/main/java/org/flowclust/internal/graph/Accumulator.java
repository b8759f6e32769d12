package org.flowclust.internal.graph;

/** Sums positive values by key in a dense array, and lists the keys in order of first use. */
public final class Accumulator {
  private final double[] sums;
  private final int[] keys;
  private int size;

  /** Creates an empty accumulator for the keys below {@code capacity}. */
  public Accumulator(int capacity) {
    sums = new double[capacity];
    keys = new int[capacity + 1];
  }

  /** Adds a value above 0. */
  public void add(int key, double value) {
    double before = sums[key];
    keys[size] = key;
    size += isZero(before);
    sums[key] = before + value;
  }

  /** Adds each entry's weight under the label of its other end. */
  public void addEdges(Network network, int node, int[] labels) {
    int[] neighbours = network.neighbours();
    float[] weights = network.weights();
    double[] sum = sums;
    int[] used = keys;
    int count = size;
    for (int at = network.offsets()[node], end = network.offsets()[node + 1]; at < end; at++) {
      int key = labels[neighbours[at]];
      double before = sum[key];
      used[count] = key;
      count += isZero(before);
      sum[key] = before + weights[at];
    }
    size = count;
  }

  /** Adds a range of a sparse vector, times a factor above 0. */
  public void addScaled(int[] rows, float[] values, int from, int to, double factor) {
    double[] sum = sums;
    int[] used = keys;
    int count = size;
    for (int at = from; at < to; at++) {
      int key = rows[at];
      double before = sum[key];
      used[count] = key;
      count += isZero(before);
      sum[key] = before + factor * values[at];
    }
    size = count;
  }

  /** Like {@link #addScaled}, but faster, since the keys are left to {@link #listKeys}. */
  public void addUnlisted(int[] rows, float[] values, int from, int to, double factor) {
    double[] sum = sums;
    for (int at = from; at < to; at++) {
      sum[rows[at]] += factor * values[at];
    }
  }

  /** Lists the keys afresh, in ascending order, by a scan of all sums. */
  public void listKeys() {
    int count = 0;
    for (int key = 0; key < sums.length; key++) {
      keys[count] = key;
      count += 1 - isZero(sums[key]);
    }
    size = count;
  }

  /** Returns 1 for 0 and 0 for a positive number. A branch here would be mispredicted often. */
  private static int isZero(double sum) {
    return (int) (Double.doubleToRawLongBits(sum) - 1 >>> 63);
  }

  /** Returns the number of keys in use. */
  public int size() {
    return size;
  }

  /** Returns the key at a position of the list. */
  public int key(int index) {
    return keys[index];
  }

  /** Returns a key's sum. */
  public double sum(int key) {
    return sums[key];
  }

  /** Empties the accumulator, in time linear in the keys in use. */
  public void clear() {
    for (int index = 0; index < size; index++) {
      sums[keys[index]] = 0;
    }
    size = 0;
  }
}
