package org.flowclust.internal.methods;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowclust.internal.method.Method;
import org.flowclust.internal.methods.kpath.KPathMethod;
import org.flowclust.internal.methods.leiden.LeidenMethod;
import org.flowclust.internal.methods.mcl.MclMethod;
import org.flowclust.internal.methods.mcode.McodeMethod;
import org.flowclust.internal.methods.mlrmcl.MlrMclMethod;
import org.flowclust.internal.methods.pacco.PaccoMethod;
import org.flowclust.internal.methods.rmcl.RMclMethod;
import org.flowclust.internal.methods.rnsc.RnscMethod;
import org.flowclust.internal.methods.spc.SpcMethod;
import org.flowclust.internal.methods.srmcl.SrMclMethod;
import org.flowclust.internal.methods.structures.StructureMethod;
import org.flowclust.internal.parameter.Parameter;

/** Where methods are registered. */
public final class Methods {
  /** In the order of Gephi's rows and of the command's help. The first is the default. */
  private static final List<Method> ALL =
      List.of(
          new MlrMclMethod(),
          new RMclMethod(),
          new MclMethod(),
          new PaccoMethod(),
          new LeidenMethod(),
          new McodeMethod(),
          new SrMclMethod(),
          new RnscMethod(),
          new SpcMethod(),
          StructureMethod.BONDS,
          StructureMethod.COMPONENTS,
          StructureMethod.BLOCKS,
          new KPathMethod());

  private Methods() {}

  /** Returns every method. */
  public static List<Method> all() {
    return ALL;
  }

  /** Returns the method that the command calls by this word. */
  public static Method named(String name) {
    for (Method method : ALL) {
      if (method.name().equals(name)) {
        return method;
      }
    }
    throw new IllegalStateException("No method is registered as " + name + ".");
  }

  /** Returns every parameter by its key. Of several versions, it has the first method's. */
  public static Map<String, Parameter<?>> parameters() {
    return Catalogue.BY_KEY;
  }

  /** Made when first asked for, since it loads every method's declarations. */
  private static final class Catalogue {
    static final Map<String, Parameter<?>> BY_KEY = gather();

    private static Map<String, Parameter<?>> gather() {
      Map<String, Parameter<?>> byKey = new LinkedHashMap<>();
      for (Method method : ALL) {
        for (Parameter<?> parameter : method.defaults().parameters()) {
          byKey.putIfAbsent(parameter.key(), parameter);
        }
      }
      return Collections.unmodifiableMap(byKey);
    }
  }
}
