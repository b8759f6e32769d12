package org.flowclust.render.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which release this is. A later one may find better clusters, so every result names its own. */
public final class Release {
  /** Such as "1.1.0". The build writes it, since Gephi's class loader reads no jar's manifest. */
  public static final String VERSION = read();

  private Release() {}

  /** Returns "FlowClust 1.1.0". */
  public static String title() {
    return "FlowClust " + VERSION;
  }

  private static String read() {
    try (InputStream in = Release.class.getResourceAsStream("release.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "The build left out release.properties."));
      return Objects.requireNonNull(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
