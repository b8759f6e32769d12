package org.flowclust.files.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.SheetReader;
import org.flowclust.files.internal.table.Words;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A workbook's sheets, and which of them hold the edges and the nodes. */
public final class Sheets {
  /** What NodeXL, Kumu and people call these sheets. */
  private static final String EDGES = "(?i)(edge|link|connection|tie|relation).*";

  private static final String NODES = "(?i)(node|vert|element|actor|attribute).*";

  private final Map<String, String> texts;
  private final Remarks remarks;
  private final String edges;

  Sheets(SheetReader reader, InputStream file, Dialect dialect, Remarks remarks) {
    this.remarks = remarks;
    try (file) {
      // Numbers are written with the mark that they will be read with.
      texts = reader.read(file, dialect.decimal == Dialect.Decimal.COMMA ? ',' : '.');
    } catch (FlowClustException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw remarks.refusal(
          "The file cannot be read as an Excel workbook ("
              + Remarks.cause(e)
              + "). Save it again without a password, or as CSV.",
          e);
    }
    String wanted = dialect.sheet;
    edges =
        wanted != null
            ? first(texts.keySet(), wanted::equalsIgnoreCase).orElseThrow(() -> missing(wanted))
            : first(names(), name -> name.matches(EDGES))
                .or(() -> first(names(), this::namesEnds))
                .or(() -> first(names(), name -> !name.matches(NODES)))
                .orElse(Words.at(names(), 0));
  }

  private static Optional<String> first(Collection<String> names, Predicate<String> test) {
    return names.stream().filter(test).findFirst();
  }

  private FlowClustException missing(String name) {
    return remarks.refusal(
        "There is no sheet "
            + Text.quoted(name)
            + ". Give --sheet one of "
            + listed(names())
            + ".");
  }

  private static String listed(List<String> names) {
    return names.stream().map(Text::quoted).collect(Collectors.joining(", "));
  }

  private boolean namesEnds(String name) {
    return text(name)
        .lines()
        .limit(Sample.LAST_HEADER_ROW)
        .anyMatch(line -> ColumnNames.ends(Words.split(line, "\t")).length > 0);
  }

  /** Returns the names of the sheets that are not empty. */
  public List<String> names() {
    return texts.keySet().stream()
        .filter(name -> !text(name).isBlank())
        .collect(Collectors.toList());
  }

  /** Returns the sheet that the user named, or else the likeliest one for the edges. */
  public String edges() {
    return edges;
  }

  /** Returns the sheet that is named for nodes, if there is one. */
  Optional<String> nodes() {
    return first(names(), name -> name.matches(NODES));
  }

  private String text(String name) {
    return texts.getOrDefault(name, "");
  }

  InputStream open(String name) {
    return new ByteArrayInputStream(text(name).getBytes(StandardCharsets.UTF_8));
  }

  /** Warns of the sheets beside those of the edges and of the nodes. */
  public void warnOfOthers(@Nullable String nodes) {
    List<String> others = names();
    others.removeAll(Arrays.asList(edges, nodes));
    if (!others.isEmpty()) {
      remarks.warn(
          "Read the sheet "
              + Text.quoted(edges)
              + ", and not "
              + listed(others)
              + remarks.flags("--sheet")
              + ".");
    }
  }
}
