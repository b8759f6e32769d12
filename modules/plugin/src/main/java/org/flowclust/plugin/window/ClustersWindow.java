package org.flowclust.plugin.window;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;
import org.flowclust.plugin.picture.GraphCanvas;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.compat.Overview;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * The Clusters window, beside Filters and Statistics in Overview. It follows the current workspace.
 * Users' window layouts hold this class's name and its id, so both stay.
 */
@TopComponent.Description(preferredID = ClustersWindow.ID)
@TopComponent.Registration(
    mode = "filtersmode",
    openAtStartup = false,
    position = 10_000,
    roles = ClustersWindow.OVERVIEW)
@ActionID(category = "Window", id = "org.flowclust.plugin.window.ClustersWindow")
@ActionReference(path = "Menu/Window", position = 1215)
@TopComponent.OpenActionRegistration(displayName = "#window", preferredID = ClustersWindow.ID)
public final class ClustersWindow extends TopComponent {
  static final String ID = "FlowClustClusters";
  static final String OVERVIEW = "overview";
  private static final long serialVersionUID = 1L;

  private final transient ClustersPanel panel = new ClustersPanel(Overview.find().orElse(null));
  private final transient WorkspaceListener listener = new Follower();

  /** Creates the window. Gephi does so when it is first needed. */
  public ClustersWindow() {
    setName(Words.of("window"));
    setToolTipText(Words.help("window"));
    setLayout(new BorderLayout());
    add(panel.component());
  }

  /**
   * Brings the window to the front after a run, unless the user has left Overview, and zooms to a
   * layout that the run made. It is for the run's thread.
   */
  public static void showRun(Workspace workspace) {
    if (GraphicsEnvironment.isHeadless()) {
      return;
    }
    if (ClusterSession.of(workspace).hasJustLaidOut()) {
      GraphCanvas.showAll();
    }
    SwingUtilities.invokeLater(
        () -> {
          WindowManager windows = WindowManager.getDefault();
          TopComponent window =
              OVERVIEW.equals(windows.getRole()) ? windows.findTopComponent(ID) : null;
          if (window instanceof ClustersWindow) {
            window.open();
            window.requestVisible();
            ((ClustersWindow) window).panel.refresh();
          }
        });
  }

  private static ProjectController projects() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  @Override
  protected void componentOpened() {
    projects().addWorkspaceListener(listener);
    panel.follow(projects().getCurrentWorkspace());
  }

  @Override
  protected void componentClosed() {
    projects().removeWorkspaceListener(listener);
    panel.follow(null);
  }

  @Override
  protected void componentShowing() {
    panel.setInView(true);
  }

  @Override
  protected void componentHidden() {
    panel.setInView(false);
  }

  /** Gephi tells of workspaces on any thread. */
  private final class Follower implements WorkspaceListener {
    private void turnTo(@Nullable Workspace workspace) {
      SwingUtilities.invokeLater(() -> panel.follow(isOpened() ? workspace : null));
    }

    @Override
    public void select(Workspace workspace) {
      turnTo(workspace);
    }

    @Override
    public void unselect(Workspace workspace) {
      turnTo(null);
    }

    @Override
    public void disable() {
      turnTo(null);
    }

    @Override
    public void initialize(Workspace workspace) {}

    @Override
    public void close(Workspace workspace) {}
  }
}
