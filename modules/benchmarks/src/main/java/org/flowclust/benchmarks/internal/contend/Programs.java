package org.flowclust.benchmarks.internal.contend;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowclust.internal.graph.Clustering;
import org.flowclust.internal.graph.Network;

/** The contenders that are programs of their own: gpmetis and mcl. */
public final class Programs {
  private static final Pattern METIS_SECONDS = Pattern.compile("Partitioning:\\s+([\\d.]+) sec");
  private static final Pattern METIS_MEMORY = Pattern.compile("Max memory used:\\s+([\\d.]+) MB");

  private Programs() {}

  /** Returns whether a program is on the PATH. */
  public static boolean installed(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** gpmetis without weights. Its time is the one that it reports for partitioning. */
  public static Contender gpmetis(Network network, int clusters, Path scratch) throws IOException {
    Path input = scratch.resolve("metis.graph");
    try (Writer out = Files.newBufferedWriter(input)) {
      out.write(network.nodeCount() + " " + network.edgeCount() + "\n");
      for (int node = 0; node < network.nodeCount(); node++) {
        for (int at = network.offsets()[node]; at < network.offsets()[node + 1]; at++) {
          out.write(network.neighbours()[at] + 1 + " ");
        }
        out.write('\n');
      }
    }
    String parts = Integer.toString(Math.max(2, clusters));
    return () -> {
      String said = execute(List.of("gpmetis", input.toString(), parts));
      double seconds = figure(METIS_SECONDS, said);
      int[] labels =
          Files.readAllLines(Path.of(input + ".part." + parts)).stream()
              .mapToInt(Integer::parseInt)
              .toArray();
      return new Result(Clustering.of(labels), seconds, figure(METIS_MEMORY, said));
    };
  }

  /** {@code mcl -te 2} at its default inflation. Its time is the whole process's. */
  public static Contender mcl(Subject subject, Path scratch) throws IOException {
    Path input = scratch.resolve("mcl.abc");
    Path output = scratch.resolve("mcl.out");
    StringBuilder rows = new StringBuilder();
    JavaContenders.forEachEdge(
        subject.graph(),
        (a, b, weight) -> rows.append(a + "\t" + b + "\t" + (float) weight + "\n"));
    Files.writeString(input, rows);
    return () -> {
      long start = System.nanoTime();
      execute(List.of("mcl", input.toString(), "--abc", "-te", "2", "-o", output.toString()));
      double seconds = (System.nanoTime() - start) / 1e9;
      // A node without edges is not in mcl's output, and stays alone.
      int[] labels = new int[subject.graph().network().nodeCount()];
      Arrays.setAll(labels, node -> node);
      for (String line : Files.readAllLines(output)) {
        int[] members = Arrays.stream(line.split("\t")).mapToInt(Integer::parseInt).toArray();
        Arrays.stream(members).forEach(node -> labels[node] = members[0]);
      }
      return new Result(Clustering.of(labels), seconds, Double.NaN);
    };
  }

  /** Runs a command to its end and returns all that it printed. */
  static String execute(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(command.get(0) + " failed:\n" + said);
      }
      return said;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(command.get(0) + " was interrupted.");
    } finally {
      process.destroy();
    }
  }

  private static double figure(Pattern pattern, String said) throws IOException {
    Matcher matcher = pattern.matcher(said);
    if (!matcher.find()) {
      throw new IOException("gpmetis gave no result:\n" + said);
    }
    return Double.parseDouble(matcher.group(1));
  }
}
