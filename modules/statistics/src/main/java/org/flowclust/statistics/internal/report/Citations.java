package org.flowclust.statistics.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Settings;

/** The papers to cite for what ran. */
final class Citations {
  static final List<String> MEASURES =
      List.of(
          "Modularity: M. E. J. Newman and M. Girvan. Finding and evaluating community structure in"
              + " networks. Physical Review E 69, 026113, 2004.",
          "N-Cut: J. Shi and J. Malik. Normalized cuts and image segmentation. IEEE Transactions on"
              + " Pattern Analysis and Machine Intelligence, 2000.");

  static final String ACCURACY =
      "Sensitivity, PPV and accuracy: S. Brohée and J. van Helden. Evaluation of clustering"
          + " algorithms for protein-protein interaction networks. BMC Bioinformatics 7, 2006.";

  private Citations() {}

  /** Returns the papers of the algorithm, given the settings that it ran with. */
  static List<String> of(Settings settings) {
    List<String> papers = new ArrayList<>();
    if (settings.algorithm() == Algorithm.PACCO) {
      papers.add(
          "PaCCo: N. S. Mueller, K. Haegler, J. Shao, C. Plant and C. Böhm. Weighted graph"
              + " compression for parameter-free clustering with PaCCo. SDM 2011.");
      return papers;
    }
    if (settings.algorithm() != Algorithm.MCL) {
      papers.add(
          settings.algorithm().title()
              + ": V. Satuluri and S. Parthasarathy. Scalable graph clustering using stochastic"
              + " flows: applications to community discovery. KDD 2009.");
    }
    if (settings.balance().orElse(0.0) > 0) {
      papers.add(
          "Balance: V. Satuluri, S. Parthasarathy and D. Uçar. Markov clustering of protein"
              + " interaction networks with improved balance and scalability. ACM BCB 2010.");
    }
    papers.add(
        "MCL: S. van Dongen. Graph clustering by flow simulation. PhD thesis, University of"
            + " Utrecht, 2000.");
    return papers;
  }
}
