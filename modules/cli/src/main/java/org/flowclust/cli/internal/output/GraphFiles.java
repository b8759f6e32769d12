package org.flowclust.cli.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.flowclust.Settings;
import org.flowclust.cli.internal.picture.XmlText;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.internal.text.Text;
import org.flowclust.statistics.internal.clusters.OwnColumns;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.io.exporter.plugin.ExporterGraphML;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/** Writes the current workspace with Gephi's own exporters. */
final class GraphFiles {
  private GraphFiles() {}

  static void checkFit(Target target, GraphModel model, Settings settings) {
    OwnColumns.requireFree(model, settings.columnPrefix());
    if (target.format != Format.GEPHI) {
      checkText(target, model.getGraph().getNodes().toArray());
      checkText(target, model.getGraph().getEdges().toArray());
    }
  }

  private static void checkText(Target target, Element[] elements) {
    for (Element element : elements) {
      for (Object value : element.getAttributes()) {
        if (value instanceof String && !XmlText.isAllowed((String) value)) {
          throw target.refusal(
              "XML cannot hold the control character in "
                  + Text.quoted((String) value)
                  + ". Take it out of the input, or write a .gephi file.");
        }
      }
    }
  }

  /** Writes the input with a result in it, or for null a workspace that stands alone. */
  static void write(Format format, @Nullable Result result, OutputStream out) throws IOException {
    Workspace workspace = Gephi.projects().getCurrentWorkspace();
    try {
      if (format == Format.GEPHI) {
        writeProject(workspace, result, out);
      } else if (format == Format.GEXF) {
        export(new ExporterGEXF(), workspace, out);
      } else {
        ListsAsText lists = new ListsAsText(workspace.getLookup().lookup(GraphModel.class));
        export(new ExporterGraphML(), workspace, out);
        lists.restore();
      }
    } catch (RuntimeException e) {
      throw new IOException(Remarks.cause(e), e);
    }
  }

  private static void export(CharacterExporter exporter, Workspace workspace, OutputStream out)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    exporter.setWorkspace(workspace);
    exporter.setWriter(writer);
    Gephi.strictly(exporter::execute);
    writer.flush();
  }

  private static void writeProject(Workspace workspace, @Nullable Result result, OutputStream out)
      throws IOException {
    Path saved = Gephi.temporaryProject();
    Gephi.strictly(() -> Gephi.projects().saveProject(workspace.getProject(), saved.toFile()));
    // Opening it proves that it is whole: Gephi hides a failure to close the file.
    try (ZipFile fresh = new ZipFile(saved.toFile())) {
      if (result == null || result.dataset.project().isEmpty()) {
        Files.copy(saved, out);
        return;
      }
      try (ZipFile original = new ZipFile(result.dataset.project().get().toFile())) {
        new ProjectFile(result, original, fresh, workspace.getId()).write(out);
      }
    }
  }
}
