package org.flowclust.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flowclust.Settings;
import org.flowclust.files.internal.importer.FormImporter;
import org.flowclust.render.internal.picture.Overlay;
import org.flowclust.statistics.Mcl;
import org.junit.jupiter.api.Test;

/**
 * Holds the plugin's classes against the jars of an installed Gephi, which may be of another
 * release than the build's. Java would find a missing member only when a user's click reaches it.
 */
class LinkageTest {
  private static final String FOLDER = System.getProperty("flowclust.gephi", "");

  private final Set<String> faults = new TreeSet<>();

  @Test
  void thatGephiHasAllThatThePluginUsesAndAsksNoMoreOfIt() throws IOException {
    assumeTrue(!FOLDER.isEmpty(), "Name the folder of a Gephi with -Dflowclust.gephi=FOLDER.");
    try (URLClassLoader gephi = new URLClassLoader(jars(), ClassLoader.getPlatformClassLoader())) {
      for (JavaClass ours : ArchitectureTest.CLASSES) {
        try {
          check(ours, gephi);
        } catch (ClassNotFoundException | LinkageError e) {
          faults.add(ours.getName() + ": " + e);
        }
      }
    }
    assertThat(ArchitectureTest.CLASSES.contain(FormImporter.class)).isTrue();
    assertThat(faults).isEmpty();
  }

  private static URL[] jars() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Class<?> module :
        List.of(Settings.class, FormImporter.class, Overlay.class, Mcl.class, MclUI.class)) {
      jars.add(module.getProtectionDomain().getCodeSource().getLocation());
    }
    try (Stream<Path> files = Files.walk(Path.of(FOLDER))) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toArray(Path[]::new)) {
        jars.add(jar.toUri().toURL());
      }
    }
    return jars.toArray(new URL[0]);
  }

  private void check(JavaClass ours, ClassLoader gephi) throws ClassNotFoundException {
    Class<?> type = Class.forName(ours.getName(), false, gephi);
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
        faults.add(ours.getName() + " does not implement " + method);
      }
    }
    for (var access : ours.getAccessesFromSelf()) {
      AccessTarget target = access.getTarget();
      if (isGephisToAnswer(target.getOwner())) {
        Class<?> owner = Class.forName(target.getOwner().getName(), false, gephi);
        if (members(owner).noneMatch(signature(target)::equals)) {
          faults.add(ours.getName() + " uses " + owner.getName() + "." + signature(target));
        }
      }
    }
  }

  /** A class of ours may inherit the member. Those that only the command has are not here. */
  private static boolean isGephisToAnswer(JavaClass owner) {
    return owner.getName().startsWith("org.flowclust.")
        ? ArchitectureTest.CLASSES.contain(owner.getName())
        : !owner.isArray() && !owner.getName().startsWith("java");
  }

  /** As Java links a member: by its name and all of its types, the returned one too. */
  private static String signature(AccessTarget target) {
    if (target instanceof FieldAccessTarget) {
      return target.getName() + " " + ((FieldAccessTarget) target).getRawType().getName();
    }
    CodeUnitAccessTarget code = (CodeUnitAccessTarget) target;
    return target.getName()
        + Arrays.toString(code.getRawParameterTypes().stream().map(JavaClass::getName).toArray())
        + code.getRawReturnType().getName();
  }

  private static String signature(String name, Class<?>[] parameters, Class<?> returned) {
    return name
        + Arrays.toString(Arrays.stream(parameters).map(Class::getName).toArray())
        + returned.getName();
  }

  private static Stream<String> members(Class<?> owner) {
    List<String> all = new ArrayList<>();
    Arrays.stream(owner.getDeclaredConstructors())
        .forEach(made -> all.add(signature("<init>", made.getParameterTypes(), void.class)));
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      Stream.of(type.getMethods(), type.getDeclaredMethods(), Object.class.getMethods())
          .flatMap(Arrays::stream)
          .forEach(
              one ->
                  all.add(signature(one.getName(), one.getParameterTypes(), one.getReturnType())));
      Stream.of(type.getFields(), type.getDeclaredFields())
          .flatMap(Arrays::stream)
          .forEach(field -> all.add(field.getName() + " " + field.getType().getName()));
    }
    return all.stream();
  }
}
