package org.flowclust.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flowclust.Algorithm;
import org.flowclust.Preset;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeidenTest {
  private static final Workers ONE = new Workers(1, Monitor.NONE);
  private static final Settings LEIDEN = Settings.of(Algorithm.LEIDEN);

  /** Brandes et al. (2008) proved 0.4198 to be the highest modularity of the karate club. */
  @ParameterizedTest
  @EnumSource(names = {"COMMUNITIES", "PAPER"})
  void itReachesTheOptimumOfTheKarateClub(Preset preset) {
    Outcome outcome = Graphs.shared("karate").run(LEIDEN.withPreset(preset));
    assertThat(outcome.quality().modularity()).isCloseTo(0.4198, within(1e-4));
  }

  /** Two cliques of volume 22 among 60 gain from their one edge only while γ·22²/1320 < 1. */
  @ParameterizedTest
  @EnumSource(names = {"COMMUNITIES", "PAPER"})
  void theResolutionDecidesWhetherCliquesAreJoined(Preset preset) {
    Graphs ring = Graphs.ringOfCliques(60, 5);
    Settings settings = LEIDEN.withPreset(preset);
    assertThat(ring.run(settings.with("resolution", "2.7")).clusters().count()).isLessThan(60);
    assertThat(ring.run(settings.with("resolution", "2.8")).clusters().count()).isEqualTo(60);
  }

  @Test
  void keepingClustersSplitsWhatWasWronglyJoinedAndMergesNothing() {
    InputGraph ring = Graphs.ringOfCliques(60, 5).build(LEIDEN);
    CoarseGraph level = CoarseGraph.of(ring.network());
    int[] cliques = Graphs.namedGroups(ring).toArray();
    assertThat(new Leiden(1, 1, ONE).keepingClusters().improve(level, cliques.clone(), 2).labels())
        .isEqualTo(cliques);
    assertThat(new Leiden(3, 1, ONE).keepingClusters().improve(level, new int[300], 2).labels())
        .isEqualTo(cliques);
  }

  @Property(tries = 100, seed = "1")
  void modularityNeverFallsAndClustersAreConnected(@ForAll long seed, @ForAll boolean atRandom) {
    CoarseGraph level = Graphs.random(80, 0.05, seed).level();
    Network network = level.network();
    int[] start = new Random(seed).ints(80, 0, 6).toArray();
    Clustering found =
        new Leiden(1, seed, ONE)
            .withRandomness(atRandom ? 0.01 : 0)
            .improve(level, start.clone(), 1);
    assertThat(modularity(network, found.labels())).isGreaterThan(modularity(network, start));
    assertThat(Clustering.connectedParts(network, found.labels()).count()).isEqualTo(found.count());
  }

  /** The loop's quick bound and queue against trying every move of every node. */
  @Property(tries = 50, seed = "2")
  void movesEndOnlyWhenNoNodeGainsByJoiningANeighbour(@ForAll long seed) {
    CoarseGraph level = Graphs.random(30, 0.15, seed).level();
    Network network = level.network();
    int[] labels = new Random(seed).ints(30, 0, 5).toArray();
    Objective objective = new ClusterSum.Modularity(level.totalVolume(), 1);
    for (boolean moved = true; moved; ) {
      moved = new NodeMoves(level, labels, 5, objective).fromBoundary(ONE);
    }
    double reached = modularity(network, labels);
    for (int node = 0; node < labels.length; node++) {
      for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
        int[] other = labels.clone();
        other[node] = labels[network.neighbours()[at]];
        assertThat(modularity(network, other)).isLessThan(reached + 1e-9);
      }
    }
  }

  private static double modularity(Network network, int[] labels) {
    return Quality.of(network, Clustering.of(labels)).modularity();
  }
}
