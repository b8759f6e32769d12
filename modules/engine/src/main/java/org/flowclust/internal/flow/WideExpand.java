package org.flowclust.internal.flow;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.flowclust.internal.graph.Accumulator;

/**
 * M := M² for {@link RecoveryPrune}. Nearly all of MCL's time goes to the wide columns of its first
 * iterations. Of those, this hands on only the entries that pruning could keep.
 */
final class WideExpand implements Product {
  /** A column is wide from one product for this many rows: then a scan beats a list of keys. */
  private static final int ROWS_A_PRODUCT = 16;

  /** With fewer products a column is quick anyway, and keeps the full precision of its sums. */
  private static final int FEWEST_PRODUCTS = 512;

  /** A sixth of the pruning cut-off. Recovery seldom reaches below it. */
  private static final float FLOOR = 0x1p-16f;

  private final FlowMatrix flow;
  private final int[] firstTwinOf;
  private final Expand plain;
  private final int wideFrom;

  /** By the thread's own column. */
  private final Map<Column, WideSums> scratch = new ConcurrentHashMap<>();

  /** Prepares the product. Only the first of {@link Twins} is computed, and stands for them all. */
  WideExpand(FlowMatrix flow, int[] firstTwinOf, HubGuard guard) {
    this.firstTwinOf = firstTwinOf;
    this.flow = flow;
    plain = new Expand(flow, 2, false, guard);
    wideFrom = Math.max(FEWEST_PRODUCTS, flow.rowCount / ROWS_A_PRODUCT);
  }

  @Override
  public void compute(int column, Accumulator sums, Column out) {
    WideSums wide = scratch.get(out);
    if (wide == null) {
      wide = new WideSums(flow.rowCount);
      scratch.put(out, wide);
    }
    FlowMatrix left = plain.left;
    for (int at = flow.offsets[column]; at < flow.offsets[column + 1]; at++) {
      sums.add(firstTwinOf[flow.rows[at]], flow.values[at]);
    }
    int length = sums.drainTo(wide.columns, wide.factors, 1);
    long products = 0;
    for (int at = 0; at < length; at++) {
      int row = wide.columns[at];
      wide.ends[at] = plain.prefixes.end(row, wide.factors[at]);
      products += wide.ends[at] - left.offsets[row];
    }
    if (products < wideFrom) {
      plain.multiply(wide.columns, wide.factors, 0, length, sums);
      out.load(sums);
      return;
    }
    for (int at = 0; at < length; at++) {
      wide.add(
          left.rows, left.values, left.offsets[wide.columns[at]], wide.ends[at], wide.factors[at]);
    }
    wide.copyTo(out, FLOOR);
    if (!RecoveryPrune.needsNoSmaller(out)) {
      wide.copyTo(out, WideSums.UNIT);
    }
    wide.clear();
    if (out.size == 0) {
      // Beside a very large hub, every product can be under the unit.
      plain.multiply(wide.columns, wide.factors, 0, length, sums);
      out.load(sums);
    }
  }

  @Override
  public boolean skips(int column) {
    return firstTwinOf[column] != column;
  }

  @Override
  public long work() {
    return plain.work();
  }
}
