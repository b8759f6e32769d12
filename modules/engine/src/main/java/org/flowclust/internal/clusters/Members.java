package org.flowclust.internal.clusters;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cluster as it once was, in a form that outlasts its graph: the ids of its nodes. */
public final class Members {
  private final List<String> ids;
  private final @Nullable Set<String> seen;

  /**
   * Gathers the nodes.
   *
   * @param ids in rising order
   * @param seen the ids of all nodes that the clustering saw, or null if it saw the whole graph.
   *     The clusters of one clustering share this set, so it is not copied
   */
  public Members(List<String> ids, @Nullable Set<String> seen) {
    this.ids = List.copyOf(ids);
    this.seen = seen;
  }

  /** Returns the members' ids. */
  public List<String> ids() {
    return ids;
  }

  /** Returns the nodes that the clustering saw, if that was only a part of the graph. */
  public Optional<Set<String>> seen() {
    return Optional.ofNullable(seen);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Members
        && ids.equals(((Members) other).ids)
        && Objects.equals(seen, ((Members) other).seen);
  }

  @Override
  public int hashCode() {
    return ids.hashCode();
  }
}
