package org.flowclust.files.internal.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Sample.Row;
import org.flowclust.files.internal.table.Times;

/**
 * Finds the two ends in a table that does not name them. They are the first two columns that could
 * hold ids, unless the values speak for others: ends hold the same ids, but seldom in one row.
 */
final class EndGuess {
  /** The least share of the rows in which the ends have ids in common. */
  private static final double SHARED = 0.25;

  /** Another pair must have this many times as much in common as the first two columns. */
  private static final double LEAD = 1.5;

  /** Weights may lie in the range of the ids. Then they equal an end as often as chance has it. */
  private static final double TELLING_LOOPS = 2;

  /** A pair that lacks so many loops is the ends, however much a pair with loops has in common. */
  private static final double SURE_LOOPS = 8;

  /** Ends have at most this share of the loops that chance would give. */
  private static final double FEW_LOOPS = 0.1;

  /** Ends come early, and each further column costs a pass for each one before it. */
  private static final int MOST_COLUMNS = 6;

  /** Cytoscape's usual kinds of link: protein–protein and protein–DNA. */
  private static final Set<String> SIF_KINDS = Set.of("pp", "pd");

  int source;
  int target;

  /** A first column that was passed over as a time, or −1. */
  int time = EdgeColumns.NONE;

  private final Header header;
  private final Remarks remarks;

  /** Chooses among two or more columns. */
  EndGuess(Header header, List<Integer> candidates, Remarks remarks) {
    this.header = header;
    this.remarks = remarks;
    source = candidates.get(0);
    target = candidates.get(1);
    List<Integer> columns =
        new ArrayList<>(candidates.subList(0, Math.min(MOST_COLUMNS, candidates.size())));
    columns.removeIf(column -> column > target && Sample.hasFractions(header.body, column));
    if (columns.size() > 2) {
      weigh(columns);
    }
  }

  private void weigh(List<Integer> columns) {
    List<Row> rows = header.longBody();
    Overlap usual = new Overlap(rows, source, target);
    int third = columns.get(2);
    int[] rival = rival(rows, columns, usual);
    if (SIF_KINDS.containsAll(Sample.values(rows, target))) {
      doubt(source, third, "The middle column names the kind of link, as in Cytoscape's SIF.");
    } else if (rival[0] == target && rival[1] == third && isClock(rows, source)) {
      remarks.warn(
          "The ids stand in "
              + header.shown(target)
              + " and "
              + header.shown(third)
              + ", so "
              + header.shown(source)
              + " was read as a time and not as an end"
              + remarks.flags("--source, --target")
              + ".");
      time = source;
      source = target;
      target = third;
    } else if (rival[0] != source || rival[1] != target) {
      doubt(
          rival[0],
          rival[1],
          "The same ids stand in "
              + header.shown(rival[0])
              + " and "
              + header.shown(rival[1])
              + ".");
    } else if (usual.values == 0 && Times.areStamps(Sample.values(rows, source))) {
      time = source;
      doubt(target, third, "The values in " + header.shown(source) + " look like times.");
    } else if (usual.values == 0 && !Sample.isNumeric(rows, third) && isOneToOne(rows)) {
      doubt(
          source,
          third,
          "Each value in "
              + header.shown(source)
              + " always has the same one in "
              + header.shown(target)
              + ", so both may name one node.");
    }
  }

  /** Returns the pair that has clearly the most ids in common, or else the first two columns. */
  private int[] rival(List<Row> rows, List<Integer> columns, Overlap usual) {
    int[] best = {source, target};
    int most = 0;
    for (int second = 2; second < columns.size(); second++) {
      boolean numbers = Sample.isNumeric(header.body, columns.get(second));
      for (int first : columns.subList(0, second)) {
        Overlap other = new Overlap(rows, first, columns.get(second));
        if (other.values > most && beats(other, usual, numbers)) {
          most = other.values;
          best = new int[] {first, columns.get(second)};
        }
      }
    }
    return best;
  }

  private static boolean beats(Overlap other, Overlap usual, boolean numbers) {
    boolean apart =
        other.loopsByChance >= TELLING_LOOPS && other.loops <= FEW_LOOPS * other.loopsByChance;
    if (other.share < SHARED || numbers && !apart) {
      return false;
    }
    return other.share > LEAD * usual.share && other.values > LEAD * usual.values
        || other.loops == 0 && other.loopsByChance >= SURE_LOOPS && usual.loops > 0;
  }

  /** Returns whether a column holds dates, or numbers that never fall. */
  private static boolean isClock(List<Row> rows, int column) {
    return Times.areStamps(Sample.values(rows, column))
        || IntStream.range(1, rows.size())
            .allMatch(
                at ->
                    Numbers.strict(rows.get(at - 1).cell(column))
                        <= Numbers.strict(rows.get(at).cell(column)));
  }

  /** Returns whether rows repeat, and yet no node would have a second neighbour. */
  private boolean isOneToOne(List<Row> rows) {
    long pairs =
        rows.stream().map(row -> List.of(row.cell(source), row.cell(target))).distinct().count();
    return pairs > 2
        && pairs < rows.size()
        && Sample.values(rows, source).size() == pairs
        && Sample.values(rows, target).size() == pairs;
  }

  /** Takes the likelier ends, which the user must see or confirm. */
  private void doubt(int likelySource, int likelyTarget, String cause) {
    remarks.doubt(
        header.body.get(0).line,
        cause
            + remarks.either(
                " Say which columns are the ends, as in "
                    + flags(likelySource, likelyTarget)
                    + ", or else "
                    + flags(source, target)
                    + ".",
                " Check the source and the target."));
    source = likelySource;
    target = likelyTarget;
  }

  static String flags(int source, int target) {
    return "--source " + (source + 1) + " --target " + (target + 1);
  }
}
