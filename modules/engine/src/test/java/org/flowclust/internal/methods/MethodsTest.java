package org.flowclust.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Graphs;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.result.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method's declaration must give, so that all that follows from it works. */
class MethodsTest {
  @Test
  void everyAlgorithmIsRegisteredOnce() {
    assertThat(Methods.all()).map(Bridge::algorithm).containsExactlyInAnyOrder(Algorithm.values());
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void everyParameterHasItsWordsAndMeansOneThingInTheCommand(Algorithm algorithm) {
    List<Parameter<?>> parameters = Bridge.method(algorithm).defaults().parameters();
    assertThat(parameters).map(Parameter::key).doesNotHaveDuplicates();
    for (Parameter<?> parameter : parameters) {
      Parameter<?> flag = Methods.parameters().get(parameter.key());
      assertThat(parameter.usage()).as(parameter.key()).isNotEmpty();
      assertThat(parameter.operand().isEmpty()).as(parameter.key()).isEqualTo(flag.isSwitch());
      assertThat(parameter.shortFlag()).as(parameter.key()).isEqualTo(flag.shortFlag());
      if (parameter.hasField() && !parameter.key().equals(Common.PRESET.key())) {
        assertThat(parameter.help()).as(parameter.key()).endsWith(".").doesNotContain("--");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aRunIsRepeatedByItsChosenSettingsAndDeclaresItsColumns(Algorithm algorithm) {
    Graphs graph = Graphs.planted(4, 12, 0.7, 0.04, 1);
    Outcome outcome = graph.run(Settings.of(algorithm).withThreads(1));
    assertThat(graph.rewritten(7, 1).run(outcome.chosen().withThreads(3)).clusters().labels())
        .isEqualTo(outcome.clusters().labels());
    assertThat(outcome.finding().nodeMeasures())
        .map(Measure.Series::measure)
        .isSubsetOf(Engine.nodeMeasures());
    assertThat(outcome.citations()).isNotEmpty();
  }
}
