package org.flowclust.internal.clusters;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.text.Figures;
import org.flowclust.internal.text.Sheet;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes clusters, or their members, as a table. A figure that means nothing is left empty. */
public final class ClusterSheets {
  private static final List<String> CLUSTER_TITLES =
      List.of(
          "cluster",
          "name",
          "size",
          "ncut",
          "modularity",
          "density",
          "confidence",
          "shared",
          "leading",
          "term",
          "term_members",
          "term_q",
          "colour");
  private static final List<String> MEMBER_TITLES = List.of("id", "label", "cluster", "name");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]+");

  private final ClusterTable table;
  private final Sheet sheet;

  /** Prepares to write in one form. */
  public ClusterSheets(ClusterTable table, Sheet sheet) {
    this.table = table;
    this.sheet = sheet;
  }

  /** Writes a row for each of the given clusters, whose colours are 0xRRGGBB. */
  public void writeClusters(int[] clusters, IntUnaryOperator colours, Writer out)
      throws IOException {
    List<String> titles = new ArrayList<>(CLUSTER_TITLES);
    table.measures().forEach(series -> titles.add(series.measure().name().replaceAll("\\W", "_")));
    out.write(sheet.header(titles));
    for (int cluster : clusters) {
      Optional<EnrichedTerm> term = table.term(cluster);
      List<String> cells = new ArrayList<>();
      cells.add(key(cluster));
      cells.add(words(table.name(cluster)));
      cells.add(Integer.toString(table.membership().size(cluster)));
      cells.add(figure(table.ncut(cluster)));
      cells.add(figure(table.modularity(cluster)));
      cells.add(figure(table.density(cluster)));
      cells.add(figure(table.confidence(cluster)));
      cells.add(Integer.toString(table.shared(cluster)));
      cells.add(words(String.join(", ", table.leaders(cluster))));
      cells.add(term.map(own -> words(own.term())).orElse(""));
      cells.add(term.map(own -> Integer.toString(own.inCluster())).orElse(""));
      cells.add(term.map(own -> Figures.probability(own.log10Q())).orElse(""));
      cells.add(String.format(Locale.ROOT, "#%06x", colours.applyAsInt(cluster)));
      table.measures().forEach(series -> cells.add(cell(series.at(cluster))));
      out.write(sheet.row(cells));
    }
  }

  /** Writes a row for each member of each of the given clusters, the leading members first. */
  public void writeMembers(int[] clusters, Writer out) throws IOException {
    out.write(sheet.header(MEMBER_TITLES));
    for (int cluster : clusters) {
      String key = key(cluster);
      String name = words(table.name(cluster));
      for (int node : table.ranked(cluster)) {
        out.write(
            sheet.row(List.of(words(table.graph().id(node)), words(table.label(node)), key, name)));
      }
    }
  }

  private String key(int cluster) {
    String key = table.membership().key(cluster);
    return WHOLE_NUMBER.matcher(key).matches() ? key : words(key);
  }

  /**
   * These tables go to spreadsheets in either form, so TSV is guarded too: against formulas, and
   * against an opening quote, which would swallow the cells after it.
   */
  private String words(String text) {
    return sheet.text(
        sheet == Sheet.TSV && text.startsWith("\"") ? "'" + text : Sheet.defused(text));
  }

  private String cell(@Nullable Object value) {
    if (value instanceof Number) {
      return figure(((Number) value).doubleValue());
    }
    return value == null ? "" : words(value.toString());
  }

  private static String figure(double figure) {
    return Double.isFinite(figure) ? Text.exact(figure) : "";
  }
}
