package org.flowclust.render.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.layout.Circles;
import org.flowclust.internal.layout.Layout;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.picture.Overlay.Part;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static final int RED = 0xFF0000;
  private static final int GREEN = 0x00FF00;
  private static final int BLUE = 0x0000FF;

  /** Notes what one part draws. */
  private static final class Drawn implements Surface {
    final List<Shape> shapes = new ArrayList<>();
    final List<Integer> fills = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<String> texts = new ArrayList<>();

    Drawn(Overlay overlay, Part part) throws IOException {
      overlay.draw(part, this, Ink.ON_WHITE);
    }

    @Override
    public void fill(Shape shape, int rgb, double opacity) {
      shapes.add(shape);
      fills.add(rgb);
    }

    @Override
    public void stroke(Shape shape, int rgb, double width, double opacity) {}

    @Override
    public void text(Label label, int rgb, int ground) {
      labels.add(label);
      texts.add(label.text);
    }
  }

  private static Membership groups(int count, int size) {
    return Membership.of(count * size, node -> List.of("" + node / size), Monitor.NONE);
  }

  private static Page laidOut(Membership clusters) {
    int count = clusters.nodeCount();
    Network edgeless = new Network(new int[count + 1], new int[0], new float[0]);
    int[] clusterOf = new int[count];
    Arrays.setAll(clusterOf, clusters::clusterOf);
    return new Page(Layout.of(edgeless, clusterOf, Layout.radiiByDegree(edgeless), Monitor.NONE));
  }

  private static Overlay all(
      Page page, Membership clusters, IntFunction<String> names, IntUnaryOperator colours) {
    return new Overlay(
        page, clusters, names, Colouring.of(colours, cluster -> GREEN), EnumSet.allOf(Part.class));
  }

  @Test
  void anOutlineHoldsItsClusterWholeAndNoOtherNode() throws IOException {
    Membership clusters = groups(12, 15);
    Page page = laidOut(clusters);
    Circles nodes = page.nodes();
    List<Shape> outlines = new Drawn(all(page, clusters, c -> "c", v -> RED), Part.OUTLINES).shapes;
    assertThat(outlines).hasSize(12);
    for (int node = 0; node < nodes.count(); node++) {
      double r = nodes.radius[node];
      Rectangle2D square =
          new Rectangle2D.Double(nodes.x[node] - r, nodes.y[node] - r, 2 * r, 2 * r);
      for (int cluster = 0; cluster < 12; cluster++) {
        Shape outline = outlines.get(cluster);
        assertThat(cluster == node / 15 ? outline.contains(square) : !outline.intersects(square))
            .isTrue();
      }
    }
  }

  @Test
  void clustersThatAreMixedUpHaveALegendButNoOutlinesOrNames() throws IOException {
    Circles places = new Circles(new double[400]);
    Random random = new Random(1);
    Arrays.setAll(places.x, node -> random.nextDouble());
    Arrays.setAll(places.y, node -> random.nextDouble());
    Overlay overlay = all(new Page(places), groups(4, 100), c -> "c" + c, v -> RED);
    assertThat(new Drawn(overlay, Part.OUTLINES).shapes).isEmpty();
    assertThat(new Drawn(overlay, Part.NAMES).texts).isEmpty();
    assertThat(new Drawn(overlay, Part.LEGEND).texts).contains("c0", "c3", "(100)");
  }

  @Test
  void anOutlineDoesNotReachAcrossAnotherClusterForAStray() throws IOException {
    Circles places = new Circles(new double[200]);
    Arrays.fill(places.radius, 0.3);
    Arrays.setAll(places.x, node -> node == 0 ? 60 : node % 10 + node / 100 * 15);
    Arrays.setAll(places.y, node -> node % 100 / 10);
    Page page = new Page(places);
    Shape first =
        new Drawn(all(page, groups(2, 100), c -> "c", v -> RED), Part.OUTLINES).shapes.get(0);
    assertThat(first.getBounds2D().getMaxX()).isLessThan(page.nodes().x[100]);
  }

  @Test
  void noTextTouchesOtherTextOrLeavesThePicture() throws IOException {
    for (int count : new int[] {1, 5, 30, 500}) {
      Membership clusters = groups(count, count < 100 ? 20 : 4);
      Overlay overlay =
          all(laidOut(clusters), clusters, c -> "ribosome biogenesis ".repeat(1 + c % 9), v -> RED);
      List<Label> labels = new Drawn(overlay, Part.NAMES).labels;
      assertThat(labels.size()).isGreaterThanOrEqualTo(count <= 5 ? count : 0);
      labels.addAll(new Drawn(overlay, Part.LEGEND).labels);
      for (int one = 0; one < labels.size(); one++) {
        Rectangle2D letters = labels.get(one).outline().getBounds2D();
        assertThat(Captions.grown(overlay.box(), 1).contains(letters)).isTrue();
        assertThat(labels.subList(0, one))
            .noneMatch(other -> other.outline().getBounds2D().intersects(letters));
      }
    }
  }

  @Test
  void theLegendShowsTheColoursThatTheNodesHave() throws IOException {
    Membership clusters = groups(2, 8);
    Page page = laidOut(clusters);
    assertThat(new Drawn(all(page, clusters, c -> "c", v -> v < 8 ? RED : BLUE), Part.LEGEND).fills)
        .containsExactly(RED, BLUE);
    Overlay byOtherMeans = all(page, clusters, c -> "c", v -> v % 2 == 0 ? RED : BLUE);
    assertThat(new Drawn(byOtherMeans, Part.LEGEND).fills).containsExactly(BLUE, RED, BLUE, RED);
    assertThat(new Drawn(byOtherMeans, Part.OUTLINES).fills).doesNotContain(RED, BLUE);
  }

  @Test
  void theLegendAccountsForClustersThatItDoesNotList() throws IOException {
    Membership clusters =
        Membership.of(127, node -> List.of("" + (node < 120 ? node / 3 : node)), Monitor.NONE);
    assertThat(new Drawn(all(laidOut(clusters), clusters, c -> "c", v -> RED), Part.LEGEND).texts)
        .contains(
            "7 clusters of one node",
            "16 more clusters of 3 nodes, among which these colours recur")
        .filteredOn("(3)"::equals)
        .hasSize(24);
  }

  @Test
  void aSharedNodeIsAPieAndALeftOutNodeIsCounted() throws IOException {
    Membership clusters =
        Membership.of(
            13,
            node -> node == 0 ? List.of("0", "1") : node < 10 ? List.of("" + node / 5) : List.of(),
            Monitor.NONE);
    Page page = laidOut(clusters);
    Overlay overlay = all(page, clusters, c -> "c", v -> v < 5 ? RED : v < 10 ? BLUE : 0);
    Drawn pies = new Drawn(overlay, Part.SHARED_NODES);
    assertThat(pies.fills).containsExactlyInAnyOrder(RED, BLUE);
    assertThat(pies.shapes.get(0).contains(page.nodes().x[0], page.nodes().y[0])).isTrue();
    assertThat(new Drawn(overlay, Part.LEGEND).texts)
        .contains(
            "(6)",
            "(5)",
            "3 nodes in no cluster",
            "1 node in several clusters, not always inside each one's outline");
  }

  @Test
  void aClusterThatFitsNoNodeBestHasItsOwnColourInTheLegendAndThePies() throws IOException {
    Membership nested = Membership.of(10, node -> List.of("" + node / 5, "outer"), Monitor.NONE);
    Overlay overlay = all(laidOut(nested), nested, nested::key, v -> v < 5 ? RED : BLUE);
    assertThat(new Drawn(overlay, Part.LEGEND).fills).startsWith(GREEN, RED, BLUE);
    assertThat(new Drawn(overlay, Part.SHARED_NODES).fills).filteredOn(c -> c == GREEN).hasSize(10);
    assertThat(new Drawn(overlay, Part.OUTLINES).fills).containsExactly(GREEN, RED, BLUE);
  }

  @Test
  void aPartThatIsOffTakesNoRoomAndDrawsNothing() throws IOException {
    Membership clusters = groups(3, 5);
    Page page = laidOut(clusters);
    Overlay none =
        new Overlay(
            page, clusters, c -> "c", Colouring.of(v -> RED, c -> RED), EnumSet.noneOf(Part.class));
    assertThat(none.box()).isEqualTo(page.box());
    for (Part part : Part.values()) {
      assertThat(new Drawn(none, part).shapes).isEmpty();
    }
  }

  @Test
  void aPdfTakesAnyNameAndKeepsLatinGreekAndCyrillicAsText() throws IOException {
    List<String> names =
        List.of(
            "Zoë (a\\b)",
            "βήτα",
            "рибосома",
            "核糖体",
            "شبكة",
            "🧬",
            "a\u200Bb\0\uD800",
            "",
            "e\u0301");
    Membership clusters = groups(names.size(), 3);
    Overlay overlay = all(laidOut(clusters), clusters, names::get, v -> RED);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage(new PDRectangle(2000, 2000)));
      try (PDPageContentStream page = new PDPageContentStream(document, document.getPage(0));
          PdfSurface pdf =
              new PdfSurface(document, page, new AffineTransform(1, 0, 0, -1, 200, 1800))) {
        for (Part part : Part.values()) {
          overlay.draw(part, pdf, Ink.ON_WHITE);
        }
      }
      document.save(bytes);
    }
    try (PDDocument read = PDDocument.load(bytes.toByteArray())) {
      assertThat(new PDFTextStripper().getText(read)).contains(names.subList(0, 3));
    }
  }

  @Test
  void inkIsLightOnADarkGround() {
    assertThat(new Ink(0xFF101010).text & 0xFF).isGreaterThan(200);
    assertThat(Ink.ON_WHITE.text & 0xFF).isLessThan(50);
  }
}
