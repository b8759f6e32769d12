package org.flowclust.internal.flow;

/** Where each node's flow ended. */
public final class Attractors {
  private final int[] labels;
  private final boolean converged;
  private final boolean guarded;

  /** Records the end of a flow. The array is not copied. */
  public Attractors(int[] labels, boolean converged, boolean guarded) {
    this.labels = labels;
    this.converged = converged;
    this.guarded = guarded;
  }

  /** Returns each node's attractor, as a label. */
  public int[] labels() {
    return labels;
  }

  /** Returns whether the flow settled before its limit of iterations. */
  public boolean converged() {
    return converged;
  }

  /** Returns whether the {@link HubGuard} narrowed a column on the way. */
  public boolean guarded() {
    return guarded;
  }
}
