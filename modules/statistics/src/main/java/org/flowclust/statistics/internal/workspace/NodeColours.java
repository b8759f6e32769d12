package org.flowclust.statistics.internal.workspace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowclust.render.internal.colour.ClusterColours;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Tells the user's colouring from FlowClust's and from none. */
public final class NodeColours {
  static final int RGB = 0xFFFFFF;
  private static final int NONE = -1;

  private NodeColours() {}

  /**
   * Returns whether colouring the visible nodes loses nothing: each has one of FlowClust's colours,
   * or the one black or grey that Gephi gives to all nodes that nobody has coloured.
   */
  public static boolean mayBeReplaced(GraphModel model) {
    return ReadLock.during(
        model,
        () -> {
          int plain = NONE;
          for (Node node : model.getGraphVisible().getNodes()) {
            int rgb = node.getRGBA() & RGB;
            if (rgb != plain && !ClusterColours.isOwn(rgb)) {
              if (plain != NONE || !isNeutral(rgb)) {
                return false;
              }
              plain = rgb;
            }
          }
          return true;
        });
  }

  /** Returns whether the nodes, hidden ones too, have more than one colour. */
  public static boolean vary(GraphModel model) {
    return all(model).distinct().limit(2).count() > 1;
  }

  /** Returns whether any node has a colour that is neither FlowClust's nor a grey. */
  public static boolean includeOthers(GraphModel model) {
    return all(model).anyMatch(rgb -> !isNeutral(rgb) && !ClusterColours.isOwn(rgb));
  }

  private static IntStream all(GraphModel model) {
    return Arrays.stream(model.getGraph().getNodes().toArray())
        .mapToInt(node -> node.getRGBA() & RGB);
  }

  /** Returns whether a colour, as 0xRRGGBB, is black, white or a grey. */
  public static boolean isNeutral(int rgb) {
    return rgb == (rgb & 0xFF) * 0x010101;
  }
}
