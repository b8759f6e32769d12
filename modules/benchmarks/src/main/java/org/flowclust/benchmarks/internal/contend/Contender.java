package org.flowclust.benchmarks.internal.contend;

import java.io.IOException;

/** A clustering program with its input ready, so that a run does nothing but cluster. */
public interface Contender {
  /** Clusters the graph once. */
  Result run() throws IOException;
}
