package org.flowclust.render.internal.picture;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.flowclust.internal.text.Text;

/** Draws as SVG elements. Labels stay text, so that they can be edited. */
public final class SvgSurface implements Surface {
  /**
   * The letters of a path's segments, and their numbers of points, by {@link PathIterator} type.
   */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] POINTS = {1, 1, 2, 3, 0};

  /** Where the elements go: a file, or Gephi's document. */
  public interface Sink {
    /** Adds an element. Its text, which may be empty, is the user's and is not yet escaped. */
    void add(String name, Map<String, String> attributes, String text) throws IOException;
  }

  private final Sink sink;
  private final Predicate<String> writable;

  /**
   * Draws into an element that has the attributes {@link #inherited}.
   *
   * @param writable whether the sink can hold a text; any other is drawn as shapes
   */
  public SvgSurface(Predicate<String> writable, Sink sink) {
    this.writable = writable;
    this.sink = sink;
  }

  /** Returns the attributes that all elements take from the one around them. */
  public static Map<String, String> inherited() {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("fill", "none");
    attributes.put("stroke-linejoin", "round");
    attributes.put("font-family", Typeface.SVG_FAMILIES);
    attributes.put("text-anchor", "middle");
    return attributes;
  }

  @Override
  public void fill(Shape shape, int rgb, double opacity) throws IOException {
    Map<String, String> path = path(shape);
    paint(path, "fill", rgb, opacity);
    sink.add("path", path, "");
  }

  @Override
  public void stroke(Shape shape, int rgb, double width, double opacity) throws IOException {
    Map<String, String> path = path(shape);
    pen(path, rgb, width, opacity);
    sink.add("path", path, "");
  }

  @Override
  public void disc(double x, double y, double radius, int rgb, double rim, int ground)
      throws IOException {
    Map<String, String> circle = new LinkedHashMap<>();
    circle.put("cx", number(x));
    circle.put("cy", number(y));
    circle.put("r", number(radius));
    paint(circle, "fill", rgb, 1);
    if (rim > 0) {
      pen(circle, ground, rim, 1);
    }
    sink.add("circle", circle, "");
  }

  /** The halo is a copy beneath, since many programs do not know paint-order. */
  @Override
  public void text(Label label, int rgb, int ground) throws IOException {
    if (!writable.test(label.text)) {
      stroke(label.outline(), ground, HALO * label.size, 1);
      fill(label.outline(), rgb, 1);
      return;
    }
    Map<String, String> letters = new LinkedHashMap<>();
    letters.put("x", number(label.left + label.width() / 2));
    letters.put("y", number(label.baseline));
    letters.put("font-size", number(label.size));
    Map<String, String> halo = new LinkedHashMap<>(letters);
    pen(halo, ground, HALO * label.size, 1);
    sink.add("text", halo, label.text);
    paint(letters, "fill", rgb, 1);
    sink.add("text", letters, label.text);
  }

  private static Map<String, String> path(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      data.append(COMMANDS.charAt(kind));
      for (int at = 0; at < 2 * POINTS[kind]; at++) {
        data.append(at > 0 ? " " : "").append(number(points[at]));
      }
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("d", data.toString());
    return attributes;
  }

  private static void pen(Map<String, String> element, int rgb, double width, double opacity) {
    paint(element, "stroke", rgb, opacity);
    element.put("stroke-width", number(width));
  }

  private static void paint(Map<String, String> element, String part, int rgb, double opacity) {
    element.put(part, "#" + Integer.toHexString(1 << 24 | rgb).substring(1));
    if (opacity < 1) {
      element.put(part + "-opacity", number(opacity));
    }
  }

  private static String number(double value) {
    return Text.exact(Math.round(100 * value) / 100.0);
  }
}
