package org.flowclust.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The script needs a Unix shell.")
class MakeKeyTest {
  private static final String PASSWORD = "only for this test";

  @Test
  void makesTheKeyThatItsPageNamesAndNeverReplacesIt(@TempDir Path folder) throws Exception {
    Path original = Path.of(System.getProperty("flowclust.root"), "nbm-keystore", "make-key");
    Path script = Files.copy(original, folder.resolve("make-key"));
    Path store = folder.resolve("flowclust.p12");
    ProcessBuilder command = new ProcessBuilder("sh", script.toString(), "CN=Test");
    command.environment().put("KEY_PASSWORD", PASSWORD);
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));

    assertThat(command.start().waitFor()).isZero();
    assertThat(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()).isKeyEntry("flowclust"))
        .isTrue();

    byte[] first = Files.readAllBytes(store);
    assertThat(command.start().waitFor()).isEqualTo(2);
    assertThat(store).hasBinaryContent(first);
  }
}
