package org.flowclust.statistics.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flowclust.internal.Engine;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.methods.Methods;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.result.Finding;
import org.flowclust.internal.result.Measure;
import org.flowclust.internal.text.Advice;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Refusal;
import org.flowclust.internal.text.Text;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;

/** A node column that a run may write. Their ids are stored in users' projects. */
public final class ResultColumn {
  public static final ResultColumn CLUSTER = new ResultColumn("cluster", Integer.class);
  public static final ResultColumn NCUT = new ResultColumn("ncut", Double.class);
  public static final ResultColumn MODULARITY = new ResultColumn("modularity", Double.class);

  /** All of a node's clusters, where clusters overlap. */
  public static final ResultColumn CLUSTERS = new ResultColumn("clusters", int[].class);

  /** The same, after a trip through a form that has no lists. */
  static final ResultColumn CLUSTERS_AS_TEXT = new ResultColumn("clusters", String.class);

  private static final List<ResultColumn> ALWAYS = List.of(CLUSTER, NCUT, MODULARITY);

  private final String name;
  private final Class<?> type;

  private ResultColumn(String name, Class<?> type) {
    this.name = name;
    this.type = type;
  }

  /** Returns the column of a level. The coarsest is number 1. */
  public static ResultColumn level(int number) {
    return of(Finding.levelMeasure(number));
  }

  static ResultColumn of(Measure measure) {
    return new ResultColumn(measure.name(), measure.type());
  }

  /** Returns the column for all of a node's clusters, in the type that this graph has it. */
  static ResultColumn clustersIn(GraphModel model, String prefix) {
    return TextLists.fill(model, model.getNodeTable().getColumn(CLUSTERS.id(prefix)))
        ? CLUSTERS_AS_TEXT
        : CLUSTERS;
  }

  /** Returns the columns that only some runs write, and that an earlier run may have left. */
  static List<ResultColumn> optional(GraphModel model, String prefix) {
    List<ResultColumn> columns = new ArrayList<>(List.of(clustersIn(model, prefix)));
    List<Measure> measures = new ArrayList<>(Engine.nodeMeasures());
    for (Method method : Methods.all()) {
      // A method writes all its measures or none. A lone "score" or "rank" is the user's own.
      if (!method.nodeMeasures().stream().allMatch(measure -> of(measure).isIn(model, prefix))) {
        method.nodeMeasures().forEach(measures::remove);
      }
    }
    measures.forEach(measure -> columns.add(of(measure)));
    for (int number = 1; number <= Finding.MOST_LEVELS; number++) {
      columns.add(level(number));
    }
    return columns;
  }

  /** Returns the column's id, such as "mlr_mcl_cluster". */
  public String id(String prefix) {
    return prefix + "_" + name;
  }

  /** Returns the class of its values. */
  public Class<?> type() {
    return type;
  }

  /** Returns whether the graph has this column, with this type. */
  public boolean isIn(GraphModel model, String prefix) {
    Column existing = model.getNodeTable().getColumn(id(prefix));
    return existing != null && existing.getTypeClass() == type;
  }

  /** Returns the ids of the graph's columns that look like results with a prefix. */
  public static List<String> idsIn(GraphModel model, String prefix) {
    List<ResultColumn> columns = new ArrayList<>(ALWAYS);
    columns.addAll(optional(model, prefix));
    Methods.all().forEach(method -> method.nodeMeasures().forEach(own -> columns.add(of(own))));
    return columns.stream()
        .map(column -> column.id(prefix))
        .filter(model.getNodeTable()::hasColumn)
        .collect(Collectors.toList());
  }

  /** Does {@link #requireFreeIn} for the columns that every run needs. */
  public static void requireFree(GraphModel model, String prefix, Predicate<String> own) {
    ALWAYS.forEach(column -> column.requireFreeIn(model, prefix, own));
  }

  /**
   * Throws if a column of another type holds this id, or one of the user's, so that no run has to
   * delete or overwrite it.
   *
   * @param own whether FlowClust made the column with an id
   */
  void requireFreeIn(GraphModel model, String prefix, Predicate<String> own) {
    Column existing = model.getNodeTable().getColumn(id(prefix));
    if (existing == null || existing.getTypeClass() == type && own.test(existing.getId())) {
      return;
    }
    String cause =
        existing.getTypeClass() == type
            ? " is not one that FlowClust made, and the result would overwrite it"
            : " holds "
                + existing.getTypeClass().getSimpleName()
                + " values, and the result needs "
                + type.getSimpleName();
    throw new Refusal(
        Advice.of(
                "The node column "
                    + Text.quoted(existing.getId())
                    + cause
                    + ". Choose another column name")
            .then(Advice.either("", " (" + Common.COLUMN.nameFor(Audience.COMMAND) + ")"))
            .then(", or delete that column."));
  }
}
