package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.flowclust.Settings;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.clusters.Membership;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.work.Monitor;
import org.flowclust.render.internal.colour.ClusterColours;
import org.jspecify.annotations.Nullable;

/**
 * The report of a run. Its size is bounded whatever the graph, and writing it takes a few passes
 * over the edges. The {@code with} methods change this object and return it.
 *
 * <pre>{@code
 * String html = ClusterReport.of(outcome, labels).withInput("graph.tsv").selfContained(monitor);
 * }</pre>
 */
public final class ClusterReport {
  private final Outcome outcome;
  private final IntFunction<? extends @Nullable String> labels;
  private final Comparisons comparisons = new Comparisons();
  private final List<String> notes;
  private final List<Advice> warnings;
  private final Map<String, String> options = new LinkedHashMap<>();
  private List<String> nextSteps = List.of();
  private @Nullable ClusterColours colours;
  private @Nullable ClusterTable table;
  private @Nullable String input;

  private ClusterReport(Outcome outcome, IntFunction<? extends @Nullable String> labels) {
    this.outcome = outcome;
    this.labels = labels;
    notes = new ArrayList<>(outcome.graph().notes());
    warnings = new ArrayList<>(outcome.warnings());
  }

  /** Starts a report, given each node's label. A null or blank label stands for the node's id. */
  public static ClusterReport of(Outcome outcome, IntFunction<? extends @Nullable String> labels) {
    return new ClusterReport(outcome, labels);
  }

  /** Uses colours that are already chosen, rather than choosing them again. */
  public ClusterReport withColours(ClusterColours chosen) {
    colours = chosen;
    return this;
  }

  /** Uses a table of the outcome's clusters that is already made. */
  public ClusterReport withTable(ClusterTable made) {
    table = made;
    return this;
  }

  /** Names the input in the command that repeats the run. Without it, that asks for an export. */
  public ClusterReport withInput(String file) {
    input = file;
    return this;
  }

  /** Adds an option that is no setting to the command, by its long flag without the dashes. */
  public ClusterReport withOption(String key, String value) {
    options.put(key, value);
    return this;
  }

  /** Adds sentences to the graph's own on what was merged or ignored. */
  public ClusterReport withNotes(List<String> sentences) {
    notes.addAll(sentences);
    return this;
  }

  /** Adds warnings to the outcome's own, such as those on the input's file. */
  public ClusterReport withWarnings(List<String> sentences) {
    sentences.forEach(sentence -> warnings.add(Advice.of(sentence)));
    return this;
  }

  /** Adds sentences on where the result is in the workspace, and what to do next. */
  public ClusterReport withNextSteps(List<String> sentences) {
    nextSteps = sentences;
    return this;
  }

  /** Adds the agreement with the groups in this column or file. */
  public ClusterReport withAgreement(String source, Agreement agreement) {
    comparisons.set(source, agreement);
    return this;
  }

  /** Adds the over-represented terms of this column or file. */
  public ClusterReport withEnrichment(String source, Enrichment enrichment) {
    comparisons.set(source, enrichment);
    return this;
  }

  /**
   * Returns the report for Gephi's viewer. Its pictures are temporary files, which last until Java
   * exits.
   */
  public String forGephi(Monitor monitor) {
    return write(Page.Form.GEPHI, monitor);
  }

  /** Returns the report as a whole page, with its pictures inside. */
  public String selfContained(Monitor monitor) {
    return write(Page.Form.SELF_CONTAINED, monitor);
  }

  private String write(Page.Form form, Monitor monitor) {
    Settings settings = outcome.chosen();
    Partition partition = partition(monitor);
    Page page = new Page(form, settings.algorithm().title() + " clusters");
    Html html = page.html();
    return page.finish(
        () -> {
          Structure structure = outcome.assessment().structure();
          html.paragraph("What ran: " + outcome.whatRan() + ".");
          TrustSections.verdict(page, structure);
          html.paragraph(ClusterSections.extent(partition.network()) + "." + convergence());
          ClusterSections.headline(html, partition);
          outcome
              .assessment()
              .choice()
              .ifPresent(
                  choice -> html.block("gap", page.texts(List.of(choice.sentence())).get(0)));
          List<Advice> further = new ArrayList<>(warnings);
          further.remove(structure.sentence());
          html.warnings(page.texts(further));
          if (!nextSteps.isEmpty()) {
            html.heading("Where the result is").list(nextSteps);
          }
          ClusterSections.details(page, partition, outcome.finding().clusterMeasures(), monitor);
          comparisons.write(html, partition);
          TrustSections.test(html, structure);
          TrustSections.confidence(page, outcome, partition);
          TrustSections.levels(html, outcome);
          ClusterSections.notes(html, notes);
          MethodSection.write(page, outcome);
          writeCommand(html, settings);
          List<String> papers = new ArrayList<>(outcome.citations());
          papers.addAll(comparisons.citations());
          papers.add("The software: " + Release.title() + ".");
          html.heading("What to cite").list(papers);
        });
  }

  private Partition partition(Monitor monitor) {
    Network network = outcome.graph().network();
    IntFunction<String> labelOf =
        node -> {
          String label = labels.apply(node);
          return label == null || label.isBlank() ? outcome.graph().id(node) : label;
        };
    return new Partition(
        network,
        outcome.clusters(),
        outcome.quality(),
        table != null
            ? table
            : ClusterTable.of(outcome.graph(), Membership.of(outcome.clusters(), monitor), labelOf)
                .build(monitor),
        colours != null ? colours : ClusterColours.of(network, outcome.clusters(), monitor),
        labelOf,
        Integer::toString);
  }

  private void writeCommand(Html html, Settings settings) {
    CommandLine command = new CommandLine(input != null ? input : "graph.gexf", settings);
    options.forEach(command::option);
    comparisons.addOptions(command);
    html.heading("Repeat this run");
    html.paragraph(
        input != null
            ? "With "
                + Release.title()
                + ", this command gives the same clusters. Every chosen value is filled in:"
            : "With "
                + Release.title()
                + ", the same graph and settings always give the same clusters. Outside Gephi,"
                + " export the visible graph as graph.gexf and run:");
    command.write(html);
  }

  /** A method that knows nothing of unsettled runs has no iterations that could converge. */
  private String convergence() {
    if (!outcome.finding().converged()) {
      return " The run did not converge: it stopped at its limit of iterations.";
    }
    return outcome.method().remedy(Symptom.UNSETTLED, outcome.finding().values()).isPresent()
        ? " The run converged: its clusters had settled."
        : "";
  }
}
