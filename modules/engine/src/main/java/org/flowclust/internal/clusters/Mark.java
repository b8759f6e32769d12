package org.flowclust.internal.clusters;

import org.jspecify.annotations.Nullable;

/** A name, or a colour, that a user gave to a cluster as it was then. */
public final class Mark {
  public final Members members;

  /** The id of the column in which the cluster was; empty if that is not known. */
  public final String column;

  /** The name, or the colour in hexadecimal. Null leaves the choice to FlowClust. */
  public final @Nullable String value;

  /** Marks that stem from one act of the user's share this number, and one cluster at most. */
  public final int origin;

  /** Whether an edit carried the value to these members, and the user did not give it to them. */
  public final boolean carried;

  /** Gathers the fields. */
  public Mark(Members members, String column, @Nullable String value, int origin, boolean carried) {
    this.members = members;
    this.column = column;
    this.value = value;
    this.origin = origin;
    this.carried = carried;
  }
}
