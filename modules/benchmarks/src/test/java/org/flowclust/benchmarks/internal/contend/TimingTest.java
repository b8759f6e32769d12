package org.flowclust.benchmarks.internal.contend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.flowclust.internal.graph.Clustering;
import org.junit.jupiter.api.Test;

class TimingTest {
  /** A contender that reports the given times, and fails if it is run more often. */
  private static Contender taking(double... seconds) {
    PrimitiveIterator.OfDouble times = DoubleStream.of(seconds).iterator();
    return () -> new Result(Clustering.of(new int[1]), times.nextDouble(), 0);
  }

  @Test
  void theWarmTimeIsTheMedianOfTheLaterRepeats() throws IOException {
    Timing timing = Timing.of(taking(9, 8, 7, 6, 1, 5, 2), 29);
    assertThat(timing.first().seconds()).isEqualTo(9);
    assertThat(timing.warmSeconds()).isEqualTo(2);
  }

  @Test
  void aSlowContenderRunsOnce() throws IOException {
    assertThat(Timing.of(taking(30), 3).warmSeconds()).isEqualTo(30);
  }
}
