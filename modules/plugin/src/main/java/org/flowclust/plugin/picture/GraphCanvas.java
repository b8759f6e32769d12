package org.flowclust.plugin.picture;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.SwingUtilities;
import org.flowclust.plugin.message.Messages;
import org.flowclust.statistics.internal.compat.Overview;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;

/** Chooses what Overview zooms to, and when. */
public final class GraphCanvas {
  /** The view gets this long for a frame, in which it sets its camera for a new workspace. */
  private static final int SETTLING_MILLIS = 150;

  /** The share of the graph's width and height that stays free on each side. */
  private static final double MARGIN = 0.04;

  /** A node is shown in a square of so many of its radii, which holds about a hundred others. */
  private static final double SURROUNDINGS = 40;

  private static final RequestProcessor THREAD = new RequestProcessor(GraphCanvas.class);

  /** Counts the zooms, so that only the latest goes on waiting. */
  private static final AtomicInteger LATEST = new AtomicInteger();

  private GraphCanvas() {}

  /**
   * Zooms so that the current workspace's visible graph fills the view, as soon as Overview shows
   * it. Any thread may call this.
   */
  public static void showAll() {
    Overview.find().ifPresent(view -> showAll(view, false));
  }

  /** The same, and turns the nodes' labels on. */
  public static void showAllWithLabels() {
    Overview.find().ifPresent(view -> showAll(view, true));
  }

  static void showAll(Overview view, boolean labels) {
    Workspace workspace = current();
    if (workspace == null) {
      return;
    }
    Runnable show =
        () -> {
          Optional<Rectangle2D> box = boxOf(Workspaces.modelOf(workspace));
          SwingUtilities.invokeLater(
              () ->
                  guard(
                      () -> {
                        if (workspace == current()) {
                          box.ifPresent(view::zoomTo);
                          if (labels) {
                            view.showLabels(workspace);
                          }
                        }
                      }));
        };
    await(view, workspace, LATEST.incrementAndGet(), show);
  }

  /** Zooms to a node among its neighbours. It is for the Swing thread. */
  public static void showAround(Overview view, Node node) {
    double side = SURROUNDINGS * Math.max(1, Math.abs(node.size()));
    LATEST.incrementAndGet();
    if (Double.isFinite(node.x() + node.y() + side)) {
      guard(
          () ->
              view.zoomTo(
                  new Rectangle2D.Double(node.x() - side / 2, node.y() - side / 2, side, side)));
    }
  }

  private static Workspace current() {
    return Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
  }

  /** Looks again and again, since Overview may stay behind Preview for any length of time. */
  private static void await(Overview view, Workspace workspace, int turn, Runnable then) {
    soon(
        () -> {
          if (turn == LATEST.get() && workspace == current()) {
            if (view.shows(workspace)) {
              soon(then);
            } else {
              await(view, workspace, turn, then);
            }
          }
        });
  }

  private static void soon(Runnable step) {
    THREAD.post(() -> guard(step), SETTLING_MILLIS);
  }

  private static Optional<Rectangle2D> boxOf(GraphModel model) {
    Node[] nodes = model.getGraphVisible().getNodes().toArray();
    if (nodes.length == 0) {
      return Optional.empty();
    }
    Rectangle2D box = new Rectangle2D.Double(nodes[0].x(), nodes[0].y(), 0, 0);
    for (Node node : nodes) {
      box.add(node.x() - node.size(), node.y() - node.size());
      box.add(node.x() + node.size(), node.y() + node.size());
    }
    box.setFrameFromCenter(
        box.getCenterX(),
        box.getCenterY(),
        box.getMaxX() + MARGIN * box.getWidth(),
        box.getMaxY() + MARGIN * box.getHeight());
    return Optional.of(box)
        .filter(all -> Double.isFinite(all.getWidth() + all.getHeight()) && !all.isEmpty());
  }

  private static void guard(Runnable step) {
    Messages.guard(NbBundle.getMessage(GraphCanvas.class, "zoom.failed"), step);
  }
}
