package org.flowclust.files.internal.importer;

import java.time.Duration;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.internal.graph.Spells;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;

/** Gives drafts their times, and edges the weights that vary. */
final class DraftTimes {
  private static final String WEIGHT = "weight";
  private static final double DAY = Duration.ofDays(1).toMillis();

  private final GraphData graph;
  private final boolean varies;
  private final boolean moments;

  /** Sets the container up for the graph's kind of time. */
  DraftTimes(GraphData graph, ContainerLoader container) {
    this.graph = graph;
    long varying =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.weightsOf(edge).size() > 0)
            .count();
    varies = varying > 0;
    // Beside weights that vary, a fixed one needs an endless interval.
    moments =
        graph.times().allMatch(Spells::areMoments) && (!varies || varying == graph.edgeCount());
    if (graph.times().findAny().isEmpty()) {
      return;
    }
    container.setTimeRepresentation(
        moments ? TimeRepresentation.TIMESTAMP : TimeRepresentation.INTERVAL);
    if (graph.times().anyMatch(Spells::areDates)) {
      container.setTimeFormat(
          graph.times().flatMapToDouble(Spells::bounds).allMatch(time -> time % DAY == 0)
              ? TimeFormat.DATE
              : TimeFormat.DATETIME);
    }
    if (varies) {
      container.addEdgeColumn(WEIGHT, Double.class, true);
    }
  }

  void set(ElementDraft draft, Spells spells) {
    for (int spell = 0; spell < spells.size(); spell++) {
      if (moments) {
        draft.addTimestamp(spells.start(spell));
      } else {
        draft.addInterval(spells.start(spell), spells.end(spell));
      }
    }
  }

  void setWeights(EdgeDraft draft, int edge) {
    Spells weights = graph.weightsOf(edge);
    if (varies && weights.size() == 0) {
      draft.setValue(
          WEIGHT, graph.weight(edge), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    for (int spell = 0; spell < weights.size(); spell++) {
      if (moments) {
        draft.setValue(WEIGHT, weights.weight(spell, 1), weights.start(spell));
      } else {
        draft.setValue(WEIGHT, weights.weight(spell, 1), weights.start(spell), weights.end(spell));
      }
    }
  }
}
