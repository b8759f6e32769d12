package org.flowclust.internal.clusters;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowclust.internal.clusters.ClusterMatcher.Match;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * All the names, or all the colours, that a user has given to the clusters of any columns. Each
 * goes to the cluster that is {@linkplain ClusterMatcher the same}, in every column, and waits
 * while there is none. Only the user's own word replaces one: a split or a merge deletes none.
 *
 * <p>It is immutable. Its methods take a column's id and a matcher of that column's clusters.
 */
public final class Marks {
  public static final Marks NONE = new Marks(List.of());

  private final List<Mark> all;

  /** Takes marks, the oldest first. */
  public Marks(List<Mark> all) {
    this.all = List.copyOf(all);
  }

  /** Returns the marks, the oldest first. */
  public List<Mark> all() {
    return all;
  }

  /** Returns each cluster's mark, or null. */
  public List<@Nullable Mark> of(String column, ClusterMatcher clusters, Monitor monitor) {
    List<@Nullable Mark> marks = new ArrayList<>();
    for (Match<Mark> match : match(column, clusters, monitor)) {
      marks.add(match == null ? null : match.earlier);
    }
    return marks;
  }

  /**
   * Of equal fits the column's own mark wins, and then the latest. What edits of other columns have
   * carried comes last of all, the oldest first, so that such an edit displaces nothing here.
   */
  private List<@Nullable Match<Mark>> match(
      String column, ClusterMatcher clusters, Monitor monitor) {
    List<Mark> first = new ArrayList<>(all);
    Collections.reverse(first);
    first.removeIf(mark -> isCarriedElsewhere(mark, column));
    first.sort(Comparator.comparing(mark -> !mark.column.equals(column)));
    List<Match<Mark>> candidates = clusters.candidates(first, mark -> mark.members, monitor);
    for (Mark last : all) {
      if (isCarriedElsewhere(last, column) && last.value != null) {
        candidates.addAll(clusters.candidates(List.of(last), mark -> mark.members, monitor));
      }
    }
    return clusters.pair(candidates, mark -> mark.origin);
  }

  private static boolean isCarriedElsewhere(Mark mark, String column) {
    return mark.carried && !mark.column.equals(column);
  }

  /**
   * Gives a cluster a value, or with null takes its value away. This replaces what it was given
   * before in this column, and what its very members were given in any. A merely similar cluster of
   * another column keeps a value of its own, so a region and its largest country can differ.
   */
  public Marks given(String column, ClusterMatcher clusters, int cluster, @Nullable String value) {
    List<@Nullable Mark> wanted = of(column, clusters, Monitor.NONE);
    Mark held = wanted.get(cluster);
    Mark fresh = new Mark(clusters.members(cluster), column, value, nextOrigin(), false);
    Set<Mark> exact = new HashSet<>();
    for (Match<Mark> match : clusters.candidates(all, mark -> mark.members, Monitor.NONE)) {
      if (match.cluster == cluster && match.isExact()) {
        exact.add(match.earlier);
      }
    }
    List<Mark> next = new ArrayList<>();
    for (Mark mark : all) {
      boolean earlierState =
          held != null && !held.carried && mark.origin == held.origin && mark.column.equals(column);
      if (!earlierState && !exact.contains(mark)) {
        next.add(mark);
        if (mark == held && !mark.carried && !mark.members.seen().equals(fresh.members.seen())) {
          // Or the older value would return to this column as soon as the filter is lifted.
          next.add(new Mark(mark.members, column, value, fresh.origin, true));
        }
      } else if (!mark.members.equals(fresh.members)) {
        next.add(new Mark(mark.members, mark.column, value, fresh.origin, mark.carried));
      }
    }
    next.add(fresh);
    wanted.set(cluster, fresh);
    return new Marks(next).holding(column, clusters, wanted, new BitSet());
  }

  /**
   * Takes values that a column's clusters have in a file. One that another column has too is the
   * same value, which has followed its cluster there.
   *
   * @param values by cluster
   */
  public Marks found(String column, ClusterMatcher clusters, Map<Integer, String> values) {
    Map<String, Integer> origins = new HashMap<>();
    for (Mark mark : all) {
      if (mark.value != null && !mark.column.equals(column)) {
        origins.put(mark.value, mark.origin);
      }
    }
    List<Mark> next = new ArrayList<>(all);
    int unused = nextOrigin();
    for (Map.Entry<Integer, String> value : values.entrySet()) {
      Integer origin = origins.remove(value.getValue());
      Members members = clusters.members(value.getKey());
      next.add(
          new Mark(members, column, value.getValue(), origin == null ? unused++ : origin, false));
    }
    return new Marks(next);
  }

  /**
   * Follows a split or a merge. The clusters that it did not touch keep what they had. The heir
   * takes the value of those that it replaces, unless the edit has made again a cluster that the
   * user once marked: that gets its own value back.
   *
   * @param wanted for each cluster after the edit, the mark that it had or inherits, or null
   * @param made the clusters that the edit made, the heir among them
   */
  public Marks edited(
      String column, ClusterMatcher clusters, List<@Nullable Mark> wanted, BitSet made, int heir) {
    Marks kept = holding(column, clusters, wanted, made);
    Mark inherited = wanted.get(heir);
    List<@Nullable Match<Mark>> now = kept.match(column, clusters, Monitor.NONE);
    for (int cluster : made.stream().toArray()) {
      Match<Mark> match = now.get(cluster);
      if (match != null
          && match.isExact()
          && !match.earlier.carried
          && match.earlier.value != null
          && (cluster == heir || inherited != null && match.earlier.origin == inherited.origin)) {
        return kept;
      }
    }
    BitSet parts = (BitSet) made.clone();
    parts.clear(heir);
    Marks passed =
        valueOf(inherited) == null ? kept : kept.carry(column, clusters.members(heir), inherited);
    return passed.holding(column, clusters, wanted, parts);
  }

  /** Carries the wanted value to each cluster, the free ones aside, that would not have it. */
  private Marks holding(
      String column, ClusterMatcher clusters, List<@Nullable Mark> wanted, BitSet free) {
    Marks marks = this;
    BitSet settled = (BitSet) free.clone();
    for (Marks before = null; marks != before; ) {
      before = marks;
      List<@Nullable Mark> now = before.of(column, clusters, Monitor.NONE);
      for (int cluster = 0; cluster < now.size(); cluster++) {
        if (!settled.get(cluster)
            && !Objects.equals(valueOf(now.get(cluster)), valueOf(wanted.get(cluster)))) {
          settled.set(cluster);
          marks = marks.carry(column, clusters.members(cluster), wanted.get(cluster));
        }
      }
    }
    return marks;
  }

  private Marks carry(String column, Members members, @Nullable Mark from) {
    List<Mark> next =
        all.stream()
            .filter(
                mark ->
                    !(mark.carried && mark.column.equals(column) && mark.members.equals(members)))
            .collect(Collectors.toCollection(ArrayList::new));
    next.add(
        new Mark(members, column, valueOf(from), from == null ? nextOrigin() : from.origin, true));
    return new Marks(next);
  }

  private int nextOrigin() {
    return 1 + all.stream().mapToInt(mark -> mark.origin).max().orElse(0);
  }

  /** Returns the value of a mark that may be missing. */
  public static @Nullable String valueOf(@Nullable Mark mark) {
    return mark == null ? null : mark.value;
  }
}
