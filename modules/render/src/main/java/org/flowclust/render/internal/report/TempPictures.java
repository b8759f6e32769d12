package org.flowclust.render.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files behind the pictures in Gephi's viewer. Gephi reads them whenever a report is shown or a
 * project is saved, and never says when it has dropped a report. So they stay until Java exits.
 */
final class TempPictures {
  private TempPictures() {}

  static Path write(byte[] png) throws IOException {
    Path file = Files.createTempFile("flowclust-", ".png").toAbsolutePath();
    file.toFile().deleteOnExit();
    return Files.write(file, png);
  }

  /** Deletes the files of a report that nobody has been given. One that resists goes at exit. */
  static void discard(List<Path> files) {
    files.forEach(file -> file.toFile().delete());
  }
}
