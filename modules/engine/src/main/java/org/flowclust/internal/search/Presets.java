package org.flowclust.internal.search;

import org.flowclust.Algorithm;
import org.flowclust.Coarsening;
import org.flowclust.Correction;
import org.flowclust.Preset;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.graph.Network;

/** The values that a preset gives to whatever the user left open, before any search. */
final class Presets {
  /** The papers' inflation, and {@code mcl}'s. */
  static final double INFLATION = 2;

  /** The balance of the authors' program. */
  static final double BALANCE = 0.5;

  /** The coarsest size of the authors' program. */
  private static final int COARSEST_SIZE = 1000;

  private Presets() {}

  static Settings fill(Settings given, Network network) {
    boolean communities = given.preset() == Preset.COMMUNITIES;
    boolean paper = given.preset() == Preset.PAPER;
    Settings filled =
        given
            .withInflation(given.inflation().orElse(INFLATION))
            .withRefinement(
                given.refinement().orElse(communities ? Refinement.MODULARITY : Refinement.NONE));
    if (given.algorithm() == Algorithm.MCL) {
      return filled;
    }
    Correction correction =
        given.correction().orElse(communities ? Correction.CHANCE : Correction.NONE);
    filled =
        filled
            .withCorrection(correction)
            .withBalance(
                given.balance().orElse(paper || correction == Correction.CHANCE ? 0 : BALANCE));
    if (given.algorithm() == Algorithm.R_MCL) {
      return filled;
    }
    // Modules may have as few as three members, so their supernodes hold two on average.
    return filled
        .withCoarsening(given.coarsening().orElse(paper ? Coarsening.PAIRS : Coarsening.GROUPS))
        .withCoarsestSize(given.coarsestSize().orElse(paper ? COARSEST_SIZE : halved(network)));
  }

  /** Nodes without edges never merge, so only the others are halved. */
  private static int halved(Network network) {
    return Math.max(1, network.nodeCount() - network.linkedCount() / 2);
  }
}
