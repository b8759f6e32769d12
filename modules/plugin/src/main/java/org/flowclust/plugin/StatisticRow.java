package org.flowclust.plugin;

import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.flowclust.FlowClustException;
import org.flowclust.internal.WarmUp;
import org.flowclust.plugin.window.ClustersWindow;
import org.flowclust.statistics.ClusterStatistic;
import org.flowclust.statistics.FlowClustStatistic;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.internal.compat.WorkspaceRows;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * A row under Statistics, Community Detection.
 *
 * <p>Gephi calls {@code getSettingsPanel}, {@code setup}, {@code unsetup} and {@code setup} on the
 * Swing thread, and after the run {@code getValue} and {@code unsetup} on the run's thread. One row
 * serves all workspaces, so the later calls may come while a panel is open for another run.
 */
abstract class StatisticRow<S extends FlowClustStatistic> implements StatisticsUI {
  /** Gephi's own Modularity stands at 600. */
  private static final int FIRST_POSITION = 610;

  private static final WarmUp WARM_UP = new WarmUp();

  private final Class<S> type;
  private final String name;
  private final String description;
  private final int rank;
  private final ThreadLocal<Boolean> finishingElsewhere = ThreadLocal.withInitial(() -> false);

  // Used on the Swing thread only, between the click on Run and the click on OK.
  private @Nullable Editor<? super S> editor;
  private @Nullable S edited;

  /**
   * Creates a row.
   *
   * @param rank its place among FlowClust's rows, from 0
   */
  StatisticRow(Class<S> type, String name, String description, int rank) {
    this.type = type;
    this.name = name;
    this.description = description;
    this.rank = rank;
  }

  abstract Editor<? super S> newEditor();

  /** Returns the few characters that the row shows after a run that succeeded. */
  abstract String valueOf(S statistic);

  @Override
  public final JPanel getSettingsPanel() {
    editor = newEditor();
    return editor.panel();
  }

  @Override
  public final void setup(Statistics statistics) {
    DesktopRun.adopt(statistics);
    if (SwingUtilities.isEventDispatchThread() && editor != null) {
      GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
      edited = type.cast(statistics);
      editor.load(model);
      if (model != null && type == MlrMcl.class) {
        WARM_UP.startFor(model.getGraphVisible().getEdgeCount());
      }
    }
  }

  @Override
  public final void unsetup() {
    if (!SwingUtilities.isEventDispatchThread()) {
      DesktopRun.onThisThread().ifPresent(StatisticRow::showResult);
      DesktopRun.release();
      return;
    }
    if (editor != null && edited != null) {
      editor.store(edited);
      WARM_UP.stop();
    }
    editor = null;
    edited = null;
  }

  /** Opens the Clusters window on a run's clusters, unless the user has left its workspace. */
  private static void showResult(DesktopRun run) {
    Workspace current = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    if (run.statistic() instanceof ClusterStatistic
        && ((ClusterStatistic) run.statistic()).getFailure().isEmpty()
        && run.workspace().filter(own -> own == current).isPresent()) {
      ClustersWindow.showRun(current);
    }
  }

  @Override
  public final @Nullable String getValue() {
    DesktopRun run = DesktopRun.onThisThread().orElse(null);
    if (run == null) {
      return null;
    }
    Workspace current = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    Workspace own = run.workspace().orElse(current);
    if (own == current || finishingElsewhere.get()) {
      return shown(type.cast(run.statistic()));
    }
    // The user has switched: the value goes to the run's workspace, and this one keeps its own.
    finishingElsewhere.set(true);
    try {
      WorkspaceRows.of(own).ifPresent(rows -> rows.finish(this, run.statistic()));
    } finally {
      finishingElsewhere.remove();
    }
    return Optional.ofNullable(current)
        .flatMap(WorkspaceRows::of)
        .flatMap(rows -> rows.valueOf(this))
        .orElse(null);
  }

  private String shown(S statistic) {
    return statistic
        .getFailure()
        .map(
            failure ->
                Words.of(
                    failure.reason() == FlowClustException.Reason.CANCELLED
                        ? "value.cancelled"
                        : "value.failed"))
        .orElseGet(() -> valueOf(statistic));
  }

  @Override
  public final Class<? extends Statistics> getStatisticsClass() {
    return type;
  }

  @Override
  public final String getDisplayName() {
    return name;
  }

  @Override
  public final String getShortDescription() {
    return description;
  }

  @Override
  public final String getCategory() {
    return CATEGORY_COMMUNITY_DETECTION;
  }

  @Override
  public final int getPosition() {
    return FIRST_POSITION + rank;
  }
}
