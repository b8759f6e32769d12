package org.flowclust.internal.measure;

import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.work.Monitor;

/**
 * The measures that need a partition on both sides, as scikit-learn's defaults define them. They
 * are taken over the nodes that have exactly one group.
 */
final class PartitionScores {
  final double ami;
  final double nmi;
  final double adjustedRand;

  PartitionScores(Clustering clustering, Groups groups, Monitor monitor) {
    int nodes = groups.groupedNodes() - groups.sharedNodes();
    Contingency table =
        new Contingency(
            clustering,
            groups.count(),
            (into, node) -> {
              if (groups.soleGroup(node) != Groups.NONE) {
                into.count(groups.soleGroup(node));
              }
            },
            monitor);
    int[] rows = new int[clustering.count()];
    int[] cells = new int[table.cellCount()];
    for (int cluster = 0; cluster < rows.length; cluster++) {
      for (int cell = table.start(cluster); cell < table.start(cluster + 1); cell++) {
        cells[cell] = table.shared(cell);
        rows[cluster] += cells[cell];
      }
    }
    int[] columns = table.labelTotals();
    if (nodes < groups.sharedNodes()) {
      // The nodes with one group would be an odd minority to judge by.
      ami = Double.NaN;
      nmi = Double.NaN;
      adjustedRand = Double.NaN;
    } else {
      Likeness likeness = new Likeness(nodes, rows, columns, cells);
      Information information =
          likeness.isSame() ? null : new Information(nodes, rows, columns, cells, monitor);
      ami = information == null ? 1 : information.adjusted();
      nmi = information == null ? 1 : information.normalised();
      adjustedRand = likeness.adjustedRand();
    }
  }
}
