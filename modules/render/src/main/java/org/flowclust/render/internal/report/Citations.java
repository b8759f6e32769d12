package org.flowclust.render.internal.report;

import java.util.List;

/** The papers to cite for the measures. */
final class Citations {
  static final List<String> MEASURES =
      List.of(
          "Modularity: M. E. J. Newman and M. Girvan. Finding and evaluating community structure in"
              + " networks. Physical Review E 69, 026113, 2004.",
          "N-Cut: J. Shi and J. Malik. Normalized cuts and image segmentation. IEEE Transactions on"
              + " Pattern Analysis and Machine Intelligence, 2000.");

  static final String ACCURACY =
      "Sensitivity, PPV, accuracy and separation: S. Brohée and J. van Helden. Evaluation of"
          + " clustering algorithms for protein-protein interaction networks. BMC Bioinformatics"
          + " 7, 2006.";

  static final String MATCHING =
      "Matching ratio: T. Nepusz, H. Yu and A. Paccanaro. Detecting overlapping protein complexes"
          + " in protein-protein interaction networks. Nature Methods 9, 2012.";

  private Citations() {}
}
