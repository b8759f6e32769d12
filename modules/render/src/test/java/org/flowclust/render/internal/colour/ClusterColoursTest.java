package org.flowclust.render.internal.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.GraphBuilder;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ClusterColoursTest {
  private static final int[] PALETTE = Palette.read();
  private static final int DARK_GREY = 0x2B2B2B;

  /** Returns nodes with random edges. */
  private static Network network(int nodes, int edges) {
    GraphBuilder builder = Engine.newGraph(Settings.of(Algorithm.MCL));
    IntStream.range(0, nodes).forEach(node -> builder.addNode(Integer.toString(1_000_000 + node)));
    Random random = new Random(1);
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes), 1);
    }
    return builder.build(Monitor.NONE).network();
  }

  private static Clustering pairs(int nodes) {
    return Clustering.of(IntStream.range(0, nodes).map(node -> node / 2).toArray());
  }

  /** Returns the distance between the colours at the ends of each edge that leaves a pair. */
  private static double[] distances(Network network) {
    ClusterColours colours = ClusterColours.of(network, pairs(network.nodeCount()));
    return IntStream.range(0, network.nodeCount())
        .boxed()
        .flatMapToDouble(
            node ->
                Arrays.stream(
                        network.neighbours(), network.offsets()[node], network.offsets()[node + 1])
                    .filter(other -> other / 2 < node / 2)
                    .mapToDouble(
                        other -> Palette.distance(colours.rgb(node / 2), colours.rgb(other / 2))))
        .toArray();
  }

  /** WCAG 2's relative luminance, with its allowance for flare. */
  private static double light(int rgb) {
    return 0.2126 * Palette.linear(rgb >> 16)
        + 0.7152 * Palette.linear(rgb >> 8)
        + 0.0722 * Palette.linear(rgb)
        + 0.05;
  }

  @Test
  void blackToWhiteIsADistanceOfOne() {
    assertThat(Palette.distance(0, 0xFFFFFF)).isCloseTo(1, within(1e-6));
  }

  @Test
  void paletteColoursDifferFromEachOtherFromGreyAndFromBothBackgrounds() {
    assertThat(PALETTE).hasSize(32);
    for (int one = 0; one < PALETTE.length; one++) {
      assertThat(light(0xFFFFFF) / light(PALETTE[one])).isGreaterThan(1.7);
      assertThat(light(PALETTE[one]) / light(DARK_GREY)).isGreaterThan(2);
      assertThat(Palette.distance(PALETTE[one], ClusterColours.SINGLETON)).isGreaterThan(0.1);
      for (int other = 0; other < one; other++) {
        assertThat(Palette.distance(PALETTE[one], PALETTE[other])).isGreaterThan(0.1);
      }
    }
  }

  @Test
  void theLargestClustersTakeThePaletteInOrderAndSingletonsAreGrey() {
    ClusterColours colours =
        ClusterColours.of(network(6, 9), Clustering.of(new int[] {5, 1, 1, 2, 2, 2}));
    assertThat(IntStream.range(0, 3).map(colours::rgb))
        .containsExactly(PALETTE[0], PALETTE[1], ClusterColours.SINGLETON);
  }

  @Test
  void noColourRepeatsBeforeAllAreUsed() {
    ClusterColours colours = ClusterColours.of(network(64, 100), pairs(64));
    assertThat(IntStream.range(0, 32).map(colours::rgb).toArray())
        .containsExactlyInAnyOrder(PALETTE);
  }

  @Test
  void clustersThatTouchNothingUseTheColoursEvenly() {
    ClusterColours colours = ClusterColours.of(network(640, 0), pairs(640));
    for (int rgb : PALETTE) {
      assertThat(IntStream.range(0, 320).filter(at -> colours.rgb(at) == rgb)).hasSize(10);
    }
  }

  @Test
  @Timeout(60)
  void aHundredThousandClustersEachDifferFromAllThatTheyTouch() {
    assertThat(Arrays.stream(distances(network(200_000, 600_000))).min().orElseThrow())
        .isGreaterThan(0.1);
  }

  @Test
  void clustersWithFewNeighboursDifferFromThemTwiceAsMuchAsThePalettePromises() {
    double[] distances = distances(network(20_000, 10_000));
    assertThat((double) Arrays.stream(distances).filter(distance -> distance >= 0.2).count())
        .isGreaterThan(0.99 * distances.length);
  }

  @Test
  void whenAllClustersTouchFewEdgesJoinEqualColours() {
    double[] distances = distances(network(200, 60_000));
    assertThat((double) Arrays.stream(distances).filter(distance -> distance == 0).count())
        .isLessThan(distances.length / 32.0);
  }

  @Test
  void newClustersAvoidKeptColoursAndThoseOfAbsentClusters() {
    KeptColours kept = new KeptColours(3, PALETTE[1]);
    kept.keep(2, PALETTE[0], 1);

    ClusterColours colours = ClusterColours.of(network(6, 0), pairs(6), kept, Monitor.NONE);

    assertThat(IntStream.range(0, 3).map(colours::rgb))
        .containsExactly(PALETTE[2], PALETTE[3], PALETTE[0]);
  }

  @Test
  void ofTwoClustersThatBringOneColourTheOlderGivesWayUnlessItIsTheUsers() {
    KeptColours kept = new KeptColours(4);
    kept.keep(0, PALETTE[5], 1);
    kept.keep(1, PALETTE[5], 2);
    kept.keep(2, PALETTE[5], 2);
    kept.insist(3, PALETTE[5]);

    ClusterColours colours = ClusterColours.of(network(8, 0), pairs(8), kept, Monitor.NONE);

    assertThat(IntStream.range(0, 4).map(colours::rgb))
        .containsExactly(PALETTE[0], PALETTE[5], PALETTE[5], PALETTE[5]);
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(() -> ClusterColours.of(network(4, 4), pairs(4), () -> true))
        .hasFieldOrPropertyWithValue("reason", FlowClustException.Reason.CANCELLED);
  }
}
