package org.flowclust.benchmarks.internal;

import static org.flowclust.benchmarks.internal.MarkdownTable.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowclust.Algorithm;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.benchmarks.internal.contend.JavaContenders;
import org.flowclust.benchmarks.internal.contend.Subject;
import org.flowclust.benchmarks.internal.contend.WithoutFlow;
import org.flowclust.benchmarks.internal.generate.Noise;
import org.flowclust.benchmarks.internal.generate.Synthetic;
import org.flowclust.internal.Engine;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Folds;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures how steady the default is beside converged Leiden, and what its parts add. */
@Command(name = "trust", description = "Measures steadiness and the verdict beside Leiden.")
final class TrustCommand extends Subcommand {
  private interface Run {
    Clustering on(InputGraph graph, long seed);
  }

  private static final Settings DEFAULT = Settings.of(Algorithm.MLR_MCL);
  private static final Settings USUAL = DEFAULT.with("resolution", "1");
  private static final Settings SINGLE = USUAL.with("runs", "1");
  private static final Settings HIGHEST = DEFAULT.withRefinement(Refinement.MAX_MODULARITY);
  private static final int CONVERGED_ITERATIONS = 10;

  /** One of this many folds is 2% of the edges. */
  private static final int FOLDS = 50;

  /** Not a seed of the runs, so that they hide other edges than those that are dropped. */
  private static final long THINNING_SEED = 0;

  private static final String DEFAULT_RUN = "default";

  @Mixin private GraphChoice graphs = new GraphChoice();

  @Option(
      names = "--runs",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these of leiden, default, usual, single, max-modularity, no-flow and"
              + " single-no-flow.")
  private List<String> names = new ArrayList<>();

  private final MarkdownTable table =
      new MarkdownTable(
          3,
          List.of(
              "Graph",
              "Run",
              "Verdict",
              "Clusters",
              "Modularity",
              "Of Leiden's",
              "AMI, known",
              "AMI, seeds",
              "AMI, 2% fewer edges"));

  /** Each run's last four figures on every graph. */
  private final Map<String, List<double[]>> figures = new LinkedHashMap<>();

  @Override
  void run(Path scratch) throws IOException {
    Map<String, Run> runs = new LinkedHashMap<>();
    runs.put("leiden", TrustCommand::leiden);
    runs.put(DEFAULT_RUN, (graph, seed) -> engine(graph, DEFAULT, seed).clustering());
    runs.put("usual", (graph, seed) -> engine(graph, USUAL, seed).clustering());
    runs.put("single", (graph, seed) -> engine(graph, SINGLE, seed).clustering());
    runs.put("max-modularity", (graph, seed) -> engine(graph, HIGHEST, seed).clustering());
    runs.put("no-flow", (graph, seed) -> WithoutFlow.run(graph, USUAL.withSeed(seed)));
    runs.put("single-no-flow", (graph, seed) -> WithoutFlow.run(graph, SINGLE.withSeed(seed)));
    List<Run> picked = GraphChoice.pick(runs, names);
    List<String> titles = names.isEmpty() ? List.copyOf(runs.keySet()) : names;
    for (Subject subject : subjects(scratch)) {
      Clustering leiden = leiden(subject.graph(), 1);
      for (int at = 0; at < picked.size(); at++) {
        note(subject.name() + ": " + titles.get(at));
        measure(subject, titles.get(at), picked.get(at), modularity(subject, leiden));
      }
    }
    figures.forEach(this::addMeans);
    print(table);
  }

  private List<Subject> subjects(Path scratch) throws IOException {
    List<Subject> subjects = new ArrayList<>();
    if (graphs.isChosen()) {
      for (Path file : graphs.files(seed, scratch)) {
        subjects.add(Subject.of(file));
      }
    } else {
      for (Synthetic graph : Noise.graphs(seed)) {
        subjects.add(Subject.of(graph));
      }
    }
    return subjects;
  }

  private void measure(Subject subject, String title, Run run, double leiden) {
    InputGraph graph = subject.graph();
    Outcome judged = title.equals(DEFAULT_RUN) ? engine(graph, DEFAULT, 1) : null;
    Clustering first = judged == null ? run.on(graph, 1) : judged.clustering();
    InputGraph thinned =
        graph.withEdges(
            Folds.forRuns(graph.network(), THINNING_SEED, FOLDS)
                .seenBy(0, new Workers(1, Monitor.NONE)));
    double modularity = modularity(subject, first);
    double[] measured = {
      modularity / leiden,
      subject.ami(first),
      ami(first, run.on(graph, 2)),
      ami(first, run.on(thinned, 1))
    };
    figures.computeIfAbsent(title, key -> new ArrayList<>()).add(measured);
    String verdict =
        judged == null ? MarkdownTable.NONE : Text.word(judged.assessment().structure().verdict());
    add(
        List.of(subject.name(), title, verdict, Text.grouped(first.count()), fixed(modularity, 3)),
        measured);
  }

  /** A graph without known groups does not count towards that mean. */
  private void addMeans(String title, List<double[]> rows) {
    double[] means = new double[rows.get(0).length];
    Arrays.setAll(
        means,
        at ->
            rows.stream()
                .mapToDouble(row -> row[at])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    String none = MarkdownTable.NONE;
    add(List.of("Mean", title, none, none, none), means);
  }

  private void add(List<String> start, double[] measured) {
    List<String> cells = new ArrayList<>(start);
    Arrays.stream(measured).forEach(figure -> cells.add(fixed(figure, 3)));
    table.add(cells);
  }

  private static Outcome engine(InputGraph graph, Settings settings, long seed) {
    return Engine.run(graph, settings.withSeed(seed), Monitor.NONE);
  }

  private static Clustering leiden(InputGraph graph, long seed) {
    return JavaContenders.leiden(graph, CONVERGED_ITERATIONS, seed);
  }

  private static double modularity(Subject subject, Clustering clusters) {
    return Quality.of(subject.graph().network(), clusters).modularity();
  }

  private static double ami(Clustering one, Clustering other) {
    return Agreement.of(one, other::clusterOf, Monitor.NONE).ami();
  }
}
