package org.flowclust.statistics.internal.compat;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import org.gephi.graph.api.Table;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsModel;

/** What Gephi keeps to itself. Each is empty in a release that keeps it elsewhere. */
public final class PrivateFields {
  private PrivateFields() {}

  /** Returns a table's lock. Gephi's interface to it can only wait, and cannot try. */
  public static Optional<Lock> lockOf(Table table) {
    return Reflection.optional(() -> Reflection.field(Lock.class, table.getLock(), "lock"));
  }

  /** Returns a workspace's reports by their statistic's class. Gephi has no call to change one. */
  @SuppressWarnings("unchecked")
  public static Optional<Map<Class<?>, String>> reportsOf(Workspace workspace) {
    StatisticsModel statistics = workspace.getLookup().lookup(StatisticsModel.class);
    return statistics == null
        ? Optional.empty()
        : Reflection.optional(
            () -> (Map<Class<?>, String>) Reflection.field(Map.class, statistics, "reportMap"));
  }
}
