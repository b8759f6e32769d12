package org.flowclust.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The node table and the list of clusters. Nodes stand in the order of their ids. */
final class Tables {
  private static final List<String> HEADER =
      List.of("id", "label", "cluster", "ncut", "modularity");

  private Tables() {}

  static void writeMcl(Result result, Writer out) throws IOException {
    Cover clusters = result.outcome.clusters();
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      int[] members = clusters.members(cluster);
      for (int at = 0; at < members.length; at++) {
        out.write(Sheet.TSV.text(result.outcome.graph().id(members[at])));
        out.write(at + 1 == members.length ? '\n' : '\t');
      }
    }
  }

  /** Returns how many nodes have a tab or a line break in their id or label. */
  static int countBroken(Result result) {
    int broken = 0;
    for (int node = 0; node < result.outcome.clusters().nodeCount(); node++) {
      String id = result.outcome.graph().id(node);
      String label = result.dataset.label(node);
      broken += Sheet.TSV.text(id).equals(id) && Sheet.TSV.text(label).equals(label) ? 0 : 1;
    }
    return broken;
  }

  static void writeNodes(Result result, Sheet sheet, Writer out) throws IOException {
    InputGraph graph = result.outcome.graph();
    Cover clustering = result.outcome.clusters();
    Quality quality = result.outcome.quality();
    List<List<String>> ofCluster = new ArrayList<>();
    for (int cluster = 0; cluster < clustering.count(); cluster++) {
      ofCluster.add(
          List.of(
              Integer.toString(cluster),
              Text.exact(quality.ncut(cluster)),
              Text.exact(quality.modularity(cluster))));
    }
    List<String> cells = new ArrayList<>(HEADER);
    result.furtherColumns.forEach(column -> cells.add(column.measure().name()));
    out.write(sheet.header(cells));
    for (int node = 0; node < clustering.nodeCount(); node++) {
      cells.clear();
      cells.add(sheet.text(graph.id(node)));
      cells.add(sheet.text(result.dataset.label(node)));
      int cluster = clustering.clusterOf(node);
      cells.addAll(cluster == Cover.NONE ? List.of("", "", "") : ofCluster.get(cluster));
      for (Measure.Series column : result.furtherColumns) {
        cells.add(cell(column.at(node), sheet));
      }
      out.write(sheet.row(cells));
    }
  }

  private static String cell(@Nullable Object value, Sheet sheet) {
    if (value instanceof String) {
      return sheet.text((String) value);
    }
    return value instanceof Double ? Text.exact((Double) value) : Objects.toString(value, "");
  }
}
