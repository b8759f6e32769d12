package org.flowclust.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for MCODE, the structures, k-path, RNSC, SPC and SR-MCL on every graph. */
class FurtherPromisesTest {
  /** Large enough for every loop to be shared out. */
  private static final Graphs PLANTED = Graphs.planted(20, 50, 0.4, 0.003, 1);

  private static final int HUB = 20_000;

  static Stream<Settings> settings() {
    return Stream.of(
        Settings.of(Algorithm.MCODE).with("fluff", "true"),
        Settings.of(Algorithm.K_BONDS),
        Settings.of(Algorithm.K_COMPONENTS),
        Settings.of(Algorithm.K_BLOCKS),
        Settings.of(Algorithm.K_BLOCKS).with("connectivity", "3"),
        Settings.of(Algorithm.K_PATH),
        Settings.of(Algorithm.SR_MCL).with("rounds", "3"),
        Settings.of(Algorithm.RNSC).with("experiments", "2").with("scaled-tolerance", "200"),
        Settings.of(Algorithm.SPC).with("sweeps", "20"));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void nothingDependsOnTheThreadsTheOrderOfImportOrTheUnitOfWeights(Settings settings) {
    assertThat(everything(PLANTED.rewritten(3, 1024).run(settings.withThreads(5))))
        .isEqualTo(everything(PLANTED.run(settings.withThreads(1))));
  }

  private static List<Object> everything(Outcome outcome) {
    List<Object> all = new ArrayList<>(List.of(outcome.finding().facts()));
    for (int node = 0; node < outcome.clusters().nodeCount(); node++) {
      all.add(outcome.clusters().clusterOf(node));
      all.add(Arrays.toString(outcome.clusters().clustersOf(node)));
      for (Measure.Series series : outcome.finding().nodeMeasures()) {
        all.add(series.at(node));
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aCancelAtAnyPointEndsTheRunAndItsThreads(Settings given) {
    Settings settings = given.withThreads(3);
    InputGraph graph = PLANTED.build(settings);
    AtomicLong all = new AtomicLong();
    Engine.run(graph, settings, () -> all.incrementAndGet() < 0);
    assertThat(all.get()).isGreaterThan(1000);
    for (int fifth = 0; fifth < 5; fifth++) {
      AtomicLong left = new AtomicLong(all.get() * fifth / 5);
      assertThatThrownBy(() -> Engine.run(graph, settings, () -> left.decrementAndGet() < 0))
          .isInstanceOfSatisfying(
              FlowClustException.class,
              e -> assertThat(e.reason()).isEqualTo(FlowClustException.Reason.CANCELLED));
      assertThat(left.get()).as("checks after the cancel").isGreaterThanOrEqualTo(-3);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("FlowClust"));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void progressComesFromTheRunsThreadAndNeverGoesBack(Settings settings) {
    List<Double> reported = new ArrayList<>();
    Thread own = Thread.currentThread();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void progress(String phase, double done) {
            assertThat(Thread.currentThread()).isSameAs(own);
            reported.add(Math.round(done * 1e9) / 1e9);
          }
        };
    Engine.run(PLANTED.build(settings), settings.withThreads(1), monitor);
    assertThat(reported).isNotEmpty().isSorted().allMatch(done -> done >= 0 && done <= 1);
    reported.clear();
    Engine.run(PLANTED.build(settings), settings.withThreads(3), monitor);
    assertThat(reported).isSorted();
  }

  /** Searches ask the monitor at each node that they visit, so its checks count their visits. */
  @ParameterizedTest
  @MethodSource("settings")
  void aHubDoesNotMakeEachLeafVisitAllOthers(Settings settings) {
    Graphs graph = Graphs.star(HUB, false);
    for (int leaf = 0; leaf < HUB / 2; leaf++) {
      // Half of the leaves form cliques of four, each a block of its own with the hub.
      for (int other = leaf - leaf % 4; other < leaf; other++) {
        graph.add("leaf" + leaf, "leaf" + other, 1);
      }
    }
    AtomicLong checks = new AtomicLong();
    Outcome outcome =
        Engine.run(graph.build(settings), settings, () -> checks.incrementAndGet() > 200L * HUB);
    assertThat(outcome.clusters().count()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aGraphWithoutNodesOrEdgesGetsAWarningAndNoFault(Settings settings) {
    for (Graphs graph : List.of(new Graphs(), Graphs.of("a"), Graphs.of("a b c"))) {
      Outcome outcome = graph.run(settings);
      assertThat(outcome.warnings()).hasSize(1);
      assertThat(outcome.clusters().count() + outcome.clusters().leftOut())
          .isEqualTo(outcome.clusters().nodeCount());
    }
  }
}
