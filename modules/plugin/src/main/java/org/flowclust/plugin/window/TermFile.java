package org.flowclust.plugin.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.files.internal.labels.LabelFile;
import org.flowclust.files.internal.labels.NodeIndex;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;

/** Takes a file of terms from the readers to a workspace. */
final class TermFile {
  private TermFile() {}

  /** Names the current clusters by a file's terms, and returns what there is to say about it. */
  static List<String> load(Path file, ClusterSession session, Monitor monitor) {
    WorkspaceClusters clusters = session.current(monitor.part(0, 0.1));
    ClusterTable table = clusters.table();
    NodeIndex nodes = NodeIndex.of(table.graph(), table::label);
    LabelFile read = LabelFile.read(file, nodes, monitor.part(0.1, 0.8));
    session.addTerms(clusters, read.terms(), monitor.part(0.8, 1));
    List<String> remarks = new ArrayList<>(read.remarks().warnings());
    remarks.add(Words.of("terms.read", read.matched(), table.membership().nodeCount()));
    return remarks;
  }
}
