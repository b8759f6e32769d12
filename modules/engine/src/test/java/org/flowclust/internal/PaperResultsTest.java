package org.flowclust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The {@code paper} preset gives the same clusters in every release. These are 1.1.0's. */
class PaperResultsTest {
  @ParameterizedTest(name = "{1} {2} on the {0} graph")
  @CsvFileSource(resources = "paper-results.csv", numLinesToSkip = 1)
  void staysAsReleased(String graph, Algorithm algorithm, String options, String labels) {
    assertThat(labels(graph, algorithm, options)).isEqualTo(labels);
  }

  /** The planted graph has weights, and the mesh has ties everywhere. */
  static String labels(String graph, Algorithm algorithm, String options) {
    Settings settings = Settings.of(algorithm).withPreset(Preset.PAPER);
    for (String option : options.split(" ")) {
      if (!option.equals("-")) {
        settings = settings.with(option.split("=")[0], option.split("=")[1]);
      }
    }
    Graphs edges = graph.equals("mesh") ? Graphs.mesh(11) : Graphs.planted(8, 15, 0.35, 0.03, 1);
    return Arrays.stream(edges.run(settings).clusters().labels())
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" "));
  }
}
