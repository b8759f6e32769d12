package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads a table that gives nodes a label or a term, a pair a row, in any form of an edge list. */
public final class LabelTable {
  /** The likeliest first: in Gephi's tables and our own, "label" is only the node's name. */
  private static final List<String> LABEL_NAMES =
      List.of(
          "cluster",
          "community",
          "group",
          "class",
          "modularityclass",
          "partition",
          "module",
          "complex",
          "category",
          "truth",
          "term",
          "terms",
          "goterm",
          "annotation",
          "pathway",
          "geneontologygo",
          "geneontologyids",
          "goids",
          "go",
          "orthogroup",
          "path");

  /** BioMart's and other exports' columns of one term a row, whose names hold commas. */
  private static final List<String> SINGLE_TERMS =
      List.of(
          "gotermname",
          "name1006",
          "gotermaccession",
          "goid",
          "goslimgoadescription",
          "goslimgoaaccessions",
          "interprodescription",
          "interproid",
          "reactomeid",
          "pfamid",
          "phenotypedescription");

  private final Sample sample;
  private final Predicate<String> isNode;
  private final Remarks remarks;

  LabelTable(Sample sample, Predicate<String> isNode, Remarks remarks) {
    this.sample = sample;
    this.isNode = isNode;
    this.remarks = remarks;
  }

  /** Which column the user wants, and the flag that says so. */
  public static final class Choice {
    private final @Nullable String column;
    private final String flag;

    /** Records a column's name or number, or null to leave the choice to the table. */
    public Choice(@Nullable String column, String flag) {
      this.column = column;
      this.flag = flag;
    }

    boolean isOpen() {
      return column == null;
    }

    private boolean isAmong(List<String> cells) {
      return column != null
          && !Numbers.isNumber(column)
          && cells.size() > 1
          && ColumnNames.keys(cells).contains(ColumnNames.key(column));
    }
  }

  /** Reads a node and its label from each row of a table without a header. */
  public static void readPairs(InputStream in, BiConsumer<String, String> sink, Remarks remarks)
      throws IOException {
    Dialect dialect = new Dialect();
    Rows rows = new Rows(in, dialect, remarks);
    new LabelTable(NodeRows.sample(rows, dialect, id -> true), id -> true, remarks)
        .read(rows, new Choice(null, ""), sink);
  }

  /** Hands on each row's node and label, and returns whether a label is always one term. */
  boolean read(Rows rows, Choice choice, BiConsumer<String, String> sink) throws IOException {
    if (sample.split() == 0) {
      throw sample.fault != null
          ? sample.fault
          : remarks.refusal(
              "The table is empty or has one column. Each line needs a node and its label.");
    }
    NodeRows table =
        new NodeRows(sample, isNode, cells -> isHeader(cells) || choice.isAmong(cells));
    int label =
        choice.column != null
            ? ColumnNames.find(choice.column, table.names, table.width, choice.flag, remarks)
            : labelColumn(table, choice.flag);
    String key = ColumnNames.key(Words.at(table.names, label));
    rows.restart(sample.separator);
    while (table.next(
        rows,
        remarks,
        ", and give each term a line of its own. If each line lists a group's members, end the"
            + " file's name in .mcl.")) {
      String text = Sheet.restored(rows.text(label));
      if (!text.isEmpty()) {
        // Infomap's path 2:1:7 leads from the top module to the node.
        sink.accept(
            rows.text(table.node).strip(),
            key.equals("path") ? text.replaceFirst("^(\\d+)(:\\d+)+$", "$1") : text);
      }
    }
    return SINGLE_TERMS.contains(key);
  }

  /** Returns whether cells, of which none is a node, name the columns of such a table. */
  static boolean isHeader(List<String> cells) {
    return cells.size() > 1
        && (NodeRows.namesNodes(cells) || labelName(ColumnNames.keys(cells)) >= 0);
  }

  /** A column such as "cluster number" counts as "cluster". */
  private static int labelName(List<String> keys) {
    List<String> stems = new ArrayList<>(keys);
    stems.replaceAll(key -> key.replaceFirst("(id|number|no)$", ""));
    return IntStream.of(
            ColumnNames.firstOf(SINGLE_TERMS, keys),
            ColumnNames.firstOf(LABEL_NAMES, keys),
            ColumnNames.firstOf(LABEL_NAMES, stems))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /**
   * A column that is named for labels counts even if its first rows are empty, as BioMart's are.
   */
  private int labelColumn(NodeRows table, String flag) {
    List<Integer> others = Sample.usedColumns(table.body, table.width);
    others.remove((Integer) table.node);
    List<String> keys = ColumnNames.keys(table.names);
    List<String> filled = new ArrayList<>(keys);
    for (int column = 0; column < keys.size(); column++) {
      keys.set(column, column == table.node ? "" : keys.get(column));
      filled.set(column, others.contains(column) ? keys.get(column) : "");
    }
    int named = labelName(filled) >= 0 ? labelName(filled) : labelName(keys);
    // A last column of fractions is a score or a flow.
    int last =
        others.stream()
            .reduce((before, column) -> Sample.hasFractions(table.body, column) ? before : column)
            .orElse(table.node + 1);
    int label = named >= 0 ? named : last;
    if (others.size() > 1 || !others.contains(label) && named >= 0) {
      remarks.note(
          "Took the labels from "
              + ColumnNames.shown(table.names, label)
              + remarks.flags(flag)
              + ".");
    }
    return label;
  }
}
