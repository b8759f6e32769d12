package org.flowclust.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.flowclust.Algorithm;
import org.flowclust.benchmarks.internal.Target.Peer;
import org.flowclust.benchmarks.internal.contend.Forked;
import org.flowclust.benchmarks.internal.contend.Programs;
import org.flowclust.benchmarks.internal.contend.Subject;
import org.flowclust.benchmarks.internal.contend.Timing;
import org.flowclust.benchmarks.internal.generate.Distribution;
import org.flowclust.benchmarks.internal.generate.PaccoGraphs;
import org.flowclust.internal.graph.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times FlowClust and its peers in one run, on the same graphs. */
@Command(
    name = "compare",
    description = "Times FlowClust beside Gephi's Modularity, Leiden, gpmetis and mcl.")
final class CompareCommand extends Subcommand {
  @Mixin private GraphChoice graphs = new GraphChoice();

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      description = "Only these rows: ${COMPLETION-CANDIDATES}.")
  private List<Target> rows = List.of(Target.values());

  @Option(
      names = "--seconds",
      description =
          "Time for each contender's warm repeats on a graph (default: ${DEFAULT-VALUE}).")
  private double seconds = 3;

  @Option(
      names = "--planted",
      paramLabel = "CLUSTERS",
      description = "Planted clusters in the pacco row's own graph (default: ${DEFAULT-VALUE}).")
  private int planted = 2000;

  private final TimingTable table = new TimingTable();

  @Override
  void run(Path scratch) throws IOException {
    List<Target> possible = new ArrayList<>();
    for (Target row : rows) {
      boolean program = row.peer == Peer.GPMETIS || row.peer == Peer.MCL;
      if (program && !Programs.installed(row.peer.title)) {
        note("Row " + row + " is left out, because " + row.peer.title + " is not installed.");
      } else {
        possible.add(row);
      }
    }
    boolean pacco = possible.removeIf(row -> row == Target.PACCO);
    for (Path file : possible.isEmpty() ? List.<Path>of() : graphs.files(seed, scratch)) {
      compare(file, possible, scratch);
    }
    if (pacco) {
      Path file = PaccoGraphs.clusters(planted, Distribution.GAUSSIAN, seed).write(scratch);
      compare(file, List.of(Target.PACCO), scratch);
    }
    print(table);
  }

  /** Adds a graph's rows. A contender that stands in two rows is timed once. */
  private void compare(Path file, List<Target> targets, Path scratch) throws IOException {
    Subject subject = Subject.of(file);
    Map<Forked, Timing> ourTimings = new EnumMap<>(Forked.class);
    Map<Peer, Timing> peerTimings = new EnumMap<>(Peer.class);
    for (Target target : targets) {
      if (target.peer == Peer.MCL && subject.graph().network().edgeCount() > graphs.mclLimit) {
        note(subject.name() + ": row " + target + " is left out, by --mcl-limit.");
        continue;
      }
      note(subject.name() + ": " + target);
      Timing ours = ourTimings.get(target.ours);
      if (ours == null) {
        ours = target.ours.time(file, seconds, scratch);
        ourTimings.put(target.ours, ours);
      }
      Timing peer = peerTimings.get(target.peer);
      if (peer == null) {
        peer = timePeer(target, subject, file, ours.first().clustering().count(), scratch);
        peerTimings.put(target.peer, peer);
      }
      table.add(subject, target, ours, peer);
    }
  }

  private Timing timePeer(Target target, Subject subject, Path file, int clusters, Path scratch)
      throws IOException {
    switch (target.peer) {
      case GEPHI:
        return Forked.GEPHI_MODULARITY.time(file, seconds, scratch);
      case LEIDEN:
        return Forked.LEIDEN.time(file, seconds, scratch);
      case GPMETIS:
        // Beside PaCCo it gets the edges of negative weight too.
        Network network =
            subject
                .graphFor(target == Target.PACCO ? Algorithm.PACCO : Algorithm.MLR_MCL)
                .network();
        return Timing.of(Programs.gpmetis(network, clusters, scratch), seconds);
      default:
        return Timing.of(Programs.mcl(subject, scratch), seconds);
    }
  }
}
