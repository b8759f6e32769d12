package org.flowclust.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.flowclust.benchmarks.internal.contend.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the sub-commands on tiny graphs. No time is ever compared. */
class BenchmarksTest {
  private static final String LAUNCHER = "modules/benchmarks/run ";

  @TempDir private Path folder;
  private final StringWriter notes = new StringWriter();
  private final StringWriter out = new StringWriter();

  /** Two cliques of 6 and a bridge. Split at the bridge, modularity is 30/31 − ½ = 0.468. */
  @BeforeEach
  void writeCliques() throws IOException {
    List<String> edges = new ArrayList<>(List.of("5\t6"));
    List<String> truth = new ArrayList<>();
    for (int a = 0; a < 12; a++) {
      truth.add(a + "\t" + (a < 6 ? "left" : "right"));
      for (int b = a + 1; b < 12 && b / 6 == a / 6; b++) {
        edges.add(a + "\t" + b);
      }
    }
    Files.write(folder.resolve("cliques.tsv"), edges);
    Files.write(folder.resolve("cliques.truth.tsv"), truth);
  }

  /** Runs a command in which @ stands for the test's folder. */
  private int execute(String command) {
    String[] words = command.split(" ");
    for (int at = 0; at < words.length; at++) {
      words[at] = words[at].replace("@", folder.toString());
    }
    return Benchmarks.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(notes, true))
        .execute(words);
  }

  /** Returns the rows of the table that a command prints. */
  private List<List<String>> rows(String command) {
    assertThat(execute(command)).as(notes.toString()).isZero();
    return out.toString()
        .lines()
        .filter(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> List.of(line.substring(1).strip().split("\\s*\\|\\s*")))
        .collect(Collectors.toList());
  }

  @Test
  void everyRunOfTrustSplitsTheCliquesWithEverySeed() {
    List<List<String>> rows = rows("trust @");

    assertThat(rows)
        .hasSize(14)
        .allMatch(row -> row.subList(5, 8).stream().allMatch("1.000"::equals));
    assertThat(rows.get(1)).startsWith("cliques", "default", "found", "2", "0.468");
  }

  @Test
  void complexesAreFoundWholeInUnalteredCliques() throws IOException {
    Files.writeString(folder.resolve("known.txt"), "a b c d e\nf g h i j\nk\tl\tm\tn\to\n");
    List<List<String>> rows =
        rows(
            "complexes @/known.txt --added 0 --deleted 0,100 --algorithms mcl,sr_mcl,k_blocks"
                + " --plot @/plot.png");
    assertThat(rows.subList(0, 3))
        .containsExactly(
            List.of("MCL", "0.00", "1.00"),
            List.of("SR-MCL", "0.00", "1.00"),
            List.of("k-blocks", "0.00", "1.00"));
    assertThat(ImageIO.read(folder.resolve("plot.png").toFile())).isNotNull();
  }

  @Test
  void complexesCountOnlyTheirMembersInANetwork() throws IOException {
    Files.writeString(folder.resolve("known.txt"), "0 1 2 stranger\n6 7 other\n");
    // One complex counts. Its accuracy is 1, its overlap 9/18, and one of two clusters matches.
    assertThat(rows("complexes @/known.txt @/cliques.tsv --algorithms mcl"))
        .containsExactly(List.of("MCL", "1.500 (0.67)"));
  }

  @Test
  void alteredCliquesHaveTheStatedNumberOfEdges() throws IOException {
    Files.writeString(folder.resolve("known.txt"), "a b c d e\nf g h i j\n");
    rows("complexes @/known.txt --added 50 --deleted 20 --algorithms mcl");
    assertThat(notes.toString()).contains("26 edges");
    assertThat(execute("complexes @/known.txt --added 200")).isEqualTo(2);
  }

  @Test
  void layoutTimesTheDefaultClusters() {
    List<String> row = rows("layout @").get(0);
    assertThat(row).startsWith("cliques", "12", "31", "2");
    assertThat(Double.parseDouble(row.get(5))).isBetween(0.1, 2.0);
  }

  @Test
  void qualityMeasuresEachRunBesideLeiden() {
    assertThat(rows("quality @ --runs pacco/communities"))
        .containsExactly(
            List.of("cliques", "Leiden", "2", "50%", "0.468", "1.000", "1.000"),
            List.of("cliques", "pacco/communities", "2", "50%", "0.468", "1.000", "1.000"));
  }

  @Test
  void compareReadsTheClustersOfBothStatistics() {
    List<List<String>> rows = rows("compare @ --rows statistic --seconds 0");
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0))
        .startsWith("cliques", "Default statistic", "Gephi's Modularity")
        .endsWith("2 / 2", "0.468 / 0.468", "1.000 / 1.000", "1.000");
  }

  @Test
  void compareReadsTheClustersOfMclAndGpmetis() {
    assumeTrue(Programs.installed("mcl") && Programs.installed("gpmetis"), "Needs mcl and metis.");
    List<List<String>> rows = rows("compare @ --rows mcl,pacco --planted 4 --seconds 0");
    assertThat(rows.get(0)).endsWith("2 / 2", "0.468 / 0.468", "1.000 / 1.000", "1.000");
    assertThat(rows.get(1)).contains("4 / 4").endsWith("1.000 / 1.000", "1.000");
  }

  @Test
  void paccoPrintsAndDrawsAnExperiment() throws IOException {
    List<List<String>> rows =
        rows("pacco --experiments clusters --distributions uniform --values 3,4 --plot @/ami.png");
    assertThat(rows).hasSize(2);
    assertThat(rows.get(1)).startsWith("clusters-4-uniform", "1.000", "1.000");
    assertThat(ImageIO.read(folder.resolve("ami.png").toFile()).getWidth()).isEqualTo(400);
  }

  @Test
  void scalingPrintsAndDrawsASize() {
    List<List<String>> rows =
        rows("scaling --sizes 10k --presets modules --no-gpmetis --seconds 0 --plot @/time.png");
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0)).startsWith("synth-10k", "MLR-MCL, modules", "319,383");
    assertThat(folder.resolve("time.png")).isNotEmptyFile();
  }

  @Test
  void growthTimesTheChosenMethodsAndTheLayout() {
    assertThat(rows("growth --nodes 50 --algorithms mcode --seconds 0"))
        .extracting(row -> row.get(0))
        .containsExactly("MCODE", "Cluster Layout");
  }

  @Test
  void profileHasARowForEachStep() {
    assertThat(rows("profile @ --seconds 0"))
        .hasSize(7)
        .allMatch(row -> row.get(1).matches("\\d+ / \\d+"));
  }

  @Test
  void generateWritesAnEdgeListAndItsGroups() throws IOException {
    assertThat(execute("generate @ noise-10-uniform")).isZero();
    assertThat(Files.readAllLines(folder.resolve("noise-10-uniform.tsv"))).hasSize(17_160);
    assertThat(Files.readAllLines(folder.resolve("noise-10-uniform.truth.tsv"))).hasSize(1000);
  }

  @Test
  void anUnknownGraphIsRefusedWithTheNamesThatExist() {
    assertThat(execute("quality @ --graphs karate")).isEqualTo(2);
    assertThat(notes.toString()).contains("There is no karate. Choose from cliques.");
  }

  @Test
  void aPlotThatCannotBeWrittenIsRefusedBeforeTheRun() {
    assertThat(execute("scaling --plot @/missing/time.png")).isEqualTo(2);
    assertThat(notes.toString()).contains("missing").doesNotContain("Generating");
  }

  @Test
  void everyCommandInTheDocsIsAccepted() throws IOException {
    List<String> commands = new ArrayList<>();
    for (String page : List.of("benchmarks.md", "pacco.md")) {
      Files.readAllLines(Path.of(System.getProperty("flowclust.root"), "docs", page)).stream()
          .filter(line -> line.startsWith(LAUNCHER))
          .forEach(line -> commands.add(line.substring(LAUNCHER.length())));
    }
    assertThat(commands)
        .isNotEmpty()
        .allMatch(line -> Benchmarks.commandLine().parseArgs(line.split(" ")).hasSubcommand());
  }
}
