package org.flowclust.plugin.picture;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import javax.swing.SwingUtilities;
import org.flowclust.plugin.View011;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;

class GraphCanvasTest {
  private final GraphModel model = Barbell.open();
  private final View011 view = new View011();

  /** With radii of 10, the nodes then reach from −10 to 990, and from −10 to 490. */
  GraphCanvasTest() {
    model.getGraph().getNode("n3").setPosition(980, 480);
  }

  @Test
  void theWholeGraphIsShownWithAMarginOnceOverviewHasTurnedToIt() throws InterruptedException {
    view.onScreen = false;

    GraphCanvas.showAll(view.overview(), false);

    assertThat(view.asked.poll(60, SECONDS)).isFalse();
    assertThat(view.asked.poll(60, SECONDS)).isFalse();
    assertThat(view.zooms).isEmpty();
    view.onScreen = true;
    assertThat(view.zooms.poll(60, SECONDS)).isEqualTo(new Rectangle2D.Double(-50, -30, 1080, 540));
  }

  /** Gephi 0.11 would hand them on to the workspace that it still shows. */
  @Test
  void labelsWaitForTheViewToo() throws Exception {
    view.onScreen = false;

    GraphCanvas.showAll(view.overview(), true);

    assertThat(view.asked.poll(60, SECONDS)).isFalse();
    assertThat(view.current().labels).isFalse();
    view.onScreen = true;
    assertThat(view.zooms.poll(60, SECONDS)).isNotNull();
    SwingUtilities.invokeAndWait(() -> assertThat(view.current().labels).isTrue());
  }

  @Test
  void aMemberIsShownInTheMiddleOfRoomForDozensOfOthers() {
    Node member = model.getGraph().getNode("n3");

    GraphCanvas.showAround(view.overview(), member);

    Rectangle2D box = view.zooms.remove();
    assertThat(box.getCenterX()).isCloseTo(980, within(0.01));
    assertThat(box.getCenterY()).isCloseTo(480, within(0.01));
    assertThat(box.getHeight() / (2 * member.size())).isBetween(15.0, 30.0);
  }
}
