package org.flowclust.plugin.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.PropertyEditor;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.plugin.ShownMessages;
import org.flowclust.statistics.ClusterLayout;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class PanelLayoutTest {
  private static PanelLayout chosen(GraphModel model) {
    LayoutBuilder builder =
        Lookup.getDefault().lookupAll(LayoutBuilder.class).stream()
            .filter(one -> one.getName().equals("Cluster Layout"))
            .findFirst()
            .orElseThrow();
    PanelLayout layout = (PanelLayout) builder.buildLayout();
    layout.setGraphModel(model);
    layout.resetPropertiesValues();
    layout.setColumn("side");
    return layout;
  }

  /** Runs a layout as Gephi does. */
  private static void run(PanelLayout layout) {
    layout.initAlgo();
    while (layout.canAlgo()) {
      layout.goAlgo();
    }
    layout.endAlgo();
  }

  private static List<Float> places(GraphModel model) {
    List<Float> all = new ArrayList<>();
    for (Node node : model.getGraph().getNodes().toArray()) {
      all.addAll(List.of(node.x(), node.y()));
    }
    return all;
  }

  @Test
  void thePanelAndAScriptGiveTheSamePlaces() {
    GraphModel first = Barbell.open();
    run(chosen(first));
    List<Float> fromPanel = places(first);
    GraphModel second = Barbell.open();
    ClusterLayout script = new ClusterLayout();
    script.setColumn("side");
    script.execute(second);
    assertThat(places(second)).isEqualTo(fromPanel).anyMatch(place -> Math.abs(place) > 20);
  }

  @Test
  void stopMovesNothingAndTheNextRunWorks() {
    GraphModel model = Barbell.open();
    PanelLayout layout = chosen(model);
    List<Integer> steps = new ArrayList<>();
    layout.setProgressTicket(
        (ProgressTicket)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProgressTicket.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("progress")) {
                    steps.add((Integer) arguments[0]);
                    return steps.size() == 30 && layout.cancel();
                  }
                  return null;
                }));
    run(layout);
    assertThat(steps).hasSize(30).isSorted();
    assertThat(places(model)).containsOnly(0f);
    run(layout);
    assertThat(places(model)).anyMatch(place -> place != 0);
  }

  @Test
  void nodesThatAFilterHidesStayAndSizesCanBeKept() {
    GraphModel model = Barbell.open();
    Node hidden = model.getGraph().getNode("n3");
    GraphView view = model.createView();
    model.getGraph(view).fill();
    model.getGraph(view).removeNode(hidden);
    model.setVisibleView(view);
    PanelLayout layout = chosen(model);
    layout.setResize(false);
    run(layout);
    assertThat(hidden.x()).isZero();
    assertThat(model.getGraph().getNode("n4").x()).isNotZero();
    assertThat(model.getGraph().getNodes().toArray()).allMatch(node -> node.size() == 10);
  }

  @Test
  void anErrorEndsTheLayoutWithAMessage() {
    PanelLayout layout = chosen(Barbell.open());
    layout.setProgressTicket(
        (ProgressTicket)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProgressTicket.class},
                (proxy, method, arguments) -> {
                  throw new AbstractMethodError(method.getName());
                }));

    assertThat(ShownMessages.during(() -> run(layout)))
        .singleElement()
        .asString()
        .contains("Cluster Layout: ", "AbstractMethodError");
  }

  @Test
  void theColumnIsChosenFromAList() {
    PropertyEditor editor =
        chosen(Barbell.open()).getProperties()[0].getProperty().getPropertyEditor();
    assertThat(editor.getTags()).containsExactly("Automatic", "side");
    editor.setAsText("Automatic");
    assertThat(editor.getValue()).isEqualTo("");
  }

  @Test
  void aScriptWithoutClustersIsToldWhatToDo() {
    assertThatThrownBy(() -> new ClusterLayout().execute(Barbell.open()))
        .hasMessageContaining("Run a clustering first");
  }
}
