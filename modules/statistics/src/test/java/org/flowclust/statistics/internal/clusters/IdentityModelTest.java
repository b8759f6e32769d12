package org.flowclust.statistics.internal.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.flowclust.FlowClustException;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.ClusterStatistic;
import org.flowclust.statistics.Mcl;
import org.flowclust.statistics.MlrMcl;
import org.flowclust.statistics.Scene;
import org.flowclust.statistics.internal.clusters.NaiveModel.Seen;
import org.flowclust.statistics.internal.workspace.DesktopRun;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays random runs, edits, level steps, filters, exports and reopenings on two columns, and holds
 * each step against {@link NaiveModel}. {@code -Dflowclust.seeds=N} plays more sequences.
 */
class IdentityModelTest {
  private static final Monitor NONE = Monitor.NONE;
  private static final int STEPS = 120;
  private static final String CLIQUES = "abcdefgh";
  private static final String GIVEN = "Given ";
  private static final List<String> RUNS = List.of("mlr_mcl_cluster", "second_cluster");

  /** The user's own columns. Their ids are ones that FlowClust might take for its own. */
  private static final Map<String, Function<String, Object>> USERS =
      Map.of(
          "dept", id -> "Dept " + id.charAt(0) / 2,
          "dept_name", id -> id.endsWith("3") ? null : "Office " + id.charAt(0) / 2,
          "second_cluster_name", id -> "Note on " + id);

  @TempDir Path folder;

  private final NaiveModel model = new NaiveModel();
  private final List<String> log = new ArrayList<>();

  /** The nodes that each run saw, by its prefix. */
  private final Map<String, Set<String>> sawOf = new HashMap<>();

  private Map<String, List<Seen>> before = Map.of();
  private SplittableRandom random;
  private Scene scene;
  private String shown;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("flowclust.seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void namesColoursAndTheUsersColumnsSurviveAnySequence(long seed) throws IOException {
    random = new SplittableRandom(seed);
    scene = pairedCliques();
    USERS.forEach((id, values) -> scene.fill(id, String.class, values));
    try {
      run(0);
      check();
      run(1);
      check();
      for (int step = 0; step < STEPS; step++) {
        act();
        check();
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(e.getMessage() + "\nafter " + String.join("\n", log), e);
    }
  }

  /** A ring of cliques of 5 to 8 nodes, in which every second tie is strong. */
  private static Scene pairedCliques() {
    Scene scene = Scene.empty();
    for (int at = 0; at < CLIQUES.length(); at++) {
      String next = "" + CLIQUES.charAt((at + 1) % CLIQUES.length());
      scene.clique("" + CLIQUES.charAt(at), 5 + at * 3 % 4);
      for (int tie = 0; tie < (at % 2 == 0 ? 4 : 1); tie++) {
        scene.edge("" + CLIQUES.charAt(at) + tie, next + tie, 1);
      }
    }
    return scene;
  }

  private ClusterSession session() {
    return ClusterSession.of(scene.workspace);
  }

  private void act() throws IOException {
    int choice = random.nextInt(32);
    if (choice < 5) {
      run(random.nextInt(2));
    } else if (choice < 12) {
      rename();
    } else if (choice < 13) {
      recolour();
    } else if (choice < 19) {
      edit(choice < 16);
    } else if (choice < 30) {
      look(choice - 19);
    } else if (choice < 31) {
      log.add("reopen");
      scene = RoundTrips.reopen(scene, folder);
      assertNamesKept(before.keySet(), true);
    } else {
      export();
    }
  }

  private void run(int which) {
    ClusterStatistic statistic = which == 0 ? new MlrMcl() : new Mcl();
    int variant = random.nextInt(3);
    if (which == 1) {
      statistic.setColumnPrefix("second");
      statistic.setInflation(1.3 + 0.35 * variant);
    } else if (variant == 0) {
      statistic.setClusters(3 + random.nextInt(3));
    }
    log.add("run " + statistic.getSettings());
    statistic.setColourNodes(true);
    DesktopRun.adopt(statistic);
    statistic.execute(scene.model);
    DesktopRun.release();
    assertThat(statistic.getFailure()).isEmpty();
    shown = RUNS.get(which);
    sawOf.put(prefixOf(shown), ids(scene.model.getGraphVisible().getNodes().toArray()));
    assertNamesKept(Set.of(RUNS.get(1 - which)), true);
  }

  private Seen pick() {
    return before.get(shown).get(random.nextInt(before.get(shown).size()));
  }

  private void rename() {
    Seen cluster = pick();
    String name = GIVEN + log.size();
    log.add("name " + cluster + " " + name);
    session().rename(cluster.key, name, NONE);
    Map<String, List<Seen>> now = readAll();
    assertUntouched(now.get(shown), Set.of(cluster.key));
    now.forEach(
        (column, clusters) ->
            assertThat(clusters)
                .as("the same members in %s", column)
                .filteredOn(other -> other.members.equals(cluster.members))
                .allMatch(other -> other.name.equals(name)));
    model.renamed(shown, cluster, withKey(now.get(shown), cluster.key));
  }

  private void recolour() {
    Seen cluster = pick();
    int rgb = 0xFF0000 + log.size();
    log.add("recolour " + cluster);
    session().recolour(List.of(cluster.key), rgb, NONE);
    List<Seen> now = read(shown);
    assertThat(withKey(now, cluster.key).rgb).isEqualTo(rgb);
    assertUntouched(now, Set.of(cluster.key));
    assertNamesKept(before.keySet(), true);
    model.recoloured(rgb);
  }

  private void edit(boolean merge) {
    List<Seen> chosen = merge ? List.of(pick(), pick(), pick()) : List.of(pick());
    Set<String> keys = chosen.stream().map(cluster -> cluster.key).collect(Collectors.toSet());
    log.add((merge ? "merge " : "split ") + chosen);
    List<Object> state = scene.nodeState();
    try {
      if (merge) {
        session().merge(keys, NONE);
      } else {
        session().split(chosen.get(0).key, NONE);
      }
    } catch (FlowClustException refusal) {
      assertThat(refusal.getMessage()).containsAnyOf("at least two", "stays whole");
      return;
    }
    List<Seen> now = read(shown);
    assertUntouched(now, keys);
    assertNamesKept(
        before.keySet().stream().filter(id -> !id.equals(shown)).collect(Collectors.toSet()),
        false);
    Seen heir =
        now.stream().filter(cluster -> keys.contains(cluster.key)).findFirst().orElseThrow();
    if (merge && chosen.stream().anyMatch(cluster -> !cluster.name.isEmpty())) {
      assertThat(heir.name).as("the name of a merger").isNotEmpty();
    }
    if (random.nextInt(5) == 0) {
      log.add("undo");
      session().undo();
      assertThat(scene.nodeState()).containsSubsequence(state);
      assertNamesKept(before.keySet(), true);
    } else if (chosen.stream().anyMatch(cluster -> cluster.name.equals(heir.name))) {
      model.carried(heir);
    }
  }

  /** Does something that must change no name. */
  private void look(int choice) {
    if (choice < 5) {
      step(random.nextBoolean());
    } else if (choice < 8) {
      if (choice == 7) {
        log.add("show dept");
        session().choose("dept");
        session().current(NONE);
      }
      shown = RUNS.get(random.nextInt(2));
      log.add("show " + shown);
      session().choose(shown);
      session().colour(NONE);
    } else if (choice < 9) {
      char hidden = CLIQUES.charAt(random.nextInt(CLIQUES.length()));
      log.add("hide " + hidden + " and every fourth node");
      scene.show(id -> id.charAt(0) != hidden && !id.endsWith("4"));
    } else {
      log.add("no filter");
      scene.model.setVisibleView(null);
    }
    assertNamesKept(before.keySet(), true);
  }

  private void step(boolean finer) {
    log.add(finer ? "finer" : "coarser");
    try {
      session().step(finer, NONE);
    } catch (FlowClustException refusal) {
      assertThat(refusal.getMessage()).contains("level was found");
    }
    shown = session().current(NONE).column().id();
  }

  private void export() throws IOException {
    log.add("export");
    Map<String, List<Seen>> named = new TreeMap<>(before);
    named.keySet().removeIf(id -> nameColumn(id) == null);
    scene = RoundTrips.throughGexf(folder);
    sawOf.clear();
    session().choose(shown);
    session().current(NONE);
    assertNamesKept(named.keySet(), false);
    named.replaceAll((id, earlier) -> read(id));
    model.exported(named, shown);
  }

  private void assertUntouched(List<Seen> now, Set<String> touched) {
    for (Seen old : before.get(shown)) {
      if (!touched.contains(old.key)) {
        assertThat(withKey(now, old.key)).as("an untouched cluster").hasToString(old.toString());
      }
    }
  }

  /** With {@code strictly}, no cluster may gain a name either. */
  private void assertNamesKept(Set<String> columns, boolean strictly) {
    for (String column : columns) {
      List<Seen> now = before.containsKey(column) ? read(column) : List.of();
      for (Seen old : before.getOrDefault(column, List.of())) {
        if (strictly || !old.name.isEmpty()) {
          assertThat(withKey(now, old.key).name)
              .as("the name of %s in %s", old, column)
              .isEqualTo(old.name);
        }
      }
    }
  }

  private void check() {
    before = readAll();
    before.forEach(model::checkNames);
    model.checkColours(shown, before.get(shown));
    for (Node node : scene.graph.getNodes().toArray()) {
      String id = (String) node.getId();
      USERS.forEach(
          (column, values) ->
              assertThat(node.getAttribute(column))
                  .as("the user's column %s", column)
                  .isEqualTo(values.apply(id)));
    }
    before.keySet().forEach(this::checkNameColumn);
    for (Seen cluster : before.get(shown)) {
      assertThat(cluster.members)
          .as("the nodes wear the colour of %s", cluster)
          .allMatch(id -> (scene.node(id).getRGBA() & 0xFFFFFF) == cluster.rgb);
    }
  }

  private void checkNameColumn(String column) {
    String names = nameColumn(column);
    if (names != null) {
      assertThat(scene.model.getNodeTable().hasColumn(successorOf(names)))
          .as("a second column of names beside %s", names)
          .isFalse();
      for (Seen cluster : before.get(column)) {
        assertThat(cluster.members)
            .as("%s holds the name of %s", names, cluster)
            .allMatch(id -> given((String) scene.value(id, names)).equals(cluster.name));
      }
    }
  }

  private static String successorOf(String names) {
    return names.endsWith("2") ? names.replaceFirst("2$", "3") : names + "2";
  }

  private String nameColumn(String column) {
    String id = column + (USERS.containsKey(column + "_name") ? "_name2" : "_name");
    return scene.model.getNodeTable().hasColumn(id) ? id : null;
  }

  /** Reads both runs, the level on the screen, and the levels that have a column of names. */
  private Map<String, List<Seen>> readAll() {
    Map<String, List<Seen>> all = new TreeMap<>();
    for (var column : scene.model.getNodeTable().toArray()) {
      String id = column.getId();
      if (RUNS.contains(id)
          || id.equals(shown)
          || id.contains("_level") && nameColumn(id) != null) {
        all.put(id, read(id));
      }
    }
    return all;
  }

  private List<Seen> read(String column) {
    WorkspaceClusters clusters = WorkspaceClusters.read(scene.model, column, NONE);
    Set<String> all = ids(scene.graph.getNodes().toArray());
    Set<String> among = sawOf.getOrDefault(prefixOf(column), all);
    for (String id : all) {
      among = scene.value(id, column) == null || among.contains(id) ? among : all;
    }
    List<Seen> seen = new ArrayList<>();
    for (int cluster = 0; cluster < clusters.table().count(); cluster++) {
      seen.add(
          new Seen(
              clusters.membership().key(cluster),
              ids(clusters.nodes(cluster)),
              among,
              given(clusters.table().name(cluster)),
              clusters.rgb(cluster)));
    }
    return seen;
  }

  private static String given(String name) {
    return name != null && name.startsWith(GIVEN) ? name : "";
  }

  private static String prefixOf(String column) {
    return column.substring(0, column.lastIndexOf('_'));
  }

  private static Seen withKey(List<Seen> clusters, String key) {
    return clusters.stream().filter(cluster -> cluster.key.equals(key)).findFirst().orElseThrow();
  }

  private static Set<String> ids(Node[] nodes) {
    return Arrays.stream(nodes)
        .map(node -> (String) node.getId())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
