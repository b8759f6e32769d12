package org.flowclust.files.internal.table;

/** What a column of an edge list holds. */
public enum Role {
  SOURCE,
  TARGET,
  WEIGHT,
  /** When the edge is there. Two such columns are its start and its end. */
  TIME,
  OTHER
}
