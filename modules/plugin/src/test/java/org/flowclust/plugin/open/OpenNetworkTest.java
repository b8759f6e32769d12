package org.flowclust.plugin.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowclust.files.internal.importer.FormImporter;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.plugin.ShownMessages;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class OpenNetworkTest {
  private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);

  @TempDir Path folder;

  OpenNetworkTest() {
    projects.closeCurrentProject();
  }

  private static List<String> open(File file) {
    return ShownMessages.during(() -> OpenNetwork.open(file, new FormImporter(InputForm.EDGES)));
  }

  private List<String> open(String name, String text) throws IOException {
    return open(Files.writeString(folder.resolve(name), text).toFile());
  }

  @Test
  void aRefusedFileGivesAMessageAndNoProject() throws IOException {
    assertThat(open("nodes.csv", "Id,Label\n1,a\n2,b\n"))
        .singleElement()
        .asString()
        .contains("The file was not opened", "table of nodes");
    assertThat(projects.hasCurrentProject()).isFalse();
  }

  @Test
  void anErrorGivesAMessageToo() {
    File broken =
        new File("edges.tsv") {
          private static final long serialVersionUID = 1L;

          @Override
          public Path toPath() {
            throw new NoSuchMethodError("toPath");
          }
        };
    assertThat(open(broken))
        .singleElement()
        .asString()
        .contains("The file was not opened", "NoSuchMethodError");
  }

  @Test
  void pajeksCoordinatesFromZeroToOneAreEnlargedInTheirShape() throws IOException {
    open(
        "map.net",
        "*Vertices 3\n1 \"a\" 0.1 0.1 0.5\n2 \"b\" 0.9 0.1 0.5\n3 \"c\" 0.1 0.5 0.5\n"
            + "*Edges\n1 2\n2 3\n");

    Graph graph = Lookup.getDefault().lookup(GraphController.class).getGraphModel().getGraph();
    float width = graph.getNode("2").x() - graph.getNode("1").x();
    assertThat(width).isGreaterThan(10 * graph.getNode("1").size());
    assertThat(graph.getNode("3").y() - graph.getNode("1").y()).isCloseTo(width / 2, within(0.01f));
  }
}
