package org.flowclust.internal.methods.mcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** Molecular complex detection (Bader and Hogue 2003): {@link McodeSearch}. */
public final class McodeMethod implements Method {
  private static final Measure NODE_SCORE =
      Measure.decimal(
          "score",
          "MCODE score",
          "How dense the node's surroundings are. In a clique of n nodes it is n − 1.");
  private static final Measure STATUS =
      Measure.words(
          "status",
          "MCODE status",
          "Seed if its cluster grew from it, and otherwise Clustered or Unclustered.");
  private static final Measure NODE_RANK =
      Measure.whole("rank", "MCODE rank", "The rank of the node's cluster. The best has rank 1.");

  private static final Measure RANK =
      Measure.whole(
          "rank",
          "Rank",
          "Its place by score, by which Cytoscape numbers clusters. The best has rank 1.");
  private static final Measure SCORE =
      Measure.decimal(
          "score", "Score", "Its density times its size. It is no test of significance.");
  private static final Measure DENSITY =
      Measure.decimal("density", "Density", "The share of its pairs of nodes that have an edge.");
  private static final Measure SEED =
      Measure.words(
          "seed",
          "Seed",
          "The id of the node that it grew from, which a haircut may have removed.");

  private static final int SHOWN_RANKS = 10;

  @Override
  public String title() {
    return "MCODE";
  }

  @Override
  public String purpose() {
    return "Finds the densest spots, such as protein complexes, and leaves the other nodes out.";
  }

  @Override
  public String idea() {
    return "MCODE scores each node by how densely its neighbours are linked. Clusters grow from the"
        + " best nodes, through neighbours that score nearly as well. Nodes outside dense"
        + " spots stay without a cluster.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return McodeParameters.ALL;
  }

  @Override
  public WeightUse weights() {
    return WeightUse.IGNORED;
  }

  @Override
  public boolean partitions() {
    return false;
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  @Override
  public List<Measure> nodeMeasures() {
    return List.of(NODE_SCORE, STATUS, NODE_RANK);
  }

  @Override
  public Finding run(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    McodeSearch search = new McodeSearch(graph, values, workers, monitor);
    List<Complex> ranked = search.complexes();
    int[] grownInto = new int[graph.network().nodeCount()];
    Arrays.fill(grownInto, Cover.NONE);
    List<int[]> members = new ArrayList<>();
    for (Complex complex : ranked) {
      for (int place = 0; place < complex.grown; place++) {
        grownInto[complex.members[place]] = members.size();
      }
      members.add(complex.members);
    }
    // A node belongs first to the complex that grew through it, and only then where it is fluff.
    ListedCover cover =
        ListedCover.of(
            graph.network(), members, (node, place) -> grownInto[node] == place ? 1 : 0, monitor);
    Finding finding =
        new Finding(cover, values, true, List.of())
            .withNodeMeasure(NODE_SCORE.of(search.scores()))
            .withNodeMeasure(STATUS.of(node -> status(node, cover, ranked)))
            .withNodeMeasure(
                NODE_RANK.of(
                    node ->
                        cover.clusterOf(node) == Cover.NONE
                            ? null
                            : (Object) (cover.origin(cover.clusterOf(node)) + 1)))
            .withClusterMeasure(RANK.of(cluster -> cover.origin(cluster) + 1))
            .withClusterMeasure(SCORE.of(cluster -> ranked.get(cover.origin(cluster)).score()))
            .withClusterMeasure(DENSITY.of(cluster -> ranked.get(cover.origin(cluster)).density))
            .withClusterMeasure(
                SEED.of(cluster -> graph.id(ranked.get(cover.origin(cluster)).seed)));
    if (values.isChanged(McodeParameters.FLUFF_DENSITY) && !values.get(McodeParameters.FLUFF)) {
      finding =
          finding.withWarning(
              Advice.of(
                      "The fluff density cutoff changed nothing, because fluff is off. Turn it on")
                  .by(McodeParameters.FLUFF)
                  .then("."));
    }
    return ranked.isEmpty() ? finding : finding.withExhibit(best(graph, cover, ranked));
  }

  private static String status(int node, ListedCover cover, List<Complex> ranked) {
    if (cover.clusterOf(node) == Cover.NONE) {
      return "Unclustered";
    }
    return ranked.get(cover.origin(cover.clusterOf(node))).seed == node ? "Seed" : "Clustered";
  }

  private static Exhibit best(InputGraph graph, ListedCover cover, List<Complex> ranked) {
    int[] clusterAt = new int[ranked.size()];
    for (int cluster = 0; cluster < clusterAt.length; cluster++) {
      clusterAt[cover.origin(cluster)] = cluster;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(RANK.title(), "Cluster", SCORE.title(), "Nodes", DENSITY.title(), SEED.title()));
    for (int place = 0; place < Math.min(SHOWN_RANKS, ranked.size()); place++) {
      Complex complex = ranked.get(place);
      rows.add(
          List.of(
              Text.grouped(place + 1),
              Integer.toString(clusterAt[place]),
              Figures.score(complex.score()),
              Text.grouped(complex.members.length),
              Figures.score(complex.density),
              graph.id(complex.seed)));
    }
    return Exhibit.table(
        Advice.of(
            "These clusters rank highest. A cluster's score is its density times its size. Cluster"
                + " numbers go by size alone."),
        rows);
  }

  @Override
  public Optional<Advice> remedy(Symptom symptom, Values used) {
    switch (symptom) {
      case GIANT:
        return Optional.of(
            Advice.of("For tighter clusters, lower the node score cutoff")
                .by(McodeParameters.NODE_SCORE_CUTOFF)
                .then("."));
      case NOTHING:
        Advice wider =
            Advice.of("No part of the graph is dense enough. Raise the node score cutoff")
                .by(McodeParameters.NODE_SCORE_CUTOFF);
        if (used.isChanged(McodeParameters.K_CORE)) {
          wider = wider.then(", lower the k-core").by(McodeParameters.K_CORE);
        }
        return Optional.of(wider.then(", or try MLR-MCL, which suits sparse graphs too."));
      default:
        return Optional.empty();
    }
  }

  @Override
  public List<String> citations(Values used) {
    return List.of(
        "MCODE: G. D. Bader and C. W. V. Hogue. An automated method for finding molecular complexes"
            + " in large protein interaction networks. BMC Bioinformatics 4:2, 2003.");
  }
}
