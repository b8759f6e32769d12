package org.flowclust.render.internal.colour;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files that the build copies from the project's branding folder. */
public final class Branding {
  private Branding() {}

  /** Returns the text of a file, such as "palette.txt". */
  public static String read(String name) {
    try (InputStream in = Branding.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("This build lacks branding/" + name + ".");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
