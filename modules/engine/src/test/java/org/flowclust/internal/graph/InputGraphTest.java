package org.flowclust.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;

/** What the graph keeps beside its plain network. */
class InputGraphTest {
  private final GraphBuilder builder = Engine.newGraph(Settings.of(Algorithm.MLR_MCL));

  InputGraphTest() {
    // Not in the order of their ids, so that handles and nodes differ.
    List.of("c", "a", "b", "lone").forEach(builder::addNode);
    builder.keepEdges();
  }

  @Test
  void edgesKeepTheirDirectionAndARowForEachSpell() {
    builder.addEdge(0, 1, 2);
    builder.addEdge(1, 2, 3, true, Spells.of(false, 2001, 2001, 5, 2002, 2004, 7));
    builder.addEdge(2, 1, 4, true, Spells.NONE);
    InputGraph graph = builder.build(Monitor.NONE);
    GivenEdges edges = graph.givenEdges().orElseThrow();

    assertThat(
            IntStream.range(0, edges.size())
                .mapToObj(
                    row ->
                        graph.id(edges.source(row))
                            + (edges.isDirected(row) ? ">" : "-")
                            + graph.id(edges.target(row))
                            + " "
                            + edges.weight(row)
                            + " "
                            + edges.start(row)
                            + " "
                            + edges.end(row)))
        .containsExactly(
            "c-a 2.0 -Infinity Infinity",
            "a>b 5.0 2001.0 2001.0",
            "a>b 7.0 2002.0 2004.0",
            "b>a 4.0 -Infinity Infinity");
    assertThat(graph.network().edgeCount()).isEqualTo(2);
    assertThat(graph.notes().toString()).contains("direction of 2 edges", "from 2001 to 2004");
  }

  @Test
  void anUndirectedGraphWithoutTimeKeepsNoSecondCopy() {
    builder.addEdge(0, 1, 2);

    assertThat(builder.build(Monitor.NONE).givenEdges()).isEmpty();
  }

  @Test
  void theKindsAreThoseOfAColumnWhoseTwoValuesEveryEdgeJoins() {
    builder.addEdge(0, 1, 1);
    builder.addEdge(0, 2, 1);
    builder.describeNodes(
        () ->
            List.of(
                column("sex", "f", "f", "m", "m"),
                column("town", "x", "y", "z", "x"),
                column("gaps", "p", "q", "", "q"),
                column("type", "event", "woman", "woman", "")));
    InputGraph graph = builder.build(Monitor.NONE);
    Kinds kinds = graph.kinds().orElseThrow();

    assertThat(kinds.names()).containsExactly("woman", "event");
    assertThat(IntStream.range(0, 4).filter(node -> kinds.isOf(0, node)).mapToObj(graph::id))
        .containsExactly("a", "b");
    assertThat(graph.column("Town").orElseThrow().value(0)).isEqualTo("y");
    assertThat(graph.notes())
        .singleElement()
        .asString()
        .contains("2 of \"woman\" and 1 of \"event\"", "\"type\"");
  }

  private static NodeColumn column(String name, String... byHandle) {
    return new NodeColumn(name, name, handle -> byHandle[handle]);
  }
}
