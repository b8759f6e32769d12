package org.flowclust.statistics.internal.clusters;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowclust.internal.Splitter;
import org.flowclust.internal.clusters.Link;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.clusters.Names;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.colour.ClusterColours;
import org.flowclust.statistics.internal.colour.SpareColours;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a user makes to clusters. Each takes clusters by their keys, and returns the
 * reading after it. A refusal or a cancel comes before anything is written.
 */
public final class ClusterEdits {
  private static final int RGB = 0xFFFFFF;

  private final WorkspaceClusters clusters;
  private final Membership membership;
  private final ProjectState state;
  private final Monitor monitor;

  /** Prepares one change to clusters that have just been read. */
  public ClusterEdits(WorkspaceClusters clusters, Monitor monitor) {
    this.clusters = clusters;
    this.monitor = monitor;
    membership = clusters.membership();
    state = ProjectState.of(clusters.model());
  }

  /** Names a cluster. A blank name gives it back its automatic one. */
  public WorkspaceClusters rename(String key, String name) {
    int cluster = clusters.indexOf(key);
    String tidy = Names.tidy(name);
    state.addMarks(clusters.scope(), List.of(markOf(cluster).named(tidy.isEmpty() ? null : tidy)));
    return finish(true);
  }

  /** Gives clusters a colour of the user's, as 0xRRGGBB. */
  public WorkspaceClusters recolour(Collection<String> keys, int rgb) {
    Map<String, Integer> colours = new HashMap<>();
    List<Mark> marks = new ArrayList<>();
    for (int cluster : clusters.indicesOf(keys)) {
      marks.add(markOf(cluster).coloured(rgb & RGB));
      colours.put(membership.key(cluster), rgb & RGB);
    }
    state.addMarks(clusters.scope(), marks);
    ClusterWriter.paint(clusters, colours);
    return finish(false);
  }

  /** Colours the nodes by cluster: in the user's colours, and the palette's for the rest. */
  public WorkspaceClusters colour() {
    Map<String, Integer> colours = new HashMap<>();
    for (int cluster = 0; cluster < membership.count(); cluster++) {
      colours.put(membership.key(cluster), clusters.plannedRgb(cluster));
    }
    ClusterWriter.paint(clusters, colours);
    return finish(false);
  }

  /**
   * Makes one cluster of several. It has the key and colour of the largest, and the name of the
   * largest that the user has named.
   */
  public WorkspaceClusters merge(Collection<String> keys) {
    int[] joined = clusters.indicesOf(keys);
    if (joined.length < 2) {
      throw ClusterColumn.refusal("Choose at least two clusters to merge.");
    }
    String kept = membership.key(joined[0]);
    Membership next = membership.merged(Set.copyOf(keys), kept, monitor);
    Optional<String> name =
        Arrays.stream(joined)
            .mapToObj(cluster -> clusters.mark(cluster).flatMap(Mark::name))
            .flatMap(Optional::stream)
            .findFirst();
    Mark mark = markOf(joined[0]).named(name.orElse(null));
    return replace(joined, next, mark, Map.of(kept, clusters.rgb(joined[0])));
  }

  /**
   * Divides a cluster into its parts. The largest keeps its key, colour and name, and the others
   * get keys that no cluster has. All other clusters stay as they are, and so does one without
   * parts.
   */
  public WorkspaceClusters split(String key) {
    int cluster = clusters.indexOf(key);
    Clustering parts =
        Splitter.split(clusters.table().graph(), membership.members(cluster), monitor).orElse(null);
    if (parts == null) {
      return clusters;
    }
    List<String> keys = partKeys(key, parts.count());
    keys.forEach(clusters.column()::valueOf);
    Membership next = membership.divided(cluster, parts, keys, monitor);
    SpareColours spare =
        new SpareColours(IntStream.range(0, membership.count()).map(clusters::rgb).toArray());
    Set<Integer> near = new HashSet<>(Set.of(clusters.rgb(cluster)));
    Link.from(clusters.table(), cluster, monitor).stream()
        .limit(SpareColours.NEIGHBOURS)
        .forEach(link -> near.add(clusters.rgb(link.other())));
    Map<String, Integer> colours = new HashMap<>(Map.of(key, clusters.rgb(cluster)));
    for (int part = 1; part < keys.size(); part++) {
      int rgb = parts.size(part) == 1 ? ClusterColours.SINGLETON : spare.take(near);
      near.add(rgb);
      colours.put(keys.get(part), rgb);
    }
    return replace(new int[] {cluster}, next, markOf(cluster), colours);
  }

  /** Chooses the column whose terms name the clusters, or none. */
  public WorkspaceClusters useTerms(@Nullable String columnId) {
    state.setTermColumn(columnId);
    return finish(false);
  }

  /** Numbers go on from the highest, and words get a number after them. */
  private List<String> partKeys(String key, int count) {
    List<String> keys = new ArrayList<>(List.of(key));
    boolean numbers = true;
    BigInteger next = BigInteger.ZERO;
    for (int cluster = 0; cluster < membership.count() && numbers; cluster++) {
      numbers = ClusterColumn.isNumber(membership.key(cluster));
      if (numbers) {
        next = next.max(new BigDecimal(membership.key(cluster)).toBigInteger());
      }
    }
    next = numbers ? next : BigInteger.ONE;
    while (keys.size() < count) {
      next = next.add(BigInteger.ONE);
      String tried = numbers ? next.toString() : key + " " + next;
      if (membership.indexOf(tried) == Membership.NONE) {
        keys.add(tried);
      }
    }
    return keys;
  }

  /** Puts new clusters in place of some. The mark moves to the one with the first one's key. */
  private WorkspaceClusters replace(
      int[] old, Membership next, Mark mark, Map<String, Integer> colours) {
    BitSet touched = new BitSet();
    Set<Mark> marks = new LinkedHashSet<>(state.marks(clusters.scope()));
    for (int cluster : old) {
      Arrays.stream(membership.members(cluster)).forEach(touched::set);
      clusters.mark(cluster).ifPresent(marks::remove);
    }
    monitor.checkCancelled();
    ReportNotice.trace(clusters.model(), clusters.column());
    ClusterWriter.assign(clusters, next, touched, clusters.isColoured() ? colours : Map.of());
    state.setMarks(clusters.scope(), List.copyOf(marks));
    if (mark.name().isPresent() || mark.rgb().isPresent()) {
      int[] heir = next.members(next.indexOf(membership.key(old[0])));
      state.addMarks(
          clusters.scope(), List.of(mark.on(Mark.idsOf(clusters.table().graph(), heir))));
    }
    WorkspaceClusters after = finish(!clusters.column().holdsWords());
    ClusterWriter.measure(after);
    return after;
  }

  private WorkspaceClusters finish(boolean withNames) {
    WorkspaceClusters after = clusters.refreshed(Monitor.NONE);
    ClusterWriter.tidy(after, withNames);
    return after;
  }

  /** Returns the cluster's mark, on the members that it has now. */
  private Mark markOf(int cluster) {
    List<String> ids = clusters.ids(cluster);
    return clusters.mark(cluster).map(mark -> mark.on(ids)).orElse(new Mark(ids, null, null));
  }
}
