package org.flowclust.statistics.internal.compat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.flowclust.FlowClustException;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Reaches Gephi's members by name. One that is missing is logged as a warning, and ends the step
 * with a message for the user, unless the step is {@link #optional}.
 */
final class Reflection {
  /** Some members are asked for every second, and one line in the log says it all. */
  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  private Reflection() {}

  /** Returns whether there is a method for these arguments. A no is not logged. */
  static boolean has(Object target, String method, Object... arguments) {
    return find(target, method, arguments).isPresent();
  }

  /** Calls a method, whatever it returns. What it throws is thrown as it is. */
  static @Nullable Object call(Object target, String method, @Nullable Object... arguments) {
    Method found =
        find(target, method, arguments)
            .filter(Method::trySetAccessible)
            .orElseThrow(() -> missing(target, method));
    try {
      return found.invoke(target, arguments);
    } catch (IllegalAccessException e) {
      throw missing(target, method);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error) {
        throw (Error) e.getCause();
      }
      throw e.getCause() instanceof RuntimeException
          ? (RuntimeException) e.getCause()
          : new IllegalStateException(e.getCause());
    }
  }

  /** Calls a method that must return something of a type. */
  static <T> T get(Class<T> type, Object target, String method, Object... arguments) {
    return as(type, call(target, method, arguments), target, method);
  }

  /** Reads a private field that must hold something of a type. */
  static <T> T field(Class<T> type, Object target, String name) {
    try {
      Field field = target.getClass().getDeclaredField(name);
      field.trySetAccessible();
      return as(type, field.get(target), target, name);
    } catch (ReflectiveOperationException e) {
      throw missing(target, name);
    }
  }

  /** Returns what a workspace holds of a class that Gephi does not export. */
  static Optional<Object> modelIn(Workspace workspace, String simpleName) {
    return workspace.getLookup().lookupAll(Object.class).stream()
        .filter(model -> model.getClass().getSimpleName().equals(simpleName))
        .map(Object.class::cast)
        .findFirst();
  }

  /** Starts and returns a service of a module that FlowClust does not depend on. */
  static Object service(String className) {
    Lookup services = Lookup.getDefault();
    try {
      Class<?> type = Class.forName(className, false, services.lookup(ClassLoader.class));
      return Optional.ofNullable(services.lookup(type)).orElseThrow(() -> missing(className));
    } catch (ClassNotFoundException e) {
      throw missing(className);
    }
  }

  /** Returns a step's result, or none if this Gephi lacks a member that the step needs. */
  static <T> Optional<T> optional(Supplier<@Nullable T> step) {
    try {
      return Optional.ofNullable(step.get());
    } catch (FlowClustException e) {
      if (e.getCause() instanceof NoSuchMethodException) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Logs that an object of Gephi's lacks something, and returns the failure to throw. */
  static FlowClustException missing(Object target, String member) {
    return missing(target.getClass().getName() + "." + member);
  }

  static FlowClustException missing(String name) {
    if (LOGGED.add(name)) {
      // With an exception attached, a warning would open Gephi's dialog for crashes.
      Logger.getLogger(Reflection.class.getName())
          .log(Level.WARNING, "FlowClust did not find {0} in this release of Gephi.", name);
    }
    return new FlowClustException(
        FlowClustException.Reason.FAILED,
        "This release of Gephi lacks something that FlowClust needs ("
            + name
            + "). Update FlowClust, or use Gephi 0.10.1 or 0.11.2.",
        new NoSuchMethodException(name));
  }

  private static <T> T as(Class<T> type, @Nullable Object value, Object target, String member) {
    if (value == null || !type.isInstance(value)) {
      throw missing(target, member);
    }
    return type.cast(value);
  }

  private static Optional<Method> find(Object target, String name, @Nullable Object[] arguments) {
    Class<?> type = target.getClass();
    return Stream.of(type.getMethods(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(method -> method.getName().equals(name) && takes(method, arguments))
        .findFirst();
  }

  private static boolean takes(Method method, @Nullable Object[] arguments) {
    Class<?>[] boxed =
        MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterArray();
    boolean fits = boxed.length == arguments.length;
    for (int at = 0; fits && at < boxed.length; at++) {
      fits = arguments[at] == null || boxed[at].isInstance(arguments[at]);
    }
    return fits;
  }
}
