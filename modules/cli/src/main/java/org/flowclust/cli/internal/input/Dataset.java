package org.flowclust.cli.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.flowclust.Settings;
import org.flowclust.files.internal.graphs.GexfImport;
import org.flowclust.files.internal.graphs.Imported;
import org.flowclust.files.internal.graphs.ProjectImport;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.source.Source;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.work.Monitor;
import org.flowclust.statistics.internal.workspace.WorkspaceGraph;

/** The input, once it is read. Nodes are those of {@link #graph}. */
public interface Dataset {
  /**
   * Reads the input.
   *
   * @param forGephi whether {@link #inGephi} will be called, for which an edge list is kept whole
   */
  static Dataset read(Source source, Settings settings, boolean forGephi, Monitor monitor) {
    monitor.progress("Reading", 0);
    try {
      if (!source.form().isGephis()) {
        return FileDataset.read(source, settings, forGephi, monitor);
      }
      Imported imported =
          source.form() == InputForm.GEPHI
              ? ProjectImport.read(source, monitor)
              : GexfImport.read(source, settings, monitor);
      return new WorkspaceDataset(imported, settings, source.remarks(), monitor.part(0.8, 1));
    } catch (IOException e) {
      throw source.remarks().unreadable(e);
    }
  }

  /** Returns the graph to cluster. */
  InputGraph graph();

  /** Returns a node's label, or its id if it has none. */
  default String label(int node) {
    return graph().id(node);
  }

  /** Returns whether the input gave its nodes places. */
  default boolean hasPositions() {
    return false;
  }

  /** Returns whether the input's nodes differ in size. */
  default boolean hasSizes() {
    return false;
  }

  /** Returns a copy of the input, if that is a Gephi project. */
  default Optional<Path> project() {
    return Optional.empty();
  }

  /** Returns the input in the current workspace, with its nodes in the same order. */
  WorkspaceGraph inGephi();
}
