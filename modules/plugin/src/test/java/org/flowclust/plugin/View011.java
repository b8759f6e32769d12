package org.flowclust.plugin;

import java.awt.geom.Rectangle2D;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.flowclust.statistics.internal.compat.Overview;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;
import org.openide.util.Lookup;

/**
 * Stands in for the view of Gephi 0.11, which the build cannot have. Like that, it keeps a model
 * for each workspace, applies its calls to the current one, and selects no edge unasked.
 */
public final class View011 {
  public final BlockingQueue<Rectangle2D> zooms = new LinkedBlockingQueue<>();

  /** Each question whether a workspace is shown leaves its answer here. */
  public final BlockingQueue<Boolean> asked = new LinkedBlockingQueue<>();

  public volatile boolean onScreen = true;

  /** What every call throws, if anything. */
  public volatile Error fault;

  private final Map<Workspace, Model> models = new ConcurrentHashMap<>();

  /** The methods that 0.11 adds. */
  public interface Added {
    Object getModel(Workspace workspace);

    void centerOn(float x, float y, float width, float height);
  }

  /** A workspace's settings. It also stands for the model of its selection. */
  public final class Model {
    public volatile List<String> nodes = List.of();
    public volatile Set<Edge> edges = Set.of();
    public volatile boolean customSelection;
    public volatile boolean labels;
    public volatile float nodeScale = 1;

    public Optional<Object> getEngine() {
      boolean shown = onScreen;
      asked.add(shown);
      return shown ? Optional.of(this) : Optional.empty();
    }

    public Model getSelectionModel() {
      return this;
    }

    void setCustomSelection(boolean custom) {
      customSelection = custom;
    }

    public void setShowNodeLabels(boolean shown) {
      labels = shown;
    }

    public float getNodeScale() {
      return nodeScale;
    }
  }

  public Model of(Workspace workspace) {
    return models.computeIfAbsent(workspace, any -> new Model());
  }

  public Model current() {
    return of(Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace());
  }

  public Overview overview() {
    return Overview.of(
        (VisualizationController)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {VisualizationController.class, Added.class},
                (proxy, method, arguments) -> answer(method.getName(), arguments)));
  }

  private Object answer(String method, Object[] arguments) {
    if (fault != null) {
      throw fault;
    }
    switch (method) {
      case "getModel":
        return of((Workspace) arguments[0]);
      case "centerOn":
        float width = (Float) arguments[2];
        float height = (Float) arguments[3];
        zooms.add(
            new Rectangle2D.Double(
                (Float) arguments[0] - width / 2.0,
                (Float) arguments[1] - height / 2.0,
                width,
                height));
        break;
      case "selectNodes":
        current().customSelection = true;
        current().nodes =
            Arrays.stream((Node[]) arguments[0])
                .map(node -> node.getId().toString())
                .collect(Collectors.toList());
        break;
      case "selectEdges":
        current().edges = Set.copyOf(Arrays.asList((Edge[]) arguments[0]));
        break;
      case "resetSelection":
        current().customSelection = false;
        current().nodes = List.of();
        current().edges = Set.of();
        break;
      default:
        throw new AssertionError("The view was not expected to " + method);
    }
    return null;
  }
}
