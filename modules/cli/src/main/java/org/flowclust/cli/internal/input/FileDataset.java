package org.flowclust.cli.internal.input;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.files.internal.edges.EdgeDetails;
import org.flowclust.files.internal.edges.EdgeSink;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.importer.Drafts;
import org.flowclust.files.internal.importer.EdgeCopy;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Weights;
import org.flowclust.files.internal.source.GraphReader;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.files.internal.toolkit.WholeContainer;
import org.flowclust.internal.Engine;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.NodeColumn;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** A file that is read straight into the engine. Gephi starts only if an output needs it. */
final class FileDataset implements Dataset {
  private final InputGraph graph;

  /** All that the file says. A streamed table has no edges here, unless it is kept for Gephi. */
  private final GraphData data;

  private @Nullable WorkspaceGraph inGephi;

  private FileDataset(InputGraph graph, GraphData data) {
    this.graph = graph;
    this.data = data;
  }

  static FileDataset read(Source source, Settings settings, boolean forGephi, Monitor monitor)
      throws IOException {
    GraphBuilder builder = Engine.newGraph(settings);
    GraphData data;
    long firstNegativeLine;
    if (source.form().isTable()) {
      EdgeCopy copy = new EdgeCopy(source.remarks(), forGephi);
      firstNegativeLine =
          GraphReader.stream(source, settings, new Feed(builder, copy), monitor.part(0, 0.7));
      data = copy.graph();
    } else {
      data = GraphReader.parse(source, settings, monitor.part(0, 0.7));
      firstNegativeLine = feed(data, Weights.choose(data, settings), builder);
    }
    int withEdges = data.nodeCount();
    GraphReader.complete(source, data, monitor::isCancelled);
    for (int node = withEdges; node < data.nodeCount(); node++) {
      builder.addNode(data.id(node));
    }
    builder.describeNodes(() -> columns(data));

    monitor.progress("Sorting the edges", 0.7);
    try {
      return new FileDataset(builder.build(monitor), data);
    } catch (FlowClustException e) {
      if (e.reason() != FlowClustException.Reason.BAD_INPUT) {
        throw e;
      }
      // 1 − x makes negatives of its own.
      String message = String.valueOf(e.getMessage());
      throw firstNegativeLine > 0
              && message.contains("negative")
              && settings.transform() != WeightTransform.ONE_MINUS
          ? source.remarks().refusal(firstNegativeLine, message)
          : source.remarks().refusal(message, e);
    }
  }

  private static long feed(GraphData data, Weights weights, GraphBuilder builder) {
    builder.nameWeights(weights.name());
    if (data.isDirected() || data.isTimed()) {
      builder.keepEdges();
    }
    for (int node = 0; node < data.nodeCount(); node++) {
      builder.addNode(data.id(node));
    }
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      builder.addEdge(
          data.source(edge),
          data.target(edge),
          weights.of(edge),
          data.isDirected(edge),
          data.edges.time(edge));
    }
    return weights.firstNegativeLine();
  }

  @Override
  public InputGraph graph() {
    return graph;
  }

  private static List<NodeColumn> columns(GraphData data) {
    return data.nodes.withLabel().stream()
        .map(column -> new NodeColumn(column.key, column.title, column::value))
        .collect(Collectors.toList());
  }

  @Override
  public String label(int node) {
    return data.label(graph.handleOf(node));
  }

  @Override
  public boolean hasPositions() {
    return data.hasPositions();
  }

  @Override
  public WorkspaceGraph inGephi() {
    if (inGephi == null) {
      inGephi = Loader.load(data);
    }
    return inGephi;
  }

  /** A class of its own, so that Gephi's classes are not loaded to verify this one. */
  private static final class Loader {
    static WorkspaceGraph load(GraphData data) {
      Gephi.prepare();
      WholeContainer container = new WholeContainer();
      container.showDatesAsRead();
      new Drafts(data, container).add(edge -> true);
      GraphModel model = Workspaces.modelOf(container.load());
      return WorkspaceGraph.read(
          model, Settings.of(Algorithm.MCL).withUseWeights(false), Monitor.NONE);
    }
  }

  /** Hands the rows to the engine, and to the copy. */
  private static final class Feed implements EdgeSink {
    private final GraphBuilder builder;
    private final EdgeSink copy;

    Feed(GraphBuilder builder, EdgeSink copy) {
      this.builder = builder;
      this.copy = copy;
    }

    @Override
    public void layout(TableLayout layout) {
      builder.nameWeights(layout.weightName());
      if (layout.hasDetails()) {
        builder.keepEdges();
      }
      copy.layout(layout);
    }

    @Override
    public void node(String id) {
      builder.addNode(id);
      copy.node(id);
    }

    @Override
    public void edge(int source, int target, double weight, EdgeDetails details) {
      Spells spells = details.weights().size() > 0 ? details.weights() : details.time();
      builder.addEdge(source, target, weight, details.isDirected(), spells);
      copy.edge(source, target, weight, details);
    }

    @Override
    public void kind(String name, BitSet nodes) {
      copy.kind(name, nodes);
    }
  }
}
