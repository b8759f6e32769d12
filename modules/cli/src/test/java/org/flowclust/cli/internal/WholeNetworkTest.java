package org.flowclust.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of nodes, time, direction and kinds, from the input to the outputs. */
class WholeNetworkTest {
  private static final String EDGES = "Source,Target\n1,2\n2,3\n1,3\n4,5\n5,6\n4,6\n3,4\n";
  private static final String NODES =
      "Id,Label,team\n1,Ann,x\n2,Bob,x\n3,Cy,x\n4,Di,y\n5,Ed,y\n6,Fay,y\n7,Hermit,z\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String asGexf(Object... arguments) throws IOException {
    Path gexf = folder.resolve("out.gexf");
    Run.summary(folder, Stream.concat(Stream.of(arguments), Stream.of("-o", gexf)).toArray());
    return Files.readString(gexf);
  }

  @Test
  void aTableOfNodesGivesLabelsColumnsAndLoneNodes() throws IOException {
    Path edges = file("edges.csv", EDGES);
    Path nodes = file("nodes.csv", NODES);
    Run run = Run.of(edges, "--nodes", nodes, "--compare", "team").succeeded();

    assertThat(run.out).contains("1\tAnn\t", "7\tHermit\t2");
    assertThat(run.err).contains("Joined 6 nodes by the ids in column \"Id\"", "AMI 1.000");
    assertThat(asGexf(edges, "--nodes", nodes)).contains("label=\"Hermit\"", "title=\"team\"");
    Run.of(edges, "--nodes", nodes, "-o", nodes).refused("nodes.csv");
    Run.of(edges, "--nodes", file("other.csv", "Id,team\nu,x\nv,y\n"))
        .refused("other.csv", "ids such as \"1\"");
    Run.of(nodes).refused("table of nodes", "--nodes");
  }

  @ParameterizedTest
  @CsvSource({"Vertices,Edges", "Elements,Connections", "Nodes,Sheet2"})
  void aWorkbooksSheetsOfNodesAndEdgesAreFound(String nodes, String edges) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (Workbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      fill(book.createSheet(nodes), NODES);
      fill(book.createSheet(edges), EDGES + ",,cleared");
      book.write(out);
    }
    Run run = Run.of(file).succeeded();

    assertThat(run.out)
        .isEqualTo(Run.of(file("edges.csv", EDGES), "--nodes", file).succeeded().out)
        .contains("7\tHermit");
    assertThat(run.err).doesNotContain("not \"");
    assertThat(Run.of(file, "--sheet", edges).succeeded().out).doesNotContain("Hermit");
  }

  private static void fill(Sheet sheet, String text) {
    for (String line : text.split("\n")) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String cell : line.split(",")) {
        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
      }
    }
  }

  @Test
  void timeAndDirectionReachAGraphFileAndComeBackFromIt() throws IOException {
    Path edges =
        file(
            "years.csv",
            "Source,Target,Type,Year\na,b,Directed,2001\na,b,Directed,2002\nb,c,Directed,2003\n");

    assertThat(asGexf(edges))
        .contains("defaultedgetype=\"directed\"", "timestamp=\"2001.0\"", "timestamp=\"2002.0\"");
    for (Path input : List.of(edges, folder.resolve("out.gexf"))) {
      assertThat(Run.of(input).succeeded().err)
          .contains("direction of 3 edges", "from 2001 to 2003");
    }
  }

  @Test
  void weightsThatVaryReachAGraphFileWithTheirDates() throws IOException {
    Path edges =
        file(
            "w.csv",
            "Source,Target,Weight\n"
                + "a,b,\"<[2020-01-01, 5.0]; [2021-01-01, 2.0]>\"\n"
                + "b,c,\"<[2021-01-01, 3.0]>\"\n");

    assertThat(asGexf(edges))
        .contains("timeformat=\"date\"", "value=\"2.0\" timestamp=\"2021-01-01\"");
    assertThat(Run.of(folder.resolve("out.gexf")).succeeded().out)
        .isEqualTo(Run.of(edges).succeeded().out);
  }

  @Test
  void theFilesOwnWeightStaysInAGraphFileWhateverTheRunUsed() throws IOException {
    Path edges = file("two.csv", "Source,Target,Weight,calls\na,b,2.5,7\nb,c,4,9\n");

    assertThat(asGexf(edges, "--weight", "calls"))
        .contains("weight=\"2.5\"", "title=\"calls\"")
        .doesNotContain("weight 2");
  }

  @Test
  void bioGridsEntrezIdsJoinWithGene2go() throws IOException {
    Path edges =
        file(
            "tab3.txt",
            "Entrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A"
                + "\tOfficial Symbol Interactor B\tExperimental System\n"
                + "6416\t88\tMAP2K4\tACTN2\tTwo-hybrid\n");
    String line = "9606\t%d\tGO:0030239\tIDA\t-\tassembly\t-\tProcess\n";
    Path terms = file("gene2go", String.format(line, 6416) + String.format(line, 88));

    assertThat(
            Run.summary(folder, edges, "--compare", terms)
                .getAsJsonObject("comparison")
                .get("compared")
                .getAsInt())
        .isEqualTo(2);
  }
}
