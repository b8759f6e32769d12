package org.flowclust.internal.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowclust.internal.graph.Budget;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.CoarseGraph;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Likeness;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.optimise.Leiden;
import org.flowclust.internal.work.Batch;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/**
 * Leiden's clusters on a ladder of resolutions, and how well each recurs without some edges. Both
 * {@link ScaleChoice} and {@link Levels} pick from it.
 */
final class ScaleSearch {
  /** The ladder runs between these powers of two. */
  private static final int COARSEST = -5;

  private static final int FINEST = 7;

  /** Between two doublings there is a rung at about √2, which a large graph does without. */
  private static final double HALF_STEP = 1.4;

  /** The scales belong to the graph, so a user who tries another seed stays among the same. */
  private static final long SEED = 1;

  /** Stability is averaged over at most so many copies. */
  private static final int MOST_COPIES = 7;

  /** A climb down the ladder reads the edges as often as about so many runs. */
  private static final int RUNS_A_CLIMB = 5;

  /** Smaller components than this share of the largest look alike at every scale. */
  private static final double SMALL_COMPONENT = 0.1;

  /** Clusterings are compared on at most about so many nodes, evenly picked. */
  private static final int MOST_JUDGED = 20_000;

  /** A scale shows nothing if one cluster has this share of the largest component, */
  private static final double WHOLE = 0.8;

  /** or if no more than this share of the weight lies inside clusters. */
  private static final double CRUMBS = 0.15;

  private final CoarseGraph level;
  private final double[] resolutions;
  private final Workers workers;
  private final int inLarge;
  private final int[] judged;
  private final List<Scale> scales = new ArrayList<>();
  private final List<Double> modularities = new ArrayList<>();
  private final Map<Cover, int[]> judgedLabels =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final boolean predicts;

  /** Searches a network that has edges, all of positive weight. */
  ScaleSearch(Network network, Workers workers, Monitor monitor) {
    this.workers = workers;
    level = CoarseGraph.of(network);
    resolutions = ladder(!Budget.isLarge(network));
    int usual = Arrays.binarySearch(resolutions, 1);
    Clustering components = Clustering.connectedParts(network, new int[level.nodeCount()], workers);
    int[] nodes = inLarge(components);
    inLarge = nodes.length;
    int stride = 1 + inLarge / MOST_JUDGED;
    judged = IntStream.range(0, inLarge / stride).map(at -> nodes[at * stride]).toArray();
    // Where the largest component is one group among many, keeping it whole is a scale too.
    int whole = 2 * components.size(0) <= inLarge ? inLarge : components.size(0);

    Folds folds = Folds.largest(network, SEED);
    int climbs = Budget.repeats(network, RUNS_A_CLIMB, MOST_COPIES * RUNS_A_CLIMB) / RUNS_A_CLIMB;
    int copies = Budget.allowsCopies(network) ? climbs : 0;
    List<Clustering[]> found =
        Batch.run(
            1 + copies,
            network.edgeCount(),
            workers,
            monitor,
            "Comparing scales",
            (run, own) ->
                climb(run == 0 ? level : CoarseGraph.of(folds.seenBy(run - 1, own)), run, own));
    List<Clustering[]> thinned = found.subList(1, found.size());
    for (int rung = 0; rung < resolutions.length; rung++) {
      Clustering clusters = found.get(0)[rung];
      Quality quality = Quality.of(network, clusters, workers);
      if (rung == usual || clusters.size(0) < WHOLE * whole && quality.modularityAt(0) > CRUMBS) {
        scales.add(new Scale(clusters, resolutions[rung], stability(clusters, thinned, rung)));
        modularities.add(quality.modularity());
      }
    }
    List<Evidence> evidence = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      int[] labels = thinned.get(copy)[usual].toArray();
      evidence.add(Evidence.ofHidden(network, folds, copy, labels, workers));
    }
    predicts = HiddenEdges.passes(Evidence.sum(evidence));
  }

  private static double[] ladder(boolean halfSteps) {
    return IntStream.rangeClosed(2 * COARSEST, 2 * FINEST)
        .filter(step -> halfSteps || step % 2 == 0)
        .mapToDouble(step -> Math.scalb(step % 2 == 0 ? 1 : HALF_STEP, Math.floorDiv(step, 2)))
        .toArray();
  }

  private static int[] inLarge(Clustering components) {
    double least = Math.max(2, SMALL_COMPONENT * components.size(0));
    return IntStream.range(0, components.nodeCount())
        .filter(node -> components.size(components.clusterOf(node)) >= least)
        .toArray();
  }

  /**
   * Goes from the finest scale to the coarsest, with one iteration from each one's clusters to the
   * next. While the graph is large, those clusters become its nodes.
   */
  private Clustering[] climb(CoarseGraph finest, int run, Workers workers) {
    Clustering[] rungs = new Clustering[resolutions.length];
    CoarseGraph graph = finest;
    int[] nodeOf = Clustering.singletons(graph.nodeCount());
    int[] labels = nodeOf.clone();
    for (int rung = rungs.length - 1; rung >= 0; rung--) {
      Leiden leiden = new Leiden(resolutions[rung], Folds.mix(SEED + run) + rung, workers);
      Clustering found = leiden.improve(graph, labels, 1);
      labels = found.toArray();
      int[] projected = Clustering.project(nodeOf, labels);
      rungs[rung] = Clustering.of(projected);
      if (Budget.isLarge(graph.network())) {
        graph = graph.contract(labels, found.count(), workers);
        nodeOf = projected;
        labels = Clustering.singletons(found.count());
      }
    }
    return rungs;
  }

  private double stability(Clustering clusters, List<Clustering[]> thinned, int rung) {
    double sum = 0;
    for (Clustering[] copy : thinned) {
      sum += Math.max(0, likeness(clusters, copy[rung]).adjustedRand());
    }
    return sum / thinned.size();
  }

  /** Returns the scales that show something, from coarse to fine. The usual one is among them. */
  List<Scale> scales() {
    return scales;
  }

  Scale usual() {
    return scales.stream().filter(Scale::isUsual).findFirst().orElseThrow();
  }

  /** Returns the plain modularity of one of {@link #scales}. */
  double modularity(Scale scale) {
    return modularities.get(scales.indexOf(scale));
  }

  /** Returns whether the usual scale's clusters predict hidden edges better than chance. */
  boolean predicts() {
    return predicts;
  }

  /** Returns a scale's clusters after a further search on the whole graph, for a user to see. */
  Clustering finished(Scale scale) {
    Leiden leiden = new Leiden(scale.resolution, SEED, workers);
    return leiden.improve(level, scale.clusters.labels(), 1);
  }

  /** Compares two clusterings outside the small components. */
  Likeness likeness(Cover one, Cover other) {
    workers.checkCancelled();
    return new Likeness(judged(one), judged(other));
  }

  /** Returns the number of clusters outside the small components. */
  int countOf(Cover clusters) {
    return Arrays.stream(judged(clusters)).max().orElseThrow() + 1;
  }

  /** Returns the mean size of those clusters. */
  double meanSize(Cover clusters) {
    return (double) inLarge / countOf(clusters);
  }

  private int[] judged(Cover clusters) {
    return judgedLabels.computeIfAbsent(
        clusters,
        absent -> {
          int[] labels = Clustering.project(judged, clusters.labels());
          Clustering.renumber(labels);
          return labels;
        });
  }
}
