package org.flowclust.files.internal.toolkit;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.impl.EdgeDraftImpl;
import org.gephi.io.importer.impl.ElementFactoryImpl;
import org.gephi.io.importer.impl.ImportContainerImpl;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.Workspace;
import org.joda.time.DateTimeZone;

/**
 * An import container that keeps every edge, so that the edge rules alone decide what is merged.
 * Gephi's own merges parallel edges, and drops an edge that repeats an id, goes against the default
 * direction, or lies beside one of the other direction.
 */
public final class WholeContainer extends ImportContainerImpl {
  private final ElementFactoryImpl drafts = new UniqueIds();
  private final Set<String> exact = new HashSet<>();
  private EdgeDirection usualDirection = EdgeDirection.DIRECTED;

  public WholeContainer() {
    setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
  }

  /** Shows dates in UTC, in which our readers take them, and not in this computer's zone. */
  public void showDatesAsRead() {
    setTimeZone(DateTimeZone.UTC);
  }

  @Override
  public ElementFactoryImpl factory() {
    return drafts;
  }

  @Override
  public void setEdgeDefault(EdgeDirectionDefault given) {
    usualDirection =
        given == EdgeDirectionDefault.UNDIRECTED
            ? EdgeDirection.UNDIRECTED
            : EdgeDirection.DIRECTED;
  }

  /** Makes an edge column hold one double an edge, whatever type the file gives it. */
  public void keepExact(String id) {
    exact.add(id);
  }

  @Override
  @SuppressWarnings("rawtypes") // As Gephi declares it.
  public ColumnDraft addEdgeColumn(String key, Class type, boolean dynamic) {
    return exact.contains(key.toLowerCase(Locale.ROOT))
        ? super.addEdgeColumn(key, Double.class, false)
        : super.addEdgeColumn(key, type, dynamic);
  }

  @Override
  public void addEdge(EdgeDraft edge) {
    if (edge.getDirection() == null) {
      edge.setDirection(usualDirection);
    }
    super.addEdge(edge);
  }

  /** Returns whether the file gave its nodes places. Afterwards, {@link #load} makes some up. */
  public boolean hasPositions() {
    for (NodeDraft node : getNodes()) {
      if (Math.abs(node.getX()) > 0 || Math.abs(node.getY()) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Moves the graph into a new project, unscaled. Problems go to the container's report. */
  public Workspace load() {

    closeLoader();
    Workspace workspace = Gephi.projects().newProject().getCurrentWorkspace();
    DefaultProcessor processor = new DefaultProcessor();
    processor.setContainers(new WholeContainer[] {this});
    processor.setWorkspace(workspace);
    processor.process();
    getReport().append(processor.getReport());
    return workspace;
  }

  /** Gives an edge a new id if it has none, or one that is taken. */
  private final class UniqueIds extends ElementFactoryImpl {
    private int next;

    UniqueIds() {
      super(WholeContainer.this);
    }

    @Override
    public EdgeDraftImpl newEdgeDraft() {
      while (edgeExists(Integer.toString(next))) {
        next++;
      }
      return super.newEdgeDraft(Integer.toString(next++));
    }

    @Override
    public EdgeDraftImpl newEdgeDraft(String id) {
      return id.isEmpty() || edgeExists(id) ? newEdgeDraft() : super.newEdgeDraft(id);
    }
  }
}
