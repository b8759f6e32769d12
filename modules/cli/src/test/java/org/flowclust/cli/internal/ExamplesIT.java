package org.flowclust.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every line with ./flowclust in a fenced block of the README and the docs, and the examples
 * of --help. Lines run in order in one folder, so one may read what an earlier one wrote. The
 * public graphs are $DATA, and a line that names them runs only if the build does.
 */
@DisabledOnOs(OS.WINDOWS)
class ExamplesIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^ *```(?:sh|bash|shell|console)?\\n(.*?)^ *```$|^ *```.*?^ *```$");
  private static final Pattern PUBLIC_DATA = Pattern.compile("\\$\\{?DATA");
  private static final String SHARED = System.getProperty("flowclust.shared", "");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyExampleRuns() throws IOException {
    Path home = Shell.unpackArchive(folder);
    Files.createSymbolicLink(home.resolve("flowclust"), Path.of("bin/flowclust"));
    if (!SHARED.isEmpty()) {
      Files.createSymbolicLink(folder.resolve("shared"), Path.of(SHARED).toAbsolutePath());
    }
    List<String> examples = new ArrayList<>();
    try (Stream<Path> pages =
        Stream.concat(
            Stream.of(Run.ROOT.resolve("README.md")),
            Files.list(Run.ROOT.resolve("docs")).sorted())) {
      for (Path page :
          pages
              .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
              .collect(Collectors.toList())) {
        examples.addAll(examplesIn(Files.readString(page)));
      }
    }
    assertThat(examples).as("examples in the docs").isNotEmpty();
    Run.of("--help")
        .out
        .lines()
        .filter(line -> line.startsWith("  flowclust "))
        .forEach(line -> examples.add("./" + line.strip()));
    return examples.stream()
        .distinct()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example,
                    () -> {
                      assumeTrue(
                          !SHARED.isEmpty() || !PUBLIC_DATA.matcher(example).find(),
                          "The public graphs are not named");
                      Run run = Shell.run(home, "export DATA=../shared/graphs\n" + example);
                      assertThat(run.exit).as("%s%n%s", example, run.err).isZero();
                    }));
  }

  private static List<String> examplesIn(String page) {
    List<String> examples = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      if (block.group(1) != null) {
        block
            .group(1)
            .replace("\\\n", "")
            .lines()
            .map(line -> line.strip().replaceFirst("^\\$ ", ""))
            .filter(line -> line.contains("./flowclust ") && !line.startsWith("#"))
            .forEach(examples::add);
      }
    }
    return examples;
  }
}
