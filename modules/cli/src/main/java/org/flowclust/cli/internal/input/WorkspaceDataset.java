package org.flowclust.cli.internal.input;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.files.internal.graphs.Imported;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.layout.WorkspaceLayout;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** A graph that Gephi has read, taken from its workspace as the statistics take it. */
final class WorkspaceDataset implements Dataset {
  private final WorkspaceGraph graph;
  private final boolean positioned;
  private final @Nullable Path project;

  WorkspaceDataset(Imported imported, Settings settings, Remarks remarks, Monitor monitor) {
    positioned = imported.positioned;
    project = imported.project;
    try {
      boolean chosen = imported.weightColumn != null && settings.useWeights();
      graph =
          WorkspaceGraph.read(
              Workspaces.modelOf(imported.workspace),
              chosen
                  ? settings.withWeightColumn(Objects.requireNonNull(imported.weightColumn))
                  : settings,
              monitor);
    } catch (FlowClustException e) {
      throw e.reason() == FlowClustException.Reason.BAD_INPUT
          ? remarks.refusal(String.valueOf(e.getMessage()), e)
          : e;
    }
    if (graph.labels().isEmpty()) {
      throw remarks.refusal(
          "The graph is empty: Gephi found no node in it. Export it again, or give another"
              + " --format.");
    }
  }

  @Override
  public InputGraph graph() {
    return graph.input();
  }

  @Override
  public String label(int node) {
    return graph.labels().get(node);
  }

  @Override
  public boolean hasPositions() {
    Node first = graph.node(0);
    return positioned
        && IntStream.range(0, graph.labels().size())
            .mapToObj(graph::node)
            .anyMatch(node -> node.x() != first.x() || node.y() != first.y());
  }

  @Override
  public boolean hasSizes() {
    return WorkspaceLayout.hasSizes(graph);
  }

  @Override
  public Optional<Path> project() {
    return Optional.ofNullable(project);
  }

  @Override
  public WorkspaceGraph inGephi() {
    return graph;
  }
}
