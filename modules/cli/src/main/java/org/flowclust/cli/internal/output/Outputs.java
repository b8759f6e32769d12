package org.flowclust.cli.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.cli.internal.input.Dataset;
import org.flowclust.internal.text.Text;
import org.flowclust.internal.work.Monitor;
import org.flowclust.internal.work.Staging;
import org.jspecify.annotations.Nullable;

/** Where a result goes. The files are written all together or not at all. */
public final class Outputs {
  private static final String STANDARD_OUTPUT = "-";
  private static final int BUFFER = 1 << 16;

  /** The file-type bits of a Unix mode, and their value for a pipe. */
  private static final int TYPE_BITS = 0xF000;

  private static final int PIPE = 0x1000;

  /** Something to write. */
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final List<Target> targets = new ArrayList<>();
  private final boolean printed;
  private final Format printedFormat;

  /**
   * Checks that each file can be written, and that none is one of the inputs.
   *
   * @param given the form that the user gave: that of the only output, or of those that name none
   * @param asMcl whether outputs that name no form get mcl's, as they would from mcl
   */
  public Outputs(List<String> names, List<Path> inputs, @Nullable Format given, boolean asMcl) {
    Format usual = given != null ? given : asMcl && !names.isEmpty() ? Format.MCL : null;
    printedFormat = usual != null ? usual : Format.TSV;
    printed = names.isEmpty() || names.contains(STANDARD_OUTPUT);
    if (printed && (printedFormat.isGraph() || printedFormat.isPicture())) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          "Standard output takes a table or a report. Name a file for the "
              + Text.word(printedFormat)
              + " with -o.");
    }
    for (String name : names) {
      if (!name.equals(STANDARD_OUTPUT)) {
        Format named = given != null && names.size() == 1 ? given : Format.of(name);
        add(new Target(name, named != null ? named : usual, false, inputs));
      }
    }
  }

  /** Adds tables with a row for each cluster, and graphs or pictures with a node for each. */
  public void addClusterFiles(List<String> tables, List<String> graphs, List<Path> inputs) {
    tables.forEach(name -> add(name, "--cluster-table", Format::isSheet, inputs));
    graphs.forEach(
        name -> add(name, "--cluster-graph", form -> form.isGraph() || form.isPicture(), inputs));
  }

  private void add(String name, String flag, Predicate<Format> allowed, List<Path> inputs) {
    Format format = Format.of(name);
    if (format == null || !allowed.test(format)) {
      throw new FlowClustException(
          FlowClustException.Reason.BAD_INPUT,
          name
              + ": The extension picks the form for "
              + flag
              + ". End the name with one of "
              + Format.extensions(allowed)
              + ".");
    }
    add(new Target(name, format, true, inputs));
  }

  private void add(Target target) {
    int place = 0;
    for (Target earlier : targets) {
      if (earlier.path.equals(target.path)) {
        throw target.refusal("This file is named twice as an output. Name it once.");
      }
      place += earlier.rank() <= target.rank() ? 1 : 0;
    }
    targets.add(place, target);
    // Only making a file shows whether one can be made.
    try (Staging trial = new Staging()) {
      if (!target.isStream()) {
        trial.create(target.path).close();
      }
    } catch (IOException e) {
      throw target.refusal(
          "No file can be made in this folder (" + reason(e) + "). Choose another.");
    }
  }

  /** Returns whether an output is made from a Gephi workspace. */
  public boolean needGephi() {
    for (Target target : targets) {
      if (target.isInputsGraph()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an output is a picture. */
  public boolean havePicture() {
    return targets.stream().anyMatch(target -> target.format.isPicture() && !target.ofClusters);
  }

  /** Throws if an output cannot hold this input, so that no run is wasted. */
  public void checkFit(Dataset dataset, Settings settings) {
    for (Target target : targets) {
      if (target.isInputsGraph()) {
        GraphFiles.checkFit(target, dataset.inGephi().model(), settings);
      }
    }
  }

  /** Writes every output. */
  public void write(Result result, OutputStream standardOutput, Monitor monitor) {
    Writers writers = new Writers(result, monitor);
    if (printed) {
      print(standardOutput, out -> writers.write(printedFormat, out));
    }
    String current = "";
    try (Staging staging = new Staging()) {
      for (int at = 0; at < targets.size(); at++) {
        Target target = targets.get(at);
        current = target.name;
        monitor.progress(
            "Writing the ." + Text.word(target.format) + " file", (double) at / targets.size());
        try (OutputStream out =
            new BufferedOutputStream(
                target.isStream()
                    ? Files.newOutputStream(target.path)
                    : staging.create(target.path),
                BUFFER)) {
          writers.write(target, out);
        }
      }
      current = "The outputs";
      staging.commit();
    } catch (IOException e) {
      throw failure(current, e);
    }
  }

  /** Writes to standard output. If its reader has gone, as head does, that is no fault. */
  public static void print(OutputStream standardOutput, Content content) {
    try {
      OutputStream out = new BufferedOutputStream(standardOutput, BUFFER);
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      if (!reason(e).toLowerCase(Locale.ROOT).contains("pipe") && !isPipe()) {
        throw failure("Standard output", e);
      }
    }
  }

  /** The system's own message is in the user's language, so it may not say "pipe". */
  private static boolean isPipe() {
    try {
      return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_BITS)
          == PIPE;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static FlowClustException failure(String name, IOException fault) {
    return new FlowClustException(
        FlowClustException.Reason.FAILED,
        name
            + " could not be written ("
            + reason(fault)
            + "). Free some space, close any program that has it open, or write elsewhere.",
        fault);
  }

  private static String reason(IOException fault) {
    if (fault instanceof FileSystemException) {
      String reason = ((FileSystemException) fault).getReason();
      return reason != null
          ? reason
          : fault instanceof AccessDeniedException ? "permission denied" : "no such folder";
    }
    return String.valueOf(fault.getMessage());
  }
}
