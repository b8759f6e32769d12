package org.flowclust.plugin;

import java.lang.ref.WeakReference;
import javax.swing.JLabel;
import org.flowclust.FlowClustException;
import org.flowclust.internal.parameter.Common;
import org.flowclust.internal.parameter.Values;
import org.flowclust.statistics.internal.clusters.OwnColumns;
import org.flowclust.statistics.internal.workspace.ResultColumn;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** The name of the result's columns. Its help says when a run would replace an earlier one. */
final class ColumnField implements SettingField {
  private final TypedOption prefix;
  private final JLabel help;

  /** Gephi never tells a row that its dialog was cancelled, so the panel may outlive the graph. */
  private WeakReference<@Nullable GraphModel> target = new WeakReference<>(null);

  ColumnField(Form form, Runnable changed) {
    prefix = TypedOption.required(Common.COLUMN, changed);
    help = form.add(Common.COLUMN, prefix.component());
  }

  void checkAgainst(GraphModel model) {
    target = new WeakReference<>(model);
  }

  @Override
  public void show(Values values) {
    prefix.show(values);
  }

  @Override
  public Values applyTo(Values values) {
    Form.setHelp(help, Common.COLUMN.help());
    Values named = prefix.applyTo(values);
    GraphModel model = target.get();
    if (model == null) {
      return named;
    }
    try {
      OwnColumns.requireFree(model, named.get(Common.COLUMN));
    } catch (FlowClustException taken) {
      prefix.setWrong(true);
      throw new IllegalArgumentException(Words.of(taken), taken);
    }
    if (model.getNodeTable().hasColumn(ResultColumn.CLUSTER.id(named.get(Common.COLUMN)))) {
      Form.setHelp(help, Words.of("column.replaces"));
    }
    return named;
  }
}
