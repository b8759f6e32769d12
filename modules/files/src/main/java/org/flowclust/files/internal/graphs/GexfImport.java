package org.flowclust.files.internal.graphs;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.flowclust.Settings;
import org.flowclust.files.internal.importer.Drafts;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Weights;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.files.internal.toolkit.Gephi;
import org.flowclust.files.internal.toolkit.WholeContainer;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.gephi.project.api.Workspace;

/** Reads Gephi's own form with Gephi's importer, and refuses it if any edge or weight is lost. */
public final class GexfImport {
  private static final int MOST_WARNINGS = 10;

  private final Remarks remarks;
  private final WholeContainer container = new WholeContainer();

  private GexfImport(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Reads the file into a new project. */
  public static Imported read(Source source, Settings settings, Monitor monitor)
      throws IOException {
    Gephi.prepare();
    Remarks remarks = source.remarks();
    Charset named = source.dialect().encoding;
    Charset encoding = named != null ? named : source.head().declaredEncoding();
    StringBuilder text = new StringBuilder();
    GexfEdges edges;
    try (Chars chars = new Chars(source.open(monitor.part(0, 0.2)), encoding, remarks)) {
      if (source.head().whole && source.head().text.isBlank()) {
        throw remarks.refusal("The file is empty. Export the graph again.");
      }
      edges = new GexfEdges(chars, text, remarks);
    }
    try {
      return new GexfImport(remarks).load(text.toString(), edges, settings);
    } catch (RuntimeException | StackOverflowError e) {
      throw remarks.refusal(
          "Gephi cannot read all of this file as GEXF ("
              + Remarks.cause(e)
              + "). Correct it, or export it again.");
    }
  }

  private Imported load(String text, GexfEdges first, Settings settings) {
    Optional<String> wanted = settings.weightColumn();
    Optional<String> varying =
        first.varying(
            name ->
                wanted.map(name::equalsIgnoreCase).orElseGet(() -> WeightColumns.isWeight(name)));
    Weights weights =
        Weights.choose(
            first.edges, varying.isPresent() ? settings.withUseWeights(false) : settings);
    Optional<String> exact =
        weights.column().filter(first.edges.edges.columns()::contains).map(column -> column.key);
    exact.ifPresent(container::keepExact);
    if (first.varying("weight"::equalsIgnoreCase).isEmpty()) {
      container.keepExact("weight");
    }
    ImporterGEXF importer = new ImporterGEXF();
    importer.setReader(new StringReader(text));
    Gephi.strictly(() -> importer.execute(container));
    container.getReport().append(importer.getReport());
    restore(first.edges);
    if (container.containsAutoNodes()) {
      remarks.warn(GraphData.UNLISTED);
    }
    takeNames();
    boolean positioned = container.hasPositions();
    Drafts.separateMixed(container.getEdges());
    Workspace workspace = container.load();
    showWarnings(container.getReport());
    return new Imported(workspace, positioned, null, varying.or(() -> exact).orElse("weight"));
  }

  private void restore(GraphData edges) {
    if (container.getEdgeCount() != edges.edgeCount()) {
      throw remarks.refusal(
          "Gephi's importer read "
              + Text.grouped(container.getEdgeCount())
              + " of the file's "
              + Text.count(edges.edgeCount(), "edge")
              + ". It skips those inside a node: export the graph without groups.");
    }
    ColumnDraft column = container.getEdgeColumn("weight");
    int at = 0;
    for (EdgeDraft edge : container.getEdges()) {
      edge.setWeight(edges.weight(at++));
      if (column != null && !column.isDynamic()) {
        // Gephi would put this column's value over the weight.
        edge.parseAndSetValue("weight", Double.toString(edge.getWeight()));
      }
    }
  }

  /** Gives a node without a label of its own its name. */
  private void takeNames() {
    for (ColumnDraft column : container.getNodeColumns()) {
      if (!column.isDynamic()
          && GraphData.NAMES.contains(column.getTitle().toLowerCase(Locale.ROOT))) {
        for (NodeDraft node : container.getNodes()) {
          Object name = node.getValue(column.getId());
          String label = Objects.toString(node.getLabel(), "");
          if (name != null && (label.isEmpty() || label.equals(node.getId()))) {
            node.setLabel(name.toString());
          }
        }
      }
    }
  }

  private void showWarnings(Report report) {
    Set<String> warnings = new LinkedHashSet<>();
    for (Issue issue : report.getIssuesList(Integer.MAX_VALUE)) {
      if (issue.getLevel() != Issue.Level.INFO) {
        warnings.add(issue.getMessage());
      }
    }
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(message -> remarks.warn("Gephi's importer says: " + message));
    if (warnings.size() > MOST_WARNINGS) {
      remarks.warn(
          "Gephi's importer has "
              + Text.count(warnings.size() - MOST_WARNINGS, "more warning")
              + ".");
    }
  }
}
