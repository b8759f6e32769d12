package org.flowclust.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;

/** The rule, and the two that keep names and colours by it. A letter is a node. */
class ClusterMatcherTest {
  private static final Monitor NONE = Monitor.NONE;
  private static final String NODES = "abcdefgh";

  private static List<String> letters(String word) {
    return Arrays.asList(word.split(""));
  }

  /** Takes clusters such as "abc de", the largest first, of a run that saw some nodes or all. */
  private static ClusterMatcher clusters(String words, String seen) {
    String[] groups = words.split(" ");
    Membership membership =
        Membership.of(
            NODES.length(),
            node -> {
              List<String> keys = new ArrayList<>();
              for (int at = 0; at < groups.length; at++) {
                if (groups[at].indexOf(NODES.charAt(node)) >= 0) {
                  keys.add("" + at);
                }
              }
              return keys;
            },
            NONE);
    return new ClusterMatcher(
        membership, letters(NODES)::get, seen == null ? null : Set.copyOf(letters(seen)));
  }

  private static ClusterMatcher clusters(String words) {
    return clusters(words, null);
  }

  /** Returns for each later cluster the earlier one that it is, or -1. */
  private static List<Integer> same(ClusterMatcher earlier, ClusterMatcher later) {
    List<Integer> all = new ArrayList<>();
    while (all.size() < earlier.clusters().count()) {
      all.add(all.size());
    }
    return later.pair(later.candidates(all, earlier::members, NONE), one -> one).stream()
        .map(match -> match == null ? -1 : match.earlier)
        .collect(Collectors.toList());
  }

  private static List<String> names(Marks marks, String column, ClusterMatcher clusters) {
    return marks.of(column, clusters, NONE).stream()
        .map(Marks::valueOf)
        .collect(Collectors.toList());
  }

  private static List<Integer> colours(ColourMemory memory, ClusterMatcher clusters) {
    return memory.recall("x", clusters, NONE).stream()
        .map(entry -> entry == null ? -1 : entry.rgb)
        .collect(Collectors.toList());
  }

  @Test
  void twoClustersAreTheSameIfOverHalfOfEachIsInTheOther() {
    ClusterMatcher earlier = clusters("abc");

    assertThat(same(earlier, clusters("bcd ae"))).containsExactly(0, -1);
    assertThat(same(earlier, clusters("abcde"))).containsExactly(0);
    assertThat(same(earlier, clusters("abcdef"))).containsExactly(-1);
    assertThat(same(earlier, clusters("a b c"))).containsOnly(-1);
  }

  @Test
  void hiddenNodesSpeakNeitherForNorAgainstButLeftOutOnesAgainst() {
    ClusterMatcher whole = clusters("abcdef gh");

    assertThat(same(whole, clusters("ab gh", "abgh"))).containsExactly(0, 1);
    assertThat(same(clusters("ab gh", "abgh"), whole)).containsExactly(0, 1);
    assertThat(same(whole, clusters("ab gh"))).containsExactly(-1, 1);
  }

  @Test
  void overlappingClustersArePairedOneToOneByTheirFit() {
    // "abcde" fits both, but its best is taken by a better fit.
    assertThat(same(clusters("abcde abcd"), clusters("abcef abcd"))).containsExactly(0, 1);
    assertThat(same(clusters("abcd"), clusters("abcef abcd"))).containsExactly(-1, 0);
  }

  @Test
  void aRenameReplacesTheNameForEveryEarlierStateOfTheCluster() {
    Marks marks =
        Marks.NONE
            .given("x", clusters("abcd"), 0, "First")
            .given("x", clusters("abce"), 0, "Second")
            .given("x", clusters("abce"), 0, "Third");

    assertThat(names(marks, "x", clusters("abcd"))).containsExactly("Third");
  }

  @Test
  void aRenameUnderAFilterHoldsInItsColumnOverANameFromAnother() {
    Marks marks =
        Marks.NONE
            .given("x", clusters("abcde"), 0, "Older")
            .given("y", clusters("abcf", "abcdf"), 0, "Newer");

    assertThat(names(marks, "y", clusters("abcde"))).containsExactly("Newer");
    assertThat(names(marks, "x", clusters("abcde"))).containsExactly("Older");
  }

  @Test
  void aColourWaitsForFiveOtherClusteringsOfItsNodesAndNoLonger() {
    ColourMemory memory = ColourMemory.EMPTY.with("x", clusters("ab gh"), cluster -> 7 + cluster);
    for (String other : List.of("abcd", "abce", "abcf", "abde", "abdf")) {
      memory = memory.with("x", clusters(other), cluster -> 1);
    }
    assertThat(colours(memory, clusters("ab gh"))).containsExactly(7, 8);

    memory = memory.with("x", clusters("abef"), cluster -> 1);

    assertThat(colours(memory, clusters("ab gh"))).containsExactly(-1, 8);
  }

  @Test
  void rememberingTheSameClustersAgainTakesNoMoreRoom() {
    ColourMemory memory = ColourMemory.EMPTY;
    for (int run = 0; run < 9; run++) {
      memory = memory.with("x", clusters("abc de f"), cluster -> cluster);
    }

    assertThat(memory.entries()).hasSize(2);
  }
}
