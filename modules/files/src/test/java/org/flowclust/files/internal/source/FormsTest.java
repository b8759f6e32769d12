package org.flowclust.files.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.files.internal.table.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form is known by its content and read by its own rules. */
class FormsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.flowclust.files.internal.source.Samples#all")
  void aSampleGivesItsNodesAndEdgesWithAnyLineEnds(
      InputForm form, String text, int nodes, String edges) {
    for (String saved : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
      Parsed parsed = Parsed.of(saved);
      assertThat(parsed.form).isEqualTo(form);
      assertThat(parsed.edges()).isEqualTo(edges);
      assertThat(parsed.ids()).hasSize(nodes);
    }
  }

  @Test
  void formsWithoutASignatureGoByTheirName() {
    assertThat(Parsed.of("1 First node\n2\n#\n1\t2 7\n", InputForm.TGF).edges())
        .isEqualTo("First node-2");
    assertThat(Parsed.of("a b c\nb c\nd\n", InputForm.ADJLIST).edges()).isEqualTo("a-b a-c b-c");
    assertThat(Parsed.of("source interaction target\na binds b\n", InputForm.SIF).edges())
        .isEqualTo("a-b");
    assertThat(Parsed.of("a,1 b;1 9\nb;1 c\n", InputForm.ABC).edges()).isEqualTo("a,1-b;1:9 b;1-c");
    assertThat(Parsed.of("a, b, 9\nb, c, 2\n", InputForm.ABC).edges()).isEqualTo("a-b:9 b-c:2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph node\nnode edge\n",
        "dl data:\ndata: x\n",
        "<a> b\nb c\n",
        "[x] y\ny z\n",
        "pp pd\npd x\n",
        "# from\n# here\n1 2\n2 3\n",
        "4 4\n2 1\n3 1\n4 1\n3 2\n",
        "p1 p2 0.5\np2 p3 0.5\np3 p4 0.5\np4 p1 0.5\n"
      })
  void anEdgeListThatResemblesAnotherFormStaysOne(String text) {
    assertThat(Parsed.of(text).form).isEqualTo(InputForm.EDGES);
  }

  @Test
  void genesThatShareASymbolStayApart() {
    String text =
        Samples.all()
            .filter(sample -> sample.get()[0] == InputForm.BIOGRID)
            .map(sample -> (String) sample.get()[1])
            .findFirst()
            .orElseThrow();
    assertThat(Parsed.of(text).ids()).containsExactly("ACT1 (11)", "ACT1 (12)", "13");
  }

  @Test
  void blastsEValuesAreTheWeightsForNegLog() {
    Settings settings = Parsed.DEFAULTS.withTransform(WeightTransform.NEG_LOG);
    assertThat(Parsed.of("a\tb" + Samples.HIT + "1e-90\t900\n", settings).edges())
        .isEqualTo("a-b:1.0E-90");
  }

  @Test
  void mclsMatrixTakesItsNamesFromTheTabFile() throws IOException {
    String text = "(mclheader\nmcltype matrix\ndimensions 2x2\n)\n(mclmatrix\nbegin\n0 1:2 $\n)\n";
    Path matrix = Files.writeString(folder.resolve("g.mci"), text);
    Files.writeString(folder.resolve("g.tab"), "0\tann\n1\tNew York\n");
    assertThat(
            Parsed.of(new Source(matrix, InputForm.MCI, new Dialect(), null), Parsed.DEFAULTS)
                .ids())
        .containsExactly("ann", "New York");

    Path other = Files.writeString(folder.resolve("short.txt"), "0\tann\n");
    assertThatThrownBy(() -> Parsed.of(text, dialect -> dialect.labels = other.toString()))
        .hasMessageContaining("short.txt: The label file has no name for node 1");
  }

  @Test
  void zeroIsADistanceOnlyWithATransformAndAmongFewZeros() {
    Settings distances = Parsed.DEFAULTS.withTransform(WeightTransform.ONE_MINUS);
    String full = ",a,b,c,d\na,0,0,2,3\nb,0,0,4,5\nc,0,0,0,6\nd,0,0,0,0\n";
    assertThat(Parsed.of(full, distances).edges()).isEqualTo("a-b:0 a-c:2 a-d:3 b-c:4 b-d:5 c-d:6");
    assertThat(Parsed.of(full).edges()).startsWith("a-c:2");
    assertThat(Parsed.of(",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n", distances).edges).hasSize(4);
  }

  @Test
  void twoModeDataAreReadApartOnRequest() {
    Consumer<Dialect> apart = dialect -> dialect.twoMode = true;
    String friends = "user,friend\n1,2\n2,1\n";
    assertThat(Parsed.of(friends).warnings()).contains("--two-mode yes");
    assertThat(Parsed.of(friends, apart).edges()).isEqualTo("user 1-friend 2 user 2-friend 1");
    assertThat(Parsed.of(friends, dialect -> dialect.twoMode = false).warnings()).isEmpty();
    assertThat(Parsed.of(",e1,e2,e3\nAnn,1,0,2\nBob,0,1,0\n", apart).edges())
        .isEqualTo("row Ann-column e1 row Ann-column e3:2 row Bob-column e2");
    assertThat(Parsed.of("1 0 0 0\n0 0 0 1\n0 1 0 0\n", apart).edges())
        .isEqualTo("row 1-column 1 row 2-column 4 row 3-column 2");
  }

  @Test
  void aLetterOrLineEndThatSpansTwoChunksStaysWhole() {
    for (int padding = 65_515; padding < 65_530; padding++) {
      String text = "graph {" + " ".repeat(padding) + "\r\n東 -- 😀\r\n[}";
      assertThatThrownBy(() -> Parsed.of(text)).hasMessageContaining("line 3");
      assertThat(Parsed.of(text.replace("[", "")).edges()).isEqualTo("東-😀");
    }
  }
}
