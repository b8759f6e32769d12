package org.flowclust.files.internal.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTableTest {
  private final Remarks remarks = new Remarks("nodes.csv");
  private final GraphData graph = new GraphData(remarks);

  NodeTableTest() {
    List.of("ann", "bob", "@cy").forEach(graph::node);
  }

  private boolean join(String text) throws IOException {
    return new NodeTable(
            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
            new Dialect(),
            graph,
            remarks)
        .join();
  }

  private List<Object> column(String name) {
    return IntStream.range(0, graph.nodeCount())
        .mapToObj(graph.nodes.find(name).orElseThrow()::value)
        .collect(Collectors.toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Id,Label,age\nann,Ann,31\nbob,,45.5\n@cy,Cy,\ndi,Di,9\n",
        "\uFEFFage;Label;Id\r\n31;Ann;ann\r\n45,5;;bob\r\n;Cy;\"'@cy\"\r\n9;Di;di\r\n",
        "Our pupils\n\nPupil\tLabel\tage\nann\tAnn\t31\nbob\t\t45.5\n@cy\tCy\ndi\tDi\t9\n",
        "\tDo Not Edit\n"
            + "Vertex\tID\tLabel\tage\tSize\n"
            + "ann\t3\tAnn\t31\n"
            + "bob\t4\t\t45.5\n"
            + "@cy\t5\tCy\n"
            + "di\t6\tDi\t9\n"
            + "\t7\n"
      })
  void aTableBringsLabelsAttributesAndLoneNodes(String text) throws IOException {
    assertThat(join(text)).isTrue();

    assertThat(IntStream.range(0, graph.nodeCount()).mapToObj(graph::label))
        .containsExactly("Ann", "bob", "Cy", "Di");
    assertThat(column("age")).containsExactly(31.0, 45.5, null, 9.0);
    assertThat(remarks.notes())
        .singleElement()
        .asString()
        .contains("Joined 3 nodes", "added 1 without edges");
    assertThat(remarks.warnings()).isEmpty();
  }

  @Test
  void aHeaderInOtherWordsNamesTheColumnsAndARowOfDataDoesNot() throws IOException {
    join("Wer,Klasse\nann,5A\nbob,5B\n");
    join("zoe 5A\nann 5A\nbob 5B\n");

    assertThat(column("Klasse")).containsExactly("5A", "5B", null, null);
    assertThat(column("column 2")).containsExactly("5A", "5B", null, "5A");
  }

  @Test
  void graphToolsIndexIsTheKeyEvenBesideAnId() throws IOException {
    join("# index, id, age\nann,bob,31\nbob,ann,45\n");

    assertThat(column("age")).containsExactly(31L, 45L, null);
  }

  @Test
  void aTableOfOtherNodesChangesNothing() throws IOException {
    assertThat(join("Id,age\n1,31\n2,45\n")).isFalse();

    assertThat(graph.nodeCount()).isEqualTo(3);
    assertThat(graph.nodes.columns()).isEmpty();
  }

  @Test
  void rowsThatContradictEachOtherGetAWarning() throws IOException {
    join("Id,age\nann,31\nbob,45\nbob,45\nann,32\n");

    assertThat(column("age")).containsExactly(31L, 45L, null);
    assertThat(remarks.warnings()).singleElement().asString().contains("1 row", "\"ann\"");
  }

  @Test
  void gephisTimesetIsTheNodesTimeButAYearIsAnAttribute() throws IOException {
    join("Id,timeset,year\nann,\"<[1.0, 4.0]>\",1950\nbob,,1961\n");

    assertThat(graph.nodes.time(0)).hasToString("1 to 4");
    assertThat(graph.nodes.columns()).map(column -> column.title).containsExactly("year");
  }

  @Test
  void theUsersColumnKeepsItsNameBesideOurKinds() throws IOException {
    graph.setKind(0, 3, "source");
    join("Id,Kind\nann,nice\nbob,rude\n");
    graph.finish();

    assertThat(column("kind")).containsExactly("nice", "rude", null);
    assertThat(column("kind 2")).containsOnly("source");
  }
}
