package org.flowclust.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Every line of api.txt is a promise: lines may be added on purpose, and never removed. */
class PublicSurfaceTest {
  private static final Path MODULES = Path.of(System.getProperty("flowclust.root"), "modules");

  private final Set<String> surface = new TreeSet<>();

  @Test
  void theApiIsWhatIsPromisedAndShowsNoInternalType() throws Exception {
    addPackage("engine", "org.flowclust");
    addPackage("statistics", "org.flowclust.statistics");
    Files.write(MODULES.resolve("statistics/target/api.txt"), surface);

    assertThat(surface)
        .as("target/api.txt holds today's API")
        .containsExactlyElementsOf(Files.readAllLines(MODULES.resolve("statistics/api.txt")))
        .noneMatch(line -> line.contains(".internal."));
  }

  private void addPackage(String module, String name) throws IOException, ClassNotFoundException {
    Path folder = MODULES.resolve(module).resolve("src/main/java").resolve(name.replace('.', '/'));
    try (DirectoryStream<Path> sources = Files.newDirectoryStream(folder, "[A-Z]*.java")) {
      for (Path source : sources) {
        addType(Class.forName(name + "." + source.getFileName().toString().replace(".java", "")));
      }
    }
  }

  private void addType(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    surface.add(
        type.getName()
            + " extends "
            + type.getSuperclass()
            + " "
            + Arrays.toString(type.getInterfaces()));
    Arrays.stream(type.getDeclaredConstructors())
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> surface.add(member.toGenericString()));
    Arrays.stream(type.getDeclaredMethods())
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> surface.add(member.toGenericString()));
    Arrays.stream(type.getDeclaredFields())
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> surface.add(member.toGenericString()));
    Arrays.stream(type.getDeclaredClasses()).forEach(this::addType);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
