package org.flowclust.internal.clusters;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.flowclust.internal.clusters.ClusterMatcher.Match;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The colours that clusters have had, so that {@linkplain ClusterMatcher the same} cluster gets the
 * same colour without the user's asking. Unlike {@link Marks} it grows with every run, and so it
 * forgets. It is immutable.
 */
public final class ColourMemory {
  public static final ColourMemory EMPTY = new ColourMemory(List.of());

  /** A cluster is forgotten once most of its nodes have been in this many others of its column. */
  private static final int DEPTH = 6;

  /** Enough for three runs with all their levels. */
  private static final int COLUMNS = 24;

  /** A column takes colours from this many others, the latest. Each costs a pass over the nodes. */
  private static final int LENDERS = 4;

  /** A cluster and its colour. */
  public static final class Entry {
    public final Members members;
    public final String column;

    /** As 0xRRGGBB. */
    public final int rgb;

    /** Colours that were seen together share this number, and later ones have a higher. */
    public final int round;

    /** Gathers the fields. */
    public Entry(Members members, String column, int rgb, int round) {
      this.members = members;
      this.column = column;
      this.rgb = rgb;
      this.round = round;
    }
  }

  private final List<Entry> entries;

  /** Takes entries, the latest round first. */
  public ColourMemory(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  /** Returns the entries, the latest round first. */
  public List<Entry> entries() {
    return entries;
  }

  /**
   * Returns each cluster's entry, or null. Of equal fits the column's own wins, then the latest.
   */
  public List<@Nullable Entry> recall(String column, ClusterMatcher clusters, Monitor monitor) {
    List<Entry> own = in(Set.of(column));
    List<@Nullable Match<Entry>> matches = match(own, clusters, monitor);
    if (!isComplete(matches, clusters)) {
      List<Entry> wider = new ArrayList<>(own);
      wider.addAll(in(latestBut(column, LENDERS)));
      matches = wider.size() == own.size() ? matches : match(wider, clusters, monitor);
    }
    List<@Nullable Entry> recalled = new ArrayList<>();
    for (Match<Entry> match : matches) {
      recalled.add(match == null || isAlone(clusters, match.cluster) ? null : match.earlier);
    }
    return recalled;
  }

  private static List<@Nullable Match<Entry>> match(
      List<Entry> earlier, ClusterMatcher clusters, Monitor monitor) {
    return clusters.pair(
        clusters.candidates(earlier, entry -> entry.members, monitor), entry -> entry);
  }

  private static boolean isComplete(List<@Nullable Match<Entry>> matches, ClusterMatcher clusters) {
    for (int cluster = 0; cluster < matches.size(); cluster++) {
      Match<Entry> match = matches.get(cluster);
      if (!isAlone(clusters, cluster) && (match == null || !match.isExact())) {
        return false;
      }
    }
    return true;
  }

  /** A node on its own is grey, whatever it was before. */
  private static boolean isAlone(ClusterMatcher clusters, int cluster) {
    return clusters.clusters().size(cluster) == 1;
  }

  /** Returns the colours of the largest few clusters that are not among those recalled. */
  public int[] absent(List<@Nullable Entry> recalled, int most) {
    Set<@Nullable Entry> present = new HashSet<>(recalled);
    return entries.stream()
        .filter(entry -> !present.contains(entry))
        .sorted(Comparator.comparingInt(entry -> -entry.members.ids().size()))
        .mapToInt(entry -> entry.rgb)
        .distinct()
        .limit(most)
        .toArray();
  }

  /** Returns this memory with the colours that a column's clusters have now. */
  public ColourMemory with(String column, ClusterMatcher clusters, IntUnaryOperator rgb) {
    int round = entries.isEmpty() ? 1 : entries.get(0).round + 1;
    List<Entry> next = new ArrayList<>();
    for (int cluster = 0; cluster < clusters.clusters().count(); cluster++) {
      if (!isAlone(clusters, cluster)) {
        next.add(new Entry(clusters.members(cluster), column, rgb.applyAsInt(cluster), round));
      }
    }
    next.addAll(worthKeeping(in(Set.of(column)), next));
    next.addAll(in(latestBut(column, COLUMNS - 1)));
    next.sort(Comparator.comparingInt(entry -> -entry.round));
    return new ColourMemory(next);
  }

  /** Counting by nodes keeps the clusters that a filter hides, however many runs it lasts. */
  private static List<Entry> worthKeeping(List<Entry> earlier, List<Entry> now) {
    List<Entry> kept = new ArrayList<>(earlier);
    if (!kept.isEmpty()) {
      Set<Members> renewed = now.stream().map(entry -> entry.members).collect(Collectors.toSet());
      kept.removeIf(entry -> renewed.contains(entry.members));
    }
    Object2IntOpenHashMap<String> later = new Object2IntOpenHashMap<>();
    List<Entry> recent = new ArrayList<>();
    for (Entry entry : kept) {
      List<String> ids = entry.members.ids();
      // Today's clusters are one more.
      if (2 * ids.stream().filter(id -> 1 + later.getInt(id) >= DEPTH).count() <= ids.size()) {
        ids.forEach(id -> later.addTo(id, 1));
        recent.add(entry);
      }
    }
    return recent;
  }

  private Set<String> latestBut(String column, int most) {
    return entries.stream()
        .map(entry -> entry.column)
        .filter(other -> !other.equals(column))
        .distinct()
        .limit(most)
        .collect(Collectors.toSet());
  }

  private List<Entry> in(Set<String> columns) {
    return entries.stream()
        .filter(entry -> columns.contains(entry.column))
        .collect(Collectors.toList());
  }
}
