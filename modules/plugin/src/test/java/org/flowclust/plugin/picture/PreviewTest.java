package org.flowclust.plugin.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.View011;
import org.flowclust.render.internal.picture.Overlay.Part;
import org.flowclust.render.internal.picture.Page;
import org.flowclust.statistics.ClusterLayout;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.preview.PDFExporter;
import org.gephi.io.exporter.preview.PNGExporter;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** Exports through Gephi's own Preview and exporters. */
class PreviewTest {
  private static final String LEGEND = "Clusters (number of nodes)";

  private final GraphModel model = Barbell.open();
  private final Workspace workspace = Barbell.PROJECTS.getCurrentWorkspace();
  private final PreviewModel preview =
      Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);

  PreviewTest() {
    ClusterLayout layout = new ClusterLayout();
    layout.setColumn("side");
    layout.execute(model);
  }

  private String svg() {
    return svg(workspace);
  }

  private static String svg(Workspace workspace) {
    SVGExporter exporter = new SVGExporter();
    StringWriter text = new StringWriter();
    exporter.setWorkspace(workspace);
    exporter.setWriter(text);
    exporter.execute();
    return text.toString();
  }

  private byte[] export(ByteExporter exporter) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    exporter.setWorkspace(workspace);
    exporter.setOutputStream(bytes);
    exporter.execute();
    return bytes.toByteArray();
  }

  /** Returns the colours in the first row from the bottom that has pure red or blue. */
  private static Set<Integer> lowestColouredRow(BufferedImage image) {
    Set<Integer> colours = new HashSet<>();
    int lowest = -1;
    for (int y = image.getHeight() - 1; y >= 0 && y > lowest - 3; y--) {
      for (int x = 0; x < image.getWidth(); x++) {
        int argb = image.getRGB(x, y);
        if (argb == Color.RED.getRGB() || argb == Color.BLUE.getRGB()) {
          colours.add(argb);
          lowest = Math.max(lowest, y);
        }
      }
    }
    return colours;
  }

  @Test
  void anSvgHasOutlinesUnderTheEdgesAndNamesAsTextOverTheNodes() {
    assertThat(svg())
        .containsSubsequence("cluster-outlines", "\"edges\"", "\"nodes\"", "cluster-text", LEGEND)
        .contains("&lt;b&gt;left&lt;/b&gt;\u00A0&amp; β", Barbell.RIGHT)
        .doesNotContain("<b>");
  }

  @Test
  void anEmojiInANameDoesNotStopTheSvg() {
    model.getGraph().getNodes().forEach(node -> node.setAttribute("side", "genes 🧬"));
    assertThat(svg()).contains(LEGEND, "(12)");
  }

  @Test
  void aPdfHasTheNamesAsTextAndBothSwatchesAtItsFoot() throws IOException {
    try (PDDocument pdf = PDDocument.load(export(new PDFExporter()))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(LEGEND, Barbell.LEFT, "(6)");
      assertThat(lowestColouredRow(new PDFRenderer(pdf).renderImage(0, 2))).hasSize(2);
    }
  }

  @Test
  void aPngHasBothSwatchesAtItsFoot() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Gephi's PNG export needs a display.");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(export(new PNGExporter())));
    assertThat(lowestColouredRow(image)).hasSize(2);
  }

  @Test
  void theLegendFollowsTheNodesColoursAndTheFilter() {
    GraphView view = model.createView();
    model.getGraph(view).fill();
    for (int at = 0; at < 8; at++) {
      model.getGraph(view).removeNode(model.getGraph().getNode("n" + at));
    }
    model.setVisibleView(view);
    model.getGraph().getNodes().forEach(node -> node.setColor(Color.GREEN));
    assertThat(svg().substring(svg().indexOf("cluster-text")))
        .contains("#00ff00", "(4)")
        .doesNotContain("#0000ff", "left", "(6)");
  }

  @Test
  void theClustersAreFittedToNodesAsLargeAsPreviewDrawsThem() {
    View011 view = new View011();
    view.of(workspace).nodeScale = 3;
    Node first = model.getGraph().getNode("n0");

    Item[] items = new ClusterItemBuilder().items(model.getGraph(), Optional.of(view.overview()));

    Page page = ((ClusterItem) items[0]).page;
    assertThat(page.nodes().radius[0] * page.toGraph().getScaleX())
        .isCloseTo(3 * first.size(), within(0.001));
  }

  @Test
  void aGraphOfClustersHasNamesAndNoEdgeWiderThanANode() {
    model.getGraph().getEdges().forEach(edge -> edge.setWeight(5000));
    model.getGraph().getNode("n0").setAttribute("side", "third");
    Workspace clusters = ClusterSession.of(workspace).graphOfClusters(Monitor.NONE);
    Barbell.PROJECTS.openWorkspace(clusters);
    float radius = Barbell.current().getGraph().getNode(Barbell.RIGHT).size();

    ClusterGraphLook.give(clusters);

    String svg = svg(clusters);
    String edges = svg.substring(svg.indexOf("\"edges\""), svg.indexOf("\"nodes\""));
    assertThat(
            Pattern.compile("stroke-width=\"([^\"]+)")
                .matcher(edges)
                .results()
                .map(width -> Float.valueOf(width.group(1))))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(width -> width > 0 && width < radius / 2);
    assertThat(svg).containsSubsequence("node-labels", Barbell.RIGHT);
  }

  @Test
  void eachPartHasASwitch() {
    preview.getProperties().putValue(ClusterRenderer.switchOf(Part.LEGEND), false);
    assertThat(svg()).contains(Barbell.RIGHT, "cluster-outlines").doesNotContain(LEGEND);
    preview.getProperties().putValue(ClusterRenderer.switchOf(Part.NAMES), false);
    assertThat(svg()).contains("cluster-outlines").doesNotContain(Barbell.RIGHT);
    preview.getProperties().putValue(ClusterRenderer.switchOf(Part.OUTLINES), false);
    assertThat(svg()).doesNotContain("cluster-outlines");
  }

  @Test
  void withoutAColumnOfClustersThePictureIsGephisOwn() {
    model.getNodeTable().removeColumn("side");
    assertThat(svg()).contains("<circle").doesNotContain("cluster-");
  }

  @Test
  void aProjectSavedWithoutThePluginGetsTheRenderersInTheirPlaces() {
    String whole = svg();
    // This is what Gephi does with the list that it reads from such a project.
    preview.setManagedRenderers(
        Arrays.stream(preview.getManagedRenderers())
            .filter(managed -> !(managed.getRenderer() instanceof ClusterRenderer))
            .toArray(ManagedRenderer[]::new));
    assertThat(svg()).doesNotContain(LEGEND);
    Barbell.PROJECTS.openWorkspace(workspace);
    assertThat(svg()).isEqualTo(whole);
  }

  @Test
  void renderersThatTheUserUntickedStayOff() {
    preview.setManagedRenderers(
        Arrays.stream(preview.getManagedRenderers())
            .map(ManagedRenderer::getRenderer)
            .map(renderer -> new ManagedRenderer(renderer, !(renderer instanceof ClusterRenderer)))
            .toArray(ManagedRenderer[]::new));
    Barbell.PROJECTS.openWorkspace(workspace);
    assertThat(svg()).doesNotContain("cluster-");
  }
}
