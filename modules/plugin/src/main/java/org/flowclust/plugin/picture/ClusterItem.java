package org.flowclust.plugin.picture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.layout.Circles;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.picture.Colouring;
import org.flowclust.render.internal.picture.Overlay;
import org.flowclust.render.internal.picture.Page;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.Item;
import org.jspecify.annotations.Nullable;

/** The clusters of the nodes that Preview shows, with the places and colours that it shows. */
final class ClusterItem implements Item {
  static final String TYPE = "flowclust.clusters";

  private static final int RGB = 0xFFFFFF;

  final Page page;
  private final Membership shown;
  private final String[] names;
  private final Colouring colours;
  private final Map<String, Object> data = new HashMap<>();
  private Set<Overlay.Part> parts = Set.of();
  private @Nullable Overlay overlay;

  /**
   * Copies what it needs, so that later changes of the graph cannot part the key from the nodes.
   *
   * @param nodeScale how many times their size Preview draws the nodes
   */
  ClusterItem(WorkspaceClusters clusters, Node[] visible, float nodeScale) {
    ClusterTable table = clusters.table();
    Membership all = table.membership();
    Map<Node, Integer> indices = new IdentityHashMap<>();
    for (int node = 0; node < all.nodeCount(); node++) {
      indices.put(clusters.node(node), node);
    }
    Node[] nodes =
        Arrays.stream(visible)
            .filter(node -> Float.isFinite(node.x() + node.y() + node.size()))
            .toArray(Node[]::new);
    shown =
        Membership.of(
            nodes.length,
            at -> {
              Integer index = indices.get(nodes[at]);
              return index == null ? List.of() : all.keysOf(index);
            },
            Monitor.NONE);
    names = new String[shown.count()];
    Arrays.setAll(names, cluster -> table.name(all.indexOf(shown.key(cluster))));
    int[] ofNode = Arrays.stream(nodes).mapToInt(node -> node.getRGBA() & RGB).toArray();
    int[] ofCluster = new int[shown.count()];
    Arrays.setAll(ofCluster, cluster -> clusters.rgb(all.indexOf(shown.key(cluster))));
    colours = Colouring.of(node -> ofNode[node], cluster -> ofCluster[cluster]);
    Circles places =
        new Circles(
            Arrays.stream(nodes).mapToDouble(node -> Math.abs(nodeScale * node.size())).toArray());
    Arrays.setAll(places.x, at -> nodes[at].x());
    Arrays.setAll(places.y, at -> nodes[at].y());
    page = new Page(places);
  }

  /** Returns these parts arranged. The renderers share one arrangement. */
  synchronized Overlay overlay(Set<Overlay.Part> wanted) {
    if (overlay == null || !wanted.equals(parts)) {
      parts = wanted;
      overlay = new Overlay(page, shown, cluster -> names[cluster], colours, wanted);
    }
    return overlay;
  }

  @Override
  public Object getSource() {
    return this;
  }

  @Override
  public String getType() {
    return TYPE;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <D> @Nullable D getData(String key) {
    return (D) data.get(key);
  }

  /** Overrides a method that only Gephi 0.11 has. */
  @SuppressWarnings("MissingOverride")
  public boolean hasData(String key) {
    return data.containsKey(key);
  }

  @Override
  public void setData(String key, Object value) {
    data.put(key, value);
  }

  @Override
  public String[] getKeys() {
    return data.keySet().toArray(new String[0]);
  }
}
