package org.flowclust.files.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.stream.Unpacker;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.gephi.project.api.Workspace;

/** Opens a .gephi project at the workspace that was open when it was saved. */
public final class ProjectImport {
  private ProjectImport() {}

  /** Opens a copy of the project. */
  public static Imported read(Source source, Monitor monitor) throws IOException {
    Remarks remarks = source.remarks();
    // Gephi needs a plain file, and may write to the one that it opened.
    Path copy = Gephi.temporaryProject();
    try (InputStream in = source.open(monitor.part(0, 0.2))) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    try {
      verify(copy, remarks);
      // Gephi would load into a project of the same id, if this process has had one open.
      Gephi.projects().getAllProjects().forEach(Gephi.projects()::removeProject);
      Gephi.strictly(() -> Gephi.projects().openProject(copy.toFile()));
    } catch (IOException | RuntimeException e) {
      if (Remarks.cause(e).contains(Instant.class.getName())) {
        throw remarks.refusal(
            "The project has a column of dates and times (type Instant) from Gephi 0.11, which the"
                + " command cannot open. Cluster it in Gephi, delete that column, or export the"
                + " graph as GraphML.",
            e);
      }
      throw remarks.refusal(
          "The project is damaged or not from Gephi 0.9 or 0.10 ("
              + Remarks.cause(e)
              + "). Open it in Gephi, and export the graph as GEXF.",
          e);
    }
    Workspace workspace = Gephi.projects().getCurrentWorkspace();
    int count = workspace.getProject().getWorkspaces().size();
    if (count > 1) {
      remarks.note(
          "Of "
              + count
              + " workspaces, read the open one, "
              + Text.quoted(workspace.getName())
              + ".");
    }
    return new Imported(workspace, true, copy, null);
  }

  /** Gephi checks neither how far an entry unpacks nor its checksum. */
  private static void verify(Path project, Remarks remarks) throws IOException {
    long packed = Files.size(project);
    long unpacked = 0;
    try (ZipFile zip = new ZipFile(project.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long before = unpacked;
        CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        unpacked +=
            new Unpacker.Counted(
                    content, count -> Unpacker.checkGrowth(packed, before + count, remarks))
                .transferTo(OutputStream.nullOutputStream());
        if (content.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("a checksum is wrong");
        }
      }
    }
  }
}
