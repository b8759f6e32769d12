package org.flowclust.plugin;

import java.awt.Color;
import javax.swing.UIManager;

/** Text colours that can be read on the current look and feel's background, light or dark. */
final class Theme {
  private static final Color ERROR_ON_LIGHT = new Color(0xB3261E);
  private static final Color ERROR_ON_DARK = new Color(0xFF9E96);

  /** Help is this far from the background towards the text colour: quieter, and still legible. */
  private static final double HELP_STRENGTH = 0.9;

  private Theme() {}

  static Color error() {
    return background().getGreen() < text().getGreen() ? ERROR_ON_DARK : ERROR_ON_LIGHT;
  }

  static Color help() {
    Color from = background();
    Color to = text();
    return new Color(
        mix(from.getRed(), to.getRed()),
        mix(from.getGreen(), to.getGreen()),
        mix(from.getBlue(), to.getBlue()));
  }

  private static int mix(int from, int to) {
    return (int) Math.round(from + HELP_STRENGTH * (to - from));
  }

  private static Color background() {
    return colour("Panel.background", Color.WHITE);
  }

  private static Color text() {
    return colour("Label.foreground", Color.BLACK);
  }

  private static Color colour(String key, Color otherwise) {
    Color colour = UIManager.getColor(key);
    return colour == null ? otherwise : colour;
  }
}
