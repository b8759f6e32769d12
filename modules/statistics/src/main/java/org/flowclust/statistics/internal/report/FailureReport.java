package org.flowclust.statistics.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.flowclust.FlowClustException;

/** The report of a run that gave no result. */
final class FailureReport {
  /** Enough of a stack trace to find the fault. */
  private static final int FRAMES = 8;

  private FailureReport() {}

  static String write(String title, FlowClustException failure) {
    Page page = new Page(Page.Form.GEPHI, title + " " + fate(failure.reason()));
    Html html = page.html();
    return page.finish(
        () -> {
          html.warnings(List.of(String.valueOf(failure.getMessage())));
          html.paragraph(
              "There is no result. Columns and colours are as they were, and you can run it"
                  + " again.");
          Throwable cause = failure.getCause();
          if (failure.reason() == FlowClustException.Reason.FAILED && cause != null) {
            html.heading("For a bug report").list(trace(cause));
          }
        });
  }

  private static String fate(FlowClustException.Reason reason) {
    switch (reason) {
      case CANCELLED:
        return "was cancelled";
      case OUT_OF_MEMORY:
        return "needs more memory";
      case BAD_INPUT:
        return "could not run";
      default:
        return "failed";
    }
  }

  private static List<String> trace(Throwable cause) {
    List<String> lines = new ArrayList<>(List.of(cause.toString()));
    StackTraceElement[] frames = cause.getStackTrace();
    for (int at = 0; at < Math.min(frames.length, FRAMES); at++) {
      lines.add("at " + frames[at]);
    }
    return lines;
  }
}
