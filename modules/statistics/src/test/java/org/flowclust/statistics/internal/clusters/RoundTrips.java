package org.flowclust.statistics.internal.clusters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowclust.statistics.Scene;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.openide.util.Lookup;

/** Takes a workspace to a file, and opens that as a new project. */
final class RoundTrips {
  private RoundTrips() {}

  static Scene open(Path project) {
    Scene.PROJECTS.closeCurrentProject();
    return new Scene(Scene.PROJECTS.openProject(project.toFile()).getCurrentWorkspace());
  }

  static Scene reopen(Scene scene, Path folder) throws IOException {
    // The Toolkit saves only to a file that exists.
    Path file = Files.createTempFile(folder, "project", ".gephi");
    Scene.PROJECTS.saveProject(scene.workspace.getProject(), file.toFile());
    return open(file);
  }

  /** Exports the current workspace's whole graph. */
  static Scene throughGexf(Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "graph", ".gexf");
    Lookup.getDefault().lookup(ExportController.class).exportFile(file.toFile());
    Scene scene = Scene.empty();
    ImportController importer = Lookup.getDefault().lookup(ImportController.class);
    Container container = importer.importFile(file.toFile());
    importer.process(container, new DefaultProcessor(), scene.workspace);
    return scene;
  }
}
