package org.flowclust.statistics.internal.clusters;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.flowclust.internal.Splitter;
import org.flowclust.internal.clusters.ClusterMatcher;
import org.flowclust.internal.clusters.Mark;
import org.flowclust.internal.clusters.Marks;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.clusters.Names;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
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
  private final String scope;
  private final String column;
  private final Monitor monitor;

  /** Prepares one change to clusters that have just been read. */
  public ClusterEdits(WorkspaceClusters clusters, Monitor monitor) {
    this.clusters = clusters;
    this.monitor = monitor;
    membership = clusters.membership();
    state = ProjectState.of(clusters.model());
    scope = clusters.scope();
    column = clusters.column().id();
  }

  /** Names a cluster. A blank name gives it back its automatic one. */
  public WorkspaceClusters rename(String key, String name) {
    int cluster = clusters.indexOf(key);
    String tidy = Names.tidy(name);
    Adoption.names(clusters);
    String value = tidy.isEmpty() ? null : tidy;
    state.setNames(scope, state.names(scope).given(column, matcher(), cluster, value));
    return finish(true);
  }

  /** Gives clusters a colour of the user's, as 0xRRGGBB. */
  public WorkspaceClusters recolour(Collection<String> keys, int rgb) {
    int[] chosen = clusters.indicesOf(keys);
    // Or the others' colours would be chosen anew, around this one.
    Adoption.colours(clusters);
    Map<String, Integer> colours = new HashMap<>();
    for (int cluster : chosen) {
      String value = Identities.valueOf(rgb & RGB);
      state.setColours(scope, state.colours(scope).given(column, matcher(), cluster, value));
      colours.put(membership.key(cluster), rgb & RGB);
    }
    ClusterWriter.paint(clusters, colours);
    return finish(false);
  }

  /** Colours the nodes by cluster: in the user's colours, the remembered ones, and new ones. */
  public WorkspaceClusters colour() {
    Map<String, Integer> colours = new HashMap<>();
    for (int cluster = 0; cluster < membership.count(); cluster++) {
      colours.put(membership.key(cluster), clusters.plannedRgb(cluster));
    }
    ClusterWriter.paint(clusters, colours);
    clusters.identities().remember(clusters::plannedRgb);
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
    return replace(joined, next);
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
    return replace(new int[] {cluster}, membership.divided(cluster, parts, keys, monitor));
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

  /** Puts new clusters in place of some, the largest first. The heir has that one's key. */
  private WorkspaceClusters replace(int[] old, Membership next) {
    BitSet moved = new BitSet();
    Arrays.stream(old).flatMap(gone -> Arrays.stream(membership.members(gone))).forEach(moved::set);
    int[] earlier = new int[next.count()];
    Arrays.setAll(earlier, cluster -> membership.indexOf(next.key(cluster)));
    monitor.checkCancelled();
    ReportNotice.trace(clusters.model(), clusters.column());
    ProjectState before = state.copy();
    try {
      Adoption.names(clusters);
      ClusterColours known = Adoption.colours(clusters);
      ClusterMatcher after = clusters.matcher(next);
      state.setNames(scope, passOn(state.names(scope), old, after, earlier));
      state.setColours(scope, passOn(state.colours(scope), new int[] {old[0]}, after, earlier));
      Map<String, Integer> colours = coloursAfter(next, earlier, old[0], known);
      ClusterWriter.assign(clusters, next, moved, clusters.isColoured() ? colours : Map.of());
    } catch (RuntimeException | OutOfMemoryError e) {
      state.restore(before);
      throw e;
    }
    WorkspaceClusters edited =
        finish(!clusters.column().holdsWords() || clusters.foundNames().isPresent());
    ClusterWriter.measure(edited);
    return edited;
  }

  /**
   * Returns marks after an edit.
   *
   * @param from the heir takes the first mark that one of these clusters has
   * @param earlier for each cluster after the edit, the one that had its key before
   */
  private Marks passOn(Marks marks, int[] from, ClusterMatcher after, int[] earlier) {
    List<@Nullable Mark> held = marks.of(column, matcher(), Monitor.NONE);
    int giver =
        Arrays.stream(from)
            .filter(cluster -> Marks.valueOf(held.get(cluster)) != null)
            .findFirst()
            .orElse(from[0]);
    List<@Nullable Mark> wanted = new ArrayList<>();
    BitSet made = new BitSet();
    int heir = 0;
    for (int cluster = 0; cluster < earlier.length; cluster++) {
      int was = earlier[cluster];
      wanted.add(was == Membership.NONE ? null : held.get(was == from[0] ? giver : was));
      made.set(cluster, was == Membership.NONE || was == from[0]);
      heir = was == from[0] ? cluster : heir;
    }
    return marks.edited(column, after, wanted, made, heir);
  }

  /** Remembers the colours after an edit, and returns those of the clusters that it made. */
  private Map<String, Integer> coloursAfter(
      Membership next, int[] earlier, int largest, ClusterColours known) {
    Identities after = clusters.identify(next, Monitor.NONE);
    // A merger of lone nodes needs a colour, and the user's own comes before the inherited one.
    IntPredicate open =
        cluster ->
            earlier[cluster] == Membership.NONE
                || earlier[cluster] == largest
                    && (membership.size(largest) == 1
                        || Marks.valueOf(after.usersColours.get(cluster)) != null);
    ClusterColours shown =
        after.colours(
            cluster -> open.test(cluster) ? -1 : clusters.rgb(earlier[cluster]), Monitor.NONE);
    after.remember(
        cluster -> open.test(cluster) ? shown.rgb(cluster) : known.rgb(earlier[cluster]));
    Map<String, Integer> made = new HashMap<>();
    for (int cluster = 0; cluster < earlier.length; cluster++) {
      if (earlier[cluster] == Membership.NONE || earlier[cluster] == largest) {
        made.put(next.key(cluster), shown.rgb(cluster));
      }
    }
    return made;
  }

  private WorkspaceClusters finish(boolean withNames) {
    WorkspaceClusters after = clusters.refreshed(Monitor.NONE);
    ClusterWriter.tidy(after, withNames);
    return after;
  }

  private ClusterMatcher matcher() {
    return clusters.identities().matcher;
  }
}
