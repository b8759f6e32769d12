package org.flowclust.statistics.internal.compat;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.TimeFormat;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Adds workspaces to a project. */
public final class Projects {
  private Projects() {}

  private static ProjectController controller() {
    return Lookup.getDefault().lookup(ProjectController.class);
  }

  /** Opens what an importer has read in a new workspace, and a new project if none is open. */
  public static Workspace openImported(Container drafts) {
    if (drafts.getUnloader().getTimeFormat() != TimeFormat.DOUBLE) {
      showDatesInUtc(drafts.getLoader());
    }
    process(Lookup.getDefault().lookup(ImportController.class), drafts);
    return controller().getCurrentWorkspace();
  }

  /** Our readers take dates in UTC. A zone is one of Joda-Time's in 0.10, and of Java's in 0.11. */
  private static void showDatesInUtc(Object loader) {
    Object zone = Reflection.get(Object.class, loader, "getTimeZone");
    Reflection.call(
        loader,
        "setTimeZone",
        zone instanceof ZoneId ? ZoneOffset.UTC : Reflection.call(zone, "forID", "UTC"));
  }

  /** The method returns nothing in 0.10 and the workspace in 0.11, so no call links in both. */
  static void process(Object imports, Container drafts) {
    // The first of Gephi's processors is the one that makes a new workspace.
    Reflection.call(imports, "process", drafts, Lookup.getDefault().lookup(Processor.class), null);
  }

  /** Adds an empty workspace with the same types of ids, weights and time as a graph. */
  @SuppressWarnings("deprecation")
  public static Workspace addLike(GraphModel source, Project project) {
    Configuration configuration = source.getConfiguration().copy();
    Object[] contents = {configuration};
    // Gephi 0.11 takes these types only with the new workspace, and 0.10 only after it.
    if (Reflection.has(controller(), "newWorkspace", project, contents)) {
      return Reflection.get(Workspace.class, controller(), "newWorkspace", project, contents);
    }
    Workspace workspace = controller().newWorkspace(project);
    Lookup.getDefault()
        .lookup(GraphController.class)
        .getGraphModel(workspace)
        .setConfiguration(configuration);
    return workspace;
  }
}
