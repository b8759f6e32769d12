package org.flowclust.cli.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The forms of output, named by their extensions. */
public enum Format {
  TSV,
  CSV,
  MCL,
  JSON;

  /** Writes a result in this form. */
  public void write(Result result, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (this) {
      case TSV:
        Tables.writeTsv(result, text);
        break;
      case CSV:
        Tables.writeCsv(result, text);
        break;
      case MCL:
        Tables.writeMcl(result, text);
        break;
      default:
        Summary.write(result, text);
    }
    text.flush();
  }
}
