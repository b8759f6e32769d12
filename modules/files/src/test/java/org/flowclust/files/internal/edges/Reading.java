package org.flowclust.files.internal.edges;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Role;
import org.flowclust.internal.text.Text;

/** An edge list as the reader gave it, with each edge as "source|target|weight". */
final class Reading implements EdgeSink {
  static final Settings DEFAULTS = Settings.of(Algorithm.MLR_MCL);

  final List<String> ids = new ArrayList<>();
  final List<String> edges = new ArrayList<>();
  final List<Role> roles = new ArrayList<>();
  final Remarks remarks = new Remarks("graph.txt");

  static Reading of(String text) {
    return of(text, dialect -> {}, DEFAULTS);
  }

  static Reading of(String text, Consumer<Dialect> options) {
    return of(text, options, DEFAULTS);
  }

  static Reading of(String text, Consumer<Dialect> options, Settings settings) {
    return of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options, settings);
  }

  static Reading of(byte[] bytes) {
    return of(new ByteArrayInputStream(bytes), dialect -> {}, DEFAULTS);
  }

  static Reading of(InputStream in, Consumer<Dialect> options, Settings settings) {
    Dialect dialect = new Dialect();
    options.accept(dialect);
    Reading reading = new Reading();
    EdgeListReader.read(in, dialect, settings, reading, reading.remarks);
    return reading;
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  @Override
  public void layout(TableLayout layout) {
    roles.addAll(layout.roles);
  }

  @Override
  public void node(String id) {
    ids.add(id);
  }

  @Override
  public void edge(int source, int target, double weight, EdgeDetails details) {
    edges.add(ids.get(source) + "|" + ids.get(target) + "|" + Text.exact(weight));
  }
}
