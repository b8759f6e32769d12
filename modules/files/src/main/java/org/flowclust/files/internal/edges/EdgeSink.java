package org.flowclust.files.internal.edges;

import java.util.BitSet;

/** Receives an edge list as it is read. */
public interface EdgeSink {
  /** Tells how the table is read, before any node. */
  default void layout(TableLayout layout) {}

  /** Adds a node. The first has the handle 0, and so on. */
  void node(String id);

  /** Adds an edge between two handles. The details hold during this call only. */
  void edge(int source, int target, double weight, EdgeDetails details);

  /** Tells, after the last edge of two-mode data, the name and the handles of one kind. */
  default void kind(String name, BitSet nodes) {}
}
