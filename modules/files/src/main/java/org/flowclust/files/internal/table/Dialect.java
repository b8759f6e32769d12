package org.flowclust.files.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user has said about a text file. Whatever is left null is worked out from the file. */
public final class Dialect {
  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  public @Nullable Separator separator;

  /** Counts only in a file without a byte-order mark. */
  public @Nullable Charset encoding;

  public @Nullable Decimal decimal;

  /** Whether the first row names the columns. */
  public @Nullable Boolean header;

  /** Whether lines that start with # or % are comments. */
  public @Nullable Boolean comments;

  /** The name or number, from 1, of the column of sources. */
  public @Nullable String source;

  /** The name or number, from 1, of the column of targets. */
  public @Nullable String target;

  /** The role of every column, which settles them all, or none. */
  public List<Role> roles = List.of();

  /** Whether an edge runs from its source to its target only. */
  public @Nullable Boolean directed;

  /** The name of a workbook's sheet of edges. */
  public @Nullable String sheet;

  /** The name of a file with a table of the nodes. */
  public @Nullable String nodes;

  /** Whether the file is in mcl's format, where a weight that is left out is 1. */
  public boolean abc;

  /** Whether the two ends are two kinds of node, so that 1 in one is not 1 in the other. */
  public @Nullable Boolean twoMode;

  /** The name of the file that names the nodes of mcl's matrix. */
  public @Nullable String labels;

  /** The names of the columns, in a form that fixes them and has no header. */
  public List<String> impliedNames = List.of();

  /** The one column that such a form's weights come from, unless the user chooses another. */
  public @Nullable String usualWeight;

  /** Creates a dialect that leaves everything to the file. */
  public Dialect() {}

  /** Returns whether the user has said which column holds an end. */
  public boolean hasEnds() {
    return source != null || target != null || !roles.isEmpty();
  }

  /** Returns a copy that can be changed for one file. */
  public Dialect copy() {
    Dialect copy = new Dialect();
    copy.separator = separator;
    copy.encoding = encoding;
    copy.decimal = decimal;
    copy.header = header;
    copy.comments = comments;
    copy.source = source;
    copy.target = target;
    copy.roles = roles;
    copy.directed = directed;
    copy.sheet = sheet;
    copy.nodes = nodes;
    copy.abc = abc;
    copy.twoMode = twoMode;
    copy.labels = labels;
    copy.impliedNames = impliedNames;
    copy.usualWeight = usualWeight;
    return copy;
  }
}
