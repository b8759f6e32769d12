package org.flowclust.render.internal.report;

import java.util.HashMap;
import java.util.Map;
import org.flowclust.render.internal.colour.Branding;

/** The rules of branding/report.css: one for each class, and the rest for browsers. */
final class Style {
  private static final Style BRANDED = new Style(Branding.read("report.css"));

  private final Map<String, String> classes = new HashMap<>();
  private final StringBuilder page = new StringBuilder();

  private Style(String sheet) {
    for (String rule : sheet.replaceAll("(?s)/\\*.*?\\*/", "").split("}")) {
      String[] parts = rule.strip().replaceAll("\\s+", " ").split(" ?\\{ ?");
      if (parts[0].startsWith(".")) {
        classes.put(parts[0].substring(1), parts[1]);
      } else if (parts.length == 2) {
        page.append(parts[0]).append('{').append(parts[1]).append('}');
      }
    }
  }

  /** Returns a class's declarations, for a style attribute. */
  static String of(String name) {
    String declarations = BRANDED.classes.get(name);
    if (declarations == null) {
      throw new IllegalStateException("branding/report.css has no rule for ." + name + ".");
    }
    return declarations;
  }

  /** Returns the style sheet of a page that stands alone. */
  static String page() {
    return BRANDED.page.toString();
  }
}
