package org.flowclust.benchmarks.internal.generate;

import java.util.Locale;

/**
 * The MLR-MCL paper's Table 2. It gives only the counts of nodes, edges and clusters, which are met
 * exactly. Clusters of equal size and the share of edges inside them are FlowClust's choice.
 */
public enum ScalingSeries {
  SYNTH_10K(10_000, 319_383),
  SYNTH_50K(50_000, 2_272_534),
  SYNTH_100K(100_000, 3_447_123),
  SYNTH_500K(500_000, 22_682_795),
  SYNTH_1M(1_000_000, 58_256_766);

  private static final int CLUSTER_SIZE = 100;

  /** This makes the largest graph's clusters 71% dense, and the smallest one's 39%. */
  private static final double INNER_SHARE = 0.6;

  private final int nodes;
  private final int edges;

  ScalingSeries(int nodes, int edges) {
    this.nodes = nodes;
    this.edges = edges;
  }

  /** Returns the number of planted clusters. */
  public int clusters() {
    return nodes / CLUSTER_SIZE;
  }

  /** Returns the graph, which is unweighted. */
  public Synthetic graph(long seed) {
    long inner = Math.round(INNER_SHARE * edges);
    return new Planted(clusters(), CLUSTER_SIZE, inner, edges - inner, (cluster, random) -> 1)
        .named("synth-" + this, seed);
  }

  /** Returns the size as the command spells it: "10k", "1m". */
  @Override
  public String toString() {
    return name().substring(name().indexOf('_') + 1).toLowerCase(Locale.ROOT);
  }
}
