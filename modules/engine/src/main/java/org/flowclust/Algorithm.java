package org.flowclust;

/** The clustering algorithms. */
public enum Algorithm {
  /** Multi-level regularized MCL (Satuluri and Parthasarathy, KDD 2009). */
  MLR_MCL("MLR-MCL"),
  /** Regularized MCL (Satuluri and Parthasarathy, KDD 2009). */
  R_MCL("R-MCL"),
  /** Markov clustering (van Dongen, 2000). */
  MCL("MCL"),
  /** Parameter-free clustering by coding costs (Mueller et al., SDM 2011). */
  PACCO("PaCCo");

  private final String title;

  Algorithm(String title) {
    this.title = title;
  }

  /** Returns the name as its paper prints it. */
  public String title() {
    return title;
  }
}
