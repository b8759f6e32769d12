package org.flowclust.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.flow.Attractors;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.methods.mlrmcl.MlrMclMethod;
import org.flowclust.internal.multilevel.Coarsener;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.trust.Assessment;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is called MLR-MCL comes from its flow, and the words say what else ran. */
class DescentTest {
  /** A ring of cliques can be cut into pairs in two ways, and only the flow decides which. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theConsensusKeepsWhatTheFlowDecided(int shift) {
    Settings settings = Settings.of(Algorithm.MLR_MCL).with("resolution", "1");
    InputGraph ring = Graphs.ringOfCliques(30, 5).build(settings);
    int[] pairs = new int[150];
    Arrays.setAll(
        pairs, node -> (Integer.parseInt(ring.id(node).split("\\.")[0]) + shift) / 2 % 15);
    MlrMclMethod steered =
        new MlrMclMethod() {
          @Override
          protected Attractors flow(
              Coarsener coarsener, Values values, Workers workers, Monitor monitor) {
            return new Attractors(pairs.clone(), true, false);
          }
        };
    Workers one = new Workers(1, Monitor.NONE);
    int[] found =
        new Assessment(steered, ring, Bridge.values(settings), one, Monitor.NONE)
            .finding()
            .clusters()
            .labels();
    assertThat(found).isEqualTo(Clustering.of(pairs).labels());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "MLR_MCL|seed|2|MLR-MCL, refined with Leiden's moves; consensus of 17 runs",
        "R_MCL|runs|1|R-MCL, refined with Leiden's moves",
        "MLR_MCL|refine|ncut|MLR-MCL, refined for a lower N-Cut",
        "MLR_MCL|refine|max-modularity|MLR-MCL, in competition with Leiden searches for the highest"
            + " modularity",
        "MLR_MCL|preset|paper|MLR-MCL",
        "LEIDEN|runs|5|Leiden; consensus of 5 runs"
      })
  void itSaysWhatRan(Algorithm algorithm, String name, String value, String words) {
    assertThat(Graphs.lecture().run(Settings.of(algorithm).with(name, value)).whatRan())
        .isEqualTo(words);
  }

  @Test
  void itCitesWhatRanAndNothingElse() {
    Settings settings = Settings.of(Algorithm.MLR_MCL);
    assertThat(Graphs.lecture().run(settings).citations())
        .map(paper -> paper.split(":")[0])
        .containsExactly("MLR-MCL", "MCL", "Leiden", "Consensus");
    assertThat(Graphs.lecture().run(settings.with("preset", "paper")).citations())
        .map(paper -> paper.split(":")[0])
        .containsExactly("MLR-MCL", "MCL");
  }

  @Test
  void thePaperPresetsPlainMovesAreNotCalledLeidens() {
    Settings paper =
        Settings.of(Algorithm.MLR_MCL).with("preset", "paper").with("refine", "modularity");
    Outcome plain = Graphs.lecture().run(paper);
    assertThat(plain.whatRan()).isEqualTo("MLR-MCL, refined for a higher modularity");
    assertThat(plain.citations()).noneMatch(cited -> cited.startsWith("Leiden"));
    assertThat(Graphs.lecture().run(paper.with("resolution", "2")).whatRan()).contains("Leiden");
  }

  @Test
  void aGraphWithoutEdgesHasNoConsensus() {
    Settings three = Settings.of(Algorithm.LEIDEN).with("runs", "3");
    assertThat(Graphs.of("a b c").run(three).whatRan()).isEqualTo("Leiden");
  }
}
