package org.flowclust.files.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowclust.WeightTransform;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.graph.WeightKind;
import org.flowclust.internal.text.Text;

/** Which of a file's columns of numbers is the weight, and what to say of the others. */
public final class WeightColumns {
  private static final int LISTED = 6;
  private static final String UNWEIGHTED = "No column is named weight, so every edge weighs 1. ";

  private static final Set<String> WEIGHTS = Set.of("weight", "weights", "edgeweight");

  private static final Set<String> LIKELY =
      words(
          "w wt value score combinedscore bitscore intactmiscore miscore strength similarity"
              + " confidence count n freq frequency correlation rating");

  /** Ids and sizes of arrows or letters, of which nobody needs to be told. */
  private static final Set<String> NO_DATA =
      words(
          "key networkxkey index rootindex pubmed arrowsize fontsize minlen labeldistance"
              + " labelangle labelfontsize");

  /** Times and an alignment's details. A percent identity ignores how short a hit is. */
  private static final Set<String> NEVER =
      words(
          "time timestamp date year type start end pident fident identity percentidentity"
              + " pctidentity percidentity nident ppos alignmentlength mismatch mismatches gapopen"
              + " gapopens gaps qstart qend sstart send qlen slen");

  private final List<String> names;
  private final List<String> references;
  private final Remarks remarks;

  /** Takes the columns' names, and for each the word by which the user would choose it. */
  public WeightColumns(List<String> names, List<String> references, Remarks remarks) {
    this.names = names;
    this.references = references;
    this.remarks = remarks;
  }

  /** Returns whether a name means the weight beyond doubt. */
  public static boolean isWeight(String name) {
    return WEIGHTS.contains(ColumnNames.key(name));
  }

  /** Returns whether a name is that of a weight, or a usual one for a similarity. */
  public static boolean isLikely(String name) {
    return isWeight(name) || LIKELY.contains(ColumnNames.key(name));
  }

  /** Returns whether numbers under a name could be weights, as they are or converted. */
  public static boolean mayWeigh(String name) {
    return isData(name) && !NEVER.contains(ColumnNames.key(name));
  }

  /** Returns whether numbers under a name measure anything, as ids do not. */
  public static boolean isData(String name) {
    return !NO_DATA.contains(ColumnNames.key(name)) && !ColumnNames.isId(name);
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }

  /** Returns the first few names in quotes. */
  public static String listed(List<String> names) {
    return names.stream().limit(LISTED).map(Text::quoted).collect(Collectors.joining(", "))
        + (names.size() > LISTED ? " and others" : "");
  }

  /**
   * Returns the one column that is named like a similarity, or else the one that the transform is
   * made for, or else −1.
   */
  public int likely(WeightTransform transform) {
    List<Integer> likely = where(WeightColumns::isLikely);
    if (likely.isEmpty()) {
      likely = where(name -> WeightKind.named(name).suits(transform));
    }
    return one(likely);
  }

  /** Returns the first of some columns, or −1. Several have an equal claim, which is a doubt. */
  public int one(List<Integer> columns) {
    if (columns.size() > 1) {
      remarks.doubt(
          0,
          "Both "
              + shown(columns.get(0))
              + " and "
              + shown(columns.get(1))
              + " could hold the weight. "
              + remarks.either(
                  "Choose one, as in " + flag(columns.get(0)) + ", or give --no-weights.",
                  "The first was taken."));
    }
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  /** Tells the user that a column was taken for the weight. */
  public void noteChoice(int column) {
    remarks.note(
        "Read " + shown(column) + " as the weight" + remarks.flags("--weight, --no-weights") + ".");
  }

  /** Mentions the columns other than {@code used}, with a warning if the edges have no weights. */
  public void mentionUnused(int used, boolean weighted) {
    List<Integer> unused = where(WeightColumns::isData);
    unused.remove((Integer) used);
    if (unused.isEmpty()) {
      return;
    }
    String idle =
        "The numbers in "
            + listed(unused.stream().map(names::get).collect(Collectors.toList()))
            + " are not used";
    unused.removeIf(column -> !mayWeigh(names.get(column)));
    if (weighted) {
      remarks.note(idle + remarks.flags("--weight") + ".");
      return;
    }
    if (unused.isEmpty()) {
      remarks.warn(UNWEIGHTED + idle + ".");
      return;
    }
    // Beside an e-value, a length is that of an alignment.
    int best =
        unused.stream()
            .max(
                Comparator.comparing(column -> WeightKind.named(names.get(column)).isProbability()))
            .orElseThrow();
    WeightKind kind = WeightKind.named(names.get(best));
    remarks.warn(
        UNWEIGHTED
            + "To use the "
            + kind.plural()
            + " in "
            + shown(best)
            + ", "
            + remarks.either(
                "give "
                    + flag(best)
                    + (kind.transform() == WeightTransform.NONE
                        ? ""
                        : " --transform " + Text.word(kind.transform())),
                "choose it as the weight when you run FlowClust")
            + ".");
  }

  private List<Integer> where(Predicate<String> test) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (test.test(names.get(column))) {
        columns.add(column);
      }
    }
    return columns;
  }

  private String shown(int column) {
    return "column "
        + (names.get(column).isEmpty() ? references.get(column) : Text.quoted(names.get(column)));
  }

  private String flag(int column) {
    String word = references.get(column);
    return "--weight " + (word.matches("[\\w.-]+") ? word : Text.quoted(word));
  }
}
