package org.flowclust.cli.internal.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.layout.Circles;
import org.flowclust.render.internal.picture.Label;

/** Names each cluster's hub, and then other large nodes, as far as the names do not collide. */
final class NodeNames {
  private static final int MOST = 45;
  private static final int TRIED = 400;

  /** A name is cut short at this many times the size of its letters. */
  private static final double LONGEST = 18;

  /** Among more nodes, a few labels would only clutter the clusters' names. */
  private static final int MOST_NODES_BESIDE_NAMES = 300;

  private final Circles nodes;
  private final int[] bySize;
  private final List<Rectangle2D> taken;
  private final List<Label> labels = new ArrayList<>();
  private final BitSet labelled = new BitSet();

  /** Takes the nodes on the page, the largest first, and the room of the clusters' names. */
  NodeNames(Circles nodes, int[] bySize, List<Rectangle2D> taken) {
    this.nodes = nodes;
    this.bySize = bySize;
    this.taken = new ArrayList<>(taken);
  }

  List<Label> choose(Membership clusters, IntFunction<String> names) {
    if (!taken.isEmpty() && bySize.length > MOST_NODES_BESIDE_NAMES) {
      return List.of();
    }
    int[] hubs = new int[Math.min(clusters.count(), MOST / 2)];
    for (int at = bySize.length - 1; at >= 0; at--) {
      for (int cluster : clusters.clustersOf(bySize[at])) {
        if (cluster < hubs.length) {
          hubs[cluster] = bySize[at];
        }
      }
    }
    double largest = nodes.radius[bySize[0]];
    int tried = Math.min(TRIED, hubs.length + bySize.length);
    for (int at = 0; at < tried && labels.size() < MOST; at++) {
      int node = at < hubs.length ? hubs[at] : bySize[at - hubs.length];
      double size = 9 + Math.min(9, 0.3 * largest) * nodes.radius[node] / largest;
      Label label = Label.of(names.apply(node), size, LONGEST * size);
      if (label.isLegible() && !labelled.get(node)) {
        place(node, label, size, at < hubs.length);
      }
    }
    return labels;
  }

  /** Tries above and below the node. Only a hub's name may cover other large nodes. */
  private void place(int node, Label label, double size, boolean hub) {
    double above = nodes.y[node] - nodes.radius[node] - size / 3;
    double below = nodes.y[node] + nodes.radius[node] + size;
    Label best = null;
    for (double baseline : new double[] {above, below}) {
      Label tried = label.at(nodes.x[node] - label.width() / 2, baseline);
      if (taken.stream().noneMatch(tried.box()::intersects)) {
        if (!coversNodes(tried.box())) {
          best = tried;
          break;
        }
        best = hub && best == null ? tried : best;
      }
    }
    if (best != null) {
      labelled.set(node);
      labels.add(best);
      taken.add(best.box());
    }
  }

  /** A label that touched another node could be taken for its. */
  private boolean coversNodes(Rectangle2D box) {
    for (int at = 0; at < Math.min(TRIED, bySize.length); at++) {
      int node = bySize[at];
      double half = 0.9 * nodes.radius[node];
      if (box.intersects(nodes.x[node] - half, nodes.y[node] - half, 2 * half, 2 * half)) {
        return true;
      }
    }
    return false;
  }
}
