package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.internal.graph.Cover;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.work.Monitor;

/** The report of Cluster Quality, on clusters that a column gives. */
public final class QualityReport {
  private final String column;
  private final Partition partition;
  private final Structure structure;
  private final Settings edgeRules;
  private final List<String> notes;
  private final Comparisons comparisons = new Comparisons();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts the report on a column of this title, with sentences on what was merged or ignored. */
  public QualityReport(
      String column,
      Partition partition,
      Structure structure,
      Settings edgeRules,
      List<String> notes) {
    this.structure = structure;
    this.column = column;
    this.partition = partition;
    this.edgeRules = edgeRules;
    this.notes = List.copyOf(notes);
    warnings.addAll(aboutClusters());
  }

  /** Adds a warning on one of the columns. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Adds the agreement in which nodes without a cluster count as missed. */
  public void addWithLeftOut(Agreement agreement) {
    comparisons.setWithLeftOut(agreement);
  }

  /** Adds the agreement with the groups in this column. */
  public void add(String source, Agreement agreement) {
    comparisons.set(source, agreement);
  }

  /** Adds the over-represented terms of this column. */
  public void add(String source, Enrichment enrichment) {
    comparisons.set(source, enrichment);
  }

  /** Returns the report for Gephi's viewer, as {@link ClusterReport#forGephi} does. */
  public String forGephi(Monitor monitor) {
    Page page = new Page(Page.Form.GEPHI, "Cluster Quality of " + Text.quoted(column));
    Html html = page.html();
    return page.finish(
        () -> {
          TrustSections.verdict(page, structure);
          html.paragraph(ClusterSections.extent(partition.network()) + ", " + weights() + ".");
          ClusterSections.headline(html, partition);
          html.warnings(List.copyOf(warnings));
          comparisons.write(html, partition);
          ClusterSections.details(page, partition, List.of(), monitor);
          TrustSections.test(html, structure);
          if (structure.account().isPresent()) {
            html.note(
                "The test is for clusters that were computed from these edges. Groups that you knew"
                    + " beforehand have seen no edge, so a modularity clearly above 0 speaks for"
                    + " them whatever the test says.");
          }
          ClusterSections.notes(html, notes);
          List<String> papers = new ArrayList<>(comparisons.citations());
          papers.add("The software: " + Release.title() + ".");
          html.heading("What to cite").list(papers);
        });
  }

  private String weights() {
    if (!edgeRules.useWeights()) {
      return "without weights";
    }
    return "weighted by "
        + edgeRules.weightColumn().map(Text::quoted).orElse("the edge weight")
        + (edgeRules.transform() == WeightTransform.NONE
            ? ""
            : " after the transform " + Text.word(edgeRules.transform()));
  }

  private List<String> aboutClusters() {
    Cover clustering = partition.clustering();
    if (partition.network().edgeCount() == 0) {
      return List.of("These nodes have no edges, so modularity and N-Cut say nothing.");
    }
    if (clustering.count() == 1) {
      return List.of("All nodes have the same value. Choose a column that divides them.");
    }
    if (2L * clustering.count() > clustering.nodeCount()
        && clustering.size(clustering.count() / 2) == 1) {
      return List.of(
          "Many nodes have a value of their own. If this column holds names or measurements,"
              + " choose one that holds groups.");
    }
    return List.of();
  }
}
