package org.flowclust.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The file that users install. */
class NbmTest {
  private static final Path NBM = Path.of(System.getProperty("flowclust.nbm"));

  @Test
  void isUnderOneMegabyteAndBundlesOnlyOurOwnJars() throws IOException {
    assertThat(Files.size(NBM)).isLessThan(1_000_000);
    try (JarFile nbm = new JarFile(NBM.toFile())) {
      assertThat(nbm.stream().map(JarEntry::getName).filter(name -> name.endsWith(".jar")))
          .map(name -> name.substring(name.lastIndexOf('/') + 1))
          .containsExactlyInAnyOrder(
              "org-flowclust.jar",
              "flowclust-engine.jar",
              "flowclust-files-desktop.jar",
              "flowclust-render.jar",
              "flowclust-statistics.jar");
    }
  }

  @Test
  void carriesWhatThePluginManagerAndPortalShow() throws IOException {
    try (JarFile nbm = new JarFile(NBM.toFile())) {
      byte[] info = nbm.getInputStream(nbm.getEntry("Info/info.xml")).readAllBytes();

      assertThat(new String(info, StandardCharsets.UTF_8))
          .contains(
              "OpenIDE-Module-Name=\"FlowClust\"",
              "OpenIDE-Module-Display-Category=\"Metric\"",
              "OpenIDE-Module-Short-Description=\"Finds communities",
              "OpenIDE-Module-Long-Description=\"&lt;p&gt;Finds",
              "moduleauthor=\"The FlowClust project\"",
              "needsrestart=\"true\"",
              "Apache License");
    }
  }

  /** The nbm plugin only warns of a keystore that it cannot find. */
  @Test
  void isSignedExactlyIfAKeyWasGiven() throws IOException {
    boolean keyGiven = !System.getProperty("keystore", "").isEmpty();
    try (JarFile nbm = new JarFile(NBM.toFile(), true)) {
      JarEntry module = nbm.getJarEntry("netbeans/modules/org-flowclust.jar");
      nbm.getInputStream(module).readAllBytes();

      assertThat(module.getCodeSigners() != null).as("the .nbm is signed").isEqualTo(keyGiven);
    }
  }
}
