import java.io.File;
import java.io.IOException;
import org.flowclust.statistics.MlrMcl;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Clusters the graph in the first file, and writes it with columns and colours to the second. */
public class Example {
  public static void main(String[] args) throws IOException {
    Lookup gephi = Lookup.getDefault();
    Workspace workspace = gephi.lookup(ProjectController.class).newProject().getCurrentWorkspace();
    ImportController importer = gephi.lookup(ImportController.class);
    importer.process(importer.importFile(new File(args[0])), new DefaultProcessor(), workspace);
    GraphModel graphModel = gephi.lookup(GraphController.class).getGraphModel(workspace);

    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    statistic.execute(graphModel);

    System.out.println(statistic.getClusterCount() + " clusters");
    for (Node node : graphModel.getGraph().getNodes()) {
      System.out.println(node.getId() + " " + node.getAttribute(statistic.getClusterColumn()));
    }
    gephi.lookup(ExportController.class).exportFile(new File(args[1]), workspace);
  }
}
