package org.flowclust;

import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.text.Text;

/** The clustering algorithms. Later releases add constants, so give a switch a default. */
public enum Algorithm {
  /** Multi-level regularized MCL (Satuluri and Parthasarathy, KDD 2009). */
  MLR_MCL,
  /** Regularized MCL (Satuluri and Parthasarathy, KDD 2009). */
  R_MCL,
  /** Markov clustering (van Dongen, 2000). */
  MCL,
  /** Parameter-free clustering by coding costs (Mueller et al., SDM 2011). */
  PACCO,
  /** Molecular complex detection (Bader and Hogue, 2003). */
  MCODE,
  /** The connected pieces of the k-core (van Dongen, 2000). */
  K_BONDS,
  /** The largest groups that no cut of fewer than k edges splits (van Dongen, 2000). */
  K_COMPONENTS,
  /** The largest groups that no cut of fewer than k nodes splits (van Dongen, 2000). */
  K_BLOCKS,
  /** Single-link clustering by the number of short paths (van Dongen, 2000). */
  K_PATH,
  /** Restricted neighbourhood search clustering (King, Pržulj and Jurisica, 2004). */
  RNSC,
  /** Superparamagnetic clustering (Blatt, Wiseman and Domany, 1996). */
  SPC,
  /** Soft R-MCL, whose clusters overlap (Shih and Parthasarathy, 2012). */
  SR_MCL,
  /** The Leiden algorithm for modularity (Traag, Waltman and van Eck, 2019). */
  LEIDEN;

  /** Returns the name as its paper prints it. */
  public String title() {
    return Methods.named(Text.word(this)).title();
  }
}
