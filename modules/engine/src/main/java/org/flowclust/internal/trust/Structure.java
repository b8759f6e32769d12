package org.flowclust.internal.trust;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The verdict on structure, in words and with the figures behind it. */
public final class Structure {
  private final Verdict verdict;
  private final Advice sentence;
  private final @Nullable Evidence evidence;
  private final boolean standIn;

  Structure(Verdict verdict, Advice sentence, @Nullable Evidence evidence, boolean standIn) {
    this.verdict = verdict;
    this.sentence = sentence;
    this.evidence = evidence;
    this.standIn = standIn;
  }

  /** Returns no verdict, for a reason that can follow "because". */
  public static Structure untested(String reason) {
    return untested(Advice.of(reason));
  }

  /** The same, for a reason that names a setting. */
  public static Structure untested(Advice reason) {
    return new Structure(
        Verdict.UNTESTED,
        Advice.of("The clusters were not tested against chance, because ").then(reason).then("."),
        null,
        false);
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns whether hidden edges were predicted, whether or not by the judged clusters. */
  public boolean isInGraph() {
    return evidence != null && HiddenEdges.passes(evidence);
  }

  /** Returns it in one plain sentence. */
  public Advice sentence() {
    return sentence;
  }

  /** Returns what the test did and saw, if there was one. */
  public Optional<String> account() {
    if (evidence == null || evidence.edges() == 0) {
      return Optional.empty();
    }
    Evidence.Tally tally = evidence.stronger();
    return Optional.of(
        "Any graph can be cut into clusters of a fair modularity, even a random one. So "
            + Text.count(evidence.edges(), "edge")
            + (evidence.edges() == 1 ? " was" : " were")
            + " hidden, a few at a time, and the rest clustered"
            + (standIn ? " by Leiden, which stands in for the method" : "")
            + ". Of the hidden edges"
            + (tally == evidence.byWeight ? "' weight, " : ", ")
            + Figures.share(tally.insideShare())
            + " fell inside a cluster, where chance gives "
            + Figures.share(tally.chanceShare())
            + " (z = "
            + Text.exact(Math.round(10 * tally.z()) / 10.0)
            + "; the test asks for "
            + Text.exact(HiddenEdges.CLEAR)
            + ").");
  }

  /** Returns the JSON's entries. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("verdict", Text.word(verdict));
    facts.put("sentence", sentence.toString());
    if (evidence != null) {
      Evidence.Tally tally = evidence.stronger();
      facts.put("standIn", standIn);
      facts.put("hiddenEdges", evidence.edges());
      facts.put("byWeight", tally == evidence.byWeight);
      facts.put("inside", tally.insideShare());
      facts.put("chance", tally.chanceShare());
      facts.put("z", tally.z());
    }
    return facts;
  }
}
