package org.flowclust.cli.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.flowclust.FlowClustException;
import org.flowclust.files.internal.labels.LabelFile;
import org.flowclust.files.internal.labels.LabelTable;
import org.flowclust.files.internal.labels.NodeIndex;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.graph.NodeColumn;
import org.flowclust.internal.measure.Groups;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.jspecify.annotations.Nullable;

/** What --compare or --enrich names: a node column of the input, or else a file of labels. */
public final class NodeLabels {
  private final String name;
  private final Dataset dataset;
  private final int nodeCount;
  private final Remarks remarks;
  private final IntFunction<@Nullable Object> values;
  private final @Nullable LabelFile file;

  /**
   * Reads the labels.
   *
   * @param flag the flag that named them, without its dashes
   * @param column the table's column of labels, if the user chose one
   */
  public NodeLabels(
      String flag, String name, @Nullable String column, Dataset dataset, Source input) {
    this.name = name;
    this.dataset = dataset;
    nodeCount = dataset.graph().network().nodeCount();
    Optional<NodeColumn> inColumn = dataset.graph().column(name);
    if (inColumn.isPresent()) {
      remarks = new Remarks(name);
      values = inColumn.get()::value;
      file = null;
      judgeColumn(flag, column);
    } else {
      requireFile(flag);
      Source source = input.another(name);
      remarks = source.remarks();
      file = read(source, new LabelTable.Choice(column, "--" + flag + "-column"));
      values = file.byNode()::get;
    }
  }

  private void judgeColumn(String flag, @Nullable String column) {
    if (column != null) {
      throw remarks.refusal(
          "This is a node column, and --"
              + flag
              + "-column is for a table. Leave that option out.");
    }
    int filled = new Groups(nodeCount, values, Monitor.NONE).groupedNodes();
    if (filled > 0 && LabelFile.isFew(filled, nodeCount)) {
      remarks.warn(
          "Most nodes have no value in this column. " + LabelFile.restsOn(filled, nodeCount));
    }
  }

  private void requireFile(String flag) {
    if (Source.existing(name).isEmpty() && !name.equals(Source.STANDARD_INPUT)) {
      String columns =
          dataset.graph().columns().stream()
              .limit(20)
              .map(NodeColumn::title)
              .map(Text::quoted)
              .collect(Collectors.joining(", "));
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          "--"
              + flag
              + ": There is no file or node column "
              + Text.quoted(name)
              + ". Name a table of nodes and labels"
              + (columns.isEmpty() ? "." : ", or one of " + columns + "."));
    }
  }

  private LabelFile read(Source source, LabelTable.Choice choice) {
    if (!source.namedForm().isTable()) {
      throw remarks.refusal("This is a graph, not a table. Name a table of nodes and labels.");
    }
    NodeIndex nodes = NodeIndex.of(dataset.graph(), dataset::label);
    try (InputStream in = source.openRows(Monitor.NONE)) {
      source.sheets().ifPresent(sheets -> sheets.warnOfOthers(null));
      return LabelFile.read(in, source.extension(), source.dialect(), choice, nodes, remarks);
    } catch (IOException e) {
      throw remarks.unreadable(e);
    }
  }

  /** Returns each node's groups: a column's value, or from a file a list, which may be empty. */
  public IntFunction<@Nullable Object> asGroups() {
    if (new Groups(nodeCount, values, Monitor.NONE).count() == 0) {
      throw remarks.refusal("No node has a value in this column. Choose another.");
    }
    return values;
  }

  /** Returns the labels as terms, of which a node may have many. */
  public Terms asTerms() {
    if (file != null) {
      return file.terms();
    }
    Terms terms = new Terms(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      terms.add(node, values.apply(node));
    }
    return terms;
  }

  /** Returns the column or file, as the user named it. */
  public String name() {
    return name;
  }

  /** Returns how many of the table's nodes are not in the graph. */
  public int unmatched() {
    return file == null ? 0 : file.unmatched();
  }

  /** Returns what there is to say about the table. */
  public Remarks remarks() {
    return remarks;
  }
}
