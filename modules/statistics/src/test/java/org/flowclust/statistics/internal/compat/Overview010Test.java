package org.flowclust.statistics.internal.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.statistics.Scene;
import org.gephi.graph.api.Node;
import org.gephi.visualization.api.VisualizationController;
import org.junit.jupiter.api.Test;

/** The view itself needs OpenGL, so a stand-in with its methods notes the calls. */
class Overview010Test {
  private final Scene scene = Scene.barbell();
  private final List<String> calls = new ArrayList<>();
  private final Object controller =
      Proxy.newProxyInstance(
          getClass().getClassLoader(),
          new Class<?>[] {VisualizationController.class, Hidden.class},
          (proxy, method, arguments) -> {
            if (method.getName().equals("getSelectionManager")) {
              return this.selection;
            }
            if (method.getName().equals("getSizeModes")) {
              return new String[] {"Fixed", "Scaled", "Node size"};
            }
            if (method.getName().startsWith("get")) {
              return method.getName().equals("getVizModel") ? this.shown : proxy;
            }
            if (method.getName().equals("resetSelection")) {
              this.selection.reset();
            }
            boolean number = arguments != null && arguments[0] instanceof Float;
            calls.add(method.getName() + (number ? " " + arguments[0] : ""));
            return null;
          });
  private final Overview view = Overview.of((VisualizationController) controller);
  private final SelectionManager selection = new SelectionManager();
  private VizModel shown = new VizModel();

  /** What the controller, its limits and its camera have beyond the API. */
  public interface Hidden {
    Object getVizModel();

    Object getLimits();

    Object getSelectionManager();

    Object getTextManager();

    Object[] getSizeModes();

    Object getGraphIO();

    void setMinXoctree(float x);

    void setMaxXoctree(float x);

    void setMinYoctree(float y);

    void setMaxYoctree(float y);

    void centerOnGraph();
  }

  /** As it is after a selection and a turn to another workspace. */
  private static final class SelectionManager {
    boolean custom;
    boolean mouse;

    public boolean isSelectionEnabled() {
      return mouse;
    }

    public void setCustomSelection() {
      custom = true;
    }

    void reset() {
      if (custom) {
        custom = false;
        mouse = true;
      }
    }
  }

  /** Found in the workspace by this name. */
  private static final class VizModel {
    boolean labels;
    Object sizeMode;
    float size = 0.5f;

    public void setSizeMode(Object mode) {
      sizeMode = mode;
    }

    public void setNodeSizeFactor(float factor) {
      size = factor;
    }

    public VizModel getTextModel() {
      return this;
    }

    public void setShowNodeLabels(boolean show) {
      labels = show;
    }
  }

  @Test
  void aZoomSetsTheLimitsBeforeItPressesTheMagnifier() {
    view.zoomTo(new Rectangle2D.Double(1, 2, 30, 40));

    assertThat(calls)
        .containsExactly(
            "setMinXoctree 1.0",
            "setMaxXoctree 31.0",
            "setMinYoctree 2.0",
            "setMaxYoctree 42.0",
            "centerOnGraph");
  }

  @Test
  void aSelectionReplacesTheOneBeforeAndLeavesTheEdgesToTheView() {
    view.select(new Node[] {scene.node("a0")}, scene.graph.getEdges().toArray());

    assertThat(calls).containsExactly("resetSelection", "selectNodes");
  }

  @Test
  void theMouseComesBackEvenIfTheViewHasTurnedToAnotherWorkspaceFirst() {
    view.deselect(scene.workspace);

    assertThat(selection.mouse).isTrue();
  }

  @Test
  void aWorkspaceIsShownOnceTheViewHasItsModelWhoseLabelsThenFollowTheNodesSizes() {
    VizModel own = new VizModel();
    scene.workspace.add(own);
    assertThat(view.shows(scene.workspace)).isFalse();

    shown = own;
    view.showLabels(scene.workspace);

    assertThat(view.shows(scene.workspace)).isTrue();
    assertThat(own.labels).isTrue();
    assertThat(own.sizeMode).isEqualTo("Node size");
    assertThat(own.size).isLessThan(0.5f);
  }
}
