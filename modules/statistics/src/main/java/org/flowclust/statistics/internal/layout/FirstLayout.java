package org.flowclust.statistics.internal.layout;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.ReadLock;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * The layout of a graph that has none of its user's. It places hidden nodes too, as nodes in no
 * cluster. That is a stopgap: until the user moves a node, a run that sees them lays out again.
 */
public final class FirstLayout {
  /** Attributes of the graph, which projects keep: who was hidden, and where all were put. */
  private static final String HIDDEN = "flowclust.layout.hidden";

  private static final String PLACES = "flowclust.layout.places";

  /** Hidden edges may have weights that no run could use. */
  private static final Settings UNWEIGHTED = Settings.of(Algorithm.MCL).withUseWeights(false);

  private static final double READING = 0.1;

  private FirstLayout() {}

  /** Returns whether a run on this copy of a graph should lay it out. */
  public static boolean isDue(WorkspaceGraph seen) {
    return WorkspaceLayout.isScattered(seen.model())
        || isStopgap(seen.model())
            && !Collections.disjoint(
                Set.of((String[]) seen.model().getGraph().getAttribute(HIDDEN)),
                IntStream.range(0, seen.labels().size())
                    .mapToObj(seen.input()::id)
                    .collect(Collectors.toList()));
  }

  /**
   * Lays out the nodes of a copy, and the hidden ones too if that loses nothing of the user's.
   *
   * @param clusterOf the cluster of each node of the copy; negative for none
   */
  public static void apply(WorkspaceGraph seen, IntUnaryOperator clusterOf, Monitor monitor) {
    GraphModel model = seen.model();
    if (seen.labels().size() == model.getGraph().getNodeCount()
        || !WorkspaceLayout.isScattered(model) && !isStopgap(model)) {
      WorkspaceLayout.apply(seen, clusterOf, monitor);
      return;
    }
    WorkspaceGraph whole =
        WorkspaceGraph.read(
            model, model.getGraph().getView(), UNWEIGHTED, monitor.part(0, READING));
    int[] inSeen = new int[whole.labels().size()];
    Arrays.setAll(inSeen, node -> seen.numberOf(whole.node(node)));
    WorkspaceLayout.apply(
        whole,
        node -> inSeen[node] == WorkspaceGraph.ABSENT ? -1 : clusterOf.applyAsInt(inSeen[node]),
        monitor.part(READING, 1));
    String[] hidden =
        IntStream.range(0, inSeen.length)
            .filter(node -> inSeen[node] == WorkspaceGraph.ABSENT)
            .mapToObj(whole.input()::id)
            .toArray(String[]::new);
    model.getGraph().setAttribute(HIDDEN, hidden);
    model.getGraph().setAttribute(PLACES, digestOfPlaces(model));
  }

  private static boolean isStopgap(GraphModel model) {
    Object places = model.getGraph().getAttribute(PLACES);
    return places != null
        && model.getGraph().getAttribute(HIDDEN) instanceof String[]
        && places.equals(digestOfPlaces(model));
  }

  /** A sum, since a project need not bring its nodes back in the same order. */
  private static long digestOfPlaces(GraphModel model) {
    Node[] nodes = ReadLock.during(model, () -> model.getGraph().getNodes().toArray());
    long sum = 0;
    for (Node node : nodes) {
      long x = Float.floatToIntBits(node.x());
      sum += HashCommon.murmurHash3(x << Integer.SIZE ^ Float.floatToIntBits(node.y()));
    }
    return sum;
  }
}
