package org.flowclust.statistics.internal.clusters;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/**
 * FlowClust's entry in a project: a workspace's {@link ProjectState}.
 *
 * <p>It also keeps the colours of Appearance's cluster partitions. Gephi 0.10.1 saves them, but on
 * opening reads them only into partitions that exist, and none does yet. This runs after the graph
 * is read (position 100) and before the colours are (400), and creates them.
 */
@ServiceProvider(service = WorkspacePersistenceProvider.class, position = 391)
public final class ProjectEntry implements WorkspaceXMLPersistenceProvider {
  @Override
  public String getIdentifier() {
    return ProjectStateXml.ENTRY;
  }

  @Override
  public void writeXML(XMLStreamWriter writer, Workspace workspace) {
    GraphModel model = workspace.getLookup().lookup(GraphModel.class);
    if (model != null) {
      try {
        ProjectStateXml.write(ProjectState.of(model), writer);
      } catch (XMLStreamException e) {
        throw new IllegalStateException("The clusters' names could not be saved.", e);
      }
    }
  }

  @Override
  public void readXML(XMLStreamReader reader, Workspace workspace) {
    GraphModel model = workspace.getLookup().lookup(GraphModel.class);
    if (model == null) {
      return;
    }
    ProjectState state = ProjectState.of(model);
    migrate(model, ProjectStateXml.read(reader, state));
    AppearanceController appearance = Lookup.getDefault().lookup(AppearanceController.class);
    for (Column column : model.getNodeTable().toArray()) {
      String id = column.getId();
      boolean ofClusters =
          id.endsWith(ClusterColumn.CLUSTER) && column.getTypeClass() == Integer.class
              || state.column().filter(id::equals).isPresent()
              || state.nameColumn(id).isPresent();
      if (appearance != null && ofClusters) {
        appearance.getModel(workspace).getNodePartition(column);
      }
    }
  }

  /** Works out what the earlier formats did not record: which columns are FlowClust's. */
  private static void migrate(GraphModel model, ProjectStateXml.Format format) {
    if (format == ProjectStateXml.Format.ONE) {
      // Listed runs adopt no column of names, and release 1.0.0 made none.
      OwnColumns.unlisted(model).forEach(prefix -> OwnColumns.list(model, prefix, id -> true));
    }
    if (format == ProjectStateXml.Format.TWO) {
      // Release 1.1.0 also took over the user's own columns of names, and noted them as its own.
      ProjectState state = ProjectState.of(model);
      for (String id : state.nameColumns().keySet()) {
        if (!ClusterColumn.isRunOrLevel(id) && !id.equals(ClusterColumn.MODULARITY_CLASS)) {
          state.setNameColumn(id, null);
        }
      }
    }
  }
}
