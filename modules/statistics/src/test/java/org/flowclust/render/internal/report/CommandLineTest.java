package org.flowclust.render.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowclust.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static String shown(String input, Settings settings) {
    Html html = new Html();
    new CommandLine(input, settings).write(html);
    return new ShownReport(html.toString()).text().strip();
  }

  @Test
  void namesOnlyWhatShapesTheResultAndDiffersFromTheDefaults() {
    assertThat(shown("a.tsv", Runs.MCL.withInflation(1.5).withUseWeights(false).withThreads(3)))
        .isEqualTo("./flowclust a.tsv --algorithm mcl --inflation 1.5 --no-weights");
  }

  @Test
  void keepsValuesFromBeingReadAsOptions() {
    assertThat(shown("-a.tsv", Runs.MCL.withWeightColumn("@w").withSeed(-1)))
        .isEqualTo("./flowclust ./-a.tsv --algorithm mcl --weight='@w' --seed=-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O'Neil's weight",
        "$(echo a) `echo b` $HOME !! * ~ \\ \" ; #",
        "two  spaces",
        "line\nend\t7'",
        "Zoë\u00A0\uD83D\uDE00",
        "<b>&amp;file:"
      })
  void aShellReadsTheShownCommandBackAsTheSameWords(String name) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "needs bash");
    String command = shown(name, Runs.MCL.withWeightColumn(name));
    Process bash = new ProcessBuilder("/bin/bash").redirectErrorStream(true).start();
    try (OutputStream script = bash.getOutputStream()) {
      script.write(("printf '[%s]' " + command + "\n").getBytes(StandardCharsets.UTF_8));
    }
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("[./flowclust][" + name + "][--algorithm][mcl][--weight][" + name + "]");
  }
}
