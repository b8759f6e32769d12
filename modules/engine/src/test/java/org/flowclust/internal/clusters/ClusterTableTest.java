package org.flowclust.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;

class ClusterTableTest {
  /** A path of three, a pair and a lone node. All weights sum to 20. */
  private static final InputGraph SMALL = graph(Graphs.of("a-b:4 b-c:6 c-d:1 b-e:2 d-e:7 f"));

  private static InputGraph graph(Graphs edges) {
    return edges.build(Settings.of(Algorithm.MCL));
  }

  /** Takes each node's clusters as digits, the best first, or a dot for none. */
  private static Membership clusters(String digits) {
    String[] nodes = digits.split(" ");
    return Membership.of(
        nodes.length,
        node -> nodes[node].equals(".") ? List.of() : List.of(nodes[node].split("")),
        Monitor.NONE);
  }

  private static ClusterTable table(String digits) {
    return labelled(digits, SMALL::id).build(Monitor.NONE);
  }

  private static ClusterTable.Builder labelled(String digits, IntFunction<String> labels) {
    return ClusterTable.of(SMALL, clusters(digits), labels);
  }

  private static List<String> names(ClusterTable table) {
    return IntStream.range(0, table.count()).mapToObj(table::name).collect(Collectors.toList());
  }

  @Test
  void measuresFollowTheirDefinitions() {
    ClusterTable table = table("7 7 7 3 3 5");

    assertThat(table.membership().key(0)).isEqualTo("7");
    assertThat(table.ncut(0)).isCloseTo(3.0 / 23, within(1e-7));
    assertThat(table.modularity(0)).isCloseTo(10.0 / 20 - 23.0 * 23 / 1600, within(1e-7));
    assertThat(table.density(0)).isEqualTo(2.0 / 3);
    assertThat(table.innerWeight(0)).isEqualTo(10);
    assertThat(table.leaders(0)).containsExactly("b", "c", "a");
    assertThat(table.density(2)).isNaN();
    assertThat(table.hasEdges(2)).isFalse();
  }

  @Test
  void aClusterHasAConfidenceOnlyIfAllItsMembersDo() {
    double[] given = {1, 0.5, 0, 1, Double.NaN, 1};

    ClusterTable table =
        labelled("0 0 0 1 1 2", SMALL::id).withConfidence(node -> given[node]).build(Monitor.NONE);

    assertThat(table.confidence(0)).isEqualTo(0.5);
    assertThat(table.confidence(1)).isNaN();
  }

  @Test
  void linksAndBridgesSumTheEdgesBetweenClusters() {
    ClusterTable table = table("0 0 0 1 1 2");

    assertThat(Link.from(table, 0, Monitor.NONE))
        .extracting(Link::other, Link::weight, Link::edges)
        .containsExactly(tuple(1, 3.0, 2));
    assertThat(Bridge.from(table, 0, Monitor.NONE))
        .extracting(bridge -> SMALL.id(bridge.node()), bridge -> bridge.link().weight())
        .containsExactly(tuple("b", 2.0), tuple("c", 1.0));
  }

  @Test
  void aSharedNodeIsInBothClustersAndItsEdgesRunBetweenNeither() {
    ClusterTable table = table("0 0 01 1 1 .");

    assertThat(table.membership().size(1)).isEqualTo(3);
    assertThat(table.shared(0)).isEqualTo(1);
    assertThat(table.membership().leftOut()).isEqualTo(1);
    for (int cluster = 0; cluster < 2; cluster++) {
      assertThat(Link.from(table, cluster, Monitor.NONE))
          .extracting(Link::weight, Link::shared)
          .containsExactly(tuple(2.0, 1));
    }
  }

  @Test
  void namesDifferEvenWhereLabelsDoNotAndNeverTakeTheUsers() {
    ClusterTable table =
        labelled("0 1 2 3 4 4", node -> node == 3 ? "\u0001" : "x")
            .withNames(cluster -> Optional.of("x").filter(name -> cluster == 3))
            .build(Monitor.NONE);

    assertThat(names(table)).containsExactly("x, x", "x #0", "x #1", "x", "#3");
  }

  @Test
  void theStrongestTermNamesAClusterAndCountsNodesThatAreLeftOut() {
    InputGraph ring = graph(Graphs.ringOfCliques(8, 6));
    Membership three =
        Membership.of(
            48, node -> node < 18 ? List.of(Integer.toString(node / 6)) : List.of(), Monitor.NONE);
    Terms terms = new Terms(48);
    IntStream.range(0, 12).forEach(node -> terms.add(node, "ribosome"));
    terms.add(47, "ribosome");

    ClusterTable table =
        ClusterTable.of(ring, three, ring::id)
            .withTerms(Enrichment.of(three, terms, Monitor.NONE).enriched())
            .build(Monitor.NONE);

    assertThat(names(table)).containsExactly("ribosome", "ribosome (1.0)", "2.0, 2.1, 2.2");
    // All six of 48 nodes are among the 13 with the term: C(13, 6) / C(48, 6).
    assertThat(table.term(0).orElseThrow().log10P())
        .isCloseTo(Math.log10(1716.0 / 12_271_512), within(1e-9));
  }

  @Test
  void aTermThatFewMembersHaveDoesNotPassForTheWholeCluster() {
    InputGraph ring = graph(Graphs.ringOfCliques(8, 40));
    Membership cliques = Membership.of(320, node -> List.of("" + node / 40), Monitor.NONE);
    Terms terms = new Terms(320);
    IntStream.range(0, 13).forEach(node -> terms.add(node, "rare").add(40 + node, "scarce"));
    IntStream.range(0, 14).forEach(node -> terms.add(node, "broad"));
    IntStream.range(2, 8).forEach(clique -> terms.add(40 * clique, "broad"));

    ClusterTable table =
        ClusterTable.of(ring, cliques, ring::id)
            .withTerms(Enrichment.of(cliques, terms, Monitor.NONE).enriched())
            .build(Monitor.NONE);

    assertThat(table.term(0).orElseThrow().term()).isEqualTo("rare");
    assertThat(names(table)).startsWith("broad", "scarce and others");
  }

  @Test
  void aWholeLabelFindsItsNodeAloneAndAPartFindsAll() {
    String[] labels = {"RPL1", "x", "y", "RPL10", "z", "other"};
    ClusterTable table = labelled("0 0 0 1 1 2", node -> labels[node]).build(Monitor.NONE);

    assertThat(new Search(table, " rpl1", Monitor.NONE).clusters()).containsExactly(0);
    assertThat(new Search(table, "rpl", Monitor.NONE).clusters()).containsExactly(0, 1);
    assertThat(new Search(table, "f", Monitor.NONE).clusters()).containsExactly(2);
    assertThat(new Search(table, "#1", Monitor.NONE).clusters()).containsExactly(1);
    assertThat(new Search(table, "", Monitor.NONE).clusters()).hasSize(3);
  }

  @Test
  void namesStayTextInBothFormsOfTable() throws IOException {
    String[] labels = {"=SUM(A1)", "\"open", "a\tb", "d", "e", "f"};
    ClusterTable table =
        labelled("0 0 0 . . .", node -> labels[node])
            .withNames(cluster -> Optional.of("@x, \"y\""))
            .build(Monitor.NONE);
    StringWriter tsv = new StringWriter();
    StringWriter csv = new StringWriter();

    new ClusterSheets(table, Sheet.TSV).writeMembers(new int[] {0}, tsv);
    new ClusterSheets(table, Sheet.CSV).writeMembers(new int[] {0}, csv);

    assertThat(tsv.toString().lines())
        .containsExactly(
            "id\tlabel\tcluster\tname",
            "b\t'\"open\t0\t'@x, \"y\"",
            "c\ta\\tb\t0\t'@x, \"y\"",
            "a\t'=SUM(A1)\t0\t'@x, \"y\"");
    assertThat(csv.toString())
        .startsWith("\uFEFFid,label")
        .endsWith("\"a\",\"'=SUM(A1)\",0,\"'@x, \"\"y\"\"\"\r\n");
  }

  @Test
  void theGraphOfClustersHasDiscsByAreaThatDoNotTouch() {
    InputGraph ring = graph(Graphs.ringOfCliques(5, 4));
    Membership joined =
        Membership.of(20, node -> List.of(Integer.toString(Math.max(1, node / 4))), Monitor.NONE);

    ClusterGraph graph =
        new ClusterGraph(ClusterTable.of(ring, joined, ring::id).build(Monitor.NONE), Monitor.NONE);

    assertThat(graph.network().edgeCount()).isEqualTo(4);
    double[] radius = graph.places().radius;
    assertThat(radius[0] / radius[1]).isCloseTo(Math.sqrt(2), within(1e-9));
    for (int one = 1; one < 4; one++) {
      assertThat(
              Math.hypot(
                  graph.places().x[0] - graph.places().x[one],
                  graph.places().y[0] - graph.places().y[one]))
          .isGreaterThan(radius[0] + radius[one]);
    }
  }
}
