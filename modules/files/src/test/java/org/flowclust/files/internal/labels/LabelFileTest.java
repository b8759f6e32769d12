package org.flowclust.files.internal.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of groups and terms, told by its content. */
class LabelFileTest {
  private static final String ONTOLOGY = "a\tP\tGO:1\ttransport, active\nb\tC\tGO:2\tnucleus\n";
  private static final List<String> NODES = List.of("a", "b", "c", "d");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\tx\nb\ty\n",
        "a x\nb y\n",
        "\uFEFFNode;Group\r\na;x\r\nb;y\r\n",
        "My groups\n\nid,class\na,x\nb,y\nc,\n",
        "group,node\nx,a\ny,b\n",
        "x\ta\ny\tb\n",
        "# groups\na,x\nb,y\n",
        "a \u00A0,x\n\u00A0 b,y\n",
        "id\tlabel\tcluster\tncut\na\tAnn\tx\t0.5\nb\tBob\ty\t0.5\n",
        "Id,Label,modularity_class,degree\na,Ann,x,3\nb,Bob,y,2\n",
        "Gene stable ID\tGO term accession\tGO term name\tGO domain\n"
            + "a\tGO:1\tx\tprocess\n"
            + "b\tGO:2\ty\tprocess\n"
            + "c\t\t\t\n",
        "Gene stable ID,Gene name,GO term accession,GO domain\n"
            + "ENSG1,a,x,process\n"
            + "ENSG2,b,y,process\n"
      })
  void aUsualTableGivesEachNodesLabel(String text) throws IOException {
    assertThat(read(text, null)).containsExactly("a=[x]", "b=[y]");
  }

  @Test
  void theLastOfSeveralUnnamedColumnsHoldsTheLabels() throws IOException {
    assertThat(read(ONTOLOGY, null)).containsExactly("a=[transport, active]", "b=[nucleus]");
  }

  @Test
  void aColumnCanBeChosenByNumberOrName() throws IOException {
    assertThat(read(ONTOLOGY, "3")).containsExactly("a=[GO:1]", "b=[GO:2]");
    assertThat(read("orf\taspect\tgo\tterm\n" + ONTOLOGY, "Aspect"))
        .containsExactly("a=[P]", "b=[C]");
    assertThatThrownBy(() -> read(ONTOLOGY, "5"))
        .hasMessageContaining("Give --column a number from 1 to 4");
  }

  @Test
  void semicolonsInsideALabelDoNotSeparateFields() throws IOException {
    assertThat(read("node,terms\na,x;y\nb,y;z\n", null)).containsExactly("a=[x;y]", "b=[y;z]");
    assertThat(read("a,x;y\nb,y;z\n", null)).containsExactly("a=[x;y]", "b=[y;z]");
  }

  @Test
  void aColumnOfTermsCountsThoughItsFirstRowsAreEmpty() throws IOException {
    String text =
        "Gene stable ID\tGene type\tGO term name\n"
            + "a\tlncRNA\t\n".repeat(150)
            + "b\tcoding\tx\n";
    assertThat(read(text, null)).containsExactly("b=[x]");
  }

  @Test
  void aListWithoutLabelsIsRefused() {
    assertThatThrownBy(() -> read("a\nb\n", null)).hasMessageContaining("one column");
  }

  @Test
  void gafIsMatchedByTheColumnThatFindsMostNodesAndSkipsDenials() throws IOException {
    String line =
        "SGD\tS%s\t%s\t%s\tGO:000000%s\tPMID:1\t%s\t\tP\tname\t%s\tgene\ttaxon:1\t20200101\tSGD\n";
    String gaf =
        String.format(line, 1, "a", "enables", 1, "IDA", "")
            + String.format(line, 1, "a", "NOT|enables", 2, "IDA", "")
            + String.format(line, 2, "ACT1", "", 3, "IEA", "b|END7")
            + String.format(line, 3, "c", "", 4, "ND", "");
    for (String header : List.of("", "!gaf-version: 2.2\n!\n")) {
      assertThat(read(header + gaf, null)).containsExactly("a=[GO:0000001]", "b=[GO:0000003]");
    }
  }

  @Test
  void gene2goGivesNamedTermsToGeneIds() throws IOException {
    String text =
        "#tax_id\tGeneID\tGO_ID\tEvidence\tQualifier\tGO_term\tPubMed\tCategory\n"
            + "9606\t1\tGO:0005576\tIDA\tlocated_in\textracellular region\t3\tComponent\n"
            + "9606\t2\tGO:0005576\tIDA\tNOT located_in\textracellular region\t3\tComponent\n";
    assertThat(read(text, null, List.of("1", "2", "9606")))
        .containsExactly("1=[extracellular region (GO:0005576)]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x\tna\ta\tb\tc\ny\t\tc,1.0\tzz\n", "x\ta\tb\tc\ny\tc\n"})
  void namedSetsMayOverlap(String text) throws IOException {
    assertThat(read(text, null)).containsExactly("a=[x]", "b=[x]", "c=[x, y]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\tb\nc\td\n", "a b\nd c\n"})
  void mclsOutputIsKnownUnderAnyName(String text) throws IOException {
    assertThat(read(text, null)).containsExactly("a=[0]", "b=[0]", "c=[1]", "d=[1]");
  }

  @Test
  void numbersOfGroupsAreNotTakenForNodes() throws IOException {
    List<String> nodes = List.of("0", "1", "2", "3");
    assertThat(read("0 0\n1 0\n2 1\n3 1\n", null, nodes))
        .containsExactly("0=[0]", "1=[0]", "2=[1]", "3=[1]");
    assertThat(read("0\t1\t3\n2\n", null, nodes))
        .containsExactly("0=[0]", "1=[0]", "2=[1]", "3=[0]");
  }

  @Test
  void noBreakSpacesAndSeparateAccentsStillMatch() throws IOException {
    assertThat(
            read(
                "New\u00A0York\tx\nLos Angeles\ty\nZoe\u0308\tz\n",
                null,
                List.of("New York", "Los\u00A0Angeles ", "Zoë")))
        .hasSize(3);
  }

  @Test
  void aPackedFileFromGephiIsMatchedByLabelsAndWarnsOfFewNodes(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("sets.gmt.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("x\tb\ta\tzz\n".getBytes(StandardCharsets.UTF_8));
    }
    LabelFile read =
        LabelFile.read(file, new NodeIndex(4, Integer::toString, NODES::get), Monitor.NONE);
    assertThat(read.byNode()).containsExactly(List.of("x"), List.of(), List.of(), List.of());
    assertThat(read.unmatched()).isOne();
    assertThat(read.remarks().warnings()).singleElement().asString().contains("only 1 node of 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Infomap\n# node_id module flow\n1 1 0.11\n2 1 0.12\n3 2 0.13\n4 2 0.14\n",
        "1 1 0.11\n2 1 0.12\n3 2 0.13\n4 2 0.14\n",
        "# path flow name node_id\n"
            + "1:1 0.3 \"a\" 1\n"
            + "1:2 0.2 \"b\" 2\n"
            + "2:1:1 0.3 \"c\" 3\n"
            + "2:1:2 0.2 \"d\" 4\n",
        "*Vertices 4\n1\n1\n2\n2\n"
      })
  void infomapsAndPajeksPartitionsAreRead(String text) throws IOException {
    assertThat(read(text, null, List.of("1", "2", "3", "4")))
        .containsExactly("1=[1]", "2=[1]", "3=[2]", "4=[2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#clustering method\tcluster number\tgene count\tprotein name\tdescription\n"
            + "MCL\t1\t2\ta\tx\n"
            + "MCL\t1\t2\tb\ty\n"
            + "MCL\t2\t2\tc\tz\n"
            + "MCL\t2\t2\t@d\tw\n",
        "Orthogroup\talpha\tbeta\n1\ta, b\t\n2\tc\t@d\n",
        "Cluster,Size,Quality,Members\n1,2,0.8,\"a b\"\n2,2,0.7,\"c @d\"\n",
        "\uFEFFid,label,cluster\r\n"
            + "\"a\",\"a\",1\r\n"
            + "\"b\",\"b\",1\r\n"
            + "\"c\",\"c\",2\r\n"
            + "\"'@d\",\"'@d\",2\r\n"
      })
  void theClustersOfStringOrthoFinderClusterOneAndOurOwnCsvAreRead(String text) throws IOException {
    assertThat(read(text, null, List.of("a", "b", "c", "@d")))
        .containsExactly("a=[1]", "b=[1]", "c=[2]", "@d=[2]");
  }

  @Test
  void aSynonymCountsOnlyForANodeThatNoGeneIsCalledAndOnlyOneGeneHas() throws IOException {
    String line =
        "DB\t%s\t%s\t\tGO:000000%d\tref\t%s\t\tP\tname\t%s\tprotein\ttaxon:1\t20200101\tDB\n";
    String text =
        String.format(line, "P1", "CAT", 1, "IDA", "")
            + String.format(line, "P2", "GLYAT", 2, "IDA", "CAT|YAL1|P40|DARK")
            + String.format(line, "P3", "IL9", 3, "IDA", "P40")
            + String.format(line, "P4", "DARK", 4, "ND", "");

    assertThat(read(text, null, List.of("CAT", "YAL1", "P40", "DARK", "P3")))
        .containsExactly("CAT=[GO:0000001]", "YAL1=[GO:0000002]", "P3=[GO:0000003]");
  }

  @Test
  void gpadsLinesWithoutDataGiveNoTerm() throws IOException {
    String text =
        "!gpad-version: 2.0\n"
            + "DB:a\t\tRO:1\tGO:0000001\tref\tECO:0000314\n"
            + "DB:b\t\tRO:1\tGO:0008150\tref\tECO:0000307\n";

    assertThat(read(text, null, List.of("a", "b"))).containsExactly("a=[GO:0000001]");
  }

  private static List<String> read(String text, String column) throws IOException {
    return read(text, column, NODES);
  }

  private static List<String> read(String text, String column, List<String> nodes)
      throws IOException {
    List<List<String>> labels =
        LabelFile.read(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                "txt",
                new Dialect(),
                new LabelTable.Choice(column, "--column"),
                new NodeIndex(nodes.size(), nodes::get, nodes::get),
                new Remarks("table.txt"))
            .byNode();
    return IntStream.range(0, nodes.size())
        .filter(node -> !labels.get(node).isEmpty())
        .mapToObj(node -> nodes.get(node) + "=" + labels.get(node))
        .collect(Collectors.toList());
  }
}
