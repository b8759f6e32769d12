package org.flowclust.plugin;

import javax.swing.JPanel;
import org.gephi.graph.api.GraphModel;

/** The settings panel of one click on Run. Every call comes on the Swing thread. */
interface Editor<S> {
  /** Returns what the dialog shows. It should come from {@link Verdict#panel}. */
  JPanel panel();

  /** Fills the fields for a run on this graph. */
  void load(GraphModel model);

  /** Gives the fields' values to the statistic, and remembers them. Called after OK. */
  void store(S statistic);
}
