package org.flowclust.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void itsGraphTakesTheStepsOfALargeOne() {
    assertThat(Budget.isLarge(WarmUp.graph(Settings.of(Algorithm.MLR_MCL), Monitor.NONE).network()))
        .isTrue();
  }

  @Test
  void onlyALargeGraphStartsItAndOnlyOnce() throws InterruptedException {
    WarmUp warmUp = new WarmUp();
    warmUp.startFor(Budget.LARGE_EDGES);
    warmUp.stop();
    assertThat(warmUp.thread().getState()).isEqualTo(Thread.State.NEW);
    warmUp.startFor(Budget.LARGE_EDGES + 1);
    warmUp.startFor(Budget.LARGE_EDGES + 1);
    warmUp.stop();
    warmUp.thread().join();
    assertThat(warmUp.thread().getState()).isEqualTo(Thread.State.TERMINATED);
  }
}
