package org.flowclust.internal.flow;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.flowclust.internal.graph.Clustering;

/**
 * Nodes whose columns are equal, such as the authors of a single paper. They stay equal in every
 * iteration of MCL, so only the first of them is computed and read.
 */
final class Twins {
  private Twins() {}

  /** Returns, for each column, the first that has the same entries in any order. */
  static int[] firstOf(FlowMatrix flow) {
    int[] firstOf = Clustering.singletons(flow.columnCount());
    Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
    for (int column = 0; column < firstOf.length; column++) {
      long hash = 0;
      for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
        hash += HashCommon.murmurHash3(entry(flow, at));
      }
      int first = byHash.getOrDefault(hash, column);
      if (first == column) {
        byHash.put(hash, column);
      } else if (Arrays.equals(entries(flow, first), entries(flow, column))) {
        firstOf[column] = first;
      }
    }
    return firstOf;
  }

  private static long[] entries(FlowMatrix flow, int column) {
    long[] entries = new long[flow.length(column)];
    Arrays.setAll(entries, at -> entry(flow, flow.offsets[column] + at));
    Arrays.sort(entries);
    return entries;
  }

  private static long entry(FlowMatrix flow, int at) {
    return (long) flow.rows[at] << Integer.SIZE | Float.floatToRawIntBits(flow.values[at]);
  }
}
