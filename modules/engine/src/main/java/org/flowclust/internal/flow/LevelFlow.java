package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.work.Monitor;

/** A flow on its way from the coarsest level to the finest: the steps of MLR-MCL's Algorithm 3. */
public interface LevelFlow {
  /** Curtailed R-MCL: changes the flow by a few iterations on the level that it is on. */
  void curtailed(CoarseGraph level, Monitor monitor);

  /** ProjectFlow (Algorithm 4): each node of the finer level starts with its supernode's column. */
  void projectFlow(int[] parentOf);

  /** Iterates until the flow has converged. A node's cluster is the row of its largest flow. */
  Attractors converge(CoarseGraph level, Monitor monitor);
}
