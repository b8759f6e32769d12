package org.flowclust.plugin;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.openide.util.NbPreferences;

/** Runs a test on the Swing thread, in Gephi's light theme and with nothing remembered. */
final class Screen implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Panels need a display. Try xvfb-run.");
    Preferences remembered = NbPreferences.forModule(SavedSettings.class);
    for (String child : remembered.childrenNames()) {
      remembered.node(child).clear();
    }
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    SwingUtilities.invokeAndWait(
        () -> {
          try {
            FlatLightLaf.setup();
            test.proceed();
          } catch (Throwable failure) {
            thrown.set(failure);
          } finally {
            for (Window window : Window.getWindows()) {
              window.dispose();
            }
          }
        });
    if (thrown.get() != null) {
      throw thrown.get();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, method, context);
  }
}
