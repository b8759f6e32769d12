package org.flowclust.internal.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Memory;

/**
 * The edges as the user gave them, with the direction and time that a {@link Network} has no room
 * for. There is a row for each spell of each edge, in the order of import and before any edge rule.
 */
public final class GivenEdges {
  /** Memory is asked for once in this many rows. */
  private static final int STEP = 1 << 16;

  private static final int BYTES_A_ROW = 32;

  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final BitSet directed = new BitSet();

  /** Starts and ends in turns, up to the last row that has a time. */
  private final DoubleArrayList times = new DoubleArrayList();

  private int directedEdges;
  private boolean dates;
  private double first = Double.POSITIVE_INFINITY;
  private double last = Double.NEGATIVE_INFINITY;

  GivenEdges() {}

  void add(int source, int target, double weight, boolean isDirected, Spells spells) {
    directedEdges += isDirected && source != target ? 1 : 0;
    dates |= spells.areDates();
    if (spells.size() == 0) {
      addRow(source, target, weight, isDirected);
    }
    for (int spell = 0; spell < spells.size(); spell++) {
      while (times.size() < 2 * size()) {
        times.add(Double.NEGATIVE_INFINITY);
        times.add(Double.POSITIVE_INFINITY);
      }
      addTime(spells.start(spell));
      addTime(spells.end(spell));
      addRow(source, target, spells.weight(spell, weight), isDirected);
    }
  }

  private void addTime(double time) {
    times.add(time);
    if (Double.isFinite(time)) {
      first = Math.min(first, time);
      last = Math.max(last, time);
    }
  }

  private void addRow(int source, int target, double weight, boolean isDirected) {
    if (size() % STEP == STEP - 1) {
      // A list that grows by half is there twice for a moment.
      Memory.require(
          (long) BYTES_A_ROW * size(),
          "Keeping the direction and time of over " + Text.count(size(), "edge"),
          "Fewer edges would fit.");
    }
    directed.set(size(), isDirected);
    ends.add(source);
    ends.add(target);
    weights.add(weight);
  }

  void renumber(int[] nodeOfHandle) {
    for (int at = 0; at < ends.size(); at++) {
      ends.set(at, nodeOfHandle[ends.getInt(at)]);
    }
  }

  /** Returns the number of rows. */
  public int size() {
    return weights.size();
  }

  /** Returns the node at which a row starts. */
  public int source(int row) {
    return ends.getInt(2 * row);
  }

  /** Returns the node at which a row ends. */
  public int target(int row) {
    return ends.getInt(2 * row + 1);
  }

  /** Returns a row's weight in the user's unit. */
  public double weight(int row) {
    return weights.getDouble(row);
  }

  /** Returns whether a row runs from its source to its target only. */
  public boolean isDirected(int row) {
    return directed.get(row);
  }

  /** Returns when a row starts, or −∞. */
  public double start(int row) {
    return 2 * row < times.size() ? times.getDouble(2 * row) : Double.NEGATIVE_INFINITY;
  }

  /** Returns when a row ends, or +∞. */
  public double end(int row) {
    return 2 * row < times.size() ? times.getDouble(2 * row + 1) : Double.POSITIVE_INFINITY;
  }

  boolean isPlain() {
    return directed.isEmpty() && times.isEmpty();
  }

  /** Says what the clusters of the plain network do not heed. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (directedEdges > 0) {
      notes.add("The direction of " + Text.count(directedEdges, "edge") + " was not used.");
    }
    if (first < last) {
      notes.add(
          "Edges from "
              + Spells.shown(first, dates)
              + " to "
              + Spells.shown(last, dates)
              + " were clustered together.");
    }
    return notes;
  }
}
