package org.flowclust.statistics.internal.clusters;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.flowclust.internal.clusters.ClusterMatcher;
import org.flowclust.internal.clusters.ColourMemory;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Marks;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.flowclust.render.internal.colour.KeptColours;
import org.jspecify.annotations.Nullable;

/** What a column's clusters inherit from those that were the same: names and colours. */
final class Identities {
  private static final int HEX = 16;

  final ClusterMatcher matcher;

  /** Each cluster's mark, or null. */
  final List<@Nullable Mark> names;

  final List<@Nullable Mark> usersColours;

  private final ProjectState state;
  private final String column;
  private final String scope;
  private final Network network;
  private final List<ColourMemory.@Nullable Entry> recalled;
  private final int[] absent;

  /** Looks the clusters up in a scope of the state. */
  Identities(
      ProjectState state,
      String scope,
      String column,
      ClusterMatcher matcher,
      Network network,
      Monitor monitor) {
    this.state = state;
    this.scope = scope;
    this.column = column;
    this.matcher = matcher;
    this.network = network;
    names = state.names(scope).of(column, matcher, monitor);
    usersColours = state.colours(scope).of(column, matcher, monitor);
    ColourMemory memory = state.memory(scope);
    recalled = memory.recall(column, matcher, monitor);
    absent = memory.absent(recalled, ClusterColours.DISTINCT);
  }

  /** Returns a colour as the value of a mark. */
  static String valueOf(int rgb) {
    return String.format(Locale.ROOT, "%06x", rgb);
  }

  /** Returns the colour that a mark's value stands for. */
  static int rgbOf(String value) {
    return Integer.parseInt(value, HEX) & 0xFFFFFF;
  }

  /** Returns the name that the user gave. */
  Optional<String> name(int cluster) {
    return Optional.ofNullable(Marks.valueOf(names.get(cluster)));
  }

  /** Returns the colours: the user's, else the remembered, else new ones. */
  ClusterColours colours(Monitor monitor) {
    return colours(cluster -> -1, monitor);
  }

  /**
   * Returns the colours around some that are settled.
   *
   * @param settled a cluster's colour, or a negative number
   */
  ClusterColours colours(IntUnaryOperator settled, Monitor monitor) {
    KeptColours kept = new KeptColours(recalled.size(), absent);
    for (int cluster = 0; cluster < recalled.size(); cluster++) {
      String users = Marks.valueOf(usersColours.get(cluster));
      ColourMemory.Entry entry = recalled.get(cluster);
      int rgb = settled.applyAsInt(cluster);
      if (rgb >= 0) {
        kept.keep(cluster, rgb, Integer.MAX_VALUE);
      } else if (users != null) {
        kept.insist(cluster, rgbOf(users));
      } else if (entry != null) {
        kept.keep(cluster, entry.rgb, entry.round);
      }
    }
    return ClusterColours.of(network, matcher.clusters(), kept, monitor);
  }

  /** Notes the clusters' colours, for those that come after them. */
  void remember(IntUnaryOperator rgb) {
    state.setMemory(scope, state.memory(scope).with(column, matcher, rgb));
  }
}
