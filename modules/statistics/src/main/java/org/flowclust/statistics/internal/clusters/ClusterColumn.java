package org.flowclust.statistics.internal.clusters;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowclust.FlowClustException;
import org.flowclust.internal.text.Text;
import org.flowclust.statistics.internal.workspace.Columns;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.flowclust.statistics.internal.workspace.TextLists;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** A node column that holds clusters, and the columns that a run wrote beside it. */
public final class ClusterColumn {
  static final String CLUSTER = "_cluster";
  static final String LEVEL = "_level";
  static final String NAME = "_name";
  static final String NCUT = "_ncut";
  static final String MODULARITY = "_modularity";
  static final String CONFIDENCE = "_confidence";

  /** The column of Gephi's own Modularity. */
  static final String MODULARITY_CLASS = "modularity_class";

  private static final Pattern OWN_END = Pattern.compile("(" + CLUSTER + "|" + LEVEL + "[0-9]+)$");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  private static final Set<Class<?>> WHOLE =
      Set.of(Integer.class, Long.class, Short.class, Byte.class, BigInteger.class);

  private final GraphModel model;
  private final Column column;
  private final @Nullable Column list;

  private ClusterColumn(GraphModel model, Column column) {
    this.model = model;
    this.column = column;
    list =
        beside("_clusters")
            .filter(found -> found.isArray() || TextLists.fill(model, found))
            .orElse(null);
  }

  /** Returns the column of this id or title, or throws and says why it will not do. */
  public static ClusterColumn named(GraphModel model, String name) {
    Column column =
        Columns.find(model.getNodeTable(), name)
            .orElseThrow(
                () ->
                    refusal(
                        "There is no node column "
                            + Text.quoted(name)
                            + ". Run a clustering first, or choose another column."));
    if (!holdsOneValue(column)) {
      throw refusal(
          "The column "
              + Text.quoted(column.getTitle())
              + " cannot hold clusters. Choose one with a fixed number or word for each group of"
              + " nodes.");
    }
    return new ClusterColumn(model, column);
  }

  /** Returns the columns that may hold clusters. Columns of fractions, and of names, do not. */
  public static List<Column> candidates(GraphModel model) {
    ProjectState state = ProjectState.of(model);
    Node[] nodes = model.getGraph().getNodes().toArray();
    List<Column> found = new ArrayList<>();
    for (Column column : model.getNodeTable().toArray()) {
      if (holdsOneValue(column)
          && !state.holdsNames(column.getId())
          && (!column.isNumber() || isWhole(column, nodes))) {
        found.add(column);
      }
    }
    return found;
  }

  /** Returns the column that was last shown or written, or else one that is plainly of clusters. */
  public static Optional<String> preferred(GraphModel model) {
    Optional<String> last = ProjectState.of(model).column().filter(model.getNodeTable()::hasColumn);
    if (last.isPresent()) {
      return last;
    }
    for (Column column : model.getNodeTable().toArray()) {
      if (column.getId().endsWith(CLUSTER) && holdsOneValue(column)) {
        return Optional.of(column.getId());
      }
    }
    return Optional.of(MODULARITY_CLASS).filter(model.getNodeTable()::hasColumn);
  }

  /** Returns whether there is a column with this id that can hold clusters. */
  static boolean isUsable(GraphModel model, String id) {
    Column column = model.getNodeTable().getColumn(id);
    return column != null && holdsOneValue(column);
  }

  /** Returns whether an id ends as that of a run's clusters, or of a level. */
  static boolean isRunOrLevel(String id) {
    return OWN_END.matcher(id).find();
  }

  /** Returns the ids of the columns with a run's clusters and with its levels. */
  static List<String> ofRun(GraphModel model, String prefix) {
    return ResultColumn.idsIn(model, prefix).stream()
        .filter(id -> isRunOrLevel(id) && isUsable(model, id))
        .collect(Collectors.toList());
  }

  private static boolean holdsOneValue(Column column) {
    return !column.isProperty() && !column.isArray() && !column.isDynamic();
  }

  /** Some importers read every number as a fraction. */
  private static boolean isWhole(Column column, Node[] nodes) {
    if (WHOLE.contains(column.getTypeClass())) {
      return true;
    }
    boolean counts = false;
    for (Node node : nodes) {
      Object value = node.getAttribute(column);
      double number = value instanceof Number ? ((Number) value).doubleValue() : 0;
      if (number != Math.rint(number) && !Double.isNaN(number)) {
        return false;
      }
      counts |= number > 1;
    }
    return counts;
  }

  /** Returns an id that no node column has: the wanted one, if need be with a number after it. */
  static String freeId(GraphModel model, String wanted) {
    String id = wanted;
    for (int number = 2; model.getNodeTable().hasColumn(id); number++) {
      id = wanted + number;
    }
    return id;
  }

  static FlowClustException refusal(String message) {
    return new FlowClustException(FlowClustException.Reason.BAD_INPUT, message);
  }

  /** Returns the column's id. */
  public String id() {
    return column.getId();
  }

  /** Returns the column's title. */
  public String title() {
    return column.getTitle();
  }

  /** Returns whether the values are words, which name their clusters themselves. */
  public boolean holdsWords() {
    return !column.isNumber();
  }

  Column column() {
    return column;
  }

  /** Returns the list column of all of each node's clusters, if clusters may overlap. */
  Optional<Column> list() {
    return Optional.ofNullable(list);
  }

  /** Returns the start that this column shares with its levels: "mcl" for "mcl_level2". */
  String stem() {
    return OWN_END.matcher(id()).replaceFirst("");
  }

  /** Returns the id of the column whose level this is, or its own. */
  String baseId() {
    if (id().endsWith(CLUSTER) || id().equals(stem())) {
      return id();
    }
    for (String base : List.of(stem() + CLUSTER, stem())) {
      if (model.getNodeTable().hasColumn(base)) {
        return base;
      }
    }
    return id();
  }

  /** Returns a column that a run wrote with this one, such as "_ncut". */
  Optional<Column> beside(String end) {
    return id().endsWith(CLUSTER)
        ? Optional.ofNullable(model.getNodeTable().getColumn(stem() + end))
        : Optional.empty();
  }

  /** Returns a column of fractions that a run wrote with this one. */
  Optional<Column> measures(String end) {
    return beside(end).filter(found -> found.getTypeClass() == Double.class);
  }

  /** Returns the same, if FlowClust made it and so may change it. */
  Optional<Column> ownMeasures(String end) {
    return measures(end).filter(found -> OwnColumns.under(model, stem()).test(found.getId()));
  }

  /** Returns the columns that an edit of this one changes too, the names' aside. */
  List<Column> followers() {
    return Stream.of(list(), ownMeasures(NCUT), ownMeasures(MODULARITY), ownMeasures(CONFIDENCE))
        .flatMap(Optional::stream)
        .collect(Collectors.toList());
  }

  /** Returns the keys of a node's clusters, the best first. */
  List<String> keysOf(Node node) {
    String best = keyOf(node.getAttribute(column));
    if (best.isEmpty()) {
      return List.of();
    }
    Object all = list == null ? null : TextLists.read(node.getAttribute(list));
    if (all == null || !all.getClass().isArray() || Array.getLength(all) < 2) {
      return List.of(best);
    }
    List<String> keys = new ArrayList<>();
    for (int at = 0; at < Array.getLength(all); at++) {
      keys.add(keyOf(Array.get(all, at)));
    }
    // A list without the node's own cluster is older than a change in the Data Laboratory.
    if (!keys.remove(best)) {
      return List.of(best);
    }
    keys.add(0, best);
    return keys;
  }

  /** Returns a value as the key of its cluster, or an empty text for no cluster. */
  public static String keyOf(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
          : "";
    }
    return value == null ? "" : value.toString().strip();
  }

  /** Returns whether a key is a number, even if its column is of text. */
  static boolean isNumber(String key) {
    return NUMBER.matcher(key).matches();
  }

  /** Returns the value that stands for a key. */
  Object valueOf(String key) {
    return parse(key, column.getTypeClass());
  }

  /** Returns the list column's value for some keys. */
  Object listOf(List<String> keys, Column into) {
    if (!into.isArray()) {
      return "[" + String.join(", ", keys) + "]";
    }
    Class<?> type = into.getTypeClass().getComponentType();
    Object values = Array.newInstance(type, keys.size());
    for (int at = 0; at < keys.size(); at++) {
      Array.set(values, at, parse(keys.get(at), type));
    }
    return values;
  }

  private Object parse(String key, Class<?> type) {
    if (type == String.class) {
      return key;
    }
    try {
      Object value = AttributeUtils.parse(key, type);
      if (keyOf(value).equals(key)) {
        return value;
      }
    } catch (IllegalArgumentException e) {
      throw tooNarrow(e);
    }
    throw tooNarrow(null);
  }

  private FlowClustException tooNarrow(@Nullable Throwable cause) {
    return new FlowClustException(
        FlowClustException.Reason.BAD_INPUT,
        "The column "
            + Text.quoted(title())
            + " cannot hold a further value. In the Data Laboratory, duplicate it as a String"
            + " column, and choose that.",
        cause);
  }
}
