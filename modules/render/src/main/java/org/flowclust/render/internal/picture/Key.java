package org.flowclust.render.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What the colours mean. They are read from the nodes, so the key cannot differ from the graph. */
final class Key {
  /** The palette has few more colours, and a longer legend would dwarf the graph. */
  private static final int MOST_LISTED = 30;

  /** So many are listed if not all can be: a number that fills two, three or four columns. */
  private static final int LISTED_OF_MANY = 24;

  /** A line of the legend. */
  static final class Entry {
    final @Nullable Swatch swatch;
    final String text;
    final String figure;

    Entry(@Nullable Swatch swatch, String text, String figure) {
      this.swatch = swatch;
      this.text = text;
      this.figure = figure;
    }
  }

  private final Membership clusters;
  private final Colouring colours;
  private final Swatch[] swatches;

  /** The clusters before this one have several nodes. */
  private final int several;

  private final int listed;

  Key(Membership clusters, Colouring colours) {
    this.clusters = clusters;
    this.colours = colours;
    swatches = new Swatch[clusters.count()];
    Arrays.setAll(swatches, this::swatchOf);
    several = (int) IntStream.range(0, swatches.length).filter(c -> clusters.size(c) > 1).count();
    listed = several <= MOST_LISTED ? several : LISTED_OF_MANY;
  }

  /** A shared node has the colour of the cluster that fits it best, so it tells only of that. */
  private Swatch swatchOf(int cluster) {
    int[] all = clusters.members(cluster);
    int[] own = Arrays.stream(all).filter(node -> clusters.clusterOf(node) == cluster).toArray();
    return own.length > 0
        ? swatchOf(own)
        : new Swatch(new int[] {colours.ofUnwornCluster(cluster)});
  }

  private Swatch swatchOf(int[] nodes) {
    return new Swatch(Arrays.stream(nodes).map(colours::ofNode).toArray());
  }

  /** Returns how many clusters, the largest, are named. */
  int listed() {
    return listed;
  }

  /** Returns the colour that most of a cluster's nodes have. */
  OptionalInt colour(int cluster) {
    return swatches[cluster].main();
  }

  /** Returns the colours of a shared node's clusters, unless the node is coloured otherwise. */
  @Nullable Swatch pie(int node) {
    int[] own = clusters.clustersOf(node);
    if (own.length < 2
        || !colour(clusters.clusterOf(node)).equals(OptionalInt.of(colours.ofNode(node)))) {
      return null;
    }
    return new Swatch(Arrays.stream(own).flatMap(cluster -> colour(cluster).stream()).toArray());
  }

  /** Returns a line for each of the largest clusters. */
  List<Entry> entries(IntFunction<String> names) {
    List<Entry> entries = new ArrayList<>();
    for (int cluster = 0; cluster < listed; cluster++) {
      entries.add(
          new Entry(swatches[cluster], names.apply(cluster), Text.grouped(clusters.size(cluster))));
    }
    return entries;
  }

  /** Returns the lines that account for all other nodes. */
  List<Entry> remarks(Set<Overlay.Part> parts) {
    List<Entry> remarks = new ArrayList<>();
    int[] alone =
        IntStream.range(several, clusters.count()).map(one -> clusters.members(one)[0]).toArray();
    if (alone.length > 0) {
      remarks.add(
          new Entry(swatchOf(alone), Text.count(alone.length, "cluster") + " of one node", ""));
    }
    int[] out = nodes().filter(node -> clusters.clusterOf(node) == Membership.NONE).toArray();
    if (out.length > 0) {
      remarks.add(new Entry(swatchOf(out), Text.count(out.length, "node") + " in no cluster", ""));
    }
    int[] shared = nodes().filter(node -> clusters.clustersOf(node).length > 1).toArray();
    if (shared.length > 0) {
      String text = Text.count(shared.length, "node") + " in several clusters";
      text += parts.contains(Overlay.Part.OUTLINES) ? ", not always inside each one's outline" : "";
      Swatch pie = parts.contains(Overlay.Part.SHARED_NODES) ? pie(shared[0]) : null;
      remarks.add(new Entry(pie, text, ""));
    }
    if (listed < several) {
      remarks.add(new Entry(null, unlisted(), ""));
    }
    return remarks;
  }

  private IntStream nodes() {
    return IntStream.range(0, clusters.nodeCount());
  }

  private String unlisted() {
    Set<OptionalInt> shown = new HashSet<>();
    IntStream.range(0, listed).forEach(cluster -> shown.add(colour(cluster)));
    boolean again = IntStream.range(listed, several).anyMatch(c -> shown.contains(colour(c)));
    int largest = clusters.size(listed);
    int smallest = clusters.size(several - 1);
    return Text.count(several - listed, "more cluster")
        + " of "
        + (smallest < largest ? Text.grouped(smallest) + " to " : "")
        + Text.count(largest, "node")
        + (again ? ", among which these colours recur" : "");
  }
}
