package org.flowclust.internal.methods.structures;

import java.util.List;
import java.util.Optional;
import org.flowclust.internal.graph.InputGraph;
import org.flowclust.internal.graph.ListedCover;
import org.flowclust.internal.graph.Network;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.method.Symptom;
import org.flowclust.internal.parameter.Parameter;
import org.flowclust.internal.parameter.Range;
import org.flowclust.internal.parameter.Section;
import org.flowclust.internal.parameter.Values;
import org.flowclust.internal.parameter.WeightUse;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Workers;

/** Van Dongen's (2000) k-bonds, k-components and k-blocks: {@link Decomposition}. */
public final class StructureMethod implements Method {
  /** The connected pieces of the k-core. */
  public static final Method BONDS =
      new StructureMethod(
          Structure.BOND,
          "Finds the dense core of a graph and the layers around it.",
          "A k-bond is a connected group in which every node has at least k neighbours.");

  /** The largest subgraphs that are k-edge-connected. */
  public static final Method COMPONENTS =
      new StructureMethod(
          Structure.COMPONENT,
          "Finds groups that stay connected when a few edges are lost.",
          "A k-component is a group that stays connected when any k − 1 of its edges are removed.");

  /** The largest subgraphs that are k-connected. */
  public static final Method BLOCKS =
      new StructureMethod(
          Structure.BLOCK,
          "Finds groups that stay connected when a few members leave. They may overlap.",
          "A k-block is a group of more than k nodes that stays connected when any k − 1 of them"
              + " are removed. Two blocks can share up to k − 1 nodes.");

  static final Parameter<Integer> CONNECTIVITY =
      Parameter.of("connectivity", "Connectivity k", Range.wholeFrom(1))
          .called("connectivity")
          .in(Section.GOAL)
          .whenEmpty("Every k")
          .reported()
          .help(
              "Higher gives smaller, tighter groups. Left empty, it gives the groups of every k,"
                  + " one inside the other.")
          .usage("K", "The k. Default: the nested series of every k");

  private final Structure structure;
  private final String purpose;
  private final String definition;

  private StructureMethod(Structure structure, String purpose, String definition) {
    this.structure = structure;
    this.purpose = purpose;
    this.definition = definition;
  }

  @Override
  public String title() {
    return "k-" + Text.word(structure) + "s";
  }

  @Override
  public String purpose() {
    return purpose;
  }

  @Override
  public String idea() {
    return definition
        + " Only the edges inside the group count, and each group is as large as it can be. The"
        + " groups of a higher k lie inside those of a lower one.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CONNECTIVITY);
  }

  @Override
  public WeightUse weights() {
    return WeightUse.IGNORED;
  }

  @Override
  public boolean partitions() {
    return false;
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  @Override
  public List<Measure> nodeMeasures() {
    return List.of(NestedSeries.HIGHEST_K);
  }

  @Override
  public Finding run(InputGraph graph, Values values, Workers workers, Monitor monitor) {
    Network network = graph.network();
    Decomposition decomposition = new Decomposition(network, structure, monitor);
    if (values.isOpen(CONNECTIVITY)) {
      return new NestedSeries(network, decomposition.series(), monitor).finding(values);
    }
    List<int[]> members = Unit.membersOf(decomposition.at(values.get(CONNECTIVITY)));
    return new Finding(ListedCover.of(network, members, monitor), values, true, List.of());
  }

  @Override
  public Optional<Advice> remedy(Symptom symptom, Values used) {
    if (used.isOpen(CONNECTIVITY)) {
      // The outermost group is a whole connected part of the graph, and no fault.
      return Optional.empty();
    }
    switch (symptom) {
      case GIANT:
        return Optional.of(Advice.of("For tighter groups, raise k").by(CONNECTIVITY).then("."));
      case NOTHING:
        return Optional.of(
            Advice.of("Lower k")
                .by(CONNECTIVITY)
                .then(", or give none to see which k this graph reaches."));
      default:
        return Optional.empty();
    }
  }

  @Override
  public List<String> citations(Values used) {
    return List.of(
        title()
            + ": S. van Dongen. Graph Clustering by Flow Simulation. PhD thesis, University of"
            + " Utrecht, 2000.");
  }
}
