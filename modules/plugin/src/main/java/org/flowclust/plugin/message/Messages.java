package org.flowclust.plugin.message;

import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.flowclust.FlowClustException;
import org.flowclust.internal.text.Audience;
import org.flowclust.internal.text.Refusal;
import org.flowclust.internal.work.Memory;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle;

/** Tells the user what went wrong. Gephi's background tasks only log what they are thrown. */
public final class Messages {
  private static final int COLUMNS = 55;

  private Messages() {}

  /** Runs a command, and shows whatever it throws but a cancel. Any thread may call this. */
  public static void guard(String title, Runnable command) {
    try {
      command.run();
    } catch (RuntimeException | Error thrown) {
      if (!(thrown instanceof FlowClustException)
          || ((FlowClustException) thrown).reason() != FlowClustException.Reason.CANCELLED) {
        show(title, explain(thrown), NotifyDescriptor.ERROR_MESSAGE);
      }
    }
  }

  /** Returns a failure's cause and remedy. One that was not foreseen also goes to the log. */
  public static String explain(Throwable thrown) {
    // Never logged: Gephi exits when it sees one.
    Throwable cause =
        thrown instanceof OutOfMemoryError ? Memory.exhausted((OutOfMemoryError) thrown) : thrown;
    if (cause instanceof FlowClustException) {
      return Refusal.adviceOf(cause).textFor(Audience.GEPHI);
    }
    // A higher level would open Gephi's error dialog on top of the message.
    Logger.getLogger(Messages.class.getName()).log(Level.INFO, "A command failed", thrown);
    return NbBundle.getMessage(
        Messages.class, thrown instanceof LinkageError ? "release" : "fault", thrown);
  }

  /**
   * Soon opens a dialog. Its text area wraps long sentences, and never takes words for markup.
   *
   * @param kind one of {@link NotifyDescriptor}'s types of message
   */
  public static void show(String title, String message, int kind) {
    SwingUtilities.invokeLater(
        () -> {
          JTextArea text = new JTextArea(message, 0, COLUMNS);
          text.setEditable(false);
          text.setOpaque(false);
          text.setFont(UIManager.getFont("Label.font"));
          text.setLineWrap(true);
          text.setWrapStyleWord(true);
          // Only once it has a width does it know how many lines it needs.
          text.setSize(text.getPreferredSize().width, Short.MAX_VALUE);
          NotifyDescriptor dialog = new NotifyDescriptor.Message(text, kind);
          dialog.setTitle(title);
          DialogDisplayer.getDefault().notify(dialog);
        });
  }
}
