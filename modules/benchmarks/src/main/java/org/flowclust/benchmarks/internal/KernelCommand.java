package org.flowclust.benchmarks.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Hands over to JMH, which runs this module's {@code @Benchmark} methods. */
@Command(name = "kernel", description = "Times the flow kernel with JMH.")
final class KernelCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JMH_OPTION", description = "Passed on to JMH, such as -f 1 -i 3.")
  private List<String> options = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    org.openjdk.jmh.Main.main(options.toArray(new String[0]));
    return 0;
  }
}
