package org.flowclust.benchmarks.internal.contend;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.flowclust.Algorithm;
import org.flowclust.NegativeWeights;
import org.flowclust.Settings;
import org.flowclust.benchmarks.internal.generate.Synthetic;
import org.flowclust.files.internal.edges.EdgeDetails;
import org.flowclust.files.internal.edges.EdgeListReader;
import org.flowclust.files.internal.edges.EdgeSink;
import org.flowclust.files.internal.labels.LabelTable;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.Engine;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/** A graph to cluster, with its known groups if it has any. */
public final class Subject {
  private static final Settings SIMILARITIES =
      Settings.of(Algorithm.MLR_MCL).withNegative(NegativeWeights.IGNORE);

  private final String name;
  private final BiConsumer<Settings, GraphBuilder> source;
  private final @Nullable Function<String, @Nullable Object> groupOf;
  private @Nullable InputGraph similarities;
  private @Nullable InputGraph signed;

  private Subject(
      String name,
      BiConsumer<Settings, GraphBuilder> source,
      @Nullable Function<String, @Nullable Object> groupOf) {
    this.name = name;
    this.source = source;
    this.groupOf = groupOf;
  }

  /** Wraps a generated graph, whose edges go straight to the builder. */
  public static Subject of(Synthetic graph) {
    int[] groups = graph.groups().orElse(null);
    return new Subject(
        graph.name(),
        (settings, builder) -> {
          for (int node = 0; node < graph.nodeCount(); node++) {
            builder.addNode(Integer.toString(node));
          }
          graph.forEachEdge(builder::addEdge);
        },
        groups == null ? null : id -> groups[Integer.parseInt(id)]);
  }

  /** Wraps an edge list, with the groups in NAME.truth.tsv if that lies beside it. */
  public static Subject of(Path file) throws IOException {
    Path truth = file.resolveSibling(nameOf(file) + ".truth.tsv");
    Map<String, String> groups = new HashMap<>();
    if (Files.exists(truth)) {
      try (InputStream in = Files.newInputStream(truth)) {
        LabelTable.readPairs(in, groups::put, new Remarks(truth.toString()));
      }
    }
    return new Subject(
        nameOf(file),
        (settings, builder) -> read(file, settings, builder),
        groups.isEmpty() ? null : groups::get);
  }

  /** Returns a file's name up to its first dot. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
  }

  private static void read(Path file, Settings settings, GraphBuilder builder) {
    EdgeSink sink =
        new EdgeSink() {
          @Override
          public void node(String id) {
            builder.addNode(id);
          }

          @Override
          public void edge(int source, int target, double weight, EdgeDetails details) {
            builder.addEdge(source, target, weight);
          }
        };
    try (InputStream in = Files.newInputStream(file)) {
      EdgeListReader.read(in, new Dialect(), settings, sink, new Remarks(file.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name in tables. */
  public String name() {
    return name;
  }

  /** Returns the graph without its edges of weight 0 or less, as all but PaCCo need it. */
  public InputGraph graph() {
    if (similarities == null) {
      similarities = build(SIMILARITIES);
    }
    return similarities;
  }

  /** Returns the graph as an algorithm reads it. Node numbers are the same for all. */
  public InputGraph graphFor(Algorithm algorithm) {
    if (algorithm != Algorithm.PACCO) {
      return graph();
    }
    if (signed == null) {
      signed = build(Settings.of(algorithm));
    }
    return signed;
  }

  /** Returns the AMI with the known groups, or NaN if there are none. */
  public double ami(Clustering clustering) {
    Function<String, @Nullable Object> known = groupOf;
    InputGraph graph = graph();
    return known == null
        ? Double.NaN
        : Agreement.of(clustering, node -> known.apply(graph.id(node)), Monitor.NONE).ami();
  }

  private InputGraph build(Settings settings) {
    GraphBuilder builder = Engine.newGraph(settings);
    source.accept(settings, builder);
    return builder.build(Monitor.NONE);
  }
}
