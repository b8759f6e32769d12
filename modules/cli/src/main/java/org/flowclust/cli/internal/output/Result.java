package org.flowclust.cli.internal.output;

import org.flowclust.internal.Outcome;

/** All that the outputs are made from. */
public final class Result {
  final Outcome outcome;
  final double readSeconds;
  final long writeStartNanos = System.nanoTime();

  /** Gathers a finished run. */
  public Result(Outcome outcome, double readSeconds) {
    this.outcome = outcome;
    this.readSeconds = readSeconds;
  }

  String label(int node) {
    return outcome.graph().id(node);
  }
}
