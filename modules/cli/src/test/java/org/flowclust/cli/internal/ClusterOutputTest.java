package org.flowclust.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.statistics.Clusters;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

class ClusterOutputTest {
  @TempDir Path folder;
  private Path input;

  /** A clique of four and a triangle with weights of 8, and two edges between them. */
  @BeforeEach
  void writeInput() throws IOException {
    input = folder.resolve("in.tsv");
    Files.writeString(
        input,
        "=a b 8\n=a c 8\n=a d 8\nb c 8\nb d 8\nc d 8\nx y 8\ny z 8\nx z 8\nd x 0.5\nc y 0.25\n"
            .replace(' ', '\t'));
  }

  private static GraphModel open(Path project) {
    Gephi.projects().getAllProjects().forEach(Gephi.projects()::removeProject);
    Gephi.projects().openProject(project.toFile());
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel();
  }

  @Test
  void theTableHasARowForEachClusterAndTheNodesStillGoToStandardOutput() throws IOException {
    Path tsv = folder.resolve("clusters.tsv");
    Path csv = folder.resolve("clusters.csv");

    Run run =
        Run.of(input, "-a", "mcl", "--cluster-table", tsv, "--cluster-table", csv).succeeded();

    assertThat(run.clusters()).hasSize(2);
    List<String> rows = Files.readAllLines(tsv);
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).startsWith("cluster\tname\tsize\tncut\tmodularity\tdensity\t");
    assertThat(rows.get(1))
        .startsWith("0\t'=a, b, c\t4\t" + 0.75 / 96.75 + "\t")
        .endsWith("#2878d7");
    assertThat(Files.readAllLines(csv).get(2)).startsWith("1,\"x, y, z\",3,");
  }

  @Test
  void aConfidenceAndAMethodsOwnFiguresStandOnceEach() throws IOException {
    Path table = folder.resolve("clusters.tsv");

    Run.of(input, "--confidence", "--cluster-table", table).succeeded();
    assertThat(Files.readAllLines(table).get(0)).containsOnlyOnce("confidence");
    assertThat(Double.parseDouble(Files.readAllLines(table).get(1).split("\t")[6]))
        .isBetween(0.9, 1.0);

    Run.of(input, "-a", "mcode", "--cluster-table", table).succeeded();
    assertThat(Files.readAllLines(table).get(0))
        .containsOnlyOnce("density")
        .endsWith("rank\tscore\tseed");
  }

  @Test
  void termsNameTheClusters() throws IOException {
    Path table = folder.resolve("clusters.tsv");

    Run.of(
            Run.graph("ring-of-cliques.tsv"),
            "--enrich",
            Run.graph("ring-of-cliques.truth.tsv"),
            "--cluster-table",
            table)
        .succeeded();

    assertThat(Files.readAllLines(table).subList(1, 9))
        .map(row -> row.split("\t"))
        .allMatch(cells -> cells[1].equals(cells[9]) && cells[10].equals("6"));
  }

  @Test
  void theGraphOfClustersIsWrittenBesideTheGraphOfNodes() throws IOException {
    Path nodes = folder.resolve("nodes.gephi");
    Path clusters = folder.resolve("clusters.gephi");
    Path gexf = folder.resolve("clusters.gexf");
    Path png = folder.resolve("clusters.png");

    Run.of(
            input,
            "-a",
            "mcl",
            "--cluster-graph",
            gexf,
            "--cluster-graph",
            clusters,
            "--cluster-graph",
            png,
            "-o",
            nodes)
        .succeeded();

    assertThat(open(nodes).getGraph().getNodeCount()).isEqualTo(7);
    GraphModel overview = open(clusters);
    assertThat(overview.getGraph().getEdges().toArray()[0].getWeight()).isEqualTo(0.75);
    assertThat(overview.getGraph().getNode("1").getAttribute("members")).isEqualTo(3);
    assertThat(Files.readString(gexf)).contains("label=\"x, y, z\"", "weight=\"0.75\"");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isPositive();
  }

  private Path namedProject() {
    Path project = folder.resolve("named.gephi");
    Run.of(input, "-a", "mcl", "-o", project).succeeded();
    Clusters clusters = new Clusters(open(project), "mcl_cluster");
    clusters.recolour(clusters.rename(clusters.list().get(1), "Mine"), new Color(0x123456));
    Project current = Gephi.projects().getCurrentProject();
    Gephi.projects().saveProject(current, project.toFile());
    return project;
  }

  @Test
  void aProjectsNamesAndColoursFollowThroughTheCommand() throws IOException {
    Path project = namedProject();
    Path table = folder.resolve("clusters.tsv");
    Path again = folder.resolve("again.gephi");

    Run.of(project, "-a", "mcl", "--cluster-table", table, "-o", again).succeeded();

    assertThat(Files.readAllLines(table).get(2)).startsWith("1\tMine\t").endsWith("#123456");
    assertThat(new Clusters(open(again), "mcl_cluster").list().get(1).getName()).isEqualTo("Mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml"})
  void namesAndColoursFollowFromAnExportedGraph(String form) throws IOException {
    Path exported = folder.resolve("exported." + form);
    Run.of(namedProject(), "-a", "mcl", "-o", exported).succeeded();
    Path table = folder.resolve("clusters.tsv");
    Path again = folder.resolve("again.gexf");

    Run.of(exported, "-a", "mcl", "--column", "later", "--cluster-table", table, "-o", again)
        .succeeded();

    assertThat(Files.readAllLines(table).get(2)).startsWith("1\tMine\t").endsWith("#123456");
    assertThat(Files.readString(again))
        .contains("for=\"later_cluster_name\" value=\"Mine\"")
        .doesNotContain("_name2");
  }

  @Test
  void aProjectOfALaterFormatKeepsItsNamesAndColours() throws IOException {
    Path project = namedProject();
    try (FileSystem zip = FileSystems.newFileSystem(project, (ClassLoader) null)) {
      Path entry = zip.getPath("Workspace_1_flowclust_xml");
      assertThat(entry).content().contains("format=\"3\"");
      Files.writeString(entry, Files.readString(entry).replace("format=\"3\"", "format=\"99\""));
    }
    Path table = folder.resolve("clusters.tsv");

    Run.of(project, "-a", "mcl", "--cluster-table", table).succeeded();

    assertThat(Files.readAllLines(table).get(2)).startsWith("1\tMine\t").endsWith("#123456");
  }

  @Test
  void aMethodThatFindsNoClusterGivesEmptyOutputs() throws IOException {
    Path table = folder.resolve("clusters.tsv");
    Path svg = folder.resolve("clusters.svg");

    Run.of(
            input,
            "-a",
            "k-components",
            "--connectivity",
            9,
            "--cluster-table",
            table,
            "--cluster-graph",
            svg)
        .succeeded();

    assertThat(Files.readAllLines(table)).hasSize(1);
    assertThat(Files.readString(svg)).contains("</svg>");
  }

  @Test
  void aWrongNameIsRefusedBeforeTheRun() {
    Path table = folder.resolve("same.tsv");

    Run.of(input, "--cluster-table", folder.resolve("x.gexf"))
        .refused("--cluster-table", ".tsv, .csv");
    Run.of(input, "--cluster-graph", table).refused("--cluster-graph", ".graphml");
    Run.of(input, "--cluster-table", table, "-o", table).refused("named twice");
    Run.of(input, "--cluster-table", input).refused("never overwritten");
  }
}
