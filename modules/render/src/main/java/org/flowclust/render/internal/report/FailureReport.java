package org.flowclust.render.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowclust.FlowClustException;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Refusal;

/** The report of a run that gave no result. */
public final class FailureReport {
  /** Enough of a stack trace to find the fault. */
  private static final int FRAMES = 8;

  private static final String NO_RESULT =
      "There is no result. Columns and colours are as they were, and you can run it again.";

  /** Stands before a report that was kept. A user's text cannot hold it, since that is escaped. */
  private static final String KEPT = "<div class=\"kept\"></div>";

  private FailureReport() {}

  /** Says what happened, above the report of the last run that gave a result if there is one. */
  public static String write(String title, FlowClustException failure, Optional<String> earlier) {
    String happened = title + " " + fate(failure.reason());
    String why = Refusal.adviceOf(failure).textFor(Audience.GEPHI);
    Optional<String> kept =
        earlier
            .map(FailureReport::withoutNotice)
            .filter(report -> !report.isEmpty() && !report.contains(">" + NO_RESULT + "<"));
    if (kept.isPresent()) {
      Html notice = new Html().open("div", "page");
      notice.block(
          "warning",
          happened
              + ". "
              + (failure.reason() == FlowClustException.Reason.CANCELLED ? "" : why + " ")
              + "Nothing was changed: below is the report of the run before.");
      writeTrace(notice, failure);
      return notice.markup("</div>") + KEPT + kept.get();
    }
    Page page = new Page(Page.Form.GEPHI, happened);
    return page.finish(
        () -> writeTrace(page.html().warnings(List.of(why)).paragraph(NO_RESULT), failure));
  }

  private static String withoutNotice(String report) {
    int end = report.indexOf(KEPT);
    return end < 0 ? report : report.substring(end + KEPT.length());
  }

  private static void writeTrace(Html html, FlowClustException failure) {
    Throwable cause = failure.getCause();
    if (failure.reason() == FlowClustException.Reason.FAILED && cause != null) {
      html.heading("For a bug report").list(trace(cause));
    }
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
