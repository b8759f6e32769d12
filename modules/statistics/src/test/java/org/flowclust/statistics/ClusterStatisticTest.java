package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowclust.Algorithm;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.plugin.Modularity;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.Lookup;

class ClusterStatisticTest {
  static Stream<Named<ClusterStatistic>> all() {
    return Stream.of(new MlrMcl(), new RMcl(), new Mcl(), new Pacco())
        .map(statistic -> Named.of(statistic.title(), statistic));
  }

  @ParameterizedTest
  @MethodSource("all")
  void writesClusterNcutAndModularityOfTwoJoinedCliques(ClusterStatistic statistic) {
    Scene scene = Scene.barbell();
    String prefix = statistic.getSettings().columnPrefix();

    statistic.execute(scene.model);

    // Each clique has 28 inner edges, volume 57 and cut 1, in a graph of 57 edges.
    double term = 28.0 / 57 - 0.25;
    assertThat(scene.groups(statistic.getClusterColumn()))
        .containsExactly(Scene.members("a", 8), Scene.members("b", 8));
    assertThat((Double) scene.value("b3", prefix + "_ncut")).isCloseTo(1.0 / 57, within(1e-9));
    assertThat((Double) scene.value("b3", prefix + "_modularity")).isCloseTo(term, within(1e-9));
    assertThat(statistic.getClusterCount()).isEqualTo(2);
    assertThat(statistic.getModularity()).isCloseTo(2 * term, within(1e-9));
    assertThat(statistic.getNcut()).isCloseTo(2.0 / 57, within(1e-9));
    assertThat(statistic.getAverageNcut()).isCloseTo(1.0 / 57, within(1e-9));
    assertThat(statistic.isConverged()).isTrue();
    assertThat(statistic.getReport()).contains(statistic.title(), "0.482");
  }

  @Test
  void columnIdsAreTheDocumentedOnes() {
    Scene scene = Scene.barbell();
    all().forEach(statistic -> statistic.getPayload().execute(scene.model));

    for (String prefix : List.of("mlr_mcl", "r_mcl", "mcl", "pacco")) {
      assertThat(scene.value("a0", prefix + "_cluster")).isInstanceOf(Integer.class);
      assertThat(scene.value("a0", prefix + "_ncut")).isInstanceOf(Double.class);
      assertThat(scene.value("a0", prefix + "_modularity")).isInstanceOf(Double.class);
    }
  }

  @Test
  void modularityAgreesWithGephisOwnOnTheSameClusters() {
    Scene scene = Scene.empty().clique("a", 8).clique("b", 6);
    scene.edge("a0", "b0", 0.5);
    Modularity gephis = new Modularity();
    gephis.execute(scene.model);
    MlrMcl ours = new MlrMcl();

    ours.execute(scene.model);

    assertThat(scene.groups("mlr_mcl_cluster"))
        .containsExactlyInAnyOrderElementsOf(scene.groups(Modularity.MODULARITY_CLASS));
    assertThat(ours.getModularity()).isCloseTo(gephis.getModularity(), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("all")
  void chosenSettingsRepeatTheResultUnderAnotherName(ClusterStatistic statistic) {
    Scene scene = Scene.empty().planted(5);
    statistic.execute(scene.model);
    String first = statistic.getClusterColumn();

    statistic.setSettings(statistic.getChosenSettings());
    statistic.setColumnPrefix("Again");
    statistic.execute(scene.model);

    assertThat(statistic.getClusterColumn()).isEqualTo("again_cluster");
    assertThat(scene.groups("again_cluster")).hasSizeGreaterThan(1).isEqualTo(scene.groups(first));
  }

  @Test
  void gettersRefuseBeforeARunAndAfterAFailedOne() {
    Scene scene = Scene.barbell();
    MlrMcl statistic = new MlrMcl();
    assertThatIllegalStateException()
        .isThrownBy(statistic::getModularity)
        .withMessageContaining("execute");
    statistic.execute(scene.model);
    scene.edge("a1", "b1", -1);

    assertThatThrownBy(() -> statistic.execute(scene.model))
        .isInstanceOf(FlowClustException.class)
        .hasMessageContaining("negative weight");

    assertThatIllegalStateException()
        .isThrownBy(statistic::getClusterCount)
        .withMessageContaining("negative weight");
    assertThat(statistic.getReport()).contains("negative weight").doesNotContain("0.482");
  }

  @Test
  void wrongSettingsAreRefusedWhenSet() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Mcl().setInflation(1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Pacco().setClusters(3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MlrMcl().setSettings(Settings.of(Algorithm.MCL)))
        .withMessageContaining("for MCL, not MLR-MCL");
  }

  @Test
  void runsOnAModelOutsideAnyProject() {
    GraphModel model = GraphModel.Factory.newInstance();
    Node only = model.factory().newNode("only");
    model.getGraph().addNode(only);
    Mcl statistic = new Mcl();
    statistic.setColourNodes(true);

    statistic.execute(model);

    assertThat(only.getAttribute("mcl_cluster")).isEqualTo(0);
  }

  @ParameterizedTest
  @MethodSource("all")
  void gephiHasABuilderForIt(ClusterStatistic statistic) {
    StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);

    assertThat(controller.getBuilder(statistic.getClass()).getName()).isEqualTo(statistic.title());
    assertThat(controller.getBuilder(statistic.getClass()).getStatistics())
        .hasSameClassAs(statistic);
  }

  @Test
  void progressOnlyMovesForwardAndNamesItsPhases() {
    List<Object> seen = new ArrayList<>();
    MlrMcl statistic = new MlrMcl();
    statistic.setProgressTicket(Tickets.onProgress(seen::add));

    statistic.execute(Scene.empty().planted(10).model);

    assertThat(seen).startsWith("Reading the graph").contains(Tickets.WRITING);
    assertThat(seen.stream().filter(Integer.class::isInstance).map(Integer.class::cast))
        .hasSizeGreaterThan(2)
        .isSorted()
        .allMatch(step -> step <= 100);
  }
}
