package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ResourceBundle;
import org.flowclust.internal.methods.Methods;
import org.junit.jupiter.api.Test;

/** What Gephi's plugin manager shows before the plugin is installed. */
class DescriptionTest {
  @Test
  void namesEveryMethod() {
    String description =
        ResourceBundle.getBundle("org.flowclust.plugin.branding.plugin")
            .getString("OpenIDE-Module-Long-Description");

    assertThat(Methods.all())
        .allSatisfy(method -> assertThat(description).containsIgnoringCase(method.title()));
  }
}
