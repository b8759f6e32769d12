package org.flowclust.statistics.internal.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.statistics.Scene;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.Report;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class ProjectsTest {
  private static Container drafts(String node) {
    Container drafts = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    drafts.setReport(new Report());
    drafts.getLoader().addNode(drafts.getLoader().factory().newNodeDraft(node));
    return drafts;
  }

  /** The two methods as Gephi 0.11 declares them. */
  private static final class Imports011 {
    final List<Container> processed = new ArrayList<>();

    public Workspace process(Container drafts, Processor processor, Workspace workspace) {
      processed.add(drafts);
      return workspace;
    }

    public Workspace[] process(Container[] drafts, Processor processor, Workspace workspace) {
      throw new AssertionError("There is only one file.");
    }
  }

  @Test
  void eachImportOpensAWorkspaceOfItsOwnAndTheFirstAProject() {
    Scene.PROJECTS.closeCurrentProject();

    Workspace first = Projects.openImported(drafts("a"));
    Workspace second = Projects.openImported(drafts("b"));

    assertThat(Scene.PROJECTS.getCurrentProject().getWorkspaces()).containsExactly(first, second);
    assertThat(Scene.PROJECTS.getCurrentWorkspace()).isSameAs(second);
    assertThat(new Scene(second).graph.getNodes().toArray())
        .extracting(node -> node.getId())
        .containsExactly("b");
  }

  @Test
  void anImportAlsoReachesAControllerThatReturnsTheWorkspace() {
    Imports011 imports = new Imports011();
    Container drafts = drafts("a");

    Projects.process(imports, drafts);

    assertThat(imports.processed).containsExactly(drafts);
  }
}
