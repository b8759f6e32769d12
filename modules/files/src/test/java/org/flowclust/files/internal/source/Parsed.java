package org.flowclust.files.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.files.internal.importer.EdgeCopy;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Weights;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;

/** A file as the readers give it, with each edge as "source-target:weight" by the nodes' labels. */
final class Parsed {
  static final Settings DEFAULTS = Settings.of(Algorithm.MLR_MCL);

  final InputForm form;
  final GraphData graph;
  final Remarks remarks;
  final List<String> edges = new ArrayList<>();

  private Parsed(Source source, Settings settings) throws IOException {
    form = source.form();
    remarks = source.remarks();
    IntFunction<Double> weight;
    if (form.isTable()) {
      EdgeCopy copy = new EdgeCopy(remarks, true);
      GraphReader.stream(source, settings, copy, Monitor.NONE);
      graph = copy.graph();
      weight = graph::weight;
    } else {
      graph = GraphReader.parse(source, settings, Monitor.NONE);
      weight = Weights.choose(graph, settings)::of;
    }
    GraphReader.complete(source, graph, Monitor.NONE);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String shown = weight.apply(edge) == 1 ? "" : ":" + Text.exact(weight.apply(edge));
      edges.add(graph.label(graph.source(edge)) + "-" + graph.label(graph.target(edge)) + shown);
    }
  }

  /** Reads text from standard input, so that only its content can tell its form. */
  static Parsed of(String text) {
    return of(text, null, dialect -> {}, DEFAULTS);
  }

  static Parsed of(String text, InputForm form) {
    return of(text, form, dialect -> {}, DEFAULTS);
  }

  static Parsed of(String text, Settings settings) {
    return of(text, null, dialect -> {}, settings);
  }

  static Parsed of(String text, Consumer<Dialect> options) {
    return of(text, null, options, DEFAULTS);
  }

  static Parsed of(String text, InputForm form, Consumer<Dialect> options, Settings settings) {
    Dialect dialect = new Dialect();
    options.accept(dialect);
    return of(
        new Source(
            "-", form, dialect, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))),
        settings);
  }

  static Parsed of(Source source, Settings settings) {
    try {
      return new Parsed(source, settings);
    } catch (IOException e) {
      throw source.remarks().unreadable(e);
    }
  }

  String edges() {
    return String.join(" ", edges);
  }

  List<String> ids() {
    return IntStream.range(0, graph.nodeCount()).mapToObj(graph::id).collect(Collectors.toList());
  }

  String warnings() {
    return String.join(" ", remarks.warnings());
  }
}
