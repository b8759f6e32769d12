package org.flowclust.files.internal.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.flowclust.files.internal.table.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column is taken for what, where no header says, and when that is too doubtful to guess. */
class RolesTest {
  /** People in groups of five meet within their group. The row is formatted from time, a and b. */
  private static String contacts(String row, int people, int firstId, int step, Random random) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 40 * people; line++) {
      int group = 5 * random.nextInt(people / 5);
      int one = random.nextInt(4);
      int other = one + 1 + random.nextInt(4 - one);
      text.append(
          String.format(
              Locale.ROOT,
              row,
              step * (1 + line / 10),
              firstId + group + one,
              firstId + group + other));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({"75,1100,20", "75,1,20", "300,1,1", "20,1,1"})
  void aListOfTimeAndTwoPeopleHasThePeopleAsNodes(int people, int firstId, int step) {
    Reading reading = Reading.of(contacts("%d %d %d\n", people, firstId, step, new Random(1)));

    assertThat(reading.ids).hasSize(people);
    assertThat(reading.roles).containsExactly(Role.TIME, Role.SOURCE, Role.TARGET);
    assertThat(reading.remarks.warnings())
        .singleElement()
        .asString()
        .contains("column 1 was read as a time", "--source");
  }

  @Test
  void theUsersOwnEndsStand() {
    String text = contacts("%d %d %d\n", 20, 500, 20, new Random(1));
    Reading reading =
        Reading.of(
            text,
            dialect -> {
              dialect.source = "1";
              dialect.target = "2";
            });

    assertThat(reading.roles).containsExactly(Role.SOURCE, Role.TARGET, Role.WEIGHT);
  }

  @ParameterizedTest
  @CsvSource({
    "1100000000,1115000000",
    "1100000000000,1115000000000",
    "2001,2003",
    "2024-02-01,2024-03-01",
    "20240201,20240301"
  })
  void aThirdColumnOfTimesIsNoWeight(String early, String late) {
    Reading reading = Reading.of("1 2 " + early + "\n2 3 " + late + "\n1 2 " + late + "\n");

    assertThat(reading.edges).containsExactly("1|2|1", "2|3|1", "1|2|1");
    assertThat(reading.remarks.notes())
        .singleElement()
        .asString()
        .contains("column 1 as the source, column 2 as the target and column 3 as the time");
  }

  @Test
  void theEValuesOfAPairsFurtherHitsStayWeights() {
    String text =
        IntStream.range(0, 20)
            .mapToObj(at -> "q s" + at + " 1e-50\nq s" + at + " 3e-9\n")
            .collect(Collectors.joining());

    assertThat(Reading.of(text).roles).containsExactly(Role.SOURCE, Role.TARGET, Role.WEIGHT);
  }

  @Test
  void aWeightIsFoundBesideATime() {
    assertThat(Reading.of("a b 4 1300000000\nb c 7 1300000900\nc a 2 1200000000\n").edges)
        .containsExactly("a|b|4", "b|c|7", "c|a|2");
  }

  @Test
  void smallNumbersThatRiseForEachPairAreTimes() {
    String text = contacts("%2$d %3$d %1$d\n", 20, 500, 1, new Random(1));

    assertThat(Reading.of(text).roles).containsExactly(Role.SOURCE, Role.TARGET, Role.TIME);
  }

  @Test
  void classesAfterAContactAreKeptAsText() {
    String text = contacts("%d %d %d 5A 3B\n", 20, 500, 20, new Random(1));

    assertThat(Reading.of(text).roles)
        .containsExactly(Role.TIME, Role.SOURCE, Role.TARGET, Role.OTHER, Role.OTHER);
  }

  @Test
  void weightsThatOnlyRiseGetAWarning() {
    String text =
        IntStream.range(0, 30)
            .mapToObj(at -> "n" + at + " n" + (at + 1) + " " + (1 + at / 5) + "\n")
            .collect(Collectors.joining());

    assertThat(Reading.of(text).remarks.warnings())
        .singleElement()
        .asString()
        .contains("may be times", "--no-weights");
  }

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void wholeWeightsAmongWholeIdsStayWeights(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 8 + random.nextInt(1 << 2 + random.nextInt(9));
    int heaviest = 1 + random.nextInt(1 << 1 + random.nextInt(9));
    List<int[]> edges = new ArrayList<>();
    for (int node = 1; node < nodes; node++) {
      for (int more = random.nextInt(4); more >= 0; more--) {
        edges.add(
            new int[] {
              random.nextInt(1 + random.nextInt(node)), node, 1 + random.nextInt(heaviest)
            });
      }
    }
    if (random.nextBoolean()) {
      edges.sort(Comparator.comparingInt(edge -> edge[0]));
    }
    String text =
        edges.stream()
            .map(edge -> edge[0] + " " + edge[1] + " " + edge[2] + "\n")
            .collect(Collectors.joining());

    assertThat(Reading.of(text).roles).containsExactly(Role.SOURCE, Role.TARGET, Role.WEIGHT);
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(contacts("%2$d 1 %3$d 1\n", 20, 10, 1, new Random(1)), "--source 1 --target 3"),
        arguments("1300000000 ann 17\n1300000500 bob 17\n1300000900 ann 18\n", "look like times"),
        arguments(
            "gene\tentrez\tpath\na\t71\tx\na\t71\ty\nb\t72\tx\nc\t73\ty\n",
            "both may name one node"),
        arguments("1\t2\t5 km\n2\t3\t7 km\n", "--source 1 --target 2"),
        arguments(
            "1\t2\treply\t#a\n2\t3\treply\t#a\n3\t1\treply\t#a\t#b\n", "--source 1 --target 2"),
        arguments("ann;bob;cat\nbob;cat\ncat;dan\n", "--format adjlist"),
        arguments(
            "Id,Club,League\nann,Ann,north\nbob,Bob,north\ncat,Cat,south\n", "table of nodes"),
        arguments("# index, id, flag\n0,10,0\n1,13,1\n2,16,0\n", "table of nodes"),
        arguments("\"ann\tbob\t5\"\n\"bob\tcat\t6\"\n", "in quotes as a whole"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void theCommandRefusesWhereAGuessCouldChangeTheGraph(String text, String message) {
    assertThatThrownBy(() -> Reading.of(text)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "woman,event\nann,ball\nbob,ball\nbob,fair\n",
        "Authors;Papers\nann;ball\nbob;ball\nbob;fair\n",
        "Wer,Wo,Wie\nann,ball,x\nbob,ball,x\nbob,fair,x\n",
        "Source,Target,,,\nann,ball,,note\nbob,ball\n,,,more notes\nbob,fair,,,\n"
      })
  void aHeaderInOtherWordsAndNotesBesideTheEdgesAreNoNodes(String text) {
    assertThat(Reading.of(text).edges).containsExactly("ann|ball|1", "bob|ball|1", "bob|fair|1");
  }

  @ParameterizedTest
  @CsvSource({
    "1.31142E+18,true",
    "1311420000000000000,true",
    "1311420000000000007,false",
    "1e3,false"
  })
  void idsThatASpreadsheetRoundedGetAWarning(String id, boolean rounded) {
    assertThat(
            Reading.of("Source,Target\n4401," + id + "\n")
                .remarks
                .warnings()
                .toString()
                .contains("rounded"))
        .isEqualTo(rounded);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",c,a,d,b\na,0,0,0,2\nb,3,2,0,0\nc,0,0,4,3\nd,4,0,0,0\n",
        "c,a,d,b,name\n0,0,0,2,a\n3,2,0,0,b\n0,0,4,3,c\n4,0,0,0,d\n"
      })
  void aMatrixMayHaveItsNamesInAnotherOrderOrPlace(String text) {
    assertThat(Reading.of(text).edges)
        .containsExactlyInAnyOrder("a|b|2", "b|a|2", "b|c|3", "c|b|3", "c|d|4", "d|c|4");
  }
}
