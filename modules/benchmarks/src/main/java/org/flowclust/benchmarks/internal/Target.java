package org.flowclust.benchmarks.internal;

import org.flowclust.benchmarks.internal.contend.Forked;
import org.flowclust.internal.text.Text;

/** A row of the timing table: one of ours, its peer, and how much faster ours is meant to be. */
enum Target {
  STATISTIC("Default statistic", Forked.STATISTIC, Peer.GEPHI, 5),
  CONSENSUS("Its engine alone", Forked.CONSENSUS, Peer.GEPHI, 5),
  ENGINE("One run at resolution 1", Forked.ENGINE, Peer.LEIDEN, 3.5),
  LEIDEN("One run of our Leiden", Forked.OUR_LEIDEN, Peer.LEIDEN, 2),
  LEIDEN_TESTED("The same with its verdict", Forked.TESTED_LEIDEN, Peer.LEIDEN, 2),
  ONE_PASS("One MLR-MCL pass", Forked.ONE_PASS, Peer.GPMETIS, 3),
  MCL("MCL", Forked.MCL, Peer.MCL, 6),
  MLR_MCL("One run at resolution 1", Forked.ENGINE, Peer.MCL, 10),
  PACCO("PaCCo", Forked.PACCO, Peer.GPMETIS, 1);

  /** What ours is timed against. */
  enum Peer {
    GEPHI("Gephi's Modularity"),
    LEIDEN("Leiden"),
    GPMETIS("gpmetis"),
    MCL("mcl");

    /** The name in the table, and of the program if it is one. */
    final String title;

    Peer(String title) {
      this.title = title;
    }
  }

  final String title;
  final Forked ours;
  final Peer peer;

  /** The least ratio of the peer's warm time to ours. */
  final double speedUp;

  Target(String title, Forked ours, Peer peer, double speedUp) {
    this.title = title;
    this.ours = ours;
    this.peer = peer;
    this.speedUp = speedUp;
  }

  /** Returns the name as the command spells it. */
  @Override
  public String toString() {
    return Text.word(this);
  }
}
