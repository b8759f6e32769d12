package org.flowclust.statistics.internal.compat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.openide.util.Lookup;

/**
 * Loads a class of ours so that it sees the libraries which Gephi ships but does not export, such
 * as the one for Excel. Packing a second copy would make the plugin twenty times as large.
 */
public final class HiddenLibraries extends ClassLoader {
  private final String className;
  private final ClassLoader ours;

  private HiddenLibraries(String className, ClassLoader ours) {
    // NetBeans' own loader sees into every module. The Toolkit hides nothing.
    super(Objects.requireNonNullElse(Lookup.getDefault().lookup(ClassLoader.class), ours));
    this.className = className;
    this.ours = ours;
  }

  /** Returns a new object of a class that implements a type of ours. */
  public static <T> T create(Class<T> type, String className) {
    try {
      return new HiddenLibraries(className, type.getClassLoader())
          .loadClass(className)
          .asSubclass(type)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw Reflection.missing("the libraries of " + className);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.equals(className) && !name.startsWith(className + "$")) {
      return name.startsWith("org.flowclust.")
          ? ours.loadClass(name)
          : super.loadClass(name, resolve);
    }
    try (InputStream in = ours.getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = Objects.requireNonNull(in, name).readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
