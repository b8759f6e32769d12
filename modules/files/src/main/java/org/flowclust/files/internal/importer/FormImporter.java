package org.flowclust.files.internal.importer;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Weights;
import org.flowclust.files.internal.source.GraphReader;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.graph.WeightKind;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Opens a file as the command does. It asks for the file, since Gephi guesses encodings badly. */
public final class FormImporter implements FileImporter, FileImporter.FileAware, LongTask {
  private final InputForm usualForm;
  private final Report report = new Report();
  private @Nullable File file;
  private @Nullable ContainerLoader container;
  private @Nullable Remarks remarks;
  private volatile boolean cancelled;

  /** Prepares to read one file, whose form is this one unless its content or name tells another. */
  public FormImporter(InputForm usualForm) {
    this.usualForm = usualForm;
  }

  @Override
  public boolean execute(ContainerLoader loader) {
    try {
      fill(loader);
    } catch (FlowClustException e) {
      refuse(e);
    }
    notes().forEach(note -> report.logIssue(new Issue(note, Issue.Level.INFO)));
    warnings().forEach(warning -> report.logIssue(new Issue(warning, Issue.Level.WARNING)));
    return !cancelled;
  }

  /**
   * Reads a file without any of Gephi's dialogs, and adds nothing to the project.
   *
   * @return the drafts for a workspace, or nothing after a cancel
   * @throws FlowClustException if the file is refused
   */
  public Optional<Container> readDrafts(File source) {
    file = source;
    Container drafts = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    drafts.setReport(report);
    drafts.setSource(source.getName());
    try {
      fill(drafts.getLoader());
    } catch (FlowClustException e) {
      if (!cancelled) {
        throw e;
      }
    }
    return cancelled ? Optional.empty() : Optional.of(drafts);
  }

  /** Returns the choices that the reader made. */
  public List<String> notes() {
    return remarks == null ? List.of() : remarks.notes();
  }

  /** Returns what may have been read otherwise than the user meant. */
  public List<String> warnings() {
    return remarks == null ? List.of() : remarks.warnings();
  }

  private void fill(ContainerLoader loader) {
    container = loader;
    Source source =
        new Source(Objects.requireNonNull(file, "setFile was not called").toPath(), usualForm);
    remarks = source.remarks();
    try {
      GraphData graph = read(source);
      new Drafts(graph, loader)
          .add(source.form().repeatsEdges() ? heaviest(graph, source.form())::get : edge -> true);
    } catch (OutOfMemoryError e) {
      throw Memory.exhausted(e);
    }
  }

  private GraphData read(Source source) {
    Settings settings = Settings.of(Algorithm.MCL);
    Monitor monitor = () -> cancelled;
    if (!source.form().isReadInDesktop()) {
      throw source
          .remarks()
          .refusal(
              "Gephi reads this form itself. Use File > Open, with a name that ends in ."
                  + source.form().extensions().get(0)
                  + ".");
    }
    try {
      if (source.form().isTable()) {
        EdgeCopy copy = new EdgeCopy(source.remarks());
        GraphReader.stream(source, null, settings, copy, monitor);
        return copy.graph();
      }
      GraphData graph = GraphReader.parse(source, settings, monitor);
      WeightKind kind = WeightKind.named(Weights.choose(graph, settings).name());
      if (kind != WeightKind.SIMILARITY) {
        source
            .remarks()
            .warn(
                Advice.of("The weights are " + kind.plural() + ". Say so when you run FlowClust")
                    .by(Common.TRANSFORM.at(kind.transform()))
                    .then(".")
                    .textFor(Audience.GEPHI));
      }
      return graph;
    } catch (IOException e) {
      throw source.remarks().unreadable(e);
    }
  }

  /**
   * Returns the heaviest edge between each two nodes. Every sequence hits itself, which is left
   * out.
   */
  private static BitSet heaviest(GraphData graph, InputForm form) {
    Long2IntOpenHashMap byPair = new Long2IntOpenHashMap();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int low = Math.min(graph.source(edge), graph.target(edge));
      int high = Math.max(graph.source(edge), graph.target(edge));
      long pair = (long) low << Integer.SIZE | high;
      if ((low != high || form != InputForm.BLAST)
          && (!byPair.containsKey(pair) || graph.weight(edge) > graph.weight(byPair.get(pair)))) {
        byPair.put(pair, edge);
      }
    }
    BitSet kept = new BitSet();
    byPair.values().intStream().forEach(kept::set);
    return kept;
  }

  /** A critical issue throws, which is how Gephi's own importers give up. */
  private void refuse(FlowClustException fault) {
    if (!cancelled) {
      report.logIssue(new Issue(fault.getMessage(), Issue.Level.CRITICAL));
    }
  }

  @Override
  public void setFile(File source) {
    file = source;
  }

  @Override
  public void setReader(Reader reader) {
    // Gephi calls setFile instead, with a copy if it has no file.
  }

  @Override
  public @Nullable ContainerLoader getContainer() {
    return container;
  }

  @Override
  public Report getReport() {
    return report;
  }

  @Override
  public boolean cancel() {
    cancelled = true;
    return true;
  }

  @Override
  public void setProgressTicket(ProgressTicket ticket) {
    // Gephi shows a busy bar by itself.
  }
}
