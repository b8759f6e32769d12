package org.flowclust.render.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.FlowClustException.Reason;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.work.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterReportTest {
  @Test
  void headlinesModularityAndTheLargestShareBesideNcutInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      // Q = 2 (3/7 − 1/4), and each triangle's N-Cut is 1/7.
      assertThat(Runs.text(Runs.report(Runs.triangles())))
          .containsSubsequence(
              "6 nodes and 7 edges. The run converged",
              "2 Clusters",
              "0.357 Modularity",
              "50% Largest cluster",
              "0.143 Average N-Cut",
              "van Dongen");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void listsMembersByTheirWeightInsideTheCluster() {
    assertThat(Runs.text(Runs.report(Runs.of(Runs.MCL, "z-a z-b z-c z-d c-d"))))
        .contains("0 5 100% 0.000 z, c, d ");
  }

  @Test
  void saysWhatWasMergedOrIgnored() {
    ClusterReport report = Runs.report(Runs.of(Runs.MCL, "a-b b-a a-a"));
    assertThat(Runs.text(report.withNotes(List.of("3 rows skipped."))))
        .contains("1 parallel or mutual edge merged", "1 self-loop ignored.", "3 rows skipped.");
  }

  @Test
  void passesOnTheWarningsOfAPoorResult() {
    Outcome lonely = Runs.of(Runs.MCL, "a-a b-b c-c");
    assertThat(lonely.warnings()).isNotEmpty();
    assertThat(Runs.text(Runs.report(lonely)))
        .contains(Advice.textsFor(Audience.GEPHI, lonely.warnings()));
  }

  @Test
  void tellsOfTheSearchTheRefinementAndTheAdditions() {
    Settings settings = Settings.of(Algorithm.R_MCL).withRefinement(Refinement.MODULARITY);
    Outcome outcome = Runs.cliques(settings, 4, 5);
    assertThat(Runs.text(Runs.report(outcome)))
        .contains("The search tried " + outcome.finding().trials().size() + " setting", "← chosen")
        .contains("Before refinement", "After refinement 4 0.750 25% 0.000", "Satuluri")
        .contains(Advice.textsFor(Audience.GEPHI, outcome.finding().additions()));
  }

  @Test
  void startsWithWhatRanAndCitesIt() {
    assertThat(Runs.text(Runs.report(Runs.cliques(Settings.of(Algorithm.MLR_MCL), 4, 5))))
        .startsWith(
            "MLR-MCL clusters What ran: MLR-MCL, refined with Leiden's moves; consensus of 17"
                + " runs.")
        .containsSubsequence("What to cite", "Satuluri", "Traag", "Lancichinetti")
        .doesNotContain("than usual");
  }

  @Test
  void givesPaccosBitsAndEachClustersWeights() {
    // Half of a clique's 28 edges weigh 1 and half 3.
    assertThat(Runs.text(Runs.report(Runs.cliques(Settings.of(Algorithm.PACCO), 2, 8))))
        .containsPattern("Description length: [\\d,]+ bits as one cluster, and [\\d,]+ bits")
        .contains("0 8 50% 0.000 2 1 ", "Mueller");
  }

  @Test
  void showsAgreementAndTermsAndRepeatsThemInTheCommand() {
    Outcome outcome = Runs.cliques(Runs.MCL, 2, 10);
    Terms terms = new Terms(20);
    for (int node = 0; node < 10; node++) {
      terms.add(node, "splicing");
    }
    Agreement agreement =
        Agreement.of(outcome.clustering(), node -> node == 0 ? null : node / 10, Monitor.NONE);
    ClusterReport report =
        Runs.report(outcome)
            .withAgreement("club", agreement)
            .withEnrichment("go", Enrichment.of(outcome.clustering(), terms, Monitor.NONE));
    // p = 1 / C(20, 10), and there are two tests.
    assertThat(Runs.text(report))
        .contains("1 node without a group left out", "AMI 1.000")
        .contains("splicing 10 of 10 10 5.4e-6 1.1e-5", "--compare club --enrich go");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<b id=x>a",
        "<IMG SRC=\"file:a.png\"></IMG>",
        "profile:7",
        "data:image/png;base64,AA",
        "&amp; &#65; <!--",
        "Zoë 北京 \uD83D\uDE00"
      })
  void labelsStayText(String label) throws Exception {
    String html = ClusterReport.of(Runs.triangles(), node -> label).forGephi(Monitor.NONE);
    assertThat(new ShownReport(html).text()).contains(label + ", " + label);
    assertThat(new ShownReport(html).pictures()).hasSize(2);
    assertThat(html.split("file:|data:")).hasSize(3);
  }

  @Test
  void charactersThatCannotShowAreReplaced() {
    assertThat(new Html().text("a\0b\nc\uD800d\u202Ee\uFFFF").toString())
        .isEqualTo("a&#65533;b c&#65533;d&#65533;e&#65533;");
  }

  @Property(tries = 200, seed = "1")
  void anyTextBecomesPrintableAsciiWithoutMarkup(
      @ForAll @Size(max = 30) List<@IntRange(max = 0x10FFFF) Integer> characters) {
    StringBuilder text = new StringBuilder();
    characters.forEach(text::appendCodePoint);
    assertThat(new Html().text(text.toString()).toString()).matches("[ -~&&[^<>\"]]*");
  }

  @Test
  void staysSmallWhateverTheGraphAndItsLabels() {
    String huge = "北".repeat(100_000);
    ClusterReport report =
        ClusterReport.of(Runs.cliques(Runs.MCL, 10_000, 3), node -> huge)
            .withInput(huge)
            .withNotes(Collections.nCopies(1000, "x".repeat(100_000)));
    assertThat(report.selfContained(Monitor.NONE)).hasSizeLessThan(100_000);
    assertThat(Runs.text(report)).contains("The 20 largest clusters", "And 980 more.");
  }

  @ParameterizedTest
  @CsvSource({"'', 0 nodes and 0 edges, 0", "a-a, 1 node and 0 edges, 1"})
  void describesAGraphWithoutEdges(String edges, String extent, int pictures) throws Exception {
    ShownReport shown =
        new ShownReport(Runs.report(Runs.of(Runs.MCL, edges)).selfContained(Monitor.NONE));
    assertThat(shown.text()).contains(extent).doesNotContain("NaN");
    assertThat(shown.pictures()).hasSize(pictures);
  }

  @Test
  void stopsWhenCancelled() {
    assertThatThrownBy(() -> Runs.report(Runs.triangles()).forGephi(() -> true))
        .hasFieldOrPropertyWithValue("reason", Reason.CANCELLED);
  }

  @ParameterizedTest
  @CsvSource({
    "CANCELLED, MCL was cancelled",
    "BAD_INPUT, MCL could not run",
    "OUT_OF_MEMORY, MCL needs more memory",
    "FAILED, IllegalStateException: <i>deep"
  })
  void aRunWithoutAResultSaysWhy(Reason reason, String words) {
    Throwable cause = new IllegalStateException("<i>deep");
    String html =
        FailureReport.write(
            "MCL", new FlowClustException(reason, "<b>file:x", cause), Optional.empty());
    assertThat(new ShownReport(html).text()).contains(words, "<b>file:x", "are as they were");
    assertThat(html).doesNotContain("file:");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1.0",
    "-1.30103, 0.050",
    "-3.0001, 0.0010",
    "-79.744727, 1.8e-80",
    "-80.0001, 1.0e-80",
    "-1234.30103, 5.0e-1235"
  })
  void probabilitiesKeepTwoDigitsHoweverSmall(double log10, String shown) {
    assertThat(Figures.probability(log10)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0, 0%", "0.001, <1%", "0.5, 50%", "0.999, >99%", "1, 100%"})
  void sharesAreNeverRoundedToNoneOrAll(double share, String shown) {
    assertThat(Figures.share(share)).isEqualTo(shown);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void inGephiNoFlagStandsOutsideTheCommandThatRepeatsTheRun(Algorithm algorithm) {
    String text = Runs.text(Runs.report(Runs.of(Settings.of(algorithm), "h-a h-b h-c h-d h-e")));
    assertThat(text.substring(0, text.indexOf("Repeat this run")))
        .doesNotContainPattern("[ (]--?[a-zA-Z]");
  }

  @Test
  void adviceNamesTheFieldInGephiAndTheFlagInTheCommandsPage() {
    ClusterReport report = Runs.report(Runs.of(Settings.of(Algorithm.MLR_MCL), "h-a h-b h-c"));
    assertThat(Runs.text(report)).contains("(off: Advanced > Coarsening > In pairs)");
    assertThat(report.selfContained(Monitor.NONE)).contains("(off: --coarsening pairs)");
  }
}
