package org.flowclust.statistics.internal.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultWriterTest {
  /** More nodes than lie between two checks, so that some failures strike within a column. */
  private static final int PAIRS = 2500;

  @ParameterizedTest(name = "over an earlier run: {0}")
  @ValueSource(booleans = {false, true})
  void aFailureAtAnyPointOfWritingTakesEverythingBack(boolean earlierRun) {
    Scene scene = Scene.empty();
    for (int pair = 0; pair < PAIRS; pair++) {
      scene.edge("left" + pair, "right" + pair, 1);
    }
    if (earlierRun) {
      MlrMcl earlier = new MlrMcl();
      earlier.setSettings(earlier.getSettings().with("runs", "1"));
      earlier.setColourNodes(true);
      earlier.execute(scene.model);
    }
    scene.clique("largest", 4).node("left0").setColor(new Color(1, 2, 3, 4));
    Settings settings = Settings.of(Algorithm.MLR_MCL).with("runs", "1");
    WorkspaceGraph graph = WorkspaceGraph.read(scene.model, settings, Monitor.NONE);
    Outcome outcome = Engine.run(graph.input(), settings, Monitor.NONE);
    Color[] colours = new Color[outcome.clustering().count()];
    Arrays.fill(colours, Color.MAGENTA);
    List<Object> before = scene.state();

    // Three columns of three checks each, and one after the colours.
    for (int failing = 1; failing <= 10; failing++) {
      Monitor monitor = exhaustedAtCheck(failing);
      assertThatThrownBy(
              () -> ResultWriter.write(graph, outcome, id -> true, colours, true, monitor))
          .isInstanceOf(OutOfMemoryError.class);
      assertThat(scene.state()).as("after check %d", failing).isEqualTo(before);
      assertThat(scene.graph.getLock().getReadHoldCount()).isZero();
    }

    ResultWriter.write(graph, outcome, id -> true, colours, true, exhaustedAtCheck(11));
    assertThat(scene.node("left0").getColor()).isEqualTo(Color.MAGENTA);
  }

  private static Monitor exhaustedAtCheck(int failing) {
    AtomicInteger checks = new AtomicInteger();
    return () -> {
      if (checks.incrementAndGet() == failing) {
        throw new OutOfMemoryError("from the test");
      }
      return false;
    };
  }
}
