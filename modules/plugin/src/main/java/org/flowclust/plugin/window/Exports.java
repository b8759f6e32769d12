package org.flowclust.plugin.window;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.flowclust.FlowClustException;
import org.flowclust.internal.clusters.ClusterSheets;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.work.Staging;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;

/** Writes the window's tables to files. A failure leaves an earlier file of that name whole. */
final class Exports {
  private Exports() {}

  static void table(WorkspaceClusters clusters, int[] chosen, Path file) {
    write(clusters, file, (sheets, out) -> sheets.writeClusters(chosen, clusters::rgb, out));
  }

  static void members(WorkspaceClusters clusters, int[] chosen, Path file) {
    write(clusters, file, (sheets, out) -> sheets.writeMembers(chosen, out));
  }

  private static void write(WorkspaceClusters clusters, Path file, Content content) {
    Sheet form = file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? Sheet.TSV : Sheet.CSV;
    try (Staging staging = new Staging()) {
      OutputStream draft = staging.create(Files.exists(file) ? file.toRealPath() : file);
      try (Writer out = new BufferedWriter(new OutputStreamWriter(draft, StandardCharsets.UTF_8))) {
        content.write(new ClusterSheets(clusters.table(), form), out);
      }
      staging.commit();
    } catch (IOException e) {
      throw new FlowClustException(
          FlowClustException.Reason.FAILED, Words.of("export.failed", file.getFileName()), e);
    }
  }

  private interface Content {
    void write(ClusterSheets sheets, Writer out) throws IOException;
  }
}
