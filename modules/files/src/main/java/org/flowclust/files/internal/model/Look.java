package org.flowclust.files.internal.model;

/** What a file may say of a node or edge that Gephi keeps outside the ordinary columns. */
public enum Look {
  LABEL,
  X,
  Y,
  Z,
  SIZE,
  /** A name, "#rrggbb" or "r,g,b". */
  COLOR,
  /** An edge's own id. */
  ID,
  /** A node's kind in two-mode data, or an edge's, by which Gephi tells parallel ones apart. */
  KIND;

  boolean isNumber() {
    return this == X || this == Y || this == Z || this == SIZE;
  }
}
