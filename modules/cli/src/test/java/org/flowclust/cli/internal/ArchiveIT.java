package org.flowclust.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked outside the checkout and run as a process. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  /** Writes 30,000 edges, whose table is larger than a pipe's buffer. */
  private static final String MANY_PAIRS =
      "awk 'BEGIN { for (i = 0; i < 30000; i++) print i, -i - 1 }' > pairs.txt\n";

  @TempDir static Path installed;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws Exception {
    home = Shell.unpackArchive(Files.createDirectory(installed.resolve("my programs")));
    Files.createSymbolicLink(
        installed.resolve("flowclust"), installed.relativize(home.resolve("bin/flowclust")));
    Shell.run(installed, "./flowclust --version").succeeded();
  }

  @Test
  void itRunsTheMainJobThroughALinkFromAnotherFolder() throws Exception {
    Run run =
        run("flowclust \"$GRAPHS/les-miserables.tsv\" -o a.gexf -o a.gephi -o a.pdf -o a.png -o"
                + " a.html; flowclust a.gexf -q")
            .succeeded();
    assertThat(run.out).hasLineCount(78).isEqualTo(Run.of(Run.graph("les-miserables.tsv")).out);
    assertThat(run.err)
        .startsWith("MLR-MCL found")
        .contains("What ran: MLR-MCL, refined", "better than chance")
        .hasLineCount(5);
    assertThat(Files.readString(folder.resolve("a.gexf"))).contains("mlr_mcl_cluster");
    assertThat(run("flowclust --version").out).isEqualTo("FlowClust " + Shell.VERSION + "\n");
  }

  @Test
  void everyLibraryHasItsLicenceListedAndNoneIsADatabaseDriver() throws IOException {
    List<String> listed =
        List.of(Files.readString(home.resolve("licences/THIRD-PARTY.txt")).split("\\s+"));
    for (String jar : Run.namesIn(home.resolve("lib"))) {
      if (jar.endsWith(".jar") && !jar.startsWith("flowclust-")) {
        assertThat(listed)
            .contains(
                jar.replaceAll("^(org-netbeans|org-openide)-.*", "$1-*").replaceAll("-\\d.*", ""));
        try (ZipFile zip = new ZipFile(home.resolve("lib").resolve(jar).toFile())) {
          assertThat(zip.getEntry("META-INF/services/java.sql.Driver")).isNull();
        }
      }
    }
    assertThat(home.resolve("LICENSE")).exists();
    assertThat(Files.readString(home.resolve("bin/flowclust.cmd")))
        .contains("flowclust-cli.jar\" %*\r\n");
  }

  @Test
  void theApiHasSourcesAndJavadocWithoutInternalPackages() throws IOException {
    for (String module : List.of("engine", "statistics")) {
      String stem =
          Run.ROOT
              .resolve("modules/" + module + "/target/flowclust-" + module + "-" + Shell.VERSION)
              .toString();
      assertThat(Path.of(stem + "-sources.jar")).isNotEmptyFile();
      try (ZipFile zip = new ZipFile(stem + "-javadoc.jar")) {
        assertThat(zip.stream().map(ZipEntry::getName))
            .anyMatch(name -> name.endsWith("package-summary.html"))
            .noneMatch(name -> name.contains("internal"));
      }
    }
  }

  @Test
  void anEdgeListLoadsNoGephiAwtOrNetBeansClassAndUsesTheClassArchive() throws Exception {
    // Java 17 archives no class from a folder with a space in its name.
    Path plain = Shell.unpackArchive(folder);
    run("JAVA_OPTS=-Xlog:class+load:file=classes.log "
            + plain
            + "/bin/flowclust \"$GRAPHS/planted.tsv\" -o a.tsv -o a.json -o a.mcl -o a.csv")
        .succeeded();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(
            line -> line.contains("org.flowclust.cli.internal.Job source: shared objects file"))
        .noneMatch(
            line ->
                line.matches(
                    ".*] (org\\.gephi|org\\.openide|org\\.netbeans|java\\.awt|javax\\.swing)\\..*"));
  }

  @Test
  void namesAndNumbersDoNotDependOnTheLocale() throws Exception {
    Run run =
        run("printf 'Zoë\\t東京\\n"
                + "I\\tJ\\n"
                + "' > 'réseau 1.tsv'\n"
                + "LC_ALL=C JAVA_OPTS='-Duser.language=tr -Duser.country=TR -XX:+UseSerialGC'"
                + " flowclust 'réseau 1.tsv' -o 'résultat.tsv'\n"
                + "cat 'résultat.tsv'; rm r*.tsv")
            .succeeded();
    assertThat(run.out).contains("\n東京\t東京\t1\t0\t0.25\n");
    assertThat(run.err).contains("Modularity 0.500");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    // Pairs alone would get the warning that they may be a table of nodes.
    Run run =
        run(MANY_PAIRS + "printf 'x y\\ny z\\n' >> pairs.txt; flowclust pairs.txt -q | head -n 1")
            .succeeded();
    assertThat(run.out).hasLineCount(1);
    assertThat(run.err).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theFileOnStandardInputIsNotOverwritten() throws Exception {
    run("echo 'a b' > in.tsv; flowclust - -o in.tsv < in.tsv").refused("never overwritten");
  }

  @Test
  void aWriteThatFailsHalfwayLeavesEveryEarlierOutput() throws Exception {
    // A limit on the size of files stands in for a full disk. The table fits, and the graph does
    // not.
    Run run =
        run(
            "echo earlier | tee a.tsv > a.gexf; ulimit -f 32; flowclust \"$GRAPHS/planted.tsv\" -o"
                + " a.tsv -o a.gexf");
    assertThat(run.exit).isEqualTo(1);
    assertThat(run.err).contains("a.gexf could not be written").hasLineCount(1);
    assertThat(Run.namesIn(folder))
        .containsExactlyInAnyOrder("a.tsv", "a.gexf")
        .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("earlier"));
  }

  @Test
  void anInterruptLeavesTheEarlierOutputAndNoPartOfTheNew() throws Exception {
    // Nobody reads the pipe, so the command waits there with its table written but not renamed.
    Run run =
        run(
            "echo earlier > a.tsv; mkfifo b.json; flowclust \"$GRAPHS/karate.tsv\" -o a.tsv -o"
                + " b.json &\n"
                + "until grep -qs cluster .flowclust-*; do kill -0 $!; sleep 0.1; done; kill $!;"
                + " wait $!");
    assertThat(run.exit).isEqualTo(143);
    assertThat(Run.namesIn(folder)).containsExactlyInAnyOrder("a.tsv", "b.json");
    assertThat(folder.resolve("a.tsv")).hasContent("earlier");
  }

  @Test
  void aSmallHeapGivesAClearRefusal() throws Exception {
    String small = "export JAVA_OPTS=-Xmx32m\n";
    run(small + "head -c 50000000 /dev/zero | tr '\\0' x | gzip -1 > a.gz; flowclust a.gz")
        .refused("longer than 1 MB");
    Run run =
        run(
            small
                + "awk 'BEGIN { for (i = 0; i < 900000; i++) print i, i + 1 }' > big.txt; flowclust"
                + " big.txt");
    assertThat(run.exit).isEqualTo(1);
    assertThat(run.err).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  private Run run(String script) throws Exception {
    return Shell.run(
        folder,
        "PATH='" + installed + "':$PATH GRAPHS='" + home.resolve("test-graphs") + "'\n" + script);
  }
}
