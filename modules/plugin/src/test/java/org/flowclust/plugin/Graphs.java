package org.flowclust.plugin;

import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** Workspaces for the tests of rows and panels. */
final class Graphs {
  private Graphs() {}

  /** Opens a new project with this many separate pairs of nodes. */
  static GraphModel inNewProject(int pairs) {
    Lookup.getDefault().lookup(ProjectController.class).newProject();
    return fillCurrent(pairs);
  }

  /** Adds a workspace with this many separate pairs of nodes, and switches to it. */
  static GraphModel inNewWorkspace(int pairs) {
    Lookup.getDefault().lookup(ProjectController.class).openNewWorkspace();
    return fillCurrent(pairs);
  }

  private static GraphModel fillCurrent(int pairs) {
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    for (int pair = 0; pair < pairs; pair++) {
      Node left = model.factory().newNode("left" + pair);
      Node right = model.factory().newNode("right" + pair);
      model.getGraph().addNode(left);
      model.getGraph().addNode(right);
      model.getGraph().addEdge(model.factory().newEdge(left, right, false));
    }
    return model;
  }
}
