package org.flowclust.plugin.picture;

import java.beans.PropertyEditorSupport;
import java.util.ArrayList;
import java.util.List;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.message.Messages;
import org.flowclust.statistics.internal.clusters.ClusterColumn;
import org.flowclust.statistics.internal.clusters.VisibleLayout;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;

/**
 * The Cluster Layout as Gephi's Layout panel runs it: one step, which Stop can end. Projects hold
 * this class's name and its properties' keys.
 */
public final class PanelLayout implements Layout, LongTask {
  private static final int STEPS = 100;

  private final LayoutBuilder builder;
  private @Nullable GraphModel model;
  private @Nullable ProgressTicket ticket;
  private String column = "";
  private boolean resize = true;
  private volatile boolean done;

  PanelLayout(LayoutBuilder builder) {
    this.builder = builder;
  }

  private static String words(String key) {
    return NbBundle.getMessage(PanelLayout.class, "layout." + key);
  }

  @Override
  public void setGraphModel(GraphModel model) {
    this.model = model;
  }

  @Override
  public void initAlgo() {
    done = false;
  }

  @Override
  public boolean canAlgo() {
    return model != null && !done;
  }

  /** An exception would leave the panel on Stop, and a logged lack of memory would close Gephi. */
  @Override
  public void goAlgo() {
    Messages.guard(words("name"), this::layOut);
    done = true;
  }

  private void layOut() {
    if (model != null) {
      Progress.switchToDeterminate(ticket, STEPS);
      VisibleLayout.apply(model, column.isEmpty() ? null : column, resize, new Bar());
      GraphCanvas.showAll();
    }
  }

  @Override
  public void endAlgo() {}

  @Override
  public boolean cancel() {
    done = true;
    return true;
  }

  @Override
  public void setProgressTicket(ProgressTicket ticket) {
    this.ticket = ticket;
  }

  @Override
  public LayoutProperty[] getProperties() {
    try {
      return new LayoutProperty[] {
        LayoutProperty.createProperty(
            this,
            String.class,
            words("column"),
            words("category"),
            "flowclust.column",
            words("column.help"),
            "getColumn",
            "setColumn",
            ColumnChoice.class),
        LayoutProperty.createProperty(
            this,
            Boolean.class,
            words("resize"),
            words("category"),
            "flowclust.resize",
            words("resize.help"),
            "getResize",
            "setResize")
      };
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the title of the clusters' column, or an empty text for those in the window. */
  public String getColumn() {
    return column;
  }

  /** See {@link #getColumn}. */
  public void setColumn(String column) {
    this.column = column;
  }

  /** Returns whether nodes that all have one size are sized by degree. */
  public Boolean getResize() {
    return resize;
  }

  /** See {@link #getResize}. */
  public void setResize(Boolean resize) {
    this.resize = resize;
  }

  @Override
  public void resetPropertiesValues() {
    column = "";
    resize = true;
  }

  @Override
  public LayoutBuilder getBuilder() {
    return builder;
  }

  /** Gephi has started the bar already, and warns of one that moves backwards. */
  private final class Bar implements Monitor {
    private int step;

    @Override
    public boolean isCancelled() {
      return done;
    }

    @Override
    public void progress(String phase, double share) {
      if ((int) (share * STEPS) > step) {
        step = (int) (share * STEPS);
        Progress.progress(ticket, step);
      }
    }
  }

  /** Offers the columns of the current workspace that may hold clusters. */
  public static final class ColumnChoice extends PropertyEditorSupport {
    @Override
    public String[] getTags() {
      List<String> tags = new ArrayList<>(List.of(words("column.automatic")));
      GraphModel current = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
      if (current != null) {
        ClusterColumn.candidates(current).forEach(candidate -> tags.add(candidate.getTitle()));
      }
      return tags.toArray(new String[0]);
    }

    @Override
    public String getAsText() {
      return "".equals(getValue()) ? words("column.automatic") : String.valueOf(getValue());
    }

    @Override
    public void setAsText(String text) {
      setValue(text.equals(words("column.automatic")) ? "" : text);
    }
  }
}
