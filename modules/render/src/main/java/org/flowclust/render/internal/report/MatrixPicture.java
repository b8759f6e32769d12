package org.flowclust.render.internal.report;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;

/**
 * The section with the adjacency matrix sorted by cluster, as in Figure 2 of the PaCCo paper. Where
 * there are more nodes than rows, each row stands for a run of nodes.
 */
final class MatrixPicture {
  private static final int SIDE = 400;

  /** Leaves each cell two pixels, so that a lone edge can be seen. */
  private static final int MOST_ROWS = SIDE / 2;

  private static final int LARGEST_CELL = 24;
  private static final double EMPTY_BLOCK = 0.16;
  private static final double FAINTEST_INSIDE = 0.45;
  private static final double FAINTEST_BETWEEN = 0.1;

  private final Partition partition;
  private final int rows;
  private final int[] clusterOfRow;
  private final double[] weights;
  private final double[] insideWeights;

  private MatrixPicture(Partition partition, Monitor monitor) {
    this.partition = partition;
    Network network = partition.network();
    Cover clustering = partition.clustering();
    int[] labels = clustering.labels();
    int[] nodes = IntStream.range(0, labels.length).toArray();
    IntArrays.radixSortIndirect(nodes, labels, true);
    rows = Math.min(nodes.length, MOST_ROWS);
    int[] rowOf = new int[nodes.length];
    double[] rowSizes = new double[rows];
    for (int at = 0; at < nodes.length; at++) {
      rowOf[nodes[at]] = (int) ((long) at * rows / nodes.length);
      rowSizes[rowOf[nodes[at]]]++;
    }
    clusterOfRow = new int[rows];
    for (int row = 0; row < rows; row++) {
      clusterOfRow[row] = clustering.clusterOf(nodes[(int) ((row + 0.5) * nodes.length / rows)]);
    }
    weights = new double[rows * rows];
    insideWeights = new double[rows * rows];
    int[] offsets = network.offsets();
    for (int node = 0; node < nodes.length; node++) {
      monitor.checkCancelled();
      for (int at = offsets[node]; at < offsets[node + 1]; at++) {
        int other = network.neighbours()[at];
        int cell = rowOf[node] * rows + rowOf[other];
        // An edge of weight 0, which PaCCo keeps, is still an edge.
        double weight = Math.max(Math.abs(network.weight(at)), Float.MIN_NORMAL);
        // Rows differ by a node, which as plain sums would show as stripes.
        weight /= rowSizes[rowOf[node]] * rowSizes[rowOf[other]];
        weights[cell] += weight;
        insideWeights[cell] += labels[node] == labels[other] ? weight : 0;
      }
    }
  }

  static void write(Page page, Partition partition, Monitor monitor) {
    MatrixPicture matrix = new MatrixPicture(partition, monitor);
    int nodes = partition.network().nodeCount();
    Html html = page.html().heading("Who is linked to whom");
    html.openTable(" width=\"100%\"").markup("<tr><td valign=\"top\" width=\"1\">");
    page.picture(matrix.draw(), "Adjacency matrix sorted by cluster");
    html.markup("</td>").open("td valign=\"top\"", "caption");
    html.paragraph(
        matrix.rows == nodes
            ? "The adjacency matrix: each node has a row and a column, sorted by cluster. A mark is"
                + " an edge, and a stronger mark a heavier one."
            : "The adjacency matrix, sorted by cluster. Each row and column stands for up to "
                + Text.count((nodes - 1) / matrix.rows + 1, "node")
                + ". A stronger mark means more or heavier edges.");
    html.paragraph(
        "Edges inside a cluster are in colour, and edges between clusters are grey. Good"
            + " clusters show as full squares along the diagonal, with little around them.");
    html.markup("</td></tr></table>");
  }

  private Canvas draw() {
    int cell = Math.min(SIDE / rows, LARGEST_CELL);
    int side = rows * cell;
    Canvas canvas = new Canvas(side + 2, side + 2);
    canvas.fill(0, 0, side + 2, side + 2, Canvas.GREY, 0.5);
    canvas.fill(1, 1, side, side, Canvas.GREY, 0);
    double full = fullWeight();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < rows; column++) {
        int at = row * rows + column;
        boolean block =
            clusterOfRow[row] == clusterOfRow[column] && clusterOfRow[row] != Cover.NONE;
        boolean inside = weights[at] > 0 ? 2 * insideWeights[at] >= weights[at] : block;
        double faintest = inside ? FAINTEST_INSIDE : FAINTEST_BETWEEN;
        double strength = Math.min(1, Math.sqrt(weights[at] / full));
        double opacity =
            weights[at] > 0 ? faintest + (1 - faintest) * strength : block ? EMPTY_BLOCK : 0;
        int rgb = partition.colours().rgb(clusterOfRow[Math.min(row, column)]);
        canvas.fill(
            1 + column * cell, 1 + row * cell, cell, cell, inside ? rgb : Canvas.GREY, opacity);
      }
    }
    return canvas;
  }

  /**
   * Returns the weight that is drawn at full strength. A few heavy cells must not pale the rest.
   */
  private double fullWeight() {
    double[] sorted = Arrays.stream(weights).filter(weight -> weight > 0).sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[(int) (0.97 * sorted.length)];
  }
}
