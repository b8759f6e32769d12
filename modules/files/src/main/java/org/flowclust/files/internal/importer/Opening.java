package org.flowclust.files.internal.importer;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.model.GraphData;
import org.flowclust.files.internal.model.Weights;
import org.flowclust.files.internal.source.GraphReader;
import org.flowclust.files.internal.source.Source;
import org.flowclust.files.internal.stream.Remarks;
import org.flowclust.internal.work.Memory;
import org.flowclust.internal.work.Monitor;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerLoader;
import org.openide.util.Lookup;

/** One reading of a file for Gephi. What it found can be shown before anything is opened. */
public final class Opening {
  private final Source source;
  private final EdgeCopy table;
  private GraphData graph;
  private BitSet kept = new BitSet();

  /** Prepares to read a file that was opened in Gephi. */
  public Opening(Source source) {
    this.source = source;
    table = new EdgeCopy(source.remarks(), true);
    graph = new GraphData(source.remarks());
  }

  /**
   * Reads the file, with its table of nodes.
   *
   * @throws FlowClustException if it is refused, or on a cancel
   */
  public void read(Monitor monitor) {
    source.requireReadInDesktop();
    Settings settings = Settings.of(Algorithm.MCL);
    try {
      if (source.form().isTable()) {
        GraphReader.stream(source, settings, table, monitor);
        graph = table.graph();
      } else {
        graph = GraphReader.parse(source, settings, monitor);
        graph.nameWeights(Weights.choose(graph, settings).name());
      }
      GraphReader.complete(source, graph, monitor);
      kept = Repeats.merge(graph, source.form());
    } catch (IOException e) {
      throw remarks().unreadable(e);
    } catch (OutOfMemoryError e) {
      throw Memory.exhausted(e);
    }
  }

  /** Returns how a table was read. That may be known even after a refusal. */
  public Optional<TableLayout> layout() {
    return table.layout();
  }

  /** Returns the graph that was read, with the edges that repeat others. */
  public GraphData graph() {
    return graph;
  }

  /** Returns the number of edges that Gephi will get. */
  public int edgeCount() {
    return kept.cardinality();
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns what there is to say about the file. */
  public Remarks remarks() {
    return source.remarks();
  }

  /** Returns the graph in a new container, from which Gephi makes a workspace. */
  public Container drafts(String name) {
    Container drafts = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
    drafts.setSource(name);
    fill(drafts.getLoader());
    return drafts;
  }

  /** Puts the graph into one of Gephi's import containers. */
  void fill(ContainerLoader loader) {
    new Drafts(graph, loader).add(kept::get);
  }
}
