package org.flowclust.files.internal.importer;

import java.io.File;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Objects;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.work.Memory;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;

/** Opens a file as the command does. It asks for the file, since Gephi guesses encodings badly. */
public final class FormImporter implements FileImporter, FileImporter.FileAware, LongTask {
  private final InputForm usualForm;
  private final Report report = new Report();
  private @Nullable File file;
  private @Nullable ContainerLoader container;
  private volatile boolean cancelled;

  /** Prepares to read one file, whose form is this one unless its content or name tells another. */
  public FormImporter(InputForm usualForm) {
    this.usualForm = usualForm;
  }

  @Override
  public boolean execute(ContainerLoader loader) {
    container = loader;
    try {
      Path path = Objects.requireNonNull(file, "setFile was not called").toPath();
      Opening opening = new Opening(new Source(path, usualForm, new Dialect(), null));
      opening.read(() -> cancelled);
      Repeats.keepZeros(opening.graph());
      opening.fill(loader);
      opening.remarks().notes().forEach(note -> report.logIssue(new Issue(note, Issue.Level.INFO)));
      opening
          .remarks()
          .warnings()
          .forEach(warning -> report.logIssue(new Issue(warning, Issue.Level.WARNING)));
    } catch (FlowClustException e) {
      refuse(e);
    } catch (OutOfMemoryError e) {
      refuse(Memory.exhausted(e));
    }
    return !cancelled;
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
