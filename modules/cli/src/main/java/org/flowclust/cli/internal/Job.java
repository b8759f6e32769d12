package org.flowclust.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.flowclust.cli.internal.output.*;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.run.Monitor;

/** One run of the command: read, cluster, write. */
final class Job {
  private final Request request;
  private final PrintStream err;

  Job(Request request, PrintStream err) {
    this.request = request;
    this.err = err;
  }

  void run(InputStream in, OutputStream out) {
    try {
      long start = System.nanoTime();
      InputGraph graph = read();
      double read = (System.nanoTime() - start) / 1e9;
      Outcome outcome = Engine.run(graph, request.settings, Monitor.NONE);
      Result result = new Result(outcome, read);
      if (request.outputs.isEmpty()) {
        Format.TSV.write(result, out);
      }
      for (String name : request.outputs) {
        try (OutputStream file = Files.newOutputStream(Path.of(name))) {
          Format.valueOf(
                  name.substring(name.lastIndexOf('.') + 1).toUpperCase(java.util.Locale.ROOT))
              .write(result, file);
        }
      }
      err.println(
          outcome.clustering().count() + " clusters, modularity " + outcome.quality().modularity());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputGraph read() throws IOException {
    GraphBuilder builder = new GraphBuilder(request.settings);
    Map<String, Integer> handles = new HashMap<>();
    try (BufferedReader reader = Files.newBufferedReader(Path.of(request.input))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        String[] fields = line.split("\t");
        builder.addEdge(
            handles.computeIfAbsent(fields[0], builder::addNode),
            handles.computeIfAbsent(fields[1], builder::addNode),
            fields.length > 2 ? Double.parseDouble(fields[2]) : 1);
      }
    }
    return builder.build(Monitor.NONE);
  }
}
