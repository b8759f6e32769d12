package org.flowclust.plugin.window;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** The foot of the window: what the last action did or why it failed, and progress with Stop. */
final class StatusBar {
  /** A bar that came and went sooner than this, in milliseconds, would only flicker. */
  private static final int PATIENCE = 400;

  private static final int STEPS = 100;

  private final JTextArea message = Parts.paragraph("message");
  private final JTextArea problem = Parts.warning("problem");
  private final JProgressBar bar = new JProgressBar(0, STEPS);
  private final JPanel progress = new JPanel(new BorderLayout(Parts.GAP, 0));
  private final Timer timer;

  /** Creates a bar that shows a runner's progress, and tells when it comes or goes. */
  StatusBar(LatestTaskRunner runner, Runnable stop, Runnable changed) {
    progress.add(bar, BorderLayout.CENTER);
    progress.add(Parts.button("stop", stop), BorderLayout.EAST);
    timer =
        new Timer(
            PATIENCE,
            event -> {
              bar.setIndeterminate(runner.progress() == 0);
              bar.setValue((int) (STEPS * runner.progress()));
              progress.setVisible(true);
              changed.run();
            });
    progress.setVisible(false);
    say("");
  }

  List<JComponent> components() {
    return List.of(message, problem, progress);
  }

  void say(String words) {
    Parts.say(message, words);
    Parts.say(problem, "");
  }

  void warn(String words) {
    Parts.say(message, "");
    Parts.say(problem, words);
  }

  void begin() {
    say("");
    timer.restart();
  }

  void end() {
    timer.stop();
    bar.setIndeterminate(false);
    progress.setVisible(false);
  }

  /** Returns whether an action has run for long enough to be seen. */
  boolean showsProgress() {
    return progress.isVisible();
  }
}
