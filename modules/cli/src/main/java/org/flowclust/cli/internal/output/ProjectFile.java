package org.flowclust.cli.internal.output;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flowclust.Settings;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.internal.text.Text;
import org.flowclust.render.internal.report.Staleness;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.w3c.dom.Element;

/**
 * Puts a run into the project that it was read from. The Toolkit would save the project without its
 * filters, reports, colours and other plugins' data, so only what the run changed is taken from it.
 */
final class ProjectFile {
  private static final String STATISTICS = "org.flowclust.statistics.";

  /** The statistic behind the row that runs any method, and that row. */
  private static final String ANY_METHOD = "ChosenMethod";

  private static final String ANY_METHOD_ROW = "MoreMethods";

  private static final Pattern PICTURE = Pattern.compile("<IMG SRC=\"file:([^\"]*)\"");

  private final Result result;
  private final ZipFile original;
  private final ZipFile fresh;
  private final String workspace;
  private final Map<String, byte[]> changed = new LinkedHashMap<>();

  /** Prepares to join the project as it came in with the one that the Toolkit has saved. */
  ProjectFile(Result result, ZipFile original, ZipFile fresh, int workspaceId) {
    this.result = result;
    this.original = original;
    this.fresh = fresh;
    workspace = "Workspace_" + workspaceId + "_";
  }

  void write(OutputStream out) throws IOException {
    // Gephi finds the clusters' colours only in a project that has FlowClust's own entry.
    Set<String> taken =
        new HashSet<>(List.of(workspace + "graphstore_bytes", workspace + "flowclust_xml"));
    if (!joinColours()) {
      taken.add(workspace + "appearancemodel_xml");
    }
    renewReports();
    ZipOutputStream zip = new ZipOutputStream(out);
    for (ZipFile source : List.of(original, fresh)) {
      for (ZipEntry entry : Collections.list(source.entries())) {
        if (taken.contains(entry.getName()) == (source == fresh)) {
          zip.putNextEntry(new ZipEntry(entry.getName()));
          byte[] edited = changed.get(entry.getName());
          (edited != null ? new ByteArrayInputStream(edited) : source.getInputStream(entry))
              .transferTo(zip);
        }
      }
    }
    zip.finish();
  }

  /**
   * Adds the run's partitions to the user's, and returns whether the project had a place for them.
   */
  private boolean joinColours() throws IOException {
    String name = workspace + "appearancemodel_xml";
    XmlEntry users = XmlEntry.of(original, name);
    Optional<Element> kept = users.find("partitions", "for", "node");
    Optional<Element> ours = XmlEntry.of(fresh, name).find("partitions", "for", "node");
    if (kept.isEmpty() || ours.isEmpty()) {
      return kept.isPresent();
    }
    for (Element partition : XmlEntry.inside(ours.get(), "partition")) {
      for (Element earlier : XmlEntry.inside(kept.get(), "partition")) {
        if (earlier.getAttribute("column").equals(partition.getAttribute("column"))
            && earlier.getAttribute("class").equals(partition.getAttribute("class"))) {
          kept.get().removeChild(earlier);
        }
      }
      kept.get().appendChild(kept.get().getOwnerDocument().importNode(partition, true));
    }
    changed.put(name, users.bytes());
    return true;
  }

  /**
   * This method's report is replaced, as in Gephi. Another on the same columns says that it is old.
   */
  private void renewReports() throws IOException {
    XmlEntry reports = XmlEntry.of(original, workspace + "statisticsmodel_xml");
    XmlEntry rows = XmlEntry.of(original, workspace + "statisticsmodelui_xml");
    Settings settings = result.outcome.requested();
    String algorithm = Text.word(settings.algorithm());
    for (Element report : reports.all("report")) {
      if (!report.getAttribute("class").startsWith(STATISTICS)) {
        continue;
      }
      String statistic = report.getAttribute("class").substring(STATISTICS.length());
      String words =
          report.getAttribute("value").replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
      String row =
          "org.flowclust.plugin."
              + (statistic.equals(ANY_METHOD) ? ANY_METHOD_ROW : statistic)
              + "UI";
      Optional<Element> shown = rows.find("result", "class", row);
      if (ColumnNames.key(statistic).equals(ColumnNames.key(algorithm))
          || statistic.equals(ANY_METHOD) && has(words, "--algorithm " + algorithm)) {
        report.setAttribute("value", embedded(result.reportForGephi()));
        shown.ifPresent(
            value ->
                value.setAttribute(
                    "value", Text.count(result.outcome.clusters().count(), "cluster")));
      } else if (describes(statistic, words, settings.columnPrefix())) {
        report.setAttribute("value", Staleness.REPLACED.stampOn(report.getAttribute("value")));
        shown.ifPresent(value -> value.getParentNode().removeChild(value));
      } else {
        continue;
      }
      changed.put(workspace + "statisticsmodel_xml", reports.bytes());
      if (shown.isPresent()) {
        changed.put(workspace + "statisticsmodelui_xml", rows.bytes());
      }
    }
  }

  /** A report names its columns only if they are not those that are named after its method. */
  private static boolean describes(String statistic, String words, String prefix) {
    return has(words, ResultColumn.CLUSTER.id(prefix))
        || has(words, "--column " + prefix)
        || ColumnNames.key(statistic).equals(ColumnNames.key(prefix))
            && !words.contains("--column ");
  }

  private static boolean has(String words, String phrase) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(phrase) + "(?![\\w-])")
        .matcher(words)
        .find();
  }

  /** Puts a report's pictures inside it, as Gephi does when it saves one. */
  private static String embedded(String report) throws IOException {
    StringBuilder text = new StringBuilder();
    Matcher picture = PICTURE.matcher(report);
    while (picture.find()) {
      String png =
          Base64.getEncoder().encodeToString(Files.readAllBytes(Path.of(picture.group(1))));
      picture.appendReplacement(text, "<IMG SRC=\"data:image/png;base64," + png + "\"");
    }
    return picture.appendTail(text).toString();
  }
}
