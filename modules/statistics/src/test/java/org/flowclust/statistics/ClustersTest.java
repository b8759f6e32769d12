package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import org.flowclust.FlowClustException;
import org.flowclust.WeightTransform;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;

class ClustersTest {
  /** Cliques of 7, 6, 5 and 4 in a row, each joined to the next by one edge: 55 edges. */
  private final Scene scene = Scene.row();

  private Clusters run() {
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    statistic.execute(scene.model);
    return new Clusters(scene.model, statistic.getClusterColumn());
  }

  private Clusters column(String id, Class<?> type, Function<String, Object> ofNode) {
    scene.fill(id, type, ofNode);
    return new Clusters(scene.model, id);
  }

  @Test
  void aRunsClustersAreListedWithTheirMembersAndMeasures() {
    List<Cluster> all = run().list();

    assertThat(all)
        .extracting(Cluster::getId, Cluster::getSize)
        .containsExactly(tuple("0", 7), tuple("1", 6), tuple("2", 5), tuple("3", 4));
    Cluster second = all.get(1);
    assertThat(second.getMembers())
        .extracting(Node::getId)
        .hasSameElementsAs(Scene.members("b", 6));
    assertThat(second.getName()).isEqualTo("b0, b1, b2");
    assertThat(second.getNcut()).isEqualTo(2.0 / 32);
    assertThat(second.getDensity()).hasValue(1);
    assertThat(second.getColour()).isEqualTo(scene.node("b3").getColor());
    assertThat(scene.model.getNodeTable().hasColumn("mlr_mcl_cluster_name")).isFalse();
  }

  @Test
  void aMergeUpdatesTheColumnsAndLeavesTheOthers() {
    Clusters clusters = run();
    List<Cluster> before = clusters.list();
    clusters.rename(before.get(2), "Named");

    Cluster merged = clusters.merge(List.of(before.get(2), before.get(1)));

    assertThat(merged.getId()).isEqualTo("1");
    assertThat(merged.getName()).isEqualTo("Named");
    assertThat(scene.value("c3", "mlr_mcl_cluster")).isEqualTo(1);
    assertThat(scene.value("b3", "mlr_mcl_cluster_name")).isEqualTo("Named");
    // 26 edges inside and two out.
    assertThat(scene.value("c3", "mlr_mcl_ncut")).isEqualTo(2.0 / 54);
    assertThat((Double) scene.value("b3", "mlr_mcl_modularity"))
        .isCloseTo(26.0 / 55 - Math.pow(54.0 / 110, 2), within(1e-12));
    assertThat(scene.node("c3").getColor()).isEqualTo(before.get(1).getColour());
    assertThat(scene.partition("mlr_mcl_cluster").getColor(1)).isEqualTo(before.get(1).getColour());
    assertThat(scene.value("d3", "mlr_mcl_cluster")).isEqualTo(3);
    assertThat(scene.node("d3").getColor()).isEqualTo(before.get(3).getColour());
  }

  @Test
  void aSplitGivesNewNumbersAndColoursOnlyToTheNewParts() {
    Clusters clusters = run();
    List<Cluster> before = clusters.list();
    Cluster joined = clusters.rename(clusters.merge(before.subList(0, 2)), "Both");

    List<Cluster> parts = clusters.split(joined);

    assertThat(parts)
        .extracting(Cluster::getId, Cluster::getSize, Cluster::getName)
        .containsExactly(tuple("0", 7, "Both"), tuple("4", 6, "b0, b1, b2"));
    assertThat(clusters.list()).extracting(Cluster::getId).containsExactly("0", "4", "2", "3");
    assertThat(clusters.list()).extracting(Cluster::getColour).doesNotHaveDuplicates();
    for (String id : List.of("a3", "c3", "d3")) {
      assertThat(scene.node(id).getColor()).isEqualTo(before.get(id.charAt(0) - 'a').getColour());
    }
    assertThat(scene.value("b3", "mlr_mcl_ncut")).isEqualTo(2.0 / 32);
  }

  @Test
  void aCliqueAndALoneNodeStayWhole() {
    scene.node("lone");
    Clusters clusters = run();
    List<Object> before = scene.state();

    assertThat(clusters.split(clusters.list().get(0))).hasSize(1);
    assertThat(clusters.split(clusters.list().get(4))).hasSize(1);
    assertThat(scene.state()).isEqualTo(before);
  }

  @Test
  void namesAndColoursFollowTheirNodesThroughARunThatRenumbersThem() {
    Clusters clusters = run();
    clusters.recolour(clusters.rename(clusters.list().get(1), "Mine"), Color.PINK);
    scene.clique("e", 9).edge("b4", "newcomer", 1);

    run();

    assertThat(scene.value("b3", "mlr_mcl_cluster")).isEqualTo(2);
    assertThat(scene.value("newcomer", "mlr_mcl_cluster_name")).isEqualTo("Mine");
    assertThat(scene.node("newcomer").getColor()).isEqualTo(Color.PINK);
    assertThat(scene.value("a3", "mlr_mcl_cluster_name")).isEqualTo("a0, a1, a2");
  }

  @Test
  void aBlankNameBringsBackTheAutomaticOne() {
    Clusters clusters = run();
    Cluster named = clusters.rename(clusters.list().get(0), " two\nlines ");

    assertThat(named.getName()).isEqualTo("two lines");
    assertThat(clusters.rename(named, " ").getName()).isEqualTo("a0, a1, a2");
  }

  @Test
  void measuresWeighEdgesAsTheRunDid() {
    scene.graph.getEdge(scene.node("a0"), scene.node("b1")).setWeight(4);
    MlrMcl statistic = new MlrMcl();
    statistic.setSettings(statistic.getSettings().withTransform(WeightTransform.INVERSE));
    statistic.execute(scene.model);

    Cluster first = new Clusters(scene.model, "mlr_mcl_cluster").list().get(0);

    assertThat(first.getNcut())
        .isEqualTo(0.25 / 42.25)
        .isEqualTo(scene.value("a3", "mlr_mcl_ncut"));
  }

  @Test
  void aColumnOfWordsNamesItsClustersAndItsPartsGetWords() {
    Clusters clusters = column("Team", String.class, id -> id.compareTo("c") < 0 ? "Sales" : null);

    List<Cluster> parts = clusters.split(clusters.list().get(0));

    assertThat(parts).extracting(Cluster::getName).containsExactly("Sales", "Sales 2");
    assertThat(scene.value("b3", "team")).isEqualTo("Sales 2");
    assertThat(scene.value("c3", "team")).isNull();
  }

  @Test
  void anEditReachesTheMembersThatAFilterHides() {
    Clusters clusters = run();
    scene.show(id -> !id.equals("d3"));

    clusters.merge(clusters.list().subList(2, 4));

    assertThat(scene.value("d3", "mlr_mcl_cluster")).isEqualTo(2);
  }

  @Test
  void sharedNodesStayInTheirOtherClustersAndEditedOnesLoseTheirConfidence() {
    for (String figure : List.of("x_ncut", "x_modularity", "x_confidence")) {
      scene.fill(figure, Double.class, id -> 0.5);
    }
    scene.fill(
        "x_clusters",
        int[].class,
        id -> id.equals("b0") ? new int[] {1, 2} : new int[] {id.charAt(0) - 'a'});
    Clusters clusters = column("x_cluster", Integer.class, id -> id.charAt(0) - 'a');
    List<Cluster> before = clusters.list();
    assertThat(before).extracting(Cluster::getSize).containsExactly(7, 6, 6, 4);

    Cluster merged = clusters.merge(before.subList(0, 2));

    assertThat(scene.value("b0", "x_clusters")).isEqualTo(new int[] {0, 2});
    assertThat(merged.getConfidence()).isEmpty();
    assertThat(clusters.list().get(2).getConfidence()).hasValue(0.5);
  }

  @Test
  void listsThatCameBackAsTextStillOverlapAndFollowAnEdit() {
    scene.fill(
        "x_clusters",
        String.class,
        id -> id.equals("b0") ? "[1, 2]" : "[" + (id.charAt(0) - 'a') + "]");
    Clusters clusters = column("x_cluster", Integer.class, id -> id.charAt(0) - 'a');
    assertThat(clusters.list()).extracting(Cluster::getSize).containsExactly(7, 6, 6, 4);

    clusters.merge(clusters.list().subList(0, 2));

    assertThat(scene.value("b0", "x_clusters")).isEqualTo("[0, 2]");
  }

  @Test
  void aUsersTextInThePlaceOfTheListsIsLeftAlone() {
    scene.fill("x_clusters", String.class, id -> id.equals("b0") ? "[1, 2]" : "mine");
    Clusters clusters = column("x_cluster", Integer.class, id -> id.charAt(0) - 'a');

    clusters.merge(clusters.list());

    assertThat(scene.value("b0", "x_clusters")).isEqualTo("[1, 2]");
    assertThat(scene.value("c0", "x_clusters")).isEqualTo("mine");
  }

  @Test
  void aColumnThatCannotHoldAnotherValueIsRefusedAndUnchanged() {
    Clusters clusters = column("left", Boolean.class, id -> id.compareTo("c") < 0);
    List<Object> before = scene.state();

    assertThatThrownBy(() -> clusters.split(clusters.list().get(0)))
        .isInstanceOf(FlowClustException.class)
        .hasMessageContaining("cannot hold a further value");
    assertThat(scene.state()).isEqualTo(before);
  }

  @Test
  void aUsersColumnInTheNamesPlaceIsNeverOverwritten() {
    scene.fill("mlr_mcl_cluster_name", String.class, id -> id);
    Clusters clusters = run();

    clusters.rename(clusters.list().get(0), "Mine");

    assertThat(scene.value("a3", "mlr_mcl_cluster_name")).isEqualTo("a3");
    assertThat(scene.value("a3", "mlr_mcl_cluster_name2")).isEqualTo("Mine");
  }

  @Test
  void namesComeBackFromTheirColumnInAnExportedGraph() {
    scene.fill("g_name", String.class, id -> id.startsWith("b") ? "Exported" : null);

    assertThat(column("g", Double.class, id -> (double) id.charAt(0)).list())
        .extracting(Cluster::getId, Cluster::getName)
        .startsWith(tuple("97", "a0, a1, a2"), tuple("98", "Exported"));
  }

  @Test
  void termsNameTheClustersInWhichTheyAreCommon() {
    scene.fill("go", String.class, id -> id.startsWith("b") ? "kinase; cell" : "cell");
    Clusters clusters = run();

    clusters.setTermColumn("go");

    assertThat(clusters.list()).extracting(Cluster::getName).startsWith("a0, a1, a2", "kinase");
  }

  @Test
  void negativeWeightsDoNotHideAForeignColumn() {
    scene.graph.getEdge(scene.node("a0"), scene.node("b1")).setWeight(-2);

    assertThat(column("g", Integer.class, id -> (int) id.charAt(0)).list().get(0).getNcut())
        .isEqualTo(2.0 / 44);
  }

  @Test
  void theGraphOfClustersSumsWeightsInBothDirections() {
    scene.edge("b2", "a2", 0.25, 0, true);
    scene.edge("a2", "b2", 0.5, 0, true);

    Scene overview = new Scene(run().createClusterGraph());

    assertThat(overview.graph.getNodeCount()).isEqualTo(4);
    assertThat(overview.graph.getEdgeCount()).isEqualTo(3);
    assertThat(overview.graph.getEdge(overview.node("0"), overview.node("1")).getWeight())
        .isEqualTo(1.75);
    assertThat(overview.value("1", "members")).isEqualTo(6);
    assertThat(overview.value("1", "inner_weight")).isEqualTo(15.0);
    assertThat(overview.node("1").getLabel()).isEqualTo("b0, b1, b2");
    assertThat(overview.node("1").getColor()).isEqualTo(scene.node("b3").getColor());
  }

  @Test
  void wrongColumnsAndClustersAreExplained() {
    Clusters clusters = run();
    List<Cluster> before = clusters.list();
    clusters.merge(before.subList(0, 2));

    assertThatThrownBy(() -> new Clusters(scene.model, "none"))
        .hasMessageContaining("no node column");
    assertThatThrownBy(() -> new Clusters(scene.model, "label"))
        .hasMessageContaining("cannot hold clusters");
    assertThatThrownBy(() -> clusters.split(before.get(1)))
        .hasMessageContaining("no cluster \"1\"");
    assertThatThrownBy(() -> clusters.merge(before.subList(0, 1)))
        .hasMessageContaining("at least two");
    assertThatThrownBy(() -> column("g", Integer.class, id -> 0).split(before.get(0)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
