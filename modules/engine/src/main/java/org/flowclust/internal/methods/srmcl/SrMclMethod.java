package org.flowclust.internal.methods.srmcl;

import static org.flowclust.internal.methods.srmcl.SrMclParameters.COVERED;
import static org.flowclust.internal.methods.srmcl.SrMclParameters.LEAST_QUALITY;
import static org.flowclust.internal.methods.srmcl.SrMclParameters.LEAST_SIZE;
import static org.flowclust.internal.methods.srmcl.SrMclParameters.ROUNDS;
import static org.flowclust.internal.methods.srmcl.SrMclParameters.RULE;
import static org.flowclust.internal.search.FlowParameters.INFLATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.flowclust.Preset;
import org.flowclust.internal.cohesion.Tightening;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.methods.rmcl.RMclMethod;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.search.FlowParameters;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** Soft R-MCL (Shih and Parthasarathy 2012): {@link SoftFlow}, and then the best of its pool. */
public final class SrMclMethod implements Method {
  private static final Measure QUALITY =
      Measure.decimal(
          "quality", "Quality", "Higher for dense, large clusters. It is no test of significance.");
  private static final Measure FOUND =
      Measure.whole("rounds", "Rounds", "How many found exactly this cluster.");

  @Override
  public String title() {
    return "SR-MCL";
  }

  @Override
  public String purpose() {
    return "Finds small groups that may share nodes, such as protein complexes.";
  }

  @Override
  public String idea() {
    return "SR-MCL lets flow spread along the edges many times, each time steering it away from"
        + " where it ended before. The best clusters of all rounds are kept, so a node can be in"
        + " several, or in none.";
  }

  @Override
  public Parameter<Preset> presets() {
    return SrMclParameters.PRESETS;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return SrMclParameters.ALL;
  }

  @Override
  public WeightUse weights() {
    return WeightUse.STRENGTHS;
  }

  /** It keeps the clusters of every round. */
  @Override
  public boolean runsSideBySide(Values used) {
    return false;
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
  public Finding run(InputGraph graph, Values given, Workers workers, Monitor monitor) {
    Values values = SrMclParameters.fill(given);
    SoftFlow flow = new SoftFlow(graph, values, workers, monitor.part(0, 0.97));
    monitor.progress("Choosing the best clusters", 0.97);
    Pool pool = flow.pool;
    List<Candidate> kept = pool.select();
    // A node belongs first to its best cluster. By edge weight, the largest would always win.
    ListedCover cover =
        ListedCover.of(
            graph.network(),
            kept.stream().map(candidate -> candidate.members).collect(Collectors.toList()),
            (node, rank) -> -rank,
            monitor);
    IntFunction<Candidate> of = cluster -> kept.get(cover.origin(cluster));
    Finding finding =
        new Finding(cover, values, 2 * flow.settled > values.get(ROUNDS), additions(values))
            .withClusterMeasure(QUALITY.of(cluster -> of.apply(cluster).quality))
            .withClusterMeasure(FOUND.of(cluster -> of.apply(cluster).rounds))
            .withFact("pool.clusters", pool.size())
            .withFact("pool.weak", pool.weak())
            .withFact("pool.redundant", pool.redundant())
            .withFact("pool.settledRounds", flow.settled)
            .withExhibit(fates(flow, kept.size(), values));
    return flow.guarded ? finding.withAddition(FlowParameters.GUARD_ADDITION) : finding;
  }

  private static Exhibit fates(SoftFlow flow, int kept, Values values) {
    Pool pool = flow.pool;
    int unsettled = values.get(ROUNDS) - flow.settled;
    return Exhibit.table(
        Advice.of(
            Text.count(values.get(ROUNDS), "round")
                + " found "
                + Text.count(pool.size(), "different cluster")
                + " of "
                + Text.count(values.get(LEAST_SIZE), "node")
                + " or more."
                + (unsettled == 0
                    ? ""
                    : " In "
                        + Text.count(unsettled, "round")
                        + " the flow stopped at its limit of iterations.")),
        List.of(
            List.of("What became of them", "Clusters"),
            List.of("Dropped for their low quality", Text.grouped(pool.weak())),
            List.of("Dropped as repeating better ones", Text.grouped(pool.redundant())),
            List.of("Kept", Text.grouped(kept))));
  }

  private static List<Advice> additions(Values values) {
    List<Advice> added = Tightening.additions(values);
    if (values.get(RULE) == SrMclParameters.Rule.COHESION) {
      added.add(
          Advice.of(
                  "Cohesion: a cluster's quality is multiplied by the share of its members' weight"
                      + " that stays inside it")
              .offBy(RULE.at(SrMclParameters.Rule.DENSITY)));
    }
    if (values.get(LEAST_QUALITY) > 0) {
      added.add(
          Advice.of(
                  "Clusters of a quality under "
                      + Text.exact(values.get(LEAST_QUALITY))
                      + " are dropped")
              .offBy(LEAST_QUALITY.at(0.0)));
    }
    if (values.get(COVERED) == SrMclParameters.Covered.DROP) {
      added.add(
          Advice.of("A cluster whose members are all in better ones is dropped")
              .offBy(COVERED.at(SrMclParameters.Covered.KEEP)));
    }
    if (!SrMclParameters.isPaper(values)) {
      added.add(RMclMethod.LIGHT_ADDITION);
    }
    return added;
  }

  /** A round that has not settled only offers other candidates, so that needs no remedy. */
  @Override
  public Optional<Advice> remedy(Symptom symptom, Values used) {
    switch (symptom) {
      case GIANT:
        return Optional.of(
            Advice.of("For smaller clusters, raise the inflation").by(INFLATION).then("."));
      case NOTHING:
        Advice start =
            used.get(LEAST_QUALITY) > 0
                ? Advice.of("Accept a lower quality").by(LEAST_QUALITY).then(" or")
                : Advice.of("Accept");
        return Optional.of(
            start
                .then(" smaller clusters")
                .by(LEAST_SIZE)
                .then(", or try MLR-MCL, which gives every node a cluster."));
      default:
        return Optional.empty();
    }
  }

  @Override
  public List<String> citations(Values used) {
    List<String> papers = new ArrayList<>();
    papers.add(
        "SR-MCL: Y.-K. Shih and S. Parthasarathy. Identifying functional modules in interaction"
            + " networks through overlapping Markov clustering. Bioinformatics 28(18), 2012.");
    papers.addAll(new RMclMethod().flowCitations(used));
    return papers;
  }
}
