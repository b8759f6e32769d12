package org.flowclust.plugin.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.ShownMessages;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static List<String> after(Runnable command) {
    return ShownMessages.during(() -> Messages.guard("Open", command));
  }

  private static List<String> afterThrowing(Error error) {
    return after(
        () -> {
          throw error;
        });
  }

  @Test
  void aCallThatDoesNotLinkBlamesTheReleaseOfGephi() {
    assertThat(afterThrowing(new NoSuchMethodError("process")))
        .singleElement()
        .asString()
        .contains("Open: ", "NoSuchMethodError: process", "Update FlowClust");
  }

  @Test
  void anyOtherFaultAsksForAReportAndALackOfMemoryForMore() {
    assertThat(afterThrowing(new StackOverflowError()))
        .singleElement()
        .asString()
        .contains("StackOverflowError", "Gephi's log");
    assertThat(afterThrowing(new OutOfMemoryError())).singleElement().asString().contains("-Xmx");
  }

  @Test
  void aCancelIsNoFailure() {
    assertThat(after(((Monitor) () -> true)::checkCancelled)).isEmpty();
  }
}
