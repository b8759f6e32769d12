package org.flowclust.internal.clusters;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.flowclust.internal.measure.EnrichedTerm;
import org.flowclust.internal.work.Monitor;

/** Gives each cluster a name that no other has, unless the user gave two the same. */
public final class Names {
  /** A further member joins a name only while it stays this short, so that legends stay narrow. */
  private static final int SHORT = 30;

  private Names() {}

  /** Returns the names that a table's clusters would have if nobody had given them any. */
  public static List<String> automatic(ClusterTable table) {
    return List.of(of(table, cluster -> Optional.empty(), Monitor.NONE));
  }

  static String[] of(ClusterTable table, IntFunction<Optional<String>> given, Monitor monitor) {
    String[] names = new String[table.membership().count()];
    Set<String> taken = new HashSet<>();
    for (int cluster = 0; cluster < names.length; cluster++) {
      given.apply(cluster).ifPresent(taken::add);
    }
    for (int cluster = 0; cluster < names.length; cluster++) {
      monitor.checkCancelled();
      Optional<String> own = given.apply(cluster);
      names[cluster] = own.isPresent() ? own.get() : automatic(table, cluster, taken);
    }
    return names;
  }

  private static String automatic(ClusterTable table, int cluster, Set<String> taken) {
    List<String> leaders = table.leaders(cluster);
    Optional<String> term =
        table
            .namingTerm(cluster)
            .map(EnrichedTerm::term)
            .or(() -> table.term(cluster).map(rare -> rare.term() + " and others"));
    String name = tidy(term.orElseGet(() -> joined(leaders)));
    if (term.isPresent() && taken.contains(name)) {
      name = tidy(name + " (" + leaders.get(0) + ")");
    }
    while (name.isEmpty() || !taken.add(name)) {
      name = tidy(name + " #" + table.membership().key(cluster));
    }
    return name;
  }

  private static String joined(List<String> leaders) {
    String name = leaders.get(0);
    for (int at = 1; at < leaders.size(); at++) {
      String longer = name + ", " + leaders.get(at);
      if (longer.length() > SHORT) {
        break;
      }
      name = longer;
    }
    return name;
  }

  /** Returns a name on one line, with a space for each character that XML cannot hold. */
  public static String tidy(String name) {
    StringBuilder text = new StringBuilder(name.length());
    name.codePoints().forEach(point -> text.appendCodePoint(isText(point) ? point : ' '));
    return text.toString().strip();
  }

  private static boolean isText(int point) {
    return !Character.isISOControl(point)
        && Character.getType(point) != Character.SURROGATE
        && point != 0xFFFE
        && point != 0xFFFF;
  }
}
