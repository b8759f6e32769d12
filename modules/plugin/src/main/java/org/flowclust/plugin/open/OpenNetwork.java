package org.flowclust.plugin.open;

import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.flowclust.files.internal.importer.Opening;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.message.Messages;
import org.flowclust.plugin.picture.GraphCanvas;
import org.flowclust.statistics.internal.compat.Projects;
import org.flowclust.statistics.internal.layout.TinyLayout;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.io.importer.api.Container;
import org.gephi.utils.longtask.api.LongTaskExecutor;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;

/**
 * Opens a file by its content, once the user has seen how it is read. File &gt; Open gives .txt,
 * .tsv and .csv to Gephi's spreadsheet wizard, which takes the weights of a list without a header
 * for nodes.
 */
@ActionID(category = "File", id = "org.flowclust.plugin.open.OpenNetwork")
@ActionRegistration(displayName = "#menu")
@ActionReference(path = "Menu/File", position = 325)
public final class OpenNetwork implements ActionListener {
  private static final String FOLDER = "networkFolder";

  /** Called by Gephi. */
  public OpenNetwork() {}

  @Override
  public void actionPerformed(ActionEvent event) {
    Messages.guard(Words.of("refused"), () -> choose("chooser").ifPresent(OpenNetwork::open));
  }

  private static Optional<Path> choose(String title) {
    JFileChooser chooser =
        new JFileChooser(NbPreferences.forModule(OpenNetwork.class).get(FOLDER, null));
    chooser.setDialogTitle(Words.of(title));
    Window owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File file = chooser.getSelectedFile().getAbsoluteFile();
    NbPreferences.forModule(OpenNetwork.class).put(FOLDER, file.getParent());
    return Optional.of(file.toPath());
  }

  private static void open(Path file) {
    Task task = new Task();
    new LongTaskExecutor(true, "FlowClust import")
        .execute(
            task,
            () -> open(file, task, first -> ask(file, first)),
            Words.of("opening", file.getFileName()),
            null);
  }

  /**
   * Reads a file and opens it in a new workspace, or says why not.
   *
   * @param user gives the reading that the user has settled on, if any, on the Swing thread
   */
  static void open(Path file, Monitor monitor, Function<Attempt, Optional<Opening>> user) {
    Messages.guard(
        Words.of("refused"),
        () -> {
          Attempt first = new Attempt(file, new Dialect(), monitor);
          if (first.finalRefusal().isPresent()) {
            Messages.show(
                Words.of("refused"), first.finalRefusal().get(), NotifyDescriptor.ERROR_MESSAGE);
          } else {
            CompletableFuture.supplyAsync(() -> user.apply(first), SwingUtilities::invokeLater)
                .join()
                .ifPresent(opening -> show(file, opening));
          }
        });
  }

  private static Optional<Opening> ask(Path file, Attempt first) {
    DialogDescriptor dialog =
        new DialogDescriptor(new JPanel(), Words.of("title", file.getFileName()));
    OpenPanel panel = new OpenPanel(file, first, () -> choose("nodes.chooser"), dialog::setValid);
    dialog.setMessage(panel.panel());
    boolean accepted = DialogDisplayer.getDefault().notify(dialog) == NotifyDescriptor.OK_OPTION;
    return panel.close().opening().filter(opening -> accepted);
  }

  private static void show(Path file, Opening opening) {
    Container drafts = opening.drafts(String.valueOf(file.getFileName()));
    TinyLayout.enlarge(Workspaces.modelOf(Projects.openImported(drafts)));
    GraphCanvas.showAll();
  }

  /** Lets Gephi's progress bar cancel the first reading. */
  private static final class Task implements LongTask, Monitor {
    private volatile boolean cancelled;

    @Override
    public boolean cancel() {
      cancelled = true;
      return true;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void setProgressTicket(ProgressTicket ticket) {
      Progress.start(ticket);
    }
  }
}
