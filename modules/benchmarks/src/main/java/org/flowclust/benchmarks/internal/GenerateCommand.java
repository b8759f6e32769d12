package org.flowclust.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowclust.benchmarks.internal.generate.Distribution;
import org.flowclust.benchmarks.internal.generate.Kind;
import org.flowclust.benchmarks.internal.generate.ScalingSeries;
import org.flowclust.benchmarks.internal.generate.Synthetic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes generated graphs as edge lists. */
@Command(name = "generate", description = "Writes generated graphs and their groups to a folder.")
final class GenerateCommand extends Subcommand {
  private static final Pattern EXPERIMENT =
      Pattern.compile("(noise|spacing|clusters|weights)-(\\d{1,7})-(gaussian|uniform|laplacian)");

  @Parameters(index = "0", paramLabel = "FOLDER", description = "Where to write them.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME",
      description = "A graph's name in the tables, such as lfr, synth-1m or noise-5000-gaussian.")
  private List<String> names = new ArrayList<>();

  @Override
  void run(Path scratch) throws IOException {
    Map<String, Supplier<Synthetic>> graphs = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      graphs.put(kind.toString(), () -> kind.graph(seed));
    }
    for (ScalingSeries size : ScalingSeries.values()) {
      graphs.put("synth-" + size, () -> size.graph(seed));
    }
    for (String name : names) {
      Matcher parts = EXPERIMENT.matcher(name);
      if (parts.matches()) {
        Experiment experiment = Experiment.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        Distribution shape = Distribution.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
        graphs.put(name, () -> experiment.graph(Integer.parseInt(parts.group(2)), shape, seed));
      }
    }
    for (Supplier<Synthetic> graph : GraphChoice.pick(graphs, names)) {
      print(graph.get().write(folder));
    }
  }
}
