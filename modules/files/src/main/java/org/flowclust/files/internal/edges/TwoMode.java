package org.flowclust.files.internal.edges;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flowclust.files.internal.table.ColumnNames;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Sample;
import org.flowclust.files.internal.table.Words;

/** Tells whether an edge list's two ends are two kinds of node: by their names, or by their ids. */
final class TwoMode {
  private static final Set<String> ACTORS =
      Set.of(
          "user",
          "customer",
          "author",
          "actor",
          "person",
          "woman",
          "man",
          "pupil",
          "employee",
          "organisation",
          "organization",
          "country",
          "character",
          "student",
          "reviewer",
          "member",
          "patient",
          "director",
          "player",
          "gene",
          "drug");
  private static final Set<String> THINGS =
      Set.of(
          "movie",
          "film",
          "item",
          "product",
          "book",
          "paper",
          "article",
          "event",
          "meeting",
          "project",
          "company",
          "committee",
          "keyword",
          "hashtag",
          "topic",
          "scene",
          "course",
          "song",
          "track",
          "artist",
          "business",
          "group",
          "board",
          "club",
          "team",
          "tag",
          "disease",
          "game",
          "recipe");

  final String sourceKind;
  final String targetKind;

  /** Whether the ends are to be kept apart. */
  final boolean certain;

  /** Whether the header leaves it open, as "user" and "friend" do. */
  final boolean possible;

  private final boolean allowed;
  private final List<String> titles;
  private final BitSet sources = new BitSet();
  private final BitSet targets = new BitSet();
  private boolean apart = true;
  private long edgeCount;

  TwoMode(Header header, EdgeColumns columns, Dialect dialect) {
    allowed = !Boolean.FALSE.equals(dialect.twoMode);
    String source = kind(Words.at(header.names, columns.source));
    String target = kind(Words.at(header.names, columns.target));
    boolean named = source.length() > 2 && target.length() > 2 && !source.equals(target);
    sourceKind = named ? source : "row";
    targetKind = named ? target : "column";
    boolean open =
        dialect.twoMode == null
            && named
            && ColumnNames.ends(
                        List.of(header.names.get(columns.source), header.names.get(columns.target)))
                    .length
                == 0
            && Sample.isNumeric(header.body, columns.source)
            && Sample.isNumeric(header.body, columns.target);
    boolean known =
        ACTORS.contains(source) && THINGS.contains(target)
            || ACTORS.contains(target) && THINGS.contains(source);
    certain = Boolean.TRUE.equals(dialect.twoMode) || open && known;
    possible = open && !known;
    titles =
        certain
            ? List.of(sourceKind, targetKind)
            : named && dialect.impliedNames.isEmpty()
                ? List.of(header.names.get(columns.source), header.names.get(columns.target))
                : List.of("source", "target");
  }

  /** Returns whether a word names a kind of node, or several, as a header would. */
  static boolean isKind(String word) {
    String key = ColumnNames.key(word).replaceFirst("(id|name)$", "");
    return Stream.of(key, key.replaceFirst("s$", ""), key.replace("men", "man"))
        .anyMatch(kind -> ACTORS.contains(kind) || THINGS.contains(kind));
  }

  /** Takes an edge. A node without edges is written as a loop, which says nothing. */
  void see(int source, int target) {
    if (apart && source != target) {
      edgeCount++;
      sources.set(source);
      targets.set(target);
      apart = !sources.get(target) && !targets.get(source);
    }
  }

  /** Returns whether no id has stood on both sides. */
  boolean isApart() {
    return apart;
  }

  /** Returns whether, besides, no source has come twice. */
  boolean listsSources() {
    return apart && sources.cardinality() == edgeCount;
  }

  /** Hands on the kinds, unless the ends are apart only because those of one side never repeat. */
  void report(EdgeSink sink) {
    boolean repeats = Math.max(sources.cardinality(), targets.cardinality()) < edgeCount;
    if (certain || allowed && apart && repeats) {
      sink.kind(titles.get(0), sources);
      sink.kind(titles.get(1), targets);
    }
  }

  /** Returns "user" for userId, user_id or user1. */
  private static String kind(String name) {
    String key = ColumnNames.key(name);
    int end = key.length() - (key.endsWith("id") ? 2 : 0);
    while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
      end--;
    }
    return key.substring(0, end);
  }
}
