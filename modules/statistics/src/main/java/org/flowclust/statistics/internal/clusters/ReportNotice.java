package org.flowclust.statistics.internal.clusters;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.render.internal.report.Staleness;
import org.flowclust.statistics.internal.compat.PrivateFields;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;

/**
 * Keeps a line at the head of a run's report for as long as the clusters, or their colours, are not
 * as the run left them. An undo takes the line away again.
 */
final class ReportNotice {
  private ReportNotice() {}

  /** Brings the notices of all runs' reports up to date. */
  static void update(GraphModel model) {
    ProjectState.of(model)
        .runs()
        .forEach(
            (id, run) -> {
              Column column = model.getNodeTable().getColumn(id);
              if (column != null
                  && column.getTypeClass() == Integer.class
                  && !run.statistic.isEmpty()) {
                update(model, ClusterColumn.named(model, id), run);
              }
            });
  }

  /**
   * Before an edit, finds the report of a run that left no record of it: one of release 1.0.0, or
   * of the command. Such a report names its columns only if they are not named after its method.
   */
  static void trace(GraphModel model, ClusterColumn column) {
    ProjectState state = ProjectState.of(model);
    RunRecord known = state.run(column.id()).orElse(null);
    if (known != null && !known.statistic.isEmpty()
        || !column.id().endsWith(ClusterColumn.CLUSTER)) {
      return;
    }
    for (Map.Entry<Class<?>, String> report : reports(model).orElse(Map.of()).entrySet()) {
      String words = String.valueOf(report.getValue()).replaceAll("(<[^>]*>|\\s)+", " ");
      boolean ours = report.getKey().getName().startsWith("org.flowclust.");
      boolean same =
          words.contains("--column ")
              ? words.contains("--column " + column.stem() + " ")
              : report.getKey().getSimpleName().equalsIgnoreCase(column.stem().replace("_", ""));
      if (ours && same) {
        state.setRun(
            column.id(),
            new RunRecord(
                known == null ? Weighing.PLAIN : known.settings,
                report.getKey().getName(),
                known == null ? Digests.ofClusters(model, column) : known.clusters,
                RunRecord.NO_KEY,
                known == null ? List.of() : known.measures));
      }
    }
  }

  private static void update(GraphModel model, ClusterColumn column, RunRecord run) {
    Staleness staleness = Staleness.NONE;
    if (Digests.ofClusters(model, column) != run.clusters) {
      staleness = Staleness.EDITED;
    } else if (run.colours != RunRecord.NO_KEY && Digests.ofColours(model, column) != run.colours) {
      staleness = Staleness.RECOLOURED;
    }
    stamp(model, run, staleness);
  }

  /** Puts a notice on a run's report, if Gephi still has that. */
  static void stamp(GraphModel model, RunRecord run, Staleness staleness) {
    for (Map.Entry<Class<?>, String> report : reports(model).orElse(Map.of()).entrySet()) {
      if (report.getKey().getName().equals(run.statistic) && report.getValue() != null) {
        report.setValue(staleness.stampOn(report.getValue()));
      }
    }
  }

  private static Optional<Map<Class<?>, String>> reports(GraphModel model) {
    return Workspaces.owning(model).flatMap(PrivateFields::reportsOf);
  }
}
