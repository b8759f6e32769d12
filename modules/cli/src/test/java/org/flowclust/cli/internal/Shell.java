package org.flowclust.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Runs lines of shell, as a user would type them, with the JDK that runs the tests. */
final class Shell {
  static final String VERSION = System.getProperty("flowclust.version");

  private static final int MOST_MINUTES = 10;
  private static final int OWNER_MAY_RUN = 0100;

  private Shell() {}

  /** Unpacks the release archive into a folder, and returns its top folder. */
  static Path unpackArchive(Path folder) throws IOException {
    try (ZipFile zip =
        new ZipFile(Run.ROOT.resolve("modules/cli/target/flowclust-" + VERSION + ".zip"))) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, file);
          }
          file.toFile().setExecutable((entry.getUnixMode() & OWNER_MAY_RUN) != 0);
        }
      }
    }
    return folder.resolve("flowclust-" + VERSION);
  }

  static Run run(Path folder, String script) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("flowclust-shell");
    // A file carries the script, since an ASCII locale would garble it as an argument.
    Path file = Files.writeString(scratch.resolve("script"), script);
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("DISPLAY|JAVA_OPTS|.*JAVA.*_OPTIONS"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)).as("%s ends", script).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      for (Path used : new Path[] {file, out, err, scratch}) {
        Files.delete(used);
      }
    }
  }
}
