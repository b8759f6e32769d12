package org.flowclust.benchmarks.internal.contend;

import java.util.Arrays;
import org.flowclust.Settings;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.methods.mlrmcl.MlrMclMethod;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.multilevel.CoarseningStep;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.trust.Assessment;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * MLR-MCL with its flow left out, to show what the flow adds. The coarsest supernodes take the
 * place of the flow's clusters; the search, the refinement and the consensus are the same.
 */
public final class WithoutFlow extends MlrMclMethod {
  private WithoutFlow() {}

  /** Clusters a graph by settings for MLR-MCL. */
  public static Clustering run(InputGraph graph, Settings settings) {
    try (Workers workers = new Workers(0, Monitor.NONE)) {
      return new Assessment(
              new WithoutFlow(), graph, Bridge.values(settings), workers, Monitor.NONE)
          .finding()
          .clustering();
    }
  }

  @Override
  protected Attractors flow(Coarsener coarsener, Values values, Workers workers, Monitor monitor) {
    int[] labels = new int[coarsener.finest().nodeCount()];
    Arrays.setAll(labels, node -> node);
    for (CoarseningStep layer :
        coarsener.coarsen(values.get(COARSENING), values.get(COARSEST_SIZE))) {
      Arrays.setAll(labels, node -> layer.parentOf[labels[node]]);
    }
    return new Attractors(labels, true, false);
  }
}
