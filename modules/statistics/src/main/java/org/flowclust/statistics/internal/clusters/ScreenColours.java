package org.flowclust.statistics.internal.clusters;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.flowclust.internal.graph.Cover;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.statistics.internal.workspace.NodeColours;

/** The colour that each cluster has on the screen: the one that most of its nodes have. */
public final class ScreenColours {
  /** A few nodes that the user has picked out in another colour do not spoil a colouring. */
  private static final double MOST = 0.95;

  private static final int RGB = 0xFFFFFF;

  private final int[] rgb;
  private final boolean[] whole;
  private final boolean byCluster;

  /** Looks at each node's colour, as 0xAARRGGBB. A shared node has that of its best cluster. */
  public ScreenColours(Cover membership, IntUnaryOperator colourOfNode) {
    rgb = new int[membership.count()];
    whole = new boolean[rgb.length];
    long clustered = 0;
    long alike = 0;
    boolean varied = false;
    for (int cluster = 0; cluster < rgb.length; cluster++) {
      Int2IntOpenHashMap counts = new Int2IntOpenHashMap(2);
      int own = 0;
      int most = 0;
      for (int node : membership.members(cluster)) {
        if (membership.clusterOf(node) == cluster) {
          own++;
          int colour = colourOfNode.applyAsInt(node) & RGB;
          if (counts.addTo(colour, 1) == most) {
            most++;
            rgb[cluster] = colour;
          }
        }
      }
      whole[cluster] = 2 * most > own;
      rgb[cluster] = own == 0 ? ClusterColours.SINGLETON : rgb[cluster];
      clustered += own;
      alike += most;
      varied |=
          whole[cluster]
              && (rgb[cluster] != rgb[0] || rgb.length == 1 && !NodeColours.isNeutral(rgb[0]));
    }
    byCluster = varied && alike >= MOST * clustered;
  }

  /** Returns whether the nodes are coloured by these clusters. */
  public boolean isByCluster() {
    return byCluster;
  }

  /** Returns the colours for a report: these, or none if the nodes are not coloured by cluster. */
  public ClusterColours asKey() {
    return byCluster ? ClusterColours.given(rgb) : ClusterColours.none(rgb.length);
  }

  /** Returns whether over half of a cluster's own nodes have one colour. */
  public boolean hasOne(int cluster) {
    return whole[cluster];
  }

  /** Returns a cluster's commonest colour, as 0xRRGGBB. */
  public int rgb(int cluster) {
    return rgb[cluster];
  }
}
