package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.measure.Enrichment;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The sections that set the clusters against known groups and terms, where they were asked for. */
final class Comparisons {
  private static final int TERMS_A_CLUSTER = 3;
  private static final int LONGEST_SOURCE = 36;
  private static final int LONGEST_TERM = 70;

  private @Nullable Agreement agreement;
  private @Nullable Agreement withLeftOut;
  private @Nullable Enrichment enrichment;
  private String groupSource = "";
  private String termSource = "";

  void set(String source, Agreement measured) {
    groupSource = source;
    agreement = measured;
  }

  void setWithLeftOut(Agreement measured) {
    withLeftOut = measured;
  }

  void set(String source, Enrichment tested) {
    termSource = source;
    enrichment = tested;
  }

  void addOptions(CommandLine command) {
    if (agreement != null) {
      command.option("compare", groupSource);
    }
    if (enrichment != null) {
      command.option("enrich", termSource);
    }
  }

  List<String> citations() {
    List<String> citations = new ArrayList<>(Citations.MEASURES);
    if (agreement != null) {
      citations.add(Citations.ACCURACY);
      citations.add(Citations.MATCHING);
    }
    return citations;
  }

  void write(Html html, Partition partition) {
    if (agreement != null) {
      writeScores(html, agreement);
      writeMatches(html, partition, agreement);
    }
    if (enrichment != null) {
      writeTerms(html, partition, enrichment);
    }
  }

  private void writeScores(Html html, Agreement scores) {
    html.heading("Agreement with " + quoted(groupSource));
    html.paragraph(
        Text.count(scores.compared(), "node")
            + " in "
            + Text.count(scores.groupCount(), "known group")
            + (scores.unlabelled() == 0
                ? "."
                : "; " + Text.count(scores.unlabelled(), "node") + " without a group left out.")
            + (scores.inSeveralGroups() == 0
                ? " Every score is 1 when the clusters are exactly those groups."
                : " Higher is better. These groups overlap, so even a perfect copy of them has a"
                    + " PPV, accuracy and separation under 1."));
    Table table =
        new Table(html, List.of(Table.WORDS + "Measure", "Score", Table.WORDS + "What it says"));
    if (!Double.isNaN(scores.ami())) {
      String advice = scores.partitionNote().isEmpty() ? " Read this first." : "";
      score(table, "AMI", scores.ami(), "Shared information, where chance scores 0." + advice);
      score(table, "NMI", scores.nmi(), "The same, but it flatters many small clusters.");
      score(table, "Adjusted Rand", scores.adjustedRand(), "Agreement on pairs; chance scores 0.");
    }
    score(
        table, "Sensitivity", scores.sensitivity(), "How much of a group its best cluster holds.");
    score(table, "PPV", scores.ppv(), "How much of a cluster its best group fills.");
    score(table, "Accuracy", scores.accuracy(), "The geometric mean of sensitivity and PPV.");
    score(table, "Separation", scores.separation(), "How nearly groups and clusters pair off.");
    score(
        table,
        "Matching ratio",
        scores.matchingRatio(),
        "How well each group is overlapped by a cluster of its own.");
    score(table, "F1 of matches", scores.matchF1(), "Falls with clusters that match no group.");
    table.end();
    html.note(
        "A close match was found for "
            + outOf(scores.matchedGroups(), scores.groupCount())
            + " groups, by "
            + Text.count(scores.matchedClusters(), "cluster")
            + ": as close as two equal sets that share half their nodes."
            + (scores.unlabelled() == 0
                ? ""
                : " The last two scores also count the nodes without a group, in their clusters.")
            + scores.partitionNote().map(note -> " " + note).orElse(""));
    if (withLeftOut != null && withLeftOut.unclustered() > 0) {
      html.paragraph(
          "These scores leave out "
              + Text.count(withLeftOut.unclustered(), "node")
              + " with a known group but no cluster. If those count as missed, sensitivity is "
              + Figures.score(withLeftOut.sensitivity())
              + ", accuracy "
              + Figures.score(withLeftOut.accuracy())
              + " and the matching ratio "
              + Figures.score(withLeftOut.matchingRatio())
              + ". Use these to compare methods.");
    }
  }

  private static void score(Table table, String name, double score, String meaning) {
    table.cell(name).cell(Figures.score(score)).cell(meaning);
  }

  private static void writeMatches(Html html, Partition partition, Agreement scores) {
    html.block("gap", "The commonest group in each of the largest clusters:");
    Table table =
        new Table(html, List.of(Table.WORDS + "Cluster", "Nodes", Table.WORDS + "Known group"));
    int listed = Math.min(partition.clustering().count(), ClusterSections.MOST_CLUSTERS);
    for (int cluster = 0; cluster < listed; cluster++) {
      table
          .cluster(partition, cluster)
          .cell(outOf(scores.inBestGroup(cluster), scores.compared(cluster)))
          .cell(Html.cut(scores.bestGroup(cluster).orElse("–"), LONGEST_TERM));
    }
    table.end();
  }

  private void writeTerms(Html html, Partition partition, Enrichment tested) {
    html.heading("Over-represented terms in " + quoted(termSource));
    Map<Integer, List<EnrichedTerm>> byCluster = new LinkedHashMap<>();
    for (EnrichedTerm term : tested.enriched()) {
      List<EnrichedTerm> own = byCluster.computeIfAbsent(term.cluster(), c -> new ArrayList<>());
      if (own.size() < TERMS_A_CLUSTER) {
        own.add(term);
      }
    }
    if (byCluster.isEmpty()) {
      html.paragraph("No cluster holds a term more often than chance explains.");
    } else {
      html.paragraph(
          Text.count(byCluster.size(), "cluster")
              + (byCluster.size() == 1 ? " holds" : " hold")
              + " a term more often than chance explains. "
              + (byCluster.size() > ClusterSections.MOST_CLUSTERS
                  ? "These are the " + ClusterSections.MOST_CLUSTERS + " strongest"
                  : "The strongest come first")
              + ", with up to "
              + TERMS_A_CLUSTER
              + " terms each.");
      Table table =
          new Table(
              html,
              List.of(
                  Table.WORDS + "Cluster", Table.WORDS + "Term", "In cluster", "In all", "p", "q"));
      byCluster.values().stream()
          .limit(ClusterSections.MOST_CLUSTERS)
          .forEach(terms -> writeRows(table, partition, terms));
      table.end();
    }
    html.note(
        "p is the chance of so many nodes with the term in a random cluster of that size"
            + " (hypergeometric test). q corrects it for "
            + Text.count(tested.tests(), "test")
            + " (Benjamini-Hochberg), and must be at most "
            + Enrichment.FALSE_DISCOVERY_RATE
            + ". The nodes have "
            + Text.count(tested.termCount(), "distinct term")
            + (tested.withoutTerms() == 0
                ? "."
                : ", and the test also counts the "
                    + Text.count(tested.withoutTerms(), "node")
                    + " with none.")
            + tested.separator().map(at -> " Text was split into terms at " + at + ".").orElse(""));
  }

  private static void writeRows(Table table, Partition partition, List<EnrichedTerm> terms) {
    for (EnrichedTerm term : terms) {
      if (term == terms.get(0)) {
        table.cluster(partition, term.cluster());
      } else {
        table.cell("");
      }
      table
          .cell(Html.cut(term.term(), LONGEST_TERM))
          .cell(outOf(term.inCluster(), partition.clustering().size(term.cluster())))
          .cell(Text.grouped(term.inGraph()))
          .cell(Figures.probability(term.log10P()))
          .cell(Figures.probability(term.log10Q()));
    }
  }

  /** Cuts a long source at its start, since the end of a path says the most. */
  private static String quoted(String source) {
    int surplus = source.codePointCount(0, source.length()) - LONGEST_SOURCE;
    return Text.quoted(
        surplus > 0 ? "…" + source.substring(source.offsetByCodePoints(0, surplus)) : source);
  }

  private static String outOf(int part, int whole) {
    return Text.grouped(part) + " of " + Text.grouped(whole);
  }
}
