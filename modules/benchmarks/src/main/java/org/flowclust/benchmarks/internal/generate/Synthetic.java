package org.flowclust.benchmarks.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A generated graph. Its edges are streamed and never held, and are the same on each pass. Node
 * numbers are shuffled, so that they say nothing about the groups.
 */
public final class Synthetic {
  /** Receives each edge once. */
  public interface Edges {
    /** Takes an edge between two nodes, which are numbered from 0. */
    void add(int source, int target, double weight);
  }

  /** Draws a graph's edges. */
  interface Recipe {
    void draw(Random random, Edges edges);
  }

  private final String name;
  private final long seed;
  private final Recipe recipe;
  private final int[] shuffled;
  private final int @Nullable [] groups;

  Synthetic(String name, int nodes, int @Nullable [] groupOf, long seed, Recipe recipe) {
    this.name = name;
    this.seed = seed;
    this.recipe = recipe;
    shuffled = new int[nodes];
    Arrays.setAll(shuffled, node -> node);
    IntArrays.shuffle(shuffled, new Random(~seed));
    groups = groupOf == null ? null : renamed(groupOf, shuffled);
  }

  private static int[] renamed(int[] groupOf, int[] shuffled) {
    int[] groups = new int[groupOf.length];
    for (int node = 0; node < groups.length; node++) {
      groups[shuffled[node]] = groupOf[node];
    }
    return groups;
  }

  /** Returns each node's group, for groups of one size that follow each other. */
  static int[] equalGroups(int groups, int size) {
    int[] groupOf = new int[groups * size];
    Arrays.setAll(groupOf, node -> node / size);
    return groupOf;
  }

  /** Returns the name in tables and of files. */
  public String name() {
    return name;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return shuffled.length;
  }

  /** Returns each node's planted group, if the graph has any. The array must not be changed. */
  public Optional<int[]> groups() {
    return Optional.ofNullable(groups);
  }

  /** Streams the edges. */
  public void forEachEdge(Edges edges) {
    recipe.draw(new Random(seed), (a, b, weight) -> edges.add(shuffled[a], shuffled[b], weight));
  }

  /** Writes NAME.tsv, and NAME.truth.tsv if there are groups, and returns the first. */
  public Path write(Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name + ".tsv");
    PrintWriter out = new PrintWriter(Files.newBufferedWriter(file));
    try (out) {
      forEachEdge(
          (a, b, weight) ->
              out.write(a + "\t" + b + (weight == 1 ? "\t1\n" : "\t" + weight + "\n")));
    }
    if (out.checkError()) {
      throw new IOException(file + " could not be written whole. Is the disk full?");
    }
    if (groups != null) {
      StringBuilder rows = new StringBuilder();
      for (int node = 0; node < groups.length; node++) {
        rows.append(node).append('\t').append(groups[node]).append('\n');
      }
      Files.writeString(folder.resolve(name + ".truth.tsv"), rows);
    }
    return file;
  }
}
