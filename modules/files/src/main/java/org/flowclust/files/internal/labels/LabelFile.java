package org.flowclust.files.internal.labels;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.files.internal.stream.Chars;
import org.flowclust.files.internal.stream.Head;
import org.flowclust.files.internal.stream.PackedFile;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Rows;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.internal.measure.Terms;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;

/** The groups or terms that a file gives to a graph's nodes, in any of the forms that hold them. */
public final class LabelFile {
  /** A result from less than this share of the nodes says little about the graph. */
  private static final double FEW = 0.5;

  private final NodeIndex index;
  private final Remarks remarks;
  private final Matching.Way found;

  /** Whether a label is one term even if it holds commas or bars. */
  private final boolean atomic;

  private LabelFile(NodeIndex index, Matching.Way found, boolean atomic, Remarks remarks) {
    this.index = index;
    this.found = found;
    this.atomic = atomic;
    this.remarks = remarks;
  }

  /**
   * Reads a file that was chosen in Gephi, plain or packed.
   *
   * @throws FlowClustException if the file is faulty or names no node, or on a cancel
   */
  public static LabelFile read(Path file, NodeIndex nodes, Monitor monitor) {
    Remarks remarks = Remarks.inGephi(String.valueOf(file.getFileName()));
    PackedFile packed = new PackedFile(file, remarks);
    try (InputStream in = packed.open(monitor)) {
      return read(
          in, packed.extension(), new Dialect(), new LabelTable.Choice(null, ""), nodes, remarks);
    } catch (IOException e) {
      throw remarks.unreadable(e);
    }
  }

  /** Reads an unpacked stream that supports marks. The extension is in lower case. */
  public static LabelFile read(
      InputStream in,
      String extension,
      Dialect dialect,
      LabelTable.Choice choice,
      NodeIndex nodes,
      Remarks remarks)
      throws IOException {
    Matching matching = new Matching(nodes);
    boolean atomic = parse(in, extension, dialect, choice, nodes, matching, remarks);
    LabelFile file = new LabelFile(nodes, matching.best(), atomic, remarks);
    file.judge();
    return file;
  }

  /** Returns whether each label is one term. */
  private static boolean parse(
      InputStream in,
      String extension,
      Dialect dialect,
      LabelTable.Choice choice,
      NodeIndex nodes,
      Matching matching,
      Remarks remarks)
      throws IOException {
    Head head = new Head(in, dialect.encoding);
    refuseOthers(head, remarks);
    Optional<Annotations> annotations = Annotations.of(head).filter(form -> choice.isOpen());
    if (annotations.isPresent()) {
      annotations.get().read(new Chars(in, dialect.encoding, remarks), matching, remarks);
      return true;
    }
    Rows rows = new Rows(in, dialect, remarks);
    Sample sample =
        NodeRows.sample(
            rows,
            dialect,
            cell -> nodes.isNode(cell) || GroupLines.listsNodes(cell, nodes::isNode));
    Optional<GroupLines> groups =
        GroupLines.of(extension, sample, nodes::isNode).filter(form -> choice.isOpen());
    if (groups.isPresent()) {
      groups.get().read(rows, sample, nodes::isNode, matching, remarks);
      return true;
    }
    return new LabelTable(sample, nodes::isNode, remarks)
        .read(rows, choice, (node, label) -> matching.add(label, node));
  }

  private static void refuseOthers(Head head, Remarks remarks) {
    if (head.hasMagic("PK\3\4") || head.hasMagic("\u00D0\u00CF\u0011\u00E0")) {
      throw remarks.refusal("This is a workbook or an archive, not text. Save the sheet as CSV.");
    }
    if (head.first("#").startsWith("(mclheader")) {
      throw remarks.refusal(
          "This is mcl's native matrix. Write its clusters a line each with mcxdump -icl, and"
              + " name that file.");
    }
    if (head.first("").startsWith("format-version:")) {
      throw remarks.refusal(
          "This is an ontology (OBO), which names terms but no genes. Name the organism's"
              + " annotation, such as a GAF file.");
    }
  }

  private void judge() {
    if (matched() == 0) {
      throw remarks.refusal(
          "No row has both a label and a node of the graph. Give each row an id"
              + (index.nodeCount == 0 ? "" : " such as " + Text.quoted(index.ids.apply(0)))
              + ", and then its label.");
    }
    if (found.names != index.byId) {
      remarks.note("Matched the nodes by their " + found.names.title + ", not their ids.");
    }
    String lacks =
        "The table lacks "
            + Text.count(index.nodeCount - matched(), "node")
            + " of the graph, and the graph lacks "
            + Text.count(unmatched(), "node")
            + " of the table.";
    if (isFew(matched(), index.nodeCount)) {
      remarks.warn(
          lacks + " " + restsOn(matched(), index.nodeCount) + " Check that both use the same ids.");
    } else if (unmatched() > 0 || matched() < index.nodeCount) {
      remarks.note(lacks);
    }
  }

  /** Returns whether so few of a graph's nodes have labels that the user must hear of it. */
  public static boolean isFew(int matched, int nodeCount) {
    return matched < FEW * nodeCount;
  }

  /** Returns the sentence that says so. */
  public static String restsOn(int matched, int nodeCount) {
    return "The result rests on only "
        + Text.count(matched, "node")
        + " of "
        + Text.grouped(nodeCount)
        + ", and says nothing of the others.";
  }

  /** Returns each node's different labels, in the file's order. A node without any has none. */
  public List<List<String>> byNode() {
    return IntStream.range(0, index.nodeCount)
        .mapToObj(found::labelsOf)
        .collect(Collectors.toList());
  }

  /** Returns the labels as terms. A table's cell may hold several. */
  public Terms terms() {
    Terms terms = new Terms(index.nodeCount);
    for (int node = 0; node < index.nodeCount; node++) {
      for (String label : found.labelsOf(node)) {
        terms.add(node, atomic ? List.of(label) : label);
      }
    }

    return terms;
  }

  /** Returns how many of the graph's nodes have a label. */
  public int matched() {
    return found.matched();
  }

  /** Returns how many of the file's nodes are not in the graph. */
  public int unmatched() {
    return found.strangerCount;
  }

  /** Returns what there is to say about the file. */
  public Remarks remarks() {
    return remarks;
  }
}
