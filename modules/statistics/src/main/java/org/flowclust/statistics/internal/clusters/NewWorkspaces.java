package org.flowclust.statistics.internal.clusters;

import java.util.Arrays;
import org.flowclust.internal.clusters.ClusterGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.compat.Projects;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Makes workspaces from clusters, in the same project. None is opened. */
public final class NewWorkspaces {
  private NewWorkspaces() {}

  static ProjectController projects() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  private static Project projectOf(WorkspaceClusters clusters) {
    return Workspaces.owning(clusters.model())
        .orElseThrow(
            () ->
                ClusterColumn.refusal(
                    "This graph is in no workspace of the open project, so there is nowhere to add"
                        + " another. Get it from Gephi's GraphController."))
        .getProject();
  }

  /** Copies some clusters' nodes and the edges among them, with all columns, names and colours. */
  static Workspace ofMembers(WorkspaceClusters clusters, int[] chosen) {
    Workspace workspace = Projects.addLike(clusters.model(), projectOf(clusters));
    GraphModel model = Workspaces.modelOf(workspace);
    model.bridge().copyNodes(clusters.nodes(chosen));
    centre(model.getGraph().getNodes().toArray());
    ClusterCopies.passOn(clusters, chosen, model);
    projects()
        .renameWorkspace(
            workspace,
            chosen.length == 1
                ? asTitle(clusters.table().name(chosen[0]))
                : chosen.length + " clusters");
    return workspace;
  }

  /** A new workspace looks at the origin, and a cluster may have been far from that. */
  private static void centre(Node[] nodes) {
    float x = (float) Arrays.stream(nodes).mapToDouble(Node::x).average().orElse(0);
    float y = (float) Arrays.stream(nodes).mapToDouble(Node::y).average().orElse(0);
    for (Node node : nodes) {
      node.setPosition(node.x() - x, node.y() - y, node.z());
    }
  }

  /** Gephi's tabs would draw a title that starts with an HTML tag. */
  private static String asTitle(String name) {
    return name.startsWith("<") ? " " + name : name;
  }

  /** Adds a workspace with the graph of the clusters. */
  public static Workspace ofClusters(WorkspaceClusters clusters, Monitor monitor) {
    Project project = projectOf(clusters);
    ClusterGraph graph = new ClusterGraph(clusters.table(), monitor);
    Workspace workspace = projects().newWorkspace(project);
    ClusterNodes.fill(Workspaces.modelOf(workspace), graph, clusters::rgb);
    projects().renameWorkspace(workspace, "Graph of clusters");
    return workspace;
  }
}
