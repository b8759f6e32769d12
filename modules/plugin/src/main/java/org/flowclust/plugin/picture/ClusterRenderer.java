package org.flowclust.plugin.picture;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowclust.render.internal.picture.Ink;
import org.flowclust.render.internal.picture.Overlay;
import org.flowclust.render.internal.picture.Overlay.Part;
import org.flowclust.render.internal.picture.PdfSurface;
import org.flowclust.render.internal.picture.PixelSurface;
import org.flowclust.render.internal.picture.Surface;
import org.flowclust.render.internal.picture.SvgSurface;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.w3c.dom.Element;

/**
 * Draws some parts of the clusters' {@link Overlay} in Preview. There are three renderers, since
 * Gephi's edges, nodes and labels come between the parts. Projects hold the renderers' class names
 * and the switches' keys, so those stay.
 */
public abstract class ClusterRenderer implements Renderer {
  /** Gephi's SVG writer drops a space between two characters that it escapes, unless it is hard. */
  private static final Pattern LOST_SPACE = Pattern.compile("(?<=[<>&\"']) (?=[<>&\"'])");

  /** Preview and its SVG have no margin of their own, and text should not touch their edge. */
  private static final int MARGIN = 10;

  private final String name;
  private final List<Part> parts;

  private ClusterRenderer(String name, Part... parts) {
    this.name = name;
    this.parts = List.of(parts);
  }

  /** Goes under Gephi's edges, whose position is 100. */
  @ServiceProvider(service = Renderer.class, position = 50)
  public static final class Outlines extends ClusterRenderer {
    /** Gephi's lookup calls this. */
    public Outlines() {
      super("outlines", Part.OUTLINES);
    }
  }

  /** Goes between Gephi's nodes, at 300, and their labels, at 400. */
  @ServiceProvider(service = Renderer.class, position = 350)
  public static final class SharedNodes extends ClusterRenderer {
    /** Gephi's lookup calls this. */
    public SharedNodes() {
      super("shared", Part.SHARED_NODES);
    }
  }

  /** Goes over all of Gephi's. */
  @ServiceProvider(service = Renderer.class, position = 650)
  public static final class NamesAndLegend extends ClusterRenderer {
    /** Gephi's lookup calls this. */
    public NamesAndLegend() {
      super("text", Part.NAMES, Part.LEGEND);
    }
  }

  /** Returns the key of a part's switch among Preview's properties. */
  static String switchOf(Part part) {
    return "flowclust." + part.name().toLowerCase(Locale.ROOT);
  }

  private static Set<Part> switchedOn(PreviewProperties properties) {
    Set<Part> on = EnumSet.allOf(Part.class);
    on.removeIf(part -> !properties.getBooleanValue(switchOf(part)));
    return on;
  }

  private boolean isOn(PreviewProperties properties) {
    return parts.stream().anyMatch(part -> properties.getBooleanValue(switchOf(part)));
  }

  @Override
  public String getDisplayName() {
    return words("renderer." + name);
  }

  @Override
  public PreviewProperty[] getProperties() {
    return parts.stream()
        .map(
            part ->
                PreviewProperty.createProperty(
                        this,
                        switchOf(part),
                        Boolean.class,
                        words("preview." + part),
                        words("preview." + part + ".help"),
                        words("preview.category"))
                    .setValue(true))
        .toArray(PreviewProperty[]::new);
  }

  private static String words(String key) {
    return NbBundle.getMessage(ClusterRenderer.class, key);
  }

  @Override
  public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
    return builder instanceof ClusterItemBuilder && isOn(properties);
  }

  @Override
  public boolean isRendererForitem(Item item, PreviewProperties properties) {
    return item instanceof ClusterItem && isOn(properties);
  }

  @Override
  public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
    ClusterItem clusters = (ClusterItem) item;
    Rectangle onPage = clusters.overlay(switchedOn(properties)).box().getBounds();
    onPage.grow(MARGIN, MARGIN);
    Rectangle2D box = toCanvas(clusters).createTransformedShape(onPage).getBounds2D();
    return new CanvasSize(
        (float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
  }

  /** Preview's canvas is the graph's plane with y pointing down. Only its PDF has y pointing up. */
  private static AffineTransform toCanvas(ClusterItem clusters) {
    AffineTransform transform = AffineTransform.getScaleInstance(1, -1);
    transform.concatenate(clusters.page.toGraph());
    return transform;
  }

  @Override
  public void render(Item item, RenderTarget target, PreviewProperties properties) {
    ClusterItem clusters = (ClusterItem) item;
    try {
      if (target instanceof G2DTarget) {
        try (PixelSurface surface =
            new PixelSurface(((G2DTarget) target).getGraphics(), toCanvas(clusters))) {
          draw(clusters, surface, properties);
        }
      } else if (target instanceof PDFTarget) {
        try (PdfSurface surface =
            new PdfSurface(
                properties.getValue(PDFTarget.PDF_DOCUMENT),
                ((PDFTarget) target).getContentStream(),
                clusters.page.toGraph())) {
          draw(clusters, surface, properties);
        }
      } else if (target instanceof SVGTarget) {
        draw(clusters, svgGroup((SVGTarget) target, toCanvas(clusters)), properties);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void draw(ClusterItem clusters, Surface surface, PreviewProperties properties)
      throws IOException {
    // A transparent PNG has no ground, and most often ends up on white.
    Color ground = properties.getColorValue(PreviewProperty.BACKGROUND_COLOR);
    Ink ink = ground == null ? Ink.ON_WHITE : new Ink(ground.getRGB());
    for (Part part : parts) {
      clusters.overlay(switchedOn(properties)).draw(part, surface, ink);
    }
  }

  private Surface svgGroup(SVGTarget target, AffineTransform transform) {
    Element group = target.getTopElement("cluster-" + name);
    SvgSurface.inherited().forEach(group::setAttribute);
    group.setAttribute(
        "transform",
        "translate("
            + transform.getTranslateX()
            + " "
            + transform.getTranslateY()
            + ") scale("
            + transform.getScaleX()
            + ")");
    // That writer also fails on a character beyond the first 65,536, such as an emoji.
    return new SvgSurface(
        text -> text.codePoints().allMatch(Character::isBmpCodePoint),
        (tag, attributes, text) -> {
          Element element = target.createElement(tag);
          attributes.forEach(element::setAttribute);
          if (!text.isEmpty()) {
            element.appendChild(
                target.createTextNode(LOST_SPACE.matcher(text).replaceAll("\u00A0")));
          }
          group.appendChild(element);
        });
  }

  @Override
  public void preProcess(PreviewModel model) {}

  @Override
  public void postProcess(PreviewModel model, RenderTarget target, PreviewProperties properties) {}
}
