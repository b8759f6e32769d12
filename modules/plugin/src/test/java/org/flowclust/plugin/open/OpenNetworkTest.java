package org.flowclust.plugin.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.ShownMessages;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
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

  private static List<String> open(Path file, Monitor monitor) {
    return ShownMessages.during(() -> OpenNetwork.open(file, monitor, Attempt::opening));
  }

  private List<String> open(String name, String text) throws IOException {
    return open(Files.writeString(folder.resolve(name), text), Monitor.NONE);
  }

  private static GraphModel model() {
    return Lookup.getDefault().lookup(GraphController.class).getGraphModel();
  }

  @Test
  void aRefusedFileGivesAMessageAndNoProject() throws IOException {
    assertThat(open("graph.json", "{\"nodes\": []}"))
        .singleElement()
        .asString()
        .contains("The file was not opened", "JSON");
    assertThat(projects.hasCurrentProject()).isFalse();
  }

  @Test
  void anErrorGivesAMessageToo() throws IOException {
    Monitor broken =
        () -> {
          throw new NoSuchMethodError("isCancelled");
        };

    assertThat(open(Files.writeString(folder.resolve("edges.tsv"), "a\tb\n"), broken))
        .singleElement()
        .asString()
        .contains("The file was not opened", "NoSuchMethodError");
  }

  @Test
  void rowsForThreeYearsStayThreeEdgesOnTheTimeline() throws IOException {
    open("years.csv", "Source,Target,Date\na,b,2001-01-01\na,b,2002-01-01\na,b,2003-01-01\n");

    assertThat(model().getGraph().getEdges().toCollection())
        .map(
            edge ->
                AttributeUtils.print(
                    edge.getAttribute("timeset"), model().getTimeFormat(), model().getTimeZone()))
        .containsExactly("<[2001-01-01]>", "<[2002-01-01]>", "<[2003-01-01]>");
    assertThat(model().getTimeZone().getID()).isEqualTo("UTC");
  }

  @Test
  void aDirectedAndAnUndirectedRelationOfOnePairBothArrive() throws IOException {
    open("both.sif", "a pp b\na pd b\n");

    assertThat(model().getGraph().getEdges().toCollection())
        .map(Edge::isDirected)
        .containsExactly(false, true);
  }

  @Test
  void pajeksCoordinatesFromZeroToOneAreEnlargedInTheirShape() throws IOException {
    open(
        "map.net",
        "*Vertices 3\n1 \"a\" 0.1 0.1 0.5\n2 \"b\" 0.9 0.1 0.5\n3 \"c\" 0.1 0.5 0.5\n"
            + "*Edges\n1 2\n2 3\n");

    Graph graph = model().getGraph();
    float width = graph.getNode("2").x() - graph.getNode("1").x();
    assertThat(width).isGreaterThan(10 * graph.getNode("1").size());
    assertThat(graph.getNode("3").y() - graph.getNode("1").y()).isCloseTo(width / 2, within(0.01f));
  }
}
