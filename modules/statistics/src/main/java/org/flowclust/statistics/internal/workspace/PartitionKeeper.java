package org.flowclust.statistics.internal.workspace;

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
 * Keeps the colours of Appearance's cluster partitions when a project is reopened.
 *
 * <p>Gephi 0.10.1 saves them, but on opening reads them only into partitions that exist, and none
 * does yet. This runs after the graph is read (position 100) and before the colours are (400), and
 * creates them. Its own entry in the file is empty: Gephi calls only providers that have one.
 */
@ServiceProvider(service = WorkspacePersistenceProvider.class, position = 391)
public final class PartitionKeeper implements WorkspaceXMLPersistenceProvider {
  @Override
  public String getIdentifier() {
    return "flowclust";
  }

  @Override
  public void writeXML(XMLStreamWriter writer, Workspace workspace) {}

  @Override
  public void readXML(XMLStreamReader reader, Workspace workspace) {
    GraphModel model = workspace.getLookup().lookup(GraphModel.class);
    AppearanceController appearance = Lookup.getDefault().lookup(AppearanceController.class);
    if (model == null || appearance == null) {
      return;
    }
    for (Column column : model.getNodeTable().toArray()) {
      if (column.getId().endsWith(ResultColumn.CLUSTER.id(""))
          && column.getTypeClass() == ResultColumn.CLUSTER.type()) {
        appearance.getModel(workspace).getNodePartition(column);
      }
    }
  }
}
