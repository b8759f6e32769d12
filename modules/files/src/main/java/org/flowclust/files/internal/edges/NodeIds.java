package org.flowclust.files.internal.edges;

import java.util.Arrays;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** Gives each id in a file its handle. In two-mode data, each end has ids of its own. */
final class NodeIds {
  static final int SOURCE = 0;
  static final int TARGET = 1;

  private static final int SPREADSHEET_DIGITS = 15;

  private final Rows rows;
  private final Separator separator;
  private final EdgeSink sink;
  private final Remarks remarks;
  private final IdTable[] tables = new IdTable[2];
  private final String[] prefixes = {"", ""};
  private final LookAlikes lookAlikes = new LookAlikes();
  private final Tally rounded = new Tally();
  private boolean hasLongIds;
  private int count;

  NodeIds(Rows rows, Separator separator, EdgeSink sink, Remarks remarks) {
    this.rows = rows;
    this.separator = separator;
    this.sink = sink;
    this.remarks = remarks;
    Arrays.fill(tables, new IdTable());
  }

  /** Keeps the two ends' ids apart, by putting the name of its kind before each. */
  void separate(String sourceKind, String targetKind) {
    tables[TARGET] = new IdTable();
    prefixes[SOURCE] = sourceKind + " ";
    prefixes[TARGET] = targetKind + " ";
    remarks.note(
        "Read as two-mode data, with nodes such as "
            + Text.quoted(sourceKind + " 1")
            + " and "
            + Text.quoted(targetKind + " 1")
            + remarks.flags("--two-mode")
            + ".");
  }

  int count() {
    return count;
  }

  /** Loads the ids of the coming rows into the cache, if the table is too large for it. */
  void prefetch(int source, int target, int[] bounds) {
    if (tables[SOURCE].isLarge()) {
      tables[SOURCE].prefetch(rows.bytes, bounds, rows.peek(source, target, bounds));
    }
  }

  /** Returns the handle of the id in a field of the current row. */
  int inField(int end, int field) {
    int from = rows.start(field);
    int to = rows.end(field);
    int handle = from == to ? IdTable.ABSENT : tables[end].get(rows.bytes, from, to);
    return handle != IdTable.ABSENT ? handle : firstInField(end, field);
  }

  /** Other bytes may spell the same id, with padding or in the other encoding. */
  private int firstInField(int end, int field) {
    int handle = of(end, rows.text(field));
    if (tables[end].get(rows.bytes, rows.start(field), rows.end(field)) == IdTable.ABSENT) {
      tables[end].put(rows.bytes, rows.start(field), rows.end(field), handle);
    }
    return handle;
  }

  int of(int end, String id) {
    if (id.isEmpty()) {
      throw remarks.refusal(
          rows.line(),
          "An id is missing. "
              + EdgeListReader.ONE_EDGE
              + ", with a "
              + Text.word(separator)
              + " between them"
              + remarks.flags("--separator")
              + ". For a node without edges, write its id twice.");
    }
    int handle = tables[end].get(id);
    if (handle == IdTable.ABSENT) {
      handle = count++;
      tables[end].put(id, handle);
      if (tables[end] == tables[SOURCE]) {
        lookAlikes.add(id);
      }
      watchRounding(id);
      sink.node(prefixes[end].concat(id));
    }
    return handle;
  }

  /** A spreadsheet keeps 15 digits of a number, and may write one of 12 as 1.31142E+11. */
  private void watchRounding(String id) {
    boolean digits = id.length() > SPREADSHEET_DIGITS + 1 && Words.isWhole(id);
    if (digits && id.substring(SPREADSHEET_DIGITS).matches("0+")
        || id.contains("E+") && id.matches("\\d([.,]\\d+)?E\\+[1-9]\\d")) {
      rounded.add(rows.line(), Text.quoted(id));
    } else {
      hasLongIds |= digits;
    }
  }

  /** Warns of ids that are probably one name typed in two ways, or several names made one. */
  void report() {
    if (rounded.count > 0 && (!hasLongIds || rounded.example.contains("E"))) {
      remarks.warn(
          "A spreadsheet seems to have rounded "
              + Text.count(rounded.count, "id")
              + ", such as "
              + rounded.example
              + " on line "
              + rounded.line
              + ", so different nodes may have become one. Export the data again, with the ids as"
              + " text.");
    }
    lookAlikes.report(tables[SOURCE], remarks);
  }
}
