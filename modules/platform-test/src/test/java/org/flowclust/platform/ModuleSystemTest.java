package org.flowclust.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.logging.Level;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.netbeans.junit.NbModuleSuite;

/** Boots the module system that Gephi runs on, where a class outside a declared API is hidden. */
class ModuleSystemTest {
  @Test
  @EnabledForJreRange(
      max = JRE.JAVA_17,
      disabledReason =
          "NetBeans 16, on which Gephi 0.10 runs, sets a Security Manager. JDKs after 17 refuse"
              + " that.")
  void thePluginWorksInsideTheModuleSystem() {
    TestResult result = new TestResult();

    NbModuleSuite.createConfiguration(InsideGephi.class)
        .gui(false)
        .clusters(".*")
        .enableClasspathModules(false)
        .failOnException(Level.INFO)
        .suite()
        .run(result);

    assertThat(Collections.list(result.errors())).map(TestFailure::trace).isEmpty();
    assertThat(Collections.list(result.failures())).map(TestFailure::trace).isEmpty();
    assertThat(result.runCount()).isEqualTo(InsideGephi.CHECKS);
  }
}
