package org.flowclust.internal.measure;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import java.util.Arrays;
import org.flowclust.internal.work.Monitor;

/**
 * Mutual information of two partitions of n nodes, in nats. With S the sum of x·ln x over a list of
 * counts, an entropy is ln n − S/n, and all else follows from S of the rows, columns and cells.
 */
final class Information {
  private final double mutual;
  private final double meanEntropy;
  private final double expected;

  Information(int nodes, int[] rows, int[] columns, int[] cells, Monitor monitor) {
    // No cell is larger than its row or its column.
    double[] xLogX = new double[1 + Math.min(largest(rows), largest(columns))];
    Arrays.setAll(xLogX, Information::timesLog);
    double whole = timesLog(nodes);
    double rowEntropy = (whole - sum(rows, xLogX)) / nodes;
    double columnEntropy = (whole - sum(columns, xLogX)) / nodes;

    double apart = rowEntropy + columnEntropy;
    meanEntropy = apart / 2;
    mutual = Math.max(0, apart - (whole - sum(cells, xLogX)) / nodes);
    expected = apart - (whole - expectedSum(nodes, rows, columns, xLogX, monitor)) / nodes;
  }

  /** Returns the mutual information over the arithmetic mean of the two entropies. */
  double normalised() {
    return mutual / meanEntropy;
  }

  /** Returns the same, with what chance would give taken off both (Vinh, Epps and Bailey). */
  double adjusted() {
    return (mutual - expected) / (meanEntropy - expected);
  }

  private static int largest(int[] counts) {
    return Arrays.stream(counts).max().orElse(0);
  }

  private static double timesLog(int count) {
    return count < 2 ? 0 : count * StrictMath.log(count);
  }

  private static double sum(int[] counts, double[] xLogX) {
    double sum = 0;
    for (int count : counts) {
      sum += count < xLogX.length ? xLogX[count] : timesLog(count);
    }
    return sum;
  }

  /**
   * Returns the cells' S when nodes are shuffled. A cell's share depends only on the sizes of its
   * row and column, and n nodes have fewer than √(2n) distinct sizes.
   */
  private static double expectedSum(
      int nodes, int[] rows, int[] columns, double[] xLogX, Monitor monitor) {
    int[][] columnSizes = distinct(columns);
    double sum = 0;
    for (int[] row : distinct(rows)) {
      monitor.checkCancelled();
      double rowSum = 0;
      for (int[] column : columnSizes) {
        rowSum += column[1] * new Hypergeometric(nodes, row[0], column[0]).expectation(xLogX);
      }
      sum += row[1] * rowSum;
    }
    return sum;
  }

  /** Returns each distinct size with the number of times that it occurs. */
  private static int[][] distinct(int[] sizes) {
    Int2IntAVLTreeMap times = new Int2IntAVLTreeMap();
    for (int size : sizes) {
      times.addTo(size, 1);
    }
    return times.int2IntEntrySet().stream()
        .map(entry -> new int[] {entry.getIntKey(), entry.getIntValue()})
        .toArray(int[][]::new);
  }
}
