package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.measure.Quality;
import org.flowclust.internal.parameter.Assurance;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.result.Exhibit;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Trial;
import org.flowclust.internal.search.FlowParameters;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;

/** The section on how a run found its clusters: settings, search, exhibits and additions. */
final class MethodSection {
  private static final int MOST_TRIALS = 24;
  private static final int MOST_ROWS = 60;

  /** With more columns of settings, the table of trials is wider than Gephi's viewer. */
  private static final int MOST_USUAL = 3;

  private MethodSection() {}

  static void write(Page page, Outcome outcome) {
    Finding finding = outcome.finding();
    Html html =
        page.html().heading("How the clusters were found").paragraph(outcome.method().idea());
    writeValues(html, outcome);
    finding.exhibits().forEach(exhibit -> writeExhibit(page, exhibit));
    if (!finding.trials().isEmpty()) {
      writeTrials(html, finding);
    }
    Optional<Clustering> unrefined = finding.unrefined();
    Optional<Quality> before = outcome.unrefinedQuality();
    if (unrefined.isPresent() && before.isPresent()) {
      boolean combined = finding.values().find(Assurance.RUNS).orElse(1) > 1;
      html.block(
          "gap",
          combined
              ? "Refinement and the consensus then improved on the first run's flow:"
              : "Refinement then polished the clusters that the flow had found:");
      Table table =
          new Table(
              html, List.of(Table.WORDS, "Clusters", "Modularity", "Largest", "Average N-Cut"));
      writeStage(table.cell("Before refinement"), unrefined.get(), before.get());
      writeStage(table.cell("After refinement"), outcome.clustering(), outcome.quality());
      table.end();
    }
    if (finding.additions().isEmpty()) {
      html.block("gap", "Nothing was added to the published algorithm.");
    } else {
      html.block("gap", "Added to the published algorithm:").list(page.texts(finding.additions()));
    }
  }

  private static void writeExhibit(Page page, Exhibit exhibit) {
    page.html().block("gap", page.texts(List.of(exhibit.words())).get(0));
    List<List<String>> rows = exhibit.rows();
    if (!rows.isEmpty()) {
      Table table = new Table(page.html(), rows.get(0));
      rows.stream().skip(1).limit(MOST_ROWS).forEach(row -> row.forEach(table::cell));
      table.end();
      if (rows.size() > MOST_ROWS + 1) {
        page.html().note("And " + Text.count(rows.size() - MOST_ROWS - 1, "more row") + ".");
      }
    }
    exhibit.points().ifPresent(curve -> CurveChart.write(page, curve));
  }

  private static void writeValues(Html html, Outcome outcome) {
    Values used = outcome.finding().values();
    Values given = Bridge.values(outcome.requested());
    List<Parameter<?>> options = setIn(used);
    if (options.isEmpty()) {
      return;
    }
    Table table =
        new Table(
            html,
            List.of(
                Table.WORDS + "Setting", "Value", Table.WORDS + "Set by", Table.WORDS + "Effect"));
    for (Parameter<?> option : options) {
      String origin = given.isChanged(option) ? "you" : "FlowClust";
      table.cell(option.label()).cell(value(option, used)).cell(origin);
      table.cell(option.help());
    }
    table.end();
  }

  private static void writeTrials(Html html, Finding finding) {
    List<Trial> trials = finding.trials();
    html.block(
        "gap",
        "The search tried "
            + Text.count(trials.size(), "setting")
            + (finding.values().find(FlowParameters.CLUSTERS).isPresent()
                ? ", to come near the number of clusters asked for."
                : ". A later one needs a clearly higher modularity to be chosen.")
            + (trials.size() > MOST_TRIALS ? " These are the last " + MOST_TRIALS + "." : ""));
    List<Parameter<?>> options = shownFor(trials);
    List<String> titles = new ArrayList<>();
    options.forEach(option -> titles.add(option.label()));
    titles.addAll(List.of("Clusters", "Modularity", ""));
    Table table = new Table(html, titles);
    String chosen = values(options, finding.values());
    for (Trial trial : trials.subList(Math.max(0, trials.size() - MOST_TRIALS), trials.size())) {
      options.forEach(option -> table.cell(value(option, trial.values())));
      table.cell(Text.grouped(trial.clusters())).cell(Figures.score(trial.modularity()));
      table.cell(values(options, trial.values()).equals(chosen) ? "← chosen" : "");
    }
    table.end();
    if (trials.stream().noneMatch(trial -> trial.clusters() == finding.clusters().count())) {
      html.note(
          "These figures are from before the run's last steps, so they differ from the result's.");
    }
  }

  private static void writeStage(Table table, Clustering clustering, Quality quality) {
    table
        .cell(Text.grouped(clustering.count()))
        .cell(Figures.score(quality.modularity()))
        .cell(Figures.share(clustering.largestShare()))
        .cell(Figures.score(quality.averageNcut()));
  }

  /** Returns the options that a search usually sets, and any other that this one varied. */
  private static List<Parameter<?>> shownFor(List<Trial> trials) {
    List<Parameter<?>> usual =
        setIn(trials.get(0).values()).stream().limit(MOST_USUAL).collect(Collectors.toList());
    return trials.get(0).values().parameters().stream()
        .filter(
            option ->
                usual.contains(option)
                    || trials.stream()
                            .map(trial -> value(option, trial.values()))
                            .distinct()
                            .count()
                        > 1)
        .collect(Collectors.toList());
  }

  private static List<Parameter<?>> setIn(Values values) {
    return values.parameters().stream()
        .filter(option -> option.isReported() && values.find(option).isPresent())
        .collect(Collectors.toList());
  }

  private static String values(List<Parameter<?>> options, Values settings) {
    StringJoiner values = new StringJoiner(" ");
    options.forEach(option -> values.add(value(option, settings)));
    return values.toString();
  }

  private static String value(Parameter<?> option, Values settings) {
    return settings.text(option).orElse("–");
  }
}
