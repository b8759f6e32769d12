package org.flowclust.files.internal.edges;

/** The number of lines of one kind, and the first of them. */
final class Tally {
  long count;
  long line;
  String example = "";

  void add(long at, String shown) {
    if (count++ == 0) {
      line = at;
      example = shown;
    }
  }
}
