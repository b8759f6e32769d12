package org.flowclust.statistics.internal.workspace;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.flowclust.internal.graph.Spells;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/** Reads when a workspace's edges are there, as far as that lies in the view's time window. */
final class WorkspaceTime {
  private final Interval window;
  private final boolean dates;
  private final Column timeset;
  private final @Nullable Column weight;
  private final DoubleArrayList values = new DoubleArrayList();

  /** Takes the column of the weights, if those vary in time. */
  WorkspaceTime(Graph graph, @Nullable Column weight) {
    this.weight = weight;
    window = graph.getView().getTimeInterval();
    dates = graph.getModel().getTimeFormat() != TimeFormat.DOUBLE;
    timeset = graph.getModel().defaultColumns().edgeTimeSet();
  }

  /** Returns the times at which an edge has a weight, if that varies, or else its own times. */
  Spells of(Edge edge) {
    values.clear();
    Object given = edge.getAttribute(weight != null ? weight : timeset);
    if (given instanceof TimeMap) {
      Object[] times = ((TimeMap<?, ?>) given).toKeysArray();
      Object[] weights = ((TimeMap<?, ?>) given).toValuesArray();
      for (int at = 0; at < times.length; at++) {
        add(times[at], ((Number) weights[at]).doubleValue());
      }
    } else if (given instanceof TimeSet) {
      for (Object time : ((TimeSet<?>) given).toArray()) {
        add(time, Double.NaN);
      }
    }
    return Spells.of(dates, values.toDoubleArray());
  }

  /** A workspace counts time in intervals or in timestamps. */
  private void add(Object time, double given) {
    double start = time instanceof Interval ? ((Interval) time).getLow() : (Double) time;
    double end = time instanceof Interval ? ((Interval) time).getHigh() : start;
    if (start <= window.getHigh() && end >= window.getLow()) {
      values.add(start);
      values.add(end);
      values.add(given);
    }
  }
}
