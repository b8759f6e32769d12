package org.flowclust.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the measuring sub-commands share: a seed, a scratch folder and the two streams. */
abstract class Subcommand implements Callable<Integer> {
  @Option(names = "--seed", description = "Seed of the generated graphs (default: 1).")
  long seed = 1;

  @Spec private CommandSpec spec = CommandSpec.create();

  /** Does the work. The folder is deleted afterwards. */
  abstract void run(Path scratch) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Path scratch = Files.createTempDirectory("flowclust-benchmarks");
    try {
      run(scratch);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).collect(Collectors.toList())) {
          Files.delete(file);
        }
      }
    }
    return 0;
  }

  final void print(Object result) {
    spec.commandLine().getOut().println(result);
  }

  final void note(String progress) {
    spec.commandLine().getErr().println(progress);
  }
}
