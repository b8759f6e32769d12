package org.flowclust;

/** Turns weights that are distances or p-values into the similarities that clustering needs. */
public enum WeightTransform {
  /** The weights are similarities already. */
  NONE,
  /** 1/x, for distances. A distance of 0 counts as the strongest other edge. */
  INVERSE,
  /** 1 − x, for distances between 0 and 1. */
  ONE_MINUS,
  /** −log₁₀ x, for p-values and e-values. A value of 0 counts as the strongest other edge. */
  NEG_LOG
}
