package org.flowclust.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.flowclust.FlowClustException;
import org.flowclust.internal.run.Memory;

/** The command's entry point, and the one place where a failure becomes an exit code. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Standard output holds the result alone, whatever a library prints.
    System.setOut(System.err);
    System.exit(run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static int run(String[] arguments, InputStream in, OutputStream out, PrintStream err) {
    try {
      Flags flags = Flags.parse(arguments);
      if (!flags.answer(out)) {
        new Job(new Request(flags), err).run(in, out);
      }
      return 0;
    } catch (FlowClustException e) {
      err.println("flowclust: " + e.getMessage());
      return e.reason() == FlowClustException.Reason.BAD_INPUT ? BAD_INPUT : FAILED;
    } catch (OutOfMemoryError e) {
      err.println("flowclust: " + Memory.exhausted(e).getMessage());
      return FAILED;
    } catch (RuntimeException e) {
      err.println("flowclust: This is a fault in FlowClust. Please report it with these lines:");
      e.printStackTrace(err);
      return FAILED;
    }
  }
}
