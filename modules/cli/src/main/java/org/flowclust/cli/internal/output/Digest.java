package org.flowclust.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.flowclust.internal.Bridge;
import org.flowclust.internal.Outcome;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.measure.Agreement;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.trust.Structure;
import org.flowclust.internal.trust.Verdict;

/** The few lines on standard error that sum a run up. */
public final class Digest {
  private static final int TERMS_SHOWN = 3;

  private Digest() {}

  /** Returns the lines, without the warnings. */
  public static List<String> of(Result result) {
    Outcome outcome = result.outcome;
    Network network = outcome.graph().network();
    List<String> lines = new ArrayList<>(result.notes());
    lines.add(
        outcome.requested().algorithm().title()
            + " found "
            + Text.count(outcome.clusters().count(), "cluster")
            + " in "
            + Text.count(network.nodeCount(), "node")
            + " and "
            + Text.count(network.edgeCount(), "edge")
            + ".");
    if (!outcome.whatRan().equals(outcome.method().title())) {
      lines.add("What ran: " + outcome.whatRan() + ".");
    }
    if (!outcome.clusters().isPartition()) {
      lines.add(
          "Nodes in no cluster: "
              + Text.grouped(outcome.clusters().leftOut())
              + "; in several: "
              + Text.grouped(outcome.clusters().shared())
              + ". Modularity counts each node in its best cluster, or on its own.");
    }
    lines.add(
        "Modularity "
            + Figures.score(outcome.quality().modularity())
            + ", average N-Cut "
            + Figures.score(outcome.quality().averageNcut())
            + ", largest cluster "
            + Figures.share(outcome.clusters().largestShare())
            + ".");
    outcome.assessment().choice().ifPresent(choice -> lines.add(choice.sentence().toString()));
    Structure structure = outcome.assessment().structure();
    if (structure.verdict() != Verdict.NONE) {
      lines.add(structure.sentence().toString());
    }
    if (!outcome.finding().levels().isEmpty()) {
      StringJoiner counts = new StringJoiner("; ", "Clusters on each level: ", ".");
      outcome.finding().levels().forEach(level -> counts.add(Text.grouped(level.count())));
      lines.add(counts.toString());
    }
    StringBuilder chosen = new StringBuilder();
    Values given = Bridge.values(outcome.requested());
    for (Parameter<?> option : given.parameters()) {
      String value = outcome.finding().values().text(option).orElse("");
      if (!value.isEmpty() && given.isOpen(option)) {
        chosen.append(" --").append(option.key()).append(' ').append(value);
      }
    }
    if (chosen.length() > 0) {
      lines.add("Ran with" + chosen);
    }
    addJudgements(result, lines);
    return lines;
  }

  private static void addJudgements(Result result, List<String> lines) {
    Agreement agreement = result.agreement;
    if (agreement != null) {
      lines.add(
          "Agreement with "
              + Text.count(agreement.groupCount(), "known group")
              + ": AMI "
              + Figures.score(agreement.ami())
              + ", NMI "
              + Figures.score(agreement.nmi())
              + ", adjusted Rand "
              + Figures.score(agreement.adjustedRand())
              + ", accuracy "
              + Figures.score(agreement.accuracy())
              + ".");
      if (agreement.partitionNote().isPresent()) {
        lines.add(agreement.partitionNote().get());
        lines.add(
            "Like accuracy, these take the sets as they are: separation "
                + Figures.score(agreement.separation())
                + ", matching ratio "
                + Figures.score(agreement.matchingRatio())
                + ", F1 of matches "
                + Figures.score(agreement.matchF1())
                + ".");
      }
    }
    if (result.enrichment != null) {
      List<EnrichedTerm> terms = result.enrichment.enriched();
      lines.add(
          Text.count(terms.size(), "over-represented term") + (terms.isEmpty() ? "." : ", first:"));
      for (EnrichedTerm term : terms.subList(0, Math.min(TERMS_SHOWN, terms.size()))) {
        lines.add(
            "  "
                + Text.quoted(term.term())
                + " in cluster "
                + term.cluster()
                + ", p = "
                + Figures.probability(term.log10P()));
      }
    }
  }
}
