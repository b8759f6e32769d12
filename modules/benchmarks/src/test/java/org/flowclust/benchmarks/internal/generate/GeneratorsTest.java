package org.flowclust.benchmarks.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.benchmarks.internal.contend.Subject;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorsTest {
  /** Returns the numbers of inner and outer edges. */
  private static long[] count(Synthetic graph) {
    int[] groups = graph.groups().orElseThrow();
    long[] counts = new long[2];
    graph.forEachEdge((a, b, weight) -> counts[groups[a] == groups[b] ? 0 : 1]++);
    return counts;
  }

  /** Builds the graph, and fails if the builder had to merge or drop an edge. */
  private static Network simple(Synthetic graph) {
    InputGraph built = Subject.of(graph).graphFor(Algorithm.PACCO);
    assertThat(built.notes()).allMatch(note -> note.contains("negative weight"));
    return built.network();
  }

  private static int highestDegree(Network network) {
    return IntStream.range(0, network.nodeCount()).map(network::degree).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"GAUSSIAN,3", "UNIFORM,1.8", "LAPLACIAN,6"})
  void eachDistributionHasMeanZeroDeviationOneAndItsKurtosis(Distribution shape, double kurtosis) {
    Random random = new Random(1);
    double[] draws = DoubleStream.generate(() -> shape.draw(random)).limit(400_000).toArray();
    assertThat(Arrays.stream(draws).sum() / draws.length).isCloseTo(0, within(0.01));
    assertThat(Arrays.stream(draws).map(x -> x * x).sum() / draws.length)
        .isCloseTo(1, within(0.02));
    assertThat(Arrays.stream(draws).map(x -> x * x * x * x).sum() / draws.length)
        .isCloseTo(kurtosis, within(0.3));
  }

  @Test
  void thePaccoGraphsHaveThePapersEdgeCounts() {
    // 70% of 20 × 50 × 49 / 2 pairs.
    Synthetic noisy = PaccoGraphs.noise(20_000, Distribution.UNIFORM, 1);
    assertThat(count(noisy)).containsExactly(17_150, 20_000);
    assertThat(simple(noisy).edgeCount()).isEqualTo(37_150);
    assertThat(count(PaccoGraphs.spacing(1, Distribution.GAUSSIAN, 1)))
        .containsExactly(17_150, 5000);
    assertThat(count(PaccoGraphs.clusters(100, Distribution.LAPLACIAN, 1)))
        .containsExactly(85_750, 25_725);
  }

  @Test
  void spacingSpreadsTheMeansFromOneToTheHighest() {
    Synthetic graph = PaccoGraphs.spacing(20, Distribution.GAUSSIAN, 1);
    int[] groups = graph.groups().orElseThrow();
    DoubleSummaryStatistics[] inner = new DoubleSummaryStatistics[20];
    Arrays.setAll(inner, group -> new DoubleSummaryStatistics());
    graph.forEachEdge(
        (a, b, weight) -> {
          if (groups[a] == groups[b]) {
            inner[groups[a]].accept(weight);
          }
        });
    for (int group = 0; group < 20; group++) {
      assertThat(inner[group].getAverage()).isCloseTo(group + 1, within(0.15));
    }
  }

  @Test
  void groupsThatDifferOnlyInWeightsAreAsDenseBetweenAsInside() {
    long[] counts = count(PaccoGraphs.weightsOnly(10, Distribution.GAUSSIAN, 1));
    assertThat(counts[0] / (10 * 1225.0)).isCloseTo(0.7, within(0.02));
    assertThat(counts[1] / (45 * 2500.0)).isCloseTo(0.7, within(0.02));
  }

  @Test
  void moreNoiseThanPairsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PaccoGraphs.noise(475_001, Distribution.GAUSSIAN, 1))
        .withMessageContaining("no room");
  }

  @Test
  void theScalingSeriesHasTheCountsOfTableTwo() {
    Network smallest = simple(ScalingSeries.SYNTH_10K.graph(1));
    assertThat(smallest.nodeCount()).isEqualTo(10_000);
    assertThat(smallest.edgeCount()).isEqualTo(319_383);
    assertThat(Arrays.stream(count(ScalingSeries.SYNTH_100K.graph(1))).sum()).isEqualTo(3_447_123);
    Synthetic largest = ScalingSeries.SYNTH_1M.graph(1);
    assertThat(largest.nodeCount()).isEqualTo(1_000_000);
    assertThat(Clustering.of(largest.groups().orElseThrow()).count()).isEqualTo(10_000);
  }

  @ParameterizedTest
  @EnumSource
  void everyKindIsFreeOfLoopsRepeatsAndLoneNodes(Kind kind) {
    Network network = simple(kind.graph(1));
    assertThat(IntStream.range(0, network.nodeCount()).map(network::degree).min().orElseThrow())
        .isPositive();
    assertThat(Clustering.components(network).count())
        .isEqualTo(kind == Kind.COMPONENTS ? 5000 : 1);
  }

  @Test
  void theKindsHaveTheirShapes() {
    assertThat(simple(Kind.TREE.graph(1)).edgeCount()).isEqualTo(49_999);
    assertThat(simple(Kind.MESH.graph(1)).edgeCount()).isEqualTo(2 * 250 * 249);
    assertThat(highestDegree(simple(Kind.HUB.graph(1)))).isEqualTo(100_000);
    long[] lfr = count(Kind.LFR.graph(1));
    assertThat((double) lfr[1] / (lfr[0] + lfr[1])).isCloseTo(0.3, within(0.03));
  }

  @Test
  void aWrittenGraphReadsBackTheSameAndAnotherSeedDiffers(@TempDir Path folder) throws IOException {
    Synthetic graph = PaccoGraphs.clusters(4, Distribution.GAUSSIAN, 1);
    Subject read = Subject.of(graph.write(folder));
    Network network = read.graphFor(Algorithm.PACCO).network();
    assertThat(network).usingRecursiveComparison().isEqualTo(simple(graph));
    assertThat(network.neighbours())
        .isNotEqualTo(simple(PaccoGraphs.clusters(4, Distribution.GAUSSIAN, 2)).neighbours());
    int[] groups = graph.groups().orElseThrow();
    int[] truth =
        IntStream.range(0, 200).map(v -> groups[Integer.parseInt(read.graph().id(v))]).toArray();
    assertThat(read.ami(Clustering.of(truth))).isCloseTo(1, within(1e-9));
  }
}
