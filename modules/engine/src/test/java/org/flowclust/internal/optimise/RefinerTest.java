package org.flowclust.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flowclust.Algorithm;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefinerTest {
  private final InputGraph ring = Graphs.ringOfCliques(8, 6).build(Settings.of(Algorithm.MCL));
  private final int[] cliques = Graphs.namedGroups(ring).toArray();

  @ParameterizedTest
  @EnumSource(names = {"NCUT", "MODULARITY"})
  void aNodeOnTheWrongSideOfABoundaryMovesBack(Refinement aim) {
    int[] labels = cliques.clone();
    labels[0] = cliques[6];
    assertThat(refine(CoarseGraph.of(ring.network()), labels, aim, 0).toArray()).isEqualTo(cliques);
  }

  @ParameterizedTest
  @EnumSource(names = {"NCUT", "MODULARITY"})
  void theHalvesOfACliqueMerge(Refinement aim) {
    int[] labels = cliques.clone();
    labels[0] = labels[1] = labels[2] = 8;
    assertThat(refine(CoarseGraph.of(ring.network()), labels, aim, 0).toArray()).isEqualTo(cliques);
  }

  @Test
  void ncutMovesNodesAlsoWhereEachClusterIsOverAFifth() {
    InputGraph graph = Graphs.ringOfCliques(3, 6).build(Settings.of(Algorithm.MCL));
    int[] right = Graphs.namedGroups(graph).toArray();
    int[] labels = right.clone();
    labels[0] = right[6];
    assertThat(refine(CoarseGraph.of(graph.network()), labels, Refinement.NCUT, 0).toArray())
        .isEqualTo(right);
  }

  @ParameterizedTest
  @EnumSource(names = {"NCUT", "MODULARITY"})
  void aVeryFaintLinkStillLeadsToTheNumberThatIsAskedFor(Refinement aim) {
    CoarseGraph level = Graphs.of("a-b c-d b-c:1e-25").level();
    assertThat(refine(level, new int[] {0, 0, 1, 1}, aim, 1).count()).isEqualTo(1);
  }

  @Test
  void itFindsNothingThatTheFlowDidNot() {
    assertThat(
            refine(CoarseGraph.of(ring.network()), new int[48], Refinement.MODULARITY, 0).count())
        .isEqualTo(1);
  }

  @Test
  void mergesThatOnlyTheResolutionLimitFavoursAreLeftOut() {
    // Joining the cliques in pairs would raise modularity from 45/46 − 1/100 to 91/92 − 1/50: 0.1%.
    InputGraph graph = Graphs.ringOfCliques(100, 10).build(Settings.of(Algorithm.MCL));
    int[] labels = Graphs.namedGroups(graph).toArray();
    assertThat(refine(CoarseGraph.of(graph.network()), labels, Refinement.MODULARITY, 0).toArray())
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @EnumSource(names = {"NCUT", "MODULARITY"})
  void mergesGoOnToTheNumberThatIsAskedFor(Refinement aim) {
    assertThat(refine(CoarseGraph.of(ring.network()), cliques, aim, 3).count()).isEqualTo(3);
  }

  @Test
  void moreClustersThanTheFlowGaveAreConnectedPartsOfItsOwn() {
    int[] parts =
        refine(CoarseGraph.of(ring.network()), cliques, Refinement.MODULARITY, 20).toArray();
    Arrays.setAll(parts, node -> 8 * parts[node] + cliques[node]);
    assertThat(Clustering.connectedParts(ring.network(), parts).count()).isEqualTo(20);
  }

  @Test
  void aSmallOutlierIsMergedBeforeTwoLargeClusters() {
    InputGraph graph =
        Graphs.planted(2, 40, 0.9, 0.2, 1)
            .add("0.0", "2.0", 0.001)
            .add("2.0", "2.1", 9)
            .build(Settings.of(Algorithm.MCL));
    Clustering two =
        refine(
            CoarseGraph.of(graph.network()),
            Graphs.namedGroups(graph).toArray(),
            Refinement.MODULARITY,
            2);
    assertThat(two.size(1)).isEqualTo(40);
  }

  @Property(tries = 100, seed = "1")
  void modularityNeverFallsAndEveryClusterIsConnected(@ForAll long seed) {
    CoarseGraph level = Graphs.planted(4, 15, 0.3, 0.03, seed).level();
    Clustering before = Clustering.of(new Random(seed).ints(60, 0, 6).toArray());
    Clustering after = refine(level, before.toArray(), Refinement.MODULARITY, 0);
    assertThat(Quality.of(level.network(), after).modularity())
        .isGreaterThanOrEqualTo(Quality.of(level.network(), before).modularity());
    assertThat(Clustering.connectedParts(level.network(), after.toArray()).count())
        .isEqualTo(after.count());
  }

  @Property(tries = 100, seed = "2")
  void ncutRefinementLeavesEveryClusterConnected(@ForAll long seed) {
    CoarseGraph level = Graphs.random(80, 0.04, seed).level();
    Clustering after =
        refine(level, new Random(seed).ints(80, 0, 10).toArray(), Refinement.NCUT, 10);
    assertThat(Clustering.connectedParts(level.network(), after.toArray()).count())
        .isEqualTo(after.count());
  }

  private static Clustering refine(CoarseGraph level, int[] labels, Refinement aim, int wanted) {
    return new Refiner(level, aim, wanted, new Workers(1, Monitor.NONE))
        .refine(Clustering.connectedParts(level.network(), labels));
  }
}
