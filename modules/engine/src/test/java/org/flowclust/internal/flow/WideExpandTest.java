package org.flowclust.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.flowclust.Hubs;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.Accumulator;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;

class WideExpandTest {
  private static final Workers ONE = new Workers(1, Monitor.NONE);

  @Test
  void afterPruningAWideColumnIsThePlainProducts() {
    // Two steps reach most of the 3,000 nodes, so that selection and recovery both act.
    FlowMatrix flow = Transition.plain(Graphs.planted(6, 500, 0.06, 0.012, 1).level()).toFlow(ONE);
    HubGuard guard = new HubGuard(Hubs.GUARD);
    Product wide = new WideExpand(flow, Twins.firstOf(flow), guard);
    Product plain = new Expand(flow, 2, true, guard);

    for (int column = 0; column < flow.columnCount(); column += 97) {
      assertThat(pruned(wide, column, flow.rowCount))
          .containsExactly(pruned(plain, column, flow.rowCount), within(1e-5f));
    }
  }

  @Test
  void theFirstTwinStandsForTheOthersInEveryProduct() {
    // In each clique, the members 2 to 5 have no edge out.
    FlowMatrix flow = Transition.plain(Graphs.ringOfCliques(3, 6).level()).toFlow(ONE);
    int[] firstOf = Twins.firstOf(flow);
    assertThat(firstOf).startsWith(0, 1, 2, 2, 2, 2, 6, 7, 8, 8);

    HubGuard guard = new HubGuard(Hubs.GUARD);
    for (int column = 0; column < flow.columnCount(); column++) {
      assertThat(pruned(new WideExpand(flow, firstOf, guard), firstOf[column], flow.rowCount))
          .containsExactly(
              pruned(new Expand(flow, 2, true, guard), column, flow.rowCount), within(1e-6f));
    }
  }

  @Test
  void theOrderOfTheColumnsChangesNoCluster() {
    CoarseGraph level = Graphs.planted(8, 40, 0.5, 0.01, 2).level();
    int[] backwards =
        IntStream.range(0, level.nodeCount()).map(node -> level.nodeCount() - 1 - node).toArray();
    MarkovFlow flow = new MarkovFlow(false, 2, 2, Hubs.GUARD);

    int[] labels = flow.run(level, backwards, ONE, Monitor.NONE).labels();
    assertThat(labels).isEqualTo(flow.run(level, ONE, Monitor.NONE).labels());
    assertThat(Clustering.of(labels).count()).isEqualTo(8);
  }

  private static float[] pruned(Product product, int column, int rows) {
    Column out = new Column(rows);
    product.compute(column, new Accumulator(rows), out);
    new RecoveryPrune(new Inflate(2)).apply(out);
    float[] dense = new float[rows];
    for (int at = 0; at < out.size; at++) {
      dense[out.rows[at]] = out.values[at];
    }
    return dense;
  }
}
