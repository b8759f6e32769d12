package org.flowclust.internal.flow;

import org.flowclust.internal.graph.CoarseGraph;
import org.jspecify.annotations.Nullable;

/** What differs between R-MCL as it is published and the forms in which FlowClust runs it. */
public abstract class FlowVariant {
  /** Outside the published variant, a column keeps this many entries at most. */
  public static final int WIDEST = 8;

  /** The paper's "small number of iterations" on a coarse level, as its authors' program has it. */
  static final int CURTAILED_ITERATIONS = 4;

  FlowVariant() {}

  /** Returns the paper's variant, with the limits of its authors' program. */
  public static FlowVariant published() {
    return new PublishedVariant();
  }

  /** Returns the variant with lighter loops, narrow columns and no work on settled nodes. */
  public static FlowVariant light() {
    return new LightVariant();
  }

  /** Returns this variant with only the flow beyond chance counted. */
  public FlowVariant corrected() {
    return new CorrectedVariant(this);
  }

  abstract Loops loops();

  /** Returns the loops under a correction for chance. */
  abstract Loops correctedLoops();

  /**
   * Returns whether to start a step early, so that the matrix is pruned before it is multiplied.
   */
  abstract boolean startsFromIdentity(CoarseGraph level);

  abstract int maxIterations();

  /** Returns whether a settled column is left alone, and a settled coarse level ended early. */
  abstract boolean skipsSettled();

  /** Returns whether half of the columns wait in this iteration, which ends oscillation. */
  abstract boolean defersHalf(int iteration);

  abstract Prune prune(CoarseGraph level, FlowMatrix flow, Inflate inflate, HubGuard guard);

  @Nullable ChanceCorrection correction(CoarseGraph level, FlowMatrix flow, Transition transition) {
    return null;
  }

  /** Returns the share of a column's largest flow from which another is tied with it. */
  float tied() {
    return 1;
  }
}
