package org.flowclust.plugin.open;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.importer.Opening;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Sheets;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.SheetReader;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.internal.graph.Spells;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.message.Messages;
import org.flowclust.statistics.internal.compat.HiddenLibraries;
import org.jspecify.annotations.Nullable;

/** One reading of a file as the dialog shows it, whether it gave a graph or a refusal. */
final class Attempt {
  private final Opening opening;
  private final String prefix;
  private @Nullable String refusal;

  /**
   * Reads a file.
   *
   * @throws FlowClustException if its form is not read, or on a cancel
   */
  Attempt(Path file, Dialect dialect, Monitor monitor) {
    Source source = new Source(file, InputForm.EDGES, dialect, Attempt::sheetReader);
    source.requireReadInDesktop();
    opening = new Opening(source);
    prefix = "File " + file.getFileName();
    try {
      opening.read(monitor);
    } catch (FlowClustException e) {
      if (e.reason() == FlowClustException.Reason.CANCELLED) {
        throw e;
      }
      refusal = Messages.explain(e);
    }
  }

  private static SheetReader sheetReader() {
    return HiddenLibraries.create(
        SheetReader.class, "org.flowclust.files.internal.workbook.PoiSheets");
  }

  /** Returns the graph, unless the file was refused. */
  Optional<Opening> opening() {
    return refusal == null ? Optional.of(opening) : Optional.empty();
  }

  /** Returns the refusal, if no choice in the dialog could lift it. */
  Optional<String> finalRefusal() {
    return Optional.ofNullable(refusal)
        .filter(words -> !form().isTable() || form() == InputForm.EXCEL && sheets().isEmpty());
  }

  InputForm form() {
    return opening.source().form();
  }

  Optional<TableLayout> layout() {
    return opening.layout();
  }

  Optional<Sheets> sheets() {
    return opening.source().sheets();
  }

  boolean isTwoMode() {
    return opening.graph().isTwoMode();
  }

  /** Returns a line on what the graph has. */
  String summary() {
    if (refusal != null) {
      return Words.of("unread");
    }
    GraphData graph = opening.graph();
    StringJoiner line = new StringJoiner(" ");
    line.add(Words.of("size", graph.nodeCount(), opening.edgeCount()));
    DoubleSummaryStatistics times =
        graph.times().flatMapToDouble(Spells::bounds).summaryStatistics();
    if (times.getCount() > 0) {
      boolean dates = graph.times().anyMatch(Spells::areDates);
      line.add(
          Words.of(
              "times", Spells.shown(times.getMin(), dates), Spells.shown(times.getMax(), dates)));
    }
    List<String> columns =
        graph.nodes.columns().stream().map(column -> column.title).collect(Collectors.toList());
    if (!columns.isEmpty()) {
      line.add(Words.of("columns", WeightColumns.listed(columns)));
    }
    return line.toString();
  }

  List<String> warnings() {
    return shortened(refusal != null ? List.of(refusal) : opening.remarks().warnings());
  }

  List<String> notes() {
    return refusal != null ? List.of() : shortened(opening.remarks().notes());
  }

  /** The dialog's title already names the file. */
  private List<String> shortened(List<String> sentences) {
    return sentences.stream()
        .map(sentence -> sentence.replace(prefix + ": ", "").replace(prefix + ", line", "Line"))
        .collect(Collectors.toList());
  }
}
