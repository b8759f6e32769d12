package org.flowclust.statistics.internal.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Merge;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.internal.graph.GivenEdges;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.Scene;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.junit.jupiter.api.Test;

class WorkspaceGraphTest {
  private static final Settings DEFAULTS = Settings.of(Algorithm.MLR_MCL);

  private final Scene scene = Scene.empty();

  @Test
  void mutualEdgesAreAdded() {
    scene.edge("a", "b", 1, 0, true);
    scene.edge("b", "a", 2, 0, true);

    assertThat(edges(DEFAULTS)).containsExactly("a b 3");
    assertThat(read(DEFAULTS).notes())
        .containsExactly(
            "1 parallel or mutual edge merged into others (sum of the weights).",
            "The direction of 2 edges was not used.");
  }

  @Test
  void parallelAndTypedEdgesAreAddedOrGiveTheirLargest() {
    scene.edge("a", "b", 1);
    scene.edge("a", "b", 2);
    scene.edge("a", "b", 4, scene.model.addEdgeType("cites"), true);

    assertThat(edges(DEFAULTS)).containsExactly("a b 7");
    assertThat(edges(DEFAULTS.withMerge(Merge.MAX))).containsExactly("a b 4");
  }

  @Test
  void aFilterHidesNodesAndEdges() {
    scene.edge("a", "b", 1);
    scene.edge("b", "c", 2);
    Edge hidden = scene.edge("b", "d", 4);
    scene.edge("c", "d", 8);
    scene.model.getGraph(scene.show(id -> !id.equals("a"))).removeEdge(hidden);

    assertThat(edges(DEFAULTS)).containsExactly("b c 2", "c d 8");
    assertThat(read(DEFAULTS).network().nodeCount()).isEqualTo(3);
  }

  @Test
  void deletedNodesLeaveNoGap() {
    scene.clique("gone", 5).edge("x", "y", 2);
    Scene.members("gone", 5).forEach(id -> scene.graph.removeNode(scene.node(id)));

    assertThat(edges(DEFAULTS)).containsExactly("x y 2");
    assertThat(read(DEFAULTS).network().nodeCount()).isEqualTo(2);
  }

  @Test
  void dynamicWeightsFollowTheTimeWindow() {
    Configuration configuration = scene.model.getConfiguration();
    configuration.setEdgeWeightType(IntervalDoubleMap.class);
    scene.model.setConfiguration(configuration);
    Edge changing = timeless("a", "b");
    changing.setWeight(2, new Interval(2000, 2004));
    changing.setWeight(8, new Interval(2005, 2009));
    timeless("b", "c").setWeight(4, new Interval(2000, 2004));
    GraphView view = scene.show(id -> true);

    scene.model.setTimeInterval(view, new Interval(2001, 2002));
    assertThat(edges(DEFAULTS)).containsExactly("a b 2", "b c 4");

    scene.model.setTimeInterval(view, new Interval(2001, 2007));
    assertThat(edges(DEFAULTS)).containsExactly("a b 2", "b c 4");

    scene.model.setTimeInterval(view, new Interval(2006, 2007));
    assertThat(edges(DEFAULTS)).containsExactly("a b 8");
    assertThat(read(DEFAULTS).notes())
        .containsExactly(
            "The weights vary in time. Each edge has its first weight in the time window.",
            "1 edge with no weight in the time window ignored.",
            "Edges from 2005 to 2009 were clustered together.");
    GivenEdges given = read(DEFAULTS).givenEdges().orElseThrow();
    assertThat(List.of(given.weight(0), given.start(0), given.end(0)))
        .containsExactly(8.0, 2005.0, 2009.0);
    // As a distance of 0, the absent edge would be the strongest of all.
    assertThat(edges(DEFAULTS.withTransform(WeightTransform.INVERSE))).containsExactly("a b 0.125");
  }

  @Test
  void theEngineGetsTimesAndTheNodesAttributes() {
    Column side = scene.model.getNodeTable().addColumn("side", String.class);
    scene.edge("b", "a", 2, 0, false).addInterval(new Interval(1, 3));
    scene.edge("b", "c", 1, 0, false);
    List.of("a", "b", "c")
        .forEach(id -> scene.node(id).setAttribute(side, id.equals("b") ? "event" : "guest"));
    InputGraph graph = read(DEFAULTS);

    assertThat(graph.givenEdges().orElseThrow().end(0)).isEqualTo(3);
    assertThat(graph.column("side").orElseThrow().value(1)).isEqualTo("event");
    assertThat(graph.kinds().orElseThrow().names()).containsExactly("guest", "event");
  }

  @Test
  void anyNumericColumnGivesWeightsByIdOrTitle() {
    Column score = scene.model.getEdgeTable().addColumn("7", "Score", Integer.class, null);
    scene.edge("a", "b", 1).setAttribute(score, 16);

    assertThat(edges(DEFAULTS.withWeightColumn("7"))).containsExactly("a b 16");
    assertThat(edges(DEFAULTS.withWeightColumn("score"))).containsExactly("a b 16");
    assertThat(edges(DEFAULTS.withWeightColumn("score").withUseWeights(false)))
        .containsExactly("a b 1");
  }

  @Test
  void anUnusableWeightColumnIsRefusedWithThoseThatWouldDo() {
    scene.model.getEdgeTable().addColumn("kind", String.class);
    scene.model.getEdgeTable().addColumn("series", double[].class);
    scene.model.getEdgeTable().addColumn("score", Float.class);
    scene.edge("a", "b", 1);

    assertThatThrownBy(() -> read(DEFAULTS.withWeightColumn("kind")))
        .hasMessageContaining("does not hold numbers. Choose one of \"Weight\", \"score\", or");
    assertThatThrownBy(() -> read(DEFAULTS.withWeightColumn("sore")))
        .hasMessageContaining("no edge column \"sore\"");
    assertThatThrownBy(() -> read(DEFAULTS.withWeightColumn("score")))
        .hasMessageContaining("1 edge has a missing");
  }

  @Test
  void labelsAndNodesFollowTheOrderOfIds() {
    scene.node("b").setLabel("Bee");
    scene.node("a");

    WorkspaceGraph graph = WorkspaceGraph.read(scene.model, DEFAULTS, Monitor.NONE);

    assertThat(graph.labels()).containsExactly("a", "Bee");
    assertThat(graph.node(1)).isSameAs(scene.node("b"));
  }

  private Edge timeless(String source, String target) {
    Edge edge = scene.model.factory().newEdge(scene.node(source), scene.node(target), false);
    scene.graph.addEdge(edge);
    return edge;
  }

  private InputGraph read(Settings settings) {
    return WorkspaceGraph.read(scene.model, settings, Monitor.NONE).input();
  }

  /** Returns each edge as "source target weight", in the user's unit. */
  private List<String> edges(Settings settings) {
    InputGraph input = read(settings);
    Network network = input.network();
    List<String> edges = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int other = network.neighbours()[at];
        if (node < other) {
          String weight = Text.rounded(network.weights()[at] * input.unit());
          edges.add(input.id(node) + " " + input.id(other) + " " + weight);
        }
      }
    }
    return edges;
  }
}
