package org.flowclust.statistics.internal.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.flowclust.FlowClustException;
import org.flowclust.statistics.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReflectionTest {
  private final Logger logger = Logger.getLogger(Reflection.class.getName());
  private final List<LogRecord> log = new ArrayList<>();

  ReflectionTest() {
    logger.setFilter(record -> !log.add(record));
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  private static final class Target {
    private final String lock = "no lock";

    String pick(float number) {
      return lock + " " + number;
    }

    String pick(String text) {
      throw new NoSuchFieldError(text);
    }
  }

  @Test
  void aMethodIsChosenByItsArgumentsAndThrowsAsItself() {
    assertThat(Reflection.call(new Target(), "pick", 2f)).isEqualTo("no lock 2.0");
    assertThatThrownBy(() -> Reflection.optional(() -> Reflection.call(new Target(), "pick", "x")))
        .isInstanceOf(NoSuchFieldError.class);
    assertThat(Reflection.has(new Target(), "pick", 2)).isFalse();
    assertThat(log).isEmpty();
  }

  @Test
  void aMissingMemberIsLoggedOnceAsAWarningAndEndsOnlyAStepThatNeedsIt() {
    assertThat(Reflection.optional(() -> Reflection.call(new Target(), "gone"))).isEmpty();
    assertThatThrownBy(() -> Reflection.call(new Target(), "gone"))
        .isInstanceOf(FlowClustException.class)
        .hasMessageContainingAll("Target.gone", "Update FlowClust");

    assertThat(log).hasSize(1);
    LogRecord line = log.get(0);
    assertThat(line.getLevel()).isEqualTo(Level.WARNING);
    assertThat(line.getThrown()).isNull();
    assertThat(MessageFormat.format(line.getMessage(), line.getParameters()))
        .contains("Target.gone");
  }

  @Test
  void aFieldOfAnotherTypeIsAsGoodAsMissing() {
    assertThat(Reflection.optional(() -> Reflection.field(Integer.class, new Target(), "lock")))
        .isEmpty();
    assertThat(log).extracting(LogRecord::getLevel).containsExactly(Level.WARNING);
  }

  @Test
  void aServiceIsFoundByItsName() {
    assertThat(Reflection.service("org.gephi.project.api.ProjectController"))
        .isSameAs(Scene.PROJECTS);
    assertThat(Reflection.optional(() -> Reflection.service("org.gephi.Gone"))).isEmpty();
    assertThat(log).extracting(LogRecord::getLevel).containsExactly(Level.WARNING);
  }

  @Test
  void theGephiOfTheBuildHasTheTablesLock() {
    Scene scene = Scene.empty();
    assertThat(PrivateFields.lockOf(scene.model.getNodeTable())).isPresent();
    assertThat(log).isEmpty();
  }
}
