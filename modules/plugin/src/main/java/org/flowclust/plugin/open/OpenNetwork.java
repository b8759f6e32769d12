package org.flowclust.plugin.open;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JFileChooser;
import org.flowclust.files.internal.importer.FormImporter;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.internal.text.Text;
import org.flowclust.plugin.message.Messages;
import org.flowclust.plugin.picture.GraphCanvas;
import org.flowclust.statistics.internal.compat.Projects;
import org.flowclust.statistics.internal.layout.TinyLayout;
import org.flowclust.statistics.internal.workspace.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.importer.api.Container;
import org.gephi.utils.longtask.api.LongTaskExecutor;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/**
 * Opens a file by its content. File &gt; Open gives .txt, .tsv and .csv to Gephi's spreadsheet
 * wizard, which takes the weights of a list without a header for nodes.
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
    Messages.guard(words("refused"), OpenNetwork::choose);
  }

  private static void choose() {
    JFileChooser chooser =
        new JFileChooser(NbPreferences.forModule(OpenNetwork.class).get(FOLDER, null));
    chooser.setDialogTitle(words("chooser"));
    if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
        != JFileChooser.APPROVE_OPTION) {
      return;
    }
    File file = chooser.getSelectedFile().getAbsoluteFile();
    NbPreferences.forModule(OpenNetwork.class).put(FOLDER, file.getParent());
    FormImporter importer = new FormImporter(InputForm.EDGES);
    new LongTaskExecutor(true, "FlowClust import")
        .execute(importer, () -> open(file, importer), words("opening", file.getName()), null);
  }

  /** Opens a file in a new workspace, or says why not. */
  static void open(File file, FormImporter importer) {
    Messages.guard(
        words("refused"),
        () -> importer.readDrafts(file).ifPresent(drafts -> show(file, drafts, importer)));
  }

  private static void show(File file, Container drafts, FormImporter importer) {
    GraphModel model = Workspaces.modelOf(Projects.openImported(drafts));
    TinyLayout.enlarge(model);
    GraphCanvas.showAll();
    List<String> sentences = new ArrayList<>(importer.warnings());
    sentences.addAll(importer.notes());
    if (!sentences.isEmpty()) {
      sentences.add(
          0,
          words(
              "opened",
              file.getName(),
              Text.count(model.getGraph().getNodeCount(), "node"),
              Text.count(model.getGraph().getEdgeCount(), "edge")));
      Messages.show(
          words("remarks"),
          String.join("\n\n", sentences),
          importer.warnings().isEmpty()
              ? NotifyDescriptor.INFORMATION_MESSAGE
              : NotifyDescriptor.WARNING_MESSAGE);
    }
  }

  private static String words(String key, Object... values) {
    return NbBundle.getMessage(OpenNetwork.class, key, values);
  }
}
