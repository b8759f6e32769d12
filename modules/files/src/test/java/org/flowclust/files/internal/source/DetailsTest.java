package org.flowclust.files.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.table.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of time, direction and kinds of node reaches the graph. */
class DetailsTest {
  private static final String PAJEK = "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n";

  private static List<String> ofEdges(String text, BiFunction<GraphData, Integer, Object> detail) {
    GraphData graph = Parsed.of(text).graph;
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(edge -> detail.apply(graph, edge).toString())
        .collect(Collectors.toList());
  }

  static Stream<Arguments> times() {
    return Stream.of(
        arguments("source,target,year\na,b,2001\na,b,2002\nb,c,\n", "2001|2002|"),
        arguments(
            "Source,Target,timeset\na,b,\"<[1.0, 5.0]; [7.0, Infinity]>\"\nb,c,<empty>\n",
            "1 to 5, 7 to Infinity|"),
        arguments(
            "Source,Target,timeset\na,b,\"<[1.0, 5.0]>\"\nb,c,\"<[2.0, 3.0, 9.0]>\"\n",
            "1, 5|2, 3, 9"),
        arguments("Source,Target,timeset\na,b,\"<[1, 5]; [3, 8]>\"\n", "1 to 8"),
        arguments(
            "Source,Target,timeset\na,b,\"<[2020-01-01, 2020-06-30T12:30:00.000Z]>\"\n",
            "2020-01-01 to 2020-06-30 12:30"),
        arguments("source,target,start,end\na,b,1,4\nb,c,2,\n", "1 to 4|2 to Infinity"),
        arguments(
            "from;to;Date\na;b;01.02.2024\nb;c;1850\nc;a;1.3.2024 18:05\n",
            "2024-02-01|1850-01-01|2024-03-01 18:05"),
        arguments(
            "from,to,date\na,b,1/2/2024\nb,c,12/31/2024 1:05 PM\n", "2024-01-02|2024-12-31 13:05"),
        arguments("from,to,date\na,b,1/2/2024\nb,c,31/12/2024\n", "2024-02-01|2024-12-31"),
        arguments("from,to,created_at\na,b,2024-02-01T01:00:00+02:00\n", "2024-01-31 23:00"),
        arguments("% asym positive\n1 2 1 1300000000\n", "1300000000"),
        arguments(
            PAJEK + "*Arcs\n1 2 3 [1-5,7,9-*]\n2 3 [4]\n1 3\n", "1 to 5, 7, 9 to Infinity|4|"));
  }

  @ParameterizedTest
  @MethodSource("times")
  void anEdgeKeepsItsTime(String text, String times) {
    assertThat(String.join("|", ofEdges(text, (graph, edge) -> graph.edges.time(edge))))
        .isEqualTo(times);
    assertThat(Parsed.of(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2/2024", "2024-02-31"})
  void aDateWithNoReadingOrTwoIsNotGuessedAndKeepsItsText(String date) {
    Parsed parsed = Parsed.of("from,to,date\na,b," + date + "\n");

    assertThat(parsed.graph.isTimed()).isFalse();
    assertThat(parsed.warnings()).contains(date, "line 2", "2024-02-01");
    assertThat(parsed.graph.edges.find("date").orElseThrow().text(0)).isEqualTo(date);
  }

  @Test
  void aWeightMayVaryInTime() {
    String text = "Source,Target,Weight\na,b,\"<[2010.0, 5.0]; [2011.0, 2.0]>\"\nb,c,3\n";

    assertThat(ofEdges(text, GraphData::weightsOf)).containsExactly("2010 (5), 2011 (2)", "");
    assertThat(Parsed.of(text).edges()).isEqualTo("a-b:5 b-c:3");
  }

  static Stream<Arguments> directions() {
    return Stream.of(
        arguments("% asym unweighted\n1 2\n", "true"),
        arguments("% sym unweighted\n1 2\n", "false"),
        arguments("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1\n", "true"),
        arguments("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "false"),
        arguments("a pp b\na pd b\nb controls-expression-of c\n", "false true true"),
        arguments("From,To,Direction\na,b,directed\nb,c,mutual\n", "true false"),
        arguments(",a,b,c\na,0,1,0\nb,2,0,0\nc,0,0,0\n", "true true"),
        arguments(",a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\n", "false false"),
        arguments(",a,b,c\na,0,1,2\nb,0,0,0\nc,0,0,0\n", "false false"));
  }

  @ParameterizedTest
  @MethodSource("directions")
  void anEdgeKeepsItsDirection(String text, String directed) {
    assertThat(String.join(" ", ofEdges(text, GraphData::isDirected))).isEqualTo(directed);
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        arguments("woman,event\nann,ball\nbob,ball\nbob,fair\n", "woman,event,woman,event"),
        arguments("ann ball\nbob ball\nbob fair\n", "source,target,source,target"),
        arguments("user,movie\n1,1\n2,1\n", "user,movie,user"),
        arguments("ann bob\nbob cat\nann dan\n", ""),
        arguments("*Vertices 3 1\n*Edges\n1 2\n1 3\n", "first mode,second mode,second mode"),
        arguments(PAJEK + "*Bipartite 3\n1 3\n2 3\n", "first mode,first mode,second mode"),
        arguments("dl nr=1 nc=2\ndata:\n1 1\n", "row,column,column"),
        arguments("% bip unweighted\n1 1\n1 2\n", "row,column,column"),
        arguments(
            "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n", "row,column,column"));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void twoModeDataGetsAColumnForTheKind(String text, String kinds) {
    GraphData graph = Parsed.of(text).graph;

    assertThat(
            graph
                .nodes
                .find("kind")
                .map(
                    column ->
                        IntStream.range(0, graph.nodeCount())
                            .mapToObj(column::text)
                            .collect(Collectors.joining(",")))
                .orElse(""))
        .isEqualTo(kinds);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Infomap\n" + PAJEK + "*Links\n# from to weight\n1 2 5\n2 3\n",
        "*Vertices 3\n0 \"a\"\n1 \"b\"\n2 \"c\"\n*Edges\n0 1 5\n1 2\n",
        "*Vertices\n7 \"a\"\n8 \"b\"\n20 \"c\"\n*Links\n7 8 5\n8 20\n",
        PAJEK + "*Intra\n1 1 2 5\n2 2 3\n*Inter\n1 2 2 0.5\n",
        PAJEK + "*Multilayer\n1 1 1 2 5\n1 2 2 3\n"
      })
  void infomapsFormsOfPajekAreRead(String text) {
    assertThat(Parsed.of(text).edges()).isEqualTo("a-b:5 b-c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list.net", "list.mtx"})
  void aPlainListIsReadWhateverItsName(String name, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "% a list\n1 2 5\n2 3 6\n");

    assertThat(
            Parsed.of(new Source(file, InputForm.EDGES, new Dialect(), null), Parsed.DEFAULTS)
                .edges())
        .isEqualTo("1-2:5 2-3:6");
  }

  @Test
  void bioGridsMitabHasSymbolsAsLabelsAndKeepsItsIds() {
    String row =
        "entrez gene/locuslink:6416\tentrez gene/locuslink:88\tbiogrid:1|entrez"
            + " gene/locuslink:MAP2K4|uniprot/swiss-prot:P45985\tbiogrid:2|entrez"
            + " gene/locuslink:ACTN2\tentrez gene/locuslink:X(gene name synonym)\t-\t-\t-\t-\t-\t-"
            + "\tpsi-mi:\"MI:0407\"(direct interaction)\t-\t-\t-\n";
    Parsed parsed = Parsed.of("V1\tV2\tV3\n" + row);

    assertThat(parsed.edges()).isEqualTo("MAP2K4-ACTN2");
    assertThat(parsed.ids()).containsExactly("6416", "88");
    assertThat(parsed.graph.nodes.find("UniProt").orElseThrow().text(0)).isEqualTo("P45985");
    assertThat(parsed.graph.edges.find("Interaction Type").orElseThrow().text(0))
        .isEqualTo("direct interaction");
  }
}
