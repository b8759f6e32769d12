package org.flowclust.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished run of the command. */
final class Run {
  static final Path ROOT = Path.of(System.getProperty("flowclust.root"));

  final int exit;
  final String out;
  final String err;

  Run(int exit, String out, String err) {
    this.exit = exit;
    this.out = out;
    this.err = err;
  }

  /** Runs the command in this process. */
  static Run of(Object... arguments) {
    return piped(new byte[0], arguments);
  }

  static Run piped(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, UTF_8));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs the command with a JSON output in a folder, and returns that. */
  static JsonObject summary(Path folder, Object... arguments) throws IOException {
    Path json = folder.resolve("summary.json");
    of(Stream.concat(Arrays.stream(arguments), Stream.of("-o", json)).toArray()).succeeded();
    return JsonParser.parseString(Files.readString(json)).getAsJsonObject();
  }

  static Path graph(String name) {
    return ROOT.resolve("test-graphs").resolve(name);
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toList());
    }
  }

  Run succeeded() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  /** Asserts the exit code of bad input, and a message of one line with these parts. */
  void refused(String... parts) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(err)
        .startsWith("flowclust: ")
        .contains(parts)
        .hasLineCount(1)
        .doesNotContain("Exception");
    assertThat(out).isEmpty();
  }

  /** Returns the clusters in the table on standard output, as sets of ids. */
  Set<Set<String>> clusters() {
    succeeded();
    Map<String, Set<String>> members =
        out.lines()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(
                Collectors.groupingBy(
                    row -> row[2],
                    TreeMap::new,
                    Collectors.mapping(row -> row[0], Collectors.toSet())));
    return Set.copyOf(members.values());
  }
}
