package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowclust.statistics.internal.workspace.NodeColours;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.plugin.PartitionElementColorTransformer;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class ColouringTest {
  private static final String COLUMN = "mlr_mcl_cluster";

  @Test
  void everyClusterGetsItsOwnColourAndSingletonsAreGrey() {
    Scene scene = Scene.empty();
    for (int clique = 0; clique < 12; clique++) {
      scene.clique("c" + clique + "-", 4);
    }
    scene.node("alone");

    run(scene, true);

    Set<Color> colours = new HashSet<>();
    for (Node node : scene.graph.getNodes().toArray()) {
      colours.add(node.getColor());
      assertThat(scene.partition(COLUMN).getColor(node.getAttribute(COLUMN)))
          .isEqualTo(node.getColor());
    }
    assertThat(colours).hasSize(13);
    assertThat(scene.node("alone").getColor()).isEqualTo(new Color(160, 160, 160));
  }

  @Test
  void withoutColouringTheNodesStayAndAppearanceOffersTheSameColours() {
    Scene scene = Scene.barbell();
    scene.node("a1").setColor(Color.RED);

    run(scene, false);
    assertThat(scene.node("a1").getColor()).isEqualTo(Color.RED);

    AppearanceController appearance = Lookup.getDefault().lookup(AppearanceController.class);
    appearance.transform(
        appearance
            .getModel()
            .getNodeFunction(
                scene.model.getNodeTable().getColumn(COLUMN),
                PartitionElementColorTransformer.class));
    List<Object> applied = scene.state();
    run(scene, true);
    assertThat(scene.state()).isEqualTo(applied);
  }

  @Test
  void theUsersPartitionColoursYieldOnlyToColouring() {
    Scene scene = Scene.barbell();
    run(scene, false);
    scene.partition(COLUMN).setColor(1, Color.RED);

    run(scene, false);
    assertThat(scene.partition(COLUMN).getColor(1)).isEqualTo(Color.RED);

    run(scene, true);
    assertThat(scene.partition(COLUMN).getColor(1)).isEqualTo(scene.node("b0").getColor());
  }

  @Test
  void hiddenNodesKeepTheirColoursAndSoDoNotStandInTheWay() {
    Scene scene = Scene.barbell();
    scene.node("b1").setColor(Color.RED);
    scene.show(id -> id.startsWith("a"));
    assertThat(NodeColours.mayBeReplaced(scene.model)).isTrue();

    run(scene, true);

    assertThat(scene.node("b1").getColor()).isEqualTo(Color.RED);
  }

  @Test
  void plainNodesAndAnEarlierRunsColoursMayBeReplaced() {
    Scene scene = Scene.barbell();
    assertThat(NodeColours.mayBeReplaced(scene.model)).isTrue();

    run(scene, true);
    scene.node("added later");
    assertThat(NodeColours.mayBeReplaced(scene.model)).isTrue();
  }

  @Test
  void oneNodeThatTheUserColouredIsAColouring() {
    Scene scene = Scene.barbell();
    run(scene, true);
    scene.node("a3").setColor(Color.RED);

    assertThat(NodeColours.mayBeReplaced(scene.model)).isFalse();
    assertThat(scene.graph.getLock().getReadHoldCount()).isZero();
  }

  @Test
  void shadesOfGreyAreAColouring() {
    Scene scene = Scene.barbell();
    scene.node("a3").setColor(Color.DARK_GRAY);

    assertThat(NodeColours.mayBeReplaced(scene.model)).isFalse();
  }

  private static void run(Scene scene, boolean colour) {
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(colour);
    statistic.execute(scene.model);
  }
}
