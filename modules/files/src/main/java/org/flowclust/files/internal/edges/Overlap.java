package org.flowclust.files.internal.edges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowclust.files.internal.table.Sample;

/** How far two columns hold the same values, as the two ends of a graph's edges do. */
final class Overlap {
  /** The share of rows whose value also stands in the other column, for the column with less. */
  final double share;

  /** The number of different values that stand in both. */
  final int values;

  /** The rows with one value in both, and how many chance would give. */
  final int loops;

  final double loopsByChance;

  Overlap(List<Sample.Row> rows, int column, int other) {
    Map<String, int[]> counts = new HashMap<>();
    int same = 0;
    for (Sample.Row row : rows) {
      counts.computeIfAbsent(row.cell(column), cell -> new int[2])[0]++;
      counts.computeIfAbsent(row.cell(other), cell -> new int[2])[1]++;
      same += !row.cell(column).isEmpty() && row.cell(column).equals(row.cell(other)) ? 1 : 0;
    }
    counts.remove("");
    counts.values().removeIf(count -> count[0] == 0 || count[1] == 0);
    double[] sums = new double[3];
    for (int[] count : counts.values()) {
      sums[0] += count[0];
      sums[1] += count[1];
      sums[2] += (double) count[0] * count[1];
    }
    share = Math.min(sums[0], sums[1]) / rows.size();
    values = counts.size();
    loops = same;
    loopsByChance = sums[2] / rows.size();
  }
}
