package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;

/** The Gene Ontology's GAF and GPAD files, and NCBI's gene2go: a gene and a term on each line. */
enum Annotations {
  GAF("GAF", 5),
  GPAD("GPAD", 4),
  GENE2GO("gene2go", 6);

  private static final Pattern TERM = Pattern.compile("[A-Za-z]+:\\d{7}");

  /** The evidence code of a line that only says that nothing is known of the gene. */
  private static final String NO_DATA = "ND";

  private static final String NO_DATA_IN_GPAD = "ECO:0000307";

  private static final int GAF_COLUMNS = 15;
  private static final int GAF_SYNONYMS = 10;

  private final String title;
  private final int fewestColumns;

  Annotations(String title, int fewestColumns) {
    this.title = title;
    this.fewestColumns = fewestColumns;
  }

  /**
   * Returns the file's form if it is one of these. Filtering by grep often takes the header off.
   */
  static Optional<Annotations> of(Head head) {
    String first = head.first("");
    List<String> content = head.content("!#");
    String[] cells = content.isEmpty() ? new String[0] : content.get(0).split("\t", -1);
    if (first.startsWith("!gpa-version") || first.startsWith("!gpad-version")) {
      return Optional.of(GPAD);
    }
    if (first.startsWith("!gaf-version")
        || cells.length >= GAF_COLUMNS && TERM.matcher(cells[4]).matches()) {
      return Optional.of(GAF);
    }
    boolean ncbi =
        cells.length == 8
            && cells[0].matches("\\d+")
            && cells[1].matches("\\d+")
            && cells[2].startsWith("GO:");
    return ncbi ? Optional.of(GENE2GO) : Optional.empty();
  }

  void read(Chars text, Matching matching, Remarks remarks) throws IOException {
    long denied = 0;
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      if (line.isBlank() || line.startsWith("!") || line.startsWith("#")) {
        continue;
      }
      String[] cells = line.split("\t", -1);
      if (cells.length < fewestColumns) {
        throw text.refusal(
            "The line has too few fields for "
                + title
                + ", so it may be cut short. Download the file again.");
      }
      boolean isDenied = isDenied(cells);
      denied += isDenied ? 1 : 0;
      add(cells, isDenied, matching);
    }

    remarks.note(
        "Read as "
            + title
            + ". A gene has only the terms that the file gives it, not the broader terms above"
            + " them."
            + (denied == 0
                ? ""
                : " Left out " + Text.count(denied, "line") + " marked NOT or ND (no data)."));
  }

  private boolean isDenied(String[] cells) {
    switch (this) {
      case GAF:
        return isNegation(cells[3]) || cells.length > 6 && cells[6].equals(NO_DATA);
      case GPAD:
        return isNegation(cells[1])
            || isNegation(cells[2])
            || cells.length > 5 && cells[5].equals(NO_DATA_IN_GPAD);
      default:
        return isNegation(cells[4]) || cells[3].equals(NO_DATA);
    }
  }

  private static boolean isNegation(String qualifier) {
    return qualifier.equals("NOT")
        || qualifier.startsWith("NOT|")
        || qualifier.startsWith("NOT ")
        || qualifier.endsWith("|NOT");
  }

  /** A line that is denied gives no term, but still shows whose names it has. */
  private void add(String[] cells, boolean denied, Matching matching) {
    String term = this == GENE2GO ? cells[5] + " (" + cells[2] + ")" : cells[this == GAF ? 4 : 3];
    // GPAD 2 has the database and the accession in one column.
    String[] id = this == GPAD && cells[0].contains(":") ? cells[0].split(":", 2) : cells;
    List<String> names = new ArrayList<>(List.of(id[1]));
    if (this != GENE2GO) {
      // MITAB writes "uniprotkb:P12345".
      names.addAll(List.of(id[0] + ":" + id[1], id[0].toLowerCase(Locale.ROOT) + ":" + id[1]));
    }
    if (this == GAF) {
      names.add(cells[2]);
    }
    // Yeast networks use names such as YAL001C, which only this column has.
    String synonyms = this == GAF && cells.length > GAF_SYNONYMS ? cells[GAF_SYNONYMS] : "";
    matching.add(denied ? null : term, names, Words.split(synonyms, "|"));
  }
}
