package org.flowclust.cli.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import org.flowclust.cli.internal.picture.Picture;
import org.flowclust.cli.internal.picture.PictureFiles;
import org.flowclust.cli.internal.picture.Positions;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.layout.Circles;
import org.flowclust.internal.layout.Layout;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.render.internal.picture.Colouring;
import org.flowclust.statistics.internal.layout.WorkspaceLayout;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The outputs that show the graph. They all have the same colours and positions. */
final class Visuals {
  private final Result result;
  private final Outcome outcome;
  private final Monitor monitor;
  private final ClusterColours colours;
  private final Circles places;
  private @Nullable Picture picture;
  private boolean columnsWritten;

  Visuals(Result result, Monitor monitor) {
    this.result = result;
    this.monitor = monitor;
    outcome = result.outcome;
    colours = result.clusters(monitor).colours;
    places = result.dataset.hasPositions() ? Positions.of(result.dataset.inGephi()) : laidOut();
  }

  private Circles laidOut() {
    Network network = outcome.graph().network();
    // A graph file keeps the input's sizes, so the layout must leave room for those.
    double[] radii =
        result.dataset.hasSizes()
            ? WorkspaceLayout.radii(result.dataset.inGephi())
            : Layout.radiiByDegree(network);
    return Layout.of(network, outcome.clusters().labels(), radii, monitor);
  }

  void write(Format format, OutputStream out) throws IOException {
    if (format.isGraph()) {
      writeColumns();
      GraphFiles.write(format, result, out);
      return;
    }
    if (picture == null) {
      ClusterTable table = result.clusters(monitor).table(monitor);
      picture =
          new Picture(
              outcome.graph().network(),
              table.membership(),
              places,
              Colouring.of(this::colourOf, colours::rgb),
              result.dataset::label,
              table::name,
              result.pictureParts);
      picture.warnings().forEach(result::warn);
    }
    write(picture, format, out);
  }

  static void write(Picture picture, Format format, OutputStream out) throws IOException {
    if (format == Format.SVG) {
      PictureFiles.writeSvg(picture, out);
    } else if (format == Format.PDF) {
      PictureFiles.writePdf(picture, out);
    } else {
      PictureFiles.writePng(picture, out);
    }
  }

  private int colourOf(int node) {
    int cluster = outcome.clusters().clusterOf(node);
    return cluster == Cover.NONE ? ClusterColours.SINGLETON : colours.rgb(cluster);
  }

  private void writeColumns() {
    if (columnsWritten) {
      return;
    }
    columnsWritten = true;
    WorkspaceGraph graph = result.dataset.inGephi();
    result.clusters(monitor).writeColumns();
    if (!result.dataset.hasPositions()) {
      boolean sized = result.dataset.hasSizes();
      for (int at = 0; at < places.count(); at++) {
        Node node = graph.node(at);
        node.setPosition((float) places.x[at], (float) places.y[at]);
        node.setSize(sized ? node.size() : (float) places.radius[at]);
      }
    }
  }
}
