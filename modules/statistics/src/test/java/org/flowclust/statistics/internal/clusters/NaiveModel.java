package org.flowclust.statistics.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a user may expect of names and colours, in sets of ids and with no code of the product's. It
 * says what must hold and what may, and leaves the choice among several fits open.
 */
final class NaiveModel {
  /** A cluster as the user saw it. Its name is empty unless the user gave it. */
  static final class Seen {
    final String key;
    final Set<String> members;
    final Set<String> among;
    final String name;
    final int rgb;

    Seen(String key, Set<String> members, Set<String> among, String name, int rgb) {
      this.key = key;
      this.members = members;
      this.among = among;
      this.name = name;
      this.rgb = rgb;
    }

    private Set<String> within(Set<String> nodes) {
      return members.stream().filter(nodes::contains).collect(Collectors.toSet());
    }

    boolean isSame(Seen other) {
      int larger = Math.max(within(other.among).size(), other.within(among).size());
      return 2 * within(other.members).size() > larger;
    }

    boolean isTwin(Seen other) {
      return members.equals(other.members) && among.equals(other.among);
    }

    boolean isExactly(Seen other) {
      return isSame(other) && within(other.among).equals(other.within(among));
    }

    @Override
    public String toString() {
      return key + " '" + name + "' " + Integer.toHexString(rgb) + " " + members;
    }
  }

  /** Every cluster that has had a name, and those on which the user's last word still stands. */
  private final List<Seen> named = new ArrayList<>();

  private final List<Seen> standing = new ArrayList<>();

  /** The names that the user has replaced, by the column in which they were given and replaced. */
  private final Map<String, Set<String>> replaced = new HashMap<>();

  private final Map<String, String> givenIn = new HashMap<>();

  /** Every cluster that has been on the screen, and each column's when it last was. */
  private final List<Seen> worn = new ArrayList<>();

  private final Map<String, List<Seen>> lastWorn = new HashMap<>();
  private final Set<Integer> usersColours = new HashSet<>();
  private List<Seen> screen = List.of();

  void renamed(String column, Seen before, Seen after) {
    boolean asGiven =
        standing.stream().anyMatch(old -> old.name.equals(before.name) && old.isExactly(before));
    if (asGiven && column.equals(givenIn.get(before.name))) {
      replaced.computeIfAbsent(column, any -> new HashSet<>()).add(before.name);
    }
    // The new name may also go wherever the one that it replaces would have gone.
    for (Seen old : List.copyOf(named)) {
      if (old.name.equals(before.name) || old.isExactly(after)) {
        named.add(new Seen(old.key, old.members, old.among, after.name, old.rgb));
      }
    }
    standing.removeIf(old -> old.name.equals(before.name) || old.isExactly(after));
    standing.add(after);
    named.add(after);
    givenIn.put(after.name, column);
  }

  /** An edit has carried a name to new members. */
  void carried(Seen heir) {
    named.add(heir);
  }

  void recoloured(int rgb) {
    usersColours.add(rgb);
  }

  /** A file holds only the names in its columns, and the colours on the screen. */
  void exported(Map<String, List<Seen>> withNames, String shown) {
    standing.clear();
    replaced.clear();
    givenIn.clear();
    withNames.values().forEach(named::addAll);
    lastWorn.keySet().retainAll(Set.of(shown));
  }

  void checkNames(String column, List<Seen> clusters) {
    for (Seen cluster : clusters) {
      if (!cluster.name.isEmpty()) {
        assertThat(replaced.getOrDefault(column, Set.of()))
            .as("a replaced name has returned to %s: %s", column, cluster)
            .doesNotContain(cluster.name);
        assertThat(names(named, cluster::isSame))
            .as("a name has gone to another cluster in %s: %s", column, cluster)
            .contains(cluster.name);
      }
      Set<String> due = names(standing, old -> old.members.equals(cluster.members));
      if (!due.isEmpty() && cluster.name.isEmpty()) {
        assertThat(names(clusters, any -> true))
            .as("a name is lost in %s: %s", column, cluster)
            .containsAnyElementsOf(due);
      }
    }
    assertThat(clusters.stream().map(cluster -> cluster.name).filter(name -> !name.isEmpty()))
        .as("a name stands twice in %s", column)
        .doesNotHaveDuplicates();
    for (Seen cluster : clusters) {
      if (!cluster.name.isEmpty() && !names(named, cluster::isTwin).contains(cluster.name)) {
        named.add(cluster);
      }
    }
  }

  private static Set<String> names(List<Seen> clusters, Predicate<Seen> chosen) {
    return clusters.stream().filter(chosen).map(seen -> seen.name).collect(Collectors.toSet());
  }

  /** Checks the colours of the column that is on the screen now. */
  void checkColours(String column, List<Seen> clusters) {
    for (Seen cluster : clusters) {
      if (cluster.members.size() == 1 || usersColours.contains(cluster.rgb)) {
        continue;
      }
      for (Seen last : lastWorn.getOrDefault(column, List.of())) {
        if (last.isTwin(cluster)) {
          assertThat(cluster.rgb)
              .as("a colour has changed in %s: %s, was %s", column, cluster, last)
              .isEqualTo(last.rgb);
        }
      }
      Set<Integer> earlier =
          worn.stream().filter(cluster::isSame).map(old -> old.rgb).collect(Collectors.toSet());
      boolean successor =
          screen.stream().anyMatch(old -> old.members.size() > 1 && cluster.isSame(old));
      if (successor && earlier.size() == 1) {
        assertThat(earlier)
            .as("a colour has not followed in %s: %s", column, cluster)
            .contains(cluster.rgb);
      }
    }
    screen = clusters;
    worn.addAll(clusters);
    lastWorn.put(column, clusters);
  }
}
