package org.flowclust.cli.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/** Writes one result in any form. What several forms share is made once, when first needed. */
final class Writers {
  private final Result result;
  private final Monitor monitor;
  private @Nullable Visuals visuals;
  private @Nullable ClusterFiles clusterFiles;

  Writers(Result result, Monitor monitor) {
    this.result = result;
    this.monitor = monitor;
  }

  void write(Target target, OutputStream out) throws IOException {
    if (target.ofClusters) {
      clusterFiles = clusterFiles != null ? clusterFiles : new ClusterFiles(result, monitor);
      clusterFiles.write(target.format, out);
    } else {
      write(target.format, out);
    }
  }

  void write(Format format, OutputStream out) throws IOException {
    if (format.isPicture() || format.isGraph()) {
      visuals = visuals != null ? visuals : new Visuals(result, monitor);
      visuals.write(format, out);
      return;
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case TSV:
        warnOfBreaks();
        Tables.writeNodes(result, Sheet.TSV, text);
        break;
      case CSV:
        Tables.writeNodes(result, Sheet.CSV, text);
        break;
      case MCL:
        warnOfBreaks();
        Tables.writeMcl(result, text);
        break;
      case HTML:
        text.write(result.report(monitor));
        break;
      case JSON:
        Summary.write(result, text);
        break;
      default:
        throw new AssertionError(format);
    }
    text.flush();
  }

  private void warnOfBreaks() {
    int broken = Tables.countBroken(result);
    if (broken > 0) {
      result.warn(
          "Tabs and line breaks in the names of "
              + Text.count(broken, "node")
              + " are spelled \\t, \\n"
              + " and \\r"
              + " in tab-separated output. A .csv output keeps them as they are.");
    }
  }
}
