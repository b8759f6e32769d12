package org.flowclust.files.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowclust.Settings;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.files.internal.table.Numbers;
import org.flowclust.files.internal.table.WeightColumns;
import org.flowclust.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The weights of a graph file's edges, chosen among its attributes as in an edge list. */
public final class Weights {
  private final GraphData graph;
  private final Remarks remarks;
  private IntToDoubleFunction values;
  private String name;
  private @Nullable Attribute column;

  private Weights(GraphData graph) {
    this.graph = graph;
    remarks = graph.remarks;
    values = graph::weight;
    name = graph.weightName;
  }

  /** Chooses the weights of a run, and gives the graph those that Gephi is to show. */
  public static Weights choose(GraphData graph, Settings settings) {
    Weights weights = new Weights(graph);
    weights.choose(settings);
    return weights;
  }

  /** Returns an edge's weight for the run; NaN if it lacks one. */
  public double of(int edge) {
    return values.applyAsDouble(edge);
  }

  /** Returns what the file calls the weights, or nothing. */
  public String name() {
    return name;
  }

  /** Returns the attribute that the weights come from, if they come from one. */
  public Optional<Attribute> column() {
    return Optional.ofNullable(column);
  }

  /** Returns the line of the first edge with a negative weight, or 0. */
  public long firstNegativeLine() {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (of(edge) < 0 && graph.source(edge) != graph.target(edge)) {
        return graph.lines.getInt(edge);
      }
    }
    return 0;
  }

  private void choose(Settings settings) {
    Attribute own = own();
    String wanted = settings.weightColumn().orElse("");
    Attribute chosen = wanted.isEmpty() || !settings.useWeights() ? own : named(wanted, own);
    if (own != null) {
      takeOwn(own, settings.useWeights() && chosen == own);
    }
    if (settings.useWeights() && wanted.isEmpty()) {
      chosen = guess(own, settings);
    }
    column = chosen;
    if (chosen == null || chosen == own) {
      return;
    }
    Attribute other = chosen;
    name = other.title;
    values = edge -> other.number(other.text(edge));
    for (int edge = 0; !graph.weighted && edge < graph.edgeCount(); edge++) {
      graph.weights.set(edge, Double.isFinite(of(edge)) ? of(edge) : 1);
    }
  }

  private @Nullable Attribute own() {
    List<Attribute> used = graph.edges.columns();
    used.removeIf(Attribute::isEmpty);
    return used.stream()
        .filter(given -> WeightColumns.isWeight(given.title) || given.key.equals("weight"))
        .findFirst()
        .or(
            () ->
                used.stream()
                    .filter(given -> given.title.equalsIgnoreCase(graph.usualWeight))
                    .findFirst())
        .orElse(null);
  }

  private @Nullable Attribute named(String wanted, @Nullable Attribute own) {
    Attribute found = graph.edges.find(wanted).orElse(null);
    if (found == null ? wanted.equalsIgnoreCase("weight") : found == own) {
      return own;
    }
    if (found != null && found.isNumeric()) {
      return found;
    }
    List<Attribute> usable = numeric();
    throw remarks.refusal(
        (found != null
                ? "The edge column " + Text.quoted(wanted) + " does not hold numbers. "
                : "There is no edge column " + Text.quoted(wanted) + ". ")
            + (usable.isEmpty()
                ? "Run"
                : "Choose one of " + WeightColumns.listed(titles(usable)) + ", or run")
            + " without weights"
            + remarks.flags("--no-weights")
            + ".");
  }

  /** Every form that has a weight of its own lets an edge leave it out, and then it is 1. */
  private void takeOwn(Attribute own, boolean used) {
    int lacking = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String text = own.text(edge).strip();
      double weight = text.isEmpty() ? 1 : Numbers.strict(text.replace(',', '.'));
      boolean word = Double.isNaN(weight) && !Numbers.isMissing(text);
      if (word && used) {
        throw remarks.badWeight(graph.lines.getInt(edge), text);
      }
      lacking += text.isEmpty() ? 1 : 0;
      graph.weights.set(edge, used || Double.isFinite(weight) ? weight : 1);
    }
    if (used && lacking > 0) {
      remarks.note("Gave the weight 1 to " + Text.count(lacking, "edge") + " without one.");
    }
    graph.weighted = true;
    graph.edges.remove(own);
  }

  private @Nullable Attribute guess(@Nullable Attribute own, Settings settings) {
    List<Attribute> full = numeric();
    List<Attribute> gapped = new ArrayList<>(full);
    full.removeIf(this::hasGaps);
    gapped.removeAll(full);
    List<String> titles = titles(full);
    WeightColumns candidates = new WeightColumns(titles, titles, remarks);
    int guessed = graph.weighted ? -1 : candidates.likely(settings.transform());
    if (guessed >= 0) {
      candidates.noteChoice(guessed);
    }
    candidates.mentionUnused(guessed, graph.weighted || guessed >= 0);
    if (!gapped.isEmpty()) {
      String sentence =
          "Only some edges have a number in "
              + WeightColumns.listed(titles(gapped))
              + ", so it is not the weight.";
      if (graph.weighted || guessed >= 0) {
        remarks.note(sentence);
      } else {
        remarks.warn(sentence + " Every edge weighs 1.");
      }
    }
    return guessed >= 0 ? full.get(guessed) : own;
  }

  private boolean hasGaps(Attribute given) {
    return IntStream.range(0, graph.edgeCount())
        .anyMatch(edge -> Numbers.isMissing(given.text(edge)));
  }

  private List<Attribute> numeric() {
    List<Attribute> numeric = graph.edges.withLabel();
    numeric.removeIf(given -> !given.isNumeric() || !WeightColumns.isData(given.title));
    return numeric;
  }

  private static List<String> titles(List<Attribute> columns) {
    return columns.stream().map(given -> given.title).collect(Collectors.toList());
  }
}
