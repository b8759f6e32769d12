package org.flowclust.internal.flow;

/** Where each node's flow ended. */
public final class Attractors {
  private final int[] labels;
  private final boolean converged;

  /** Records the end of a flow. The array is not copied. */
  public Attractors(int[] labels, boolean converged) {
    this.labels = labels;
    this.converged = converged;
  }

  /** Returns each node's attractor, as a label. */
  public int[] labels() {
    return labels;
  }

  /** Returns whether the flow settled before its limit of iterations. */
  public boolean converged() {
    return converged;
  }
}
