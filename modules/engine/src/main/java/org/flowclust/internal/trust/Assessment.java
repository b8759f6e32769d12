package org.flowclust.internal.trust;

import static org.flowclust.internal.parameter.Assurance.LEVELS;
import static org.flowclust.internal.parameter.Assurance.RUNS;
import static org.flowclust.internal.parameter.Common.MIN_SIZE;
import static org.flowclust.internal.parameter.Common.RESOLUTION;
import static org.flowclust.internal.parameter.Common.SEED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.graph.Ties;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.optimise.SmallClusters;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A method's result, and how far it can be trusted. The scale is chosen if it was left open, the
 * {@link Runs} are made, small clusters are joined, the result is judged, and the levels are
 * picked.
 */
public final class Assessment {
  /** The shares of the progress that the search of the scales and the verdict take. */
  private static final double SCALES_SHARE = 0.4;

  private static final double VERDICT_SHARE = 0.1;

  private final Method method;
  private final InputGraph graph;
  private final Values given;
  private final Workers workers;
  private final long seed;
  private Finding finding;
  private final Cover unjoined;
  private final Structure structure;
  private @Nullable ScaleChoice choice;
  private @Nullable Confidence confidence;
  private List<Scale> levels = List.of();

  /** Runs a method as often as the values ask, and judges the result. */
  public Assessment(
      Method method, InputGraph graph, Values given, Workers workers, Monitor monitor) {
    this.method = method;
    this.graph = graph;
    this.given = given;
    this.workers = workers;
    seed = given.get(SEED);
    ScaleSearch scales = searchScales(monitor.part(0, SCALES_SHARE));
    Monitor rest = scales == null ? monitor : monitor.part(SCALES_SHARE, 1);
    Values scaled = choice == null ? given : given.with(RESOLUTION, choice.resolution());
    Runs runs = new Runs(method, graph, scaled, workers, rest.part(0, 1 - VERDICT_SHARE));
    if (choice != null
        && !choice.holdsFor(Quality.of(graph.network(), runs.finding.clusters(), workers))) {
      choice = null;
      runs = new Runs(method, graph, given, workers, monitor::isCancelled);
    }
    finding = runs.finding;
    unjoined = finding.clusters();
    joinSmallClusters();
    structure = judge(runs, rest.part(1 - VERDICT_SHARE, 1));
    if (!runs.further.isEmpty()) {
      rate(runs.further);
    }
    finding = finding.withFact("structure", structure.facts());
    if (choice != null) {
      addChoice(choice);
    }
    if (given.get(LEVELS)) {
      addLevels(scales);
    }
  }

  /** Searches the scales if the choice or the levels need them, and makes the choice. */
  private @Nullable ScaleSearch searchScales(Monitor monitor) {
    boolean chooses =
        method.leavesScaleOpen(given) && Budget.allowsCopies(graph.network()) && !isHurried();
    if (!chooses && !given.get(LEVELS)) {
      return null;
    }
    Network ties = Ties.positive(asSeen(), workers);
    if (ties.edgeCount() == 0) {
      return null;
    }
    ScaleSearch scales = new ScaleSearch(ties, workers, monitor);
    if (chooses) {
      choice = ScaleChoice.of(scales, ties, workers, monitor).orElse(null);
    }
    return scales;
  }

  /** Whoever asks for a single run of a large graph wants speed, and gets no test. */
  private boolean isHurried() {
    return given.find(RUNS).equals(Optional.of(1)) && Budget.isLarge(graph.network());
  }

  private void rate(List<Cover> others) {
    Confidence rated = new Confidence(asSeen(), finding.clusters(), others, workers);
    confidence = rated;
    finding =
        finding
            .withNodeMeasure(rated.nodeSeries())
            .withClusterMeasure(rated.clusterSeries())
            .withFact("confidence.mean", rated.mean())
            .withFact("confidence.runs", rated.runs());
  }

  private Structure judge(Runs runs, Monitor monitor) {
    Optional<String> reason = finding.untestable();
    if (reason.isPresent()) {
      return Structure.untested(reason.get());
    }
    if (isHurried()) {
      return Structure.untested(
          Advice.of("a single run of a large graph was asked for").by(RUNS.at(1)));
    }
    if (finding.clusters() != unjoined) {
      // The runs speak of other clusters. Nodes that were left out have no edge to any of these.
      return finding.clusters().count() < 2
          ? Structure.untested("fewer than two are left")
          : HiddenEdges.ofGiven(asSeen(), finding.clustering(), seed, workers, monitor);
    }
    return !runs.combined
        ? HiddenEdges.ofGiven(asSeen(), finding.clusters(), seed, workers, monitor)
        : HiddenEdges.ofRuns(
            asSeen(), finding.clusters(), runs.folds, runs.further, seed, workers, monitor);
  }

  /** Returns the network with the weights that the method heeds. */
  private Network asSeen() {
    Network network = graph.network();
    return method.weights() == WeightUse.IGNORED
        ? Network.unweighted(network.offsets(), network.neighbours())
        : network;
  }

  private void joinSmallClusters() {
    Cover after = withoutSmall(unjoined);
    if (after != unjoined) {
      String words =
          "Each cluster of under "
              + Text.count(given.get(MIN_SIZE), "node")
              + " then joined the one that it is most tied to"
              + (after.leftOut() == 0
                  ? ""
                  : "; with no tie to any, " + Text.count(after.leftOut(), "node") + " got none");
      finding =
          method.withJoined(finding, after).withAddition(Advice.of(words).offBy(MIN_SIZE.at(1)));
    }
  }

  /** Returns the size under which a cluster joins another. */
  public int leastSize() {
    return method.partitions() ? given.get(MIN_SIZE) : 1;
  }

  /** Returns the same object if no cluster is too small. */
  private Cover withoutSmall(Cover clusters) {
    int least = leastSize();
    if (clusters.count() == 0 || clusters.size(clusters.count() - 1) >= least) {
      return clusters;
    }
    Network ties = Ties.positive(asSeen(), workers);
    return SmallClusters.joined(ties, clusters.partition(), least, workers);
  }

  private void addChoice(ScaleChoice made) {
    Advice addition =
        Advice.of("The choice of the resolution, among Leiden's clusters at many scales")
            .offBy(Common.USUAL_SCALE);
    finding = finding.withAddition(addition).withFact("scale", made.facts());
  }

  private void addLevels(@Nullable ScaleSearch scales) {
    Values used = finding.values();
    double resolution =
        used.takes(RESOLUTION) ? used.find(RESOLUTION).orElse(Double.NaN) : Double.NaN;
    levels =
        scales == null
            ? List.of(Scale.given(finding.clusters()))
            : new Levels(scales, finding.clusters(), leastSize(), this::withoutSmall)
                .pick(resolution);
    List<Cover> covers = new ArrayList<>();
    List<Map<String, Object>> facts = new ArrayList<>();
    for (Scale level : levels) {
      covers.add(level.clusters);
      Map<String, Object> fact = new LinkedHashMap<>();
      fact.put("column", Finding.levelMeasure(covers.size()).name());
      fact.put("clusters", level.clusters.count());
      fact.put("own", level.clusters == finding.clusters());
      fact.put("stability", level.stability);
      fact.put("resolution", level.resolution);
      facts.add(fact);
    }
    finding = finding.withLevels(covers).withFact("levels", facts);
  }

  /** Returns what the method found, with the confidence, the verdict and the levels added. */
  public Finding finding() {
    return finding;
  }

  /** Returns the method's own clusters, before the small ones were joined to others. */
  public Cover unjoined() {
    return unjoined;
  }

  /** Returns the verdict on structure. */
  public Structure structure() {
    return structure;
  }

  /** Returns the scale that was chosen, unless the usual or a given one was kept. */
  public Optional<ScaleChoice> choice() {
    return Optional.ofNullable(choice);
  }

  /** Returns the confidence, if there was more than one run. */
  public Optional<Confidence> confidence() {
    return Optional.ofNullable(confidence);
  }

  /** Returns the levels from coarse to fine, if they were asked for. */
  public List<Scale> levels() {
    return levels;
  }
}
