package org.flowclust.benchmarks.internal.contend;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.Algorithm;
import org.flowclust.Refinement;
import org.flowclust.Settings;
import org.flowclust.statistics.MlrMcl;
import org.gephi.statistics.plugin.Modularity;

/**
 * The Java contenders of the timing table. Each is timed in a JVM of its own, so that its first run
 * is really cold and its heap holds nothing of another's.
 */
public enum Forked {
  STATISTIC,
  GEPHI_MODULARITY,
  CONSENSUS,
  ENGINE,
  LEIDEN,
  OUR_LEIDEN,
  TESTED_LEIDEN,
  ONE_PASS,
  MCL,
  PACCO;

  /** The default, but one run in place of a consensus. */
  public static final Settings ONE_RUN = Settings.of(Algorithm.MLR_MCL).with("runs", "1");

  /** The defaults of the MLR-MCL authors' program, with nothing searched and nothing refined. */
  public static final Settings FIXED =
      ONE_RUN
          .withInflation(2.0)
          .withBalance(0.5)
          .withCoarsestSize(1000)
          .withRefinement(Refinement.NONE);

  /** Times this contender on an edge list, in a new JVM with this one's options. */
  public Timing time(Path graph, double budget, Path scratch) throws IOException {
    Path answer = scratch.resolve("timing");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Forked.class.getName()));
    command.addAll(List.of(name(), graph.toString(), Double.toString(budget), answer.toString()));
    Programs.execute(command);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(answer)))) {
      return Timing.readFrom(in);
    }
  }

  /** The new JVM's side of {@link #time}. */
  public static void main(String[] arguments) throws IOException {
    Contender contender = valueOf(arguments[0]).prepare(Subject.of(Path.of(arguments[1])));
    Timing timing = Timing.of(contender, Double.parseDouble(arguments[2]));
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[3]))))) {
      timing.writeTo(out);
    }
  }

  /** Without the panel's "Randomize", Gephi 0.10.1's Modularity never ends on some graphs. */
  private static Modularity modularityAsInThePanel() {
    Modularity modularity = new Modularity();
    modularity.setRandom(true);
    return modularity;
  }

  private Contender prepare(Subject subject) {
    switch (this) {
      case STATISTIC:
        return JavaContenders.statistic(subject, MlrMcl::new, "mlr_mcl_cluster");
      case GEPHI_MODULARITY:
        return JavaContenders.statistic(
            subject, Forked::modularityAsInThePanel, Modularity.MODULARITY_CLASS);
      case ENGINE:
        return JavaContenders.engine(subject, ONE_RUN.with("resolution", "1"));
      case CONSENSUS:
        return JavaContenders.engine(subject, Settings.of(Algorithm.MLR_MCL));
      case LEIDEN:
        return JavaContenders.leiden(subject);
      case OUR_LEIDEN:
        return JavaContenders.engine(subject, Settings.of(Algorithm.LEIDEN).with("runs", "1"));
      case TESTED_LEIDEN:
        return JavaContenders.engine(subject, Settings.of(Algorithm.LEIDEN));
      case ONE_PASS:
        return JavaContenders.engine(subject, FIXED);
      case MCL:
        return JavaContenders.engine(subject, Settings.of(Algorithm.MCL));
      default:
        return JavaContenders.engine(subject, Settings.of(Algorithm.PACCO));
    }
  }
}
