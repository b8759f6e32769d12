package org.flowclust.internal.trust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Cover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  private static final Settings LEVELS = Settings.of(Algorithm.MLR_MCL).with("levels", "true");

  private static List<Integer> counts(Outcome outcome) {
    return outcome.finding().levels().stream().map(Cover::count).collect(Collectors.toList());
  }

  @Test
  void theyBringOutTheCliquesThatModularityJoins() {
    Outcome outcome = Graphs.ringOfCliques(60, 4).run(LEVELS.with("resolution", "1"));

    assertThat(outcome.clusters().count()).isLessThan(60);
    assertThat(counts(outcome)).isSorted().doesNotHaveDuplicates().hasSizeLessThan(8).endsWith(60);
    assertThat(outcome.finding().levels()).containsOnlyOnce(outcome.clusters());
  }

  @Test
  void theyShowBothLayersOfNestedGroupsOnAnyNumberOfThreads() {
    Graphs graph = new Graphs();
    Random random = new Random(1);
    for (int a = 0; a < 3 * 3 * 16; a++) {
      for (int b = 0; b < a; b++) {
        if (random.nextDouble() < (a / 16 == b / 16 ? 0.8 : a / 48 == b / 48 ? 0.2 : 0.01)) {
          graph.add("n" + a, "n" + b, 1);
        }
      }
    }
    Outcome outcome = graph.run(LEVELS.withThreads(1));

    assertThat(counts(outcome)).contains(3, 9);
    assertThat(graph.run(LEVELS.withThreads(3)).finding().levels())
        .zipSatisfy(
            outcome.finding().levels(),
            (one, other) -> assertThat(one.labels()).isEqualTo(other.labels()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a-b", "a-b c-d e", "a-b b-c c-a", "a-b:-1 b-c:-2", "a-b:1e-30 b-c"})
  void aTinyGraphHasItsOwnClustersAmongThem(String edges) {
    Outcome outcome = Graphs.of(edges).run(Settings.of(Algorithm.PACCO).with("levels", "true"));
    assertThat(outcome.finding().levels()).containsOnlyOnce(outcome.clusters());
  }

  @ParameterizedTest
  @CsvSource({"0.85, 1", "1, 0"})
  void theUsualScaleIsAddedUnlessTheRunHadIt(String resolution, int added) {
    Outcome outcome =
        Graphs.ringOfCliques(300, 4)
            .run(
                Settings.of(Algorithm.LEIDEN)
                    .with("levels", "true")
                    .with("resolution", resolution));
    assertThat(outcome.assessment().levels()).filteredOn(Scale::isUsual).hasSize(added);
  }
}
