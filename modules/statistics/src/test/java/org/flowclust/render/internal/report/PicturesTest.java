package org.flowclust.render.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
  private static final int OPAQUE = 0xFF000000;
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  private static List<BufferedImage> pictures(Outcome twoClusters) throws IOException {
    String html =
        Runs.report(twoClusters)
            .withColours(ClusterColours.given(new int[] {RED, BLUE}))
            .selfContained(Monitor.NONE);
    assertThat(html).doesNotContain("file:");
    return new ShownReport(html).pictures();
  }

  private static int cell(BufferedImage matrix, int rows, int row, int column) {
    int side = matrix.getWidth() - 2;
    return matrix.getRGB(
        1 + (2 * column + 1) * side / (2 * rows), 1 + (2 * row + 1) * side / (2 * rows));
  }

  private static long count(BufferedImage picture, int argb) {
    int width = picture.getWidth();
    return IntStream.of(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
        .filter(pixel -> pixel == argb)
        .count();
  }

  private static String inFreshJava(Path temporary) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Runs.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }

  @Test
  void theMatrixIsSortedByClusterWithGreyBetweenClusters() throws IOException {
    // In the order of their ids, the nodes alternate between the triangles.
    BufferedImage matrix = pictures(Runs.of(Runs.MCL, "a-c c-e e-a e-b b-d d-f f-b")).get(1);
    assertThat(cell(matrix, 6, 0, 1)).isEqualTo(OPAQUE | RED);
    assertThat(cell(matrix, 6, 5, 3)).isEqualTo(OPAQUE | BLUE);
    assertThat(cell(matrix, 6, 2, 3)).isEqualTo(OPAQUE | Canvas.GREY);
    assertThat(cell(matrix, 6, 0, 5) & OPAQUE).isZero();
  }

  @Test
  void aLargeMatrixIsBinned() throws IOException {
    BufferedImage matrix = pictures(Runs.cliques(Runs.MCL, 2, 250)).get(1);
    assertThat(matrix.getWidth()).isEqualTo(402);
    assertThat(cell(matrix, 2, 0, 0) & ~OPAQUE).isEqualTo(RED);
    assertThat(cell(matrix, 2, 1, 1) & ~OPAQUE).isEqualTo(BLUE);
    assertThat(cell(matrix, 2, 0, 1) & OPAQUE).isZero();
  }

  @Test
  void barsAreAsHighAsTheirClustersAreLarge() throws IOException {
    BufferedImage chart = pictures(Runs.of(Runs.MCL, "a-b a-c a-d b-c b-d c-d x-y")).get(0);
    assertThat(count(chart, OPAQUE | RED)).isPositive().isEqualTo(2 * count(chart, OPAQUE | BLUE));
  }

  @Test
  void theAxisEndsAtARoundEvenNumber() {
    assertThat(IntStream.of(1, 13, 20, 21, 1234).mapToLong(SizeChart::axisTop))
        .containsExactly(2L, 14L, 20L, 30L, 1400L);
  }

  @Test
  void anUnfinishedReportLeavesNoFile() {
    Page page = new Page(Page.Form.GEPHI, "Title");
    page.picture(new Canvas(1, 1), "Dot");
    assertThatThrownBy(() -> page.finish(((Monitor) () -> true)::checkCancelled))
        .hasMessageContaining("cancelled");
    assertThat(new ShownReport(page.html().toString()).files()).hasSize(1).noneMatch(Files::exists);
  }

  @Test
  void needsNoFontsOrDisplayAndLeavesNoFileAtExit(@TempDir Path temporary) throws Exception {
    assertThat(inFreshJava(temporary))
        .contains("<IMG SRC=\"file:" + temporary)
        .doesNotContain(" sun.font.", " sun.awt.X11");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void anUnusableTemporaryFolderCostsOnlyThePictures(@TempDir Path temporary) throws Exception {
    assertThat(inFreshJava(temporary.resolve("missing")))
        .contains("The picture could not be made", "0.357");
  }
}
