package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script and the output that docs/toolkit.md shows. */
class ToolkitExampleTest {
  private static final Path ROOT = Path.of(System.getProperty("flowclust.root"));
  private static final Path PROJECT = ROOT.resolve("docs/toolkit-example");
  private static final Path SCRIPT = PROJECT.resolve("src/main/java/Example.java");

  @Test
  void theScriptPrintsWhatThePageSaysAndEndsByItself(@TempDir Path folder) throws Exception {
    Path printed = folder.resolve("printed.txt");
    Path errors = folder.resolve("errors.txt");
    Path gexf = folder.resolve("friends.gexf");
    Process script =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-classpath",
                System.getProperty("java.class.path"),
                SCRIPT.toString(),
                PROJECT.resolve("friends.abc").toString(),
                gexf.toString())
            .redirectOutput(printed.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(script.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      script.destroyForcibly();
    }

    assertThat(script.exitValue()).as(Files.readString(errors)).isZero();
    assertThat(Files.readString(printed)).isEqualToNormalizingNewlines(block("text"));
    assertThat(Files.readString(gexf)).contains("mlr_mcl_cluster", "viz:color");
  }

  @Test
  void thePageQuotesTheScript() throws IOException {
    assertThat(Files.readString(SCRIPT)).containsIgnoringWhitespaces(block("java"));
  }

  @Test
  void theExampleAndTheInstallPageNameThisVersion() throws IOException {
    String version = System.getProperty("flowclust.version");

    assertThat(Files.readString(PROJECT.resolve("pom.xml")))
        .containsIgnoringWhitespaces("flowclust-statistics</artifactId><version>" + version + "<");
    assertThat(Files.readString(ROOT.resolve("docs/gephi.md")))
        .contains("flowclust-plugin-" + version + ".nbm");
  }

  private static String block(String language) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/toolkit.md"));
    return page.split("```" + language + "\n")[1].split("```")[0];
  }
}
