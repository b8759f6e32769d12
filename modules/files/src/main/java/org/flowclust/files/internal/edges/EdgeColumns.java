package org.flowclust.files.internal.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Settings;
import org.flowclust.WeightTransform;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Role;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Times;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.graph.WeightKind;
import org.flowclust.internal.text.Text;

/** The role of each column of an edge list: as the user says, as its name says, or as guessed. */
final class EdgeColumns {
  static final int NONE = -1;

  int source = NONE;
  int target = NONE;
  int weight = NONE;

  /** No column, that of the time, or those of the start and the end. */
  List<Integer> times = List.of();

  /** The number of fields that a row may have. */
  final int width;

  /** Whether neither the user nor the header has said which columns hold the ends. */
  boolean guessed;

  /** Whether the weight is a column of numbers that nothing names. */
  boolean weightGuessed;

  private final Header header;
  private final Dialect dialect;
  private final Remarks remarks;
  private final List<String> keys;

  /** The columns in use that have no role yet. */
  private final List<Integer> free;

  EdgeColumns(Header header, Dialect dialect, Settings settings, Remarks remarks) {
    this.header = header;
    this.dialect = dialect;
    this.remarks = remarks;
    keys = ColumnNames.keys(header.names);
    width = Math.max(widthOf(header, dialect), dialect.roles.size());
    free = Sample.usedColumns(header.body, width);
    if (!dialect.roles.isEmpty()) {
      take(dialect.roles);
      return;
    }
    int chosen = settings.weightColumn().map(name -> find(name, "--weight")).orElse(NONE);
    free.remove((Integer) chosen);
    free.removeIf(this::numbersRows);
    findEnds(chosen != NONE);
    if (times.isEmpty() && !dialect.abc) {
      findTimes(settings.useWeights() && chosen == NONE);
    }
    free.removeAll(times);
    if (!settings.useWeights() || chosen != NONE) {
      weight = settings.useWeights() ? chosen : NONE;
    } else if (dialect.usualWeight != null) {
      weight = keys.indexOf(dialect.usualWeight);
    } else if (keys.isEmpty()) {
      weight = dialect.abc && width == 3 && source + target == 1 ? 2 : unnamedWeight();
    } else {
      weight = namedWeight(settings.transform());
    }
    boolean obvious = keys.isEmpty() && width == 2 || dialect.abc || dialect.usualWeight != null;
    if (!obvious && (guessed || weightGuessed || !times.isEmpty())) {
      remarks.noteForCommand(said());
    }
  }

  private void take(List<Role> roles) {
    source = roles.indexOf(Role.SOURCE);
    target = roles.indexOf(Role.TARGET);
    weight = roles.indexOf(Role.WEIGHT);
    times =
        IntStream.range(0, roles.size())
            .filter(column -> roles.get(column) == Role.TIME)
            .boxed()
            .collect(Collectors.toList());
    if (source == NONE || target == NONE) {
      throw remarks.refusal(
          "An edge has two ends. Make one column the source, and one the target.");
    }
    if (times.size() > 2) {
      throw remarks.refusal("The time is one column, or two for a start and an end. Choose fewer.");
    }
  }

  private static int widthOf(Header header, Dialect dialect) {
    if (!header.names.isEmpty()) {
      return header.fields;
    }
    int width = Math.max(dialect.abc ? 3 : 2, Sample.usualWidth(header.body));
    // A last column that is mostly empty is still a column.
    for (Sample.Row row : header.body) {
      boolean afterWeight =
          width >= 3
              && row.cells.size() > width
              && Numbers.isNumber(row.cell(2))
              && !Numbers.isNumber(row.cell(width));
      if (afterWeight || width == 2 && row.cells.size() == 3 && Numbers.isNumber(row.cell(2))) {
        width++;
      }
    }
    return width;
  }

  private int find(String wanted, String flag) {
    return ColumnNames.find(wanted, header.names, width, flag, remarks);
  }

  /** A column named id may also be the edges' first end, unless the next two are the ends. */
  private boolean numbersRows(int column) {
    if (keys.isEmpty()) {
      return column == 0
          && width > 2
          && header.body.size() > 2
          && Sample.isCounter(header.body, 0)
          && !Sample.isNumeric(header.body, 1)
          && Sample.shareValues(header.body, 1, 2);
    }
    return ColumnNames.ROW_NUMBERS.contains(Words.at(keys, column))
        || keys.get(column).equals("id")
            && column + 2 < keys.size()
            && !WeightColumns.isLikely(keys.get(column + 2))
            && Sample.values(header.body, column).size() == header.body.size()
            && Sample.shareValues(header.body, column + 1, column + 2)
            && (Sample.isCounter(header.body, column)
                || !Sample.shareValues(header.body, column, column + 1));
  }

  private void findEnds(boolean weightChosen) {
    int[] named = ColumnNames.ends(header.names);
    guessed = named.length == 0 && (dialect.source == null || dialect.target == null);
    source = dialect.source != null ? find(dialect.source, "--source") : guessed ? NONE : named[0];
    target = dialect.target != null ? find(dialect.target, "--target") : guessed ? NONE : named[1];
    free.removeAll(List.of(source, target));
    List<Integer> candidates = new ArrayList<>(free);
    candidates.removeIf(this::isMeasure);
    if (candidates.size() > 2) {
      candidates.removeAll(namedTimes());
    }
    boolean open = source == NONE && target == NONE && !dialect.abc;
    source = source != NONE ? source : candidates.isEmpty() ? 0 : candidates.get(0);
    if (target == NONE) {
      target =
          candidates.stream().filter(column -> column != source).findFirst().orElse(source + 1);
    }
    if (source == target) {
      throw remarks.refusal(
          "Both ends would come from "
              + header.shown(source)
              + remarks.either(
                  ". Give --source and --target different columns.",
                  ". Correct the columns' names."));
    }
    if (open) {
      checkEnds(candidates, weightChosen);
    }
    free.removeAll(List.of(source, target));
  }

  private void checkEnds(List<Integer> candidates, boolean weightChosen) {
    if (keys.contains("source") || keys.contains("target")) {
      remarks.doubt(
          Math.max(1, header.lastLine),
          "The header names only one end of the edges. "
              + remarks.either(
                  "Add the other, or give --source and --target.",
                  "Check the source and the target."));
    }
    if (!weightChosen) {
      List<Integer> others = new ArrayList<>(free);
      others.removeAll(List.of(source, target));
      OtherTables.doubt(header, source, target, others, remarks);
    }
    if (candidates.size() > 2) {
      EndGuess guess = new EndGuess(header, candidates, remarks);
      source = guess.source;
      target = guess.target;
      times = guess.time == NONE ? List.of() : List.of(guess.time);
    }
  }

  private boolean isMeasure(int column) {
    String key = Words.at(keys, column);
    return WeightColumns.isWeight(key)
        || (WeightColumns.isLikely(key) || key.equals("timestamp"))
            && Sample.isNumeric(header.body, column);
  }

  /** Returns the free columns that are named as times, and hold nothing but numbers or dates. */
  private List<Integer> namedTimes() {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < header.names.size(); column++) {
      boolean fits = free.contains(column) && Times.couldBe(Sample.values(header.body, column));
      names.add(fits ? header.names.get(column) : "");
    }
    return Times.named(names);
  }

  private void findTimes(boolean weightOpen) {
    if (!keys.isEmpty()) {
      times = namedTimes();
      return;
    }
    List<Integer> found = new ArrayList<>(free);
    found.removeIf(column -> !UnnamedColumns.holdsTimes(header, column, source, target));
    times = found.size() > 2 ? List.of() : found;
    if (weightOpen && !times.isEmpty() && numeric(free).equals(times)) {
      remarks.warn(
          "The numbers in "
              + header.shown(times.get(0))
              + " look like times, so they are not the weight and each line weighs 1"
              + remarks.flags("--weight")
              + ".");
    }
  }

  private int unnamedWeight() {
    List<Integer> numeric = numeric(free);
    long line = header.body.get(0).line;
    String ends =
        guessed
            ? " If columns "
                + (source + 1)
                + " and "
                + (target + 1)
                + " are not the ends, give --source and --target too."
            : "";
    if (numeric.size() > 1) {
      String suggestion = UnnamedColumns.suggestion(header.body, numeric);
      remarks.doubt(
          line,
          "There is no header, and "
              + Text.count(numeric.size(), "column")
              + " of numbers could hold the weight. "
              + remarks.either(
                  "Choose one, "
                      + (suggestion.isEmpty() ? "with --weight" : "as in " + suggestion)
                      + ", or give --no-weights."
                      + ends,
                  "Choose one, or every line weighs 1."));
    } else if (numeric.isEmpty()
        && dialect.target == null
        && UnnamedColumns.mayHideWeights(header.body, free, source, target)) {
      Sample.Row example =
          header.body.stream()
              .filter(row -> !row.cell(free.get(0)).isEmpty())
              .findFirst()
              .orElseThrow();
      remarks.doubt(
          example.line,
          "The weight "
              + Text.quoted(example.cell(free.get(0)))
              + " is not a number. "
              + remarks.either(
                  "Correct it. If the column is no weight, give "
                      + EndGuess.flags(source, target)
                      + ", and for a header --header yes.",
                  "So the column is kept as text. Check the source and the target."));
    }
    weightGuessed = numeric.size() == 1;
    return weightGuessed ? numeric.get(0) : NONE;
  }

  private int namedWeight(WeightTransform transform) {
    List<Integer> sure = new ArrayList<>(free);
    sure.removeIf(column -> !WeightColumns.isWeight(keys.get(column)));
    List<Integer> candidates = new ArrayList<>(free);
    candidates.removeIf(column -> !sure.contains(column) && !Sample.isNumeric(header.body, column));
    List<String> names = new ArrayList<>();
    List<String> references = new ArrayList<>();
    for (int column : candidates) {
      names.add(header.names.get(column));
      references.add(Integer.toString(column + 1));
    }
    WeightColumns columns = new WeightColumns(names, references, remarks);
    sure.replaceAll(candidates::indexOf);
    int used = sure.isEmpty() ? columns.likely(transform) : columns.one(sure);
    boolean only = used == NONE && guessed && free.size() == 1 && names.size() == 1;
    if (only
        && WeightColumns.mayWeigh(names.get(0))
        && WeightKind.named(names.get(0)) == WeightKind.SIMILARITY) {
      used = 0;
    }
    weightGuessed = sure.isEmpty() && used != NONE;
    columns.mentionUnused(used, used != NONE);
    return used == NONE ? NONE : candidates.get(used);
  }

  private List<Integer> numeric(List<Integer> columns) {
    List<Integer> numeric = new ArrayList<>(columns);
    numeric.removeIf(column -> !Sample.isNumeric(header.body, column));
    return numeric;
  }

  Role roleOf(int column) {
    if (column == source || column == target) {
      return column == source ? Role.SOURCE : Role.TARGET;
    }
    return column == weight ? Role.WEIGHT : times.contains(column) ? Role.TIME : Role.OTHER;
  }

  private String said() {
    List<String> parts = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Role role = roleOf(column);
      if (role != Role.OTHER) {
        boolean span = role == Role.TIME && times.size() == 2;
        parts.add(
            header.shown(column)
                + " as the "
                + (span ? column == times.get(0) ? "start" : "end" : Text.word(role)));
      }
    }
    String last = parts.remove(parts.size() - 1);
    return "Read "
        + String.join(", ", parts)
        + " and "
        + last
        + " (--source, --target, --weight, --header).";
  }
}
