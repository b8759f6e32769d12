package org.flowclust.plugin;

import java.lang.ref.WeakReference;
import javax.swing.JLabel;
import org.flowclust.FlowClustException;
import org.flowclust.Settings;
import org.flowclust.internal.run.Option;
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
    prefix = new TypedOption(Option.COLUMN, changed);
    help = form.add(Option.COLUMN.key(), prefix.component());
  }

  void checkAgainst(GraphModel model) {
    target = new WeakReference<>(model);
  }

  @Override
  public void show(Settings settings) {
    prefix.show(settings);
  }

  @Override
  public Settings applyTo(Settings settings) {
    Form.setHelp(help, Words.of("column.help"));
    Settings named = prefix.applyTo(settings);
    GraphModel model = target.get();
    if (model == null) {
      return named;
    }
    try {
      ResultColumn.requireFree(model, named.columnPrefix());
    } catch (FlowClustException taken) {
      prefix.setWrong(true);
      throw new IllegalArgumentException(Words.of(taken), taken);
    }
    if (model.getNodeTable().hasColumn(ResultColumn.CLUSTER.id(named.columnPrefix()))) {
      Form.setHelp(help, Words.of("column.replaces"));
    }
    return named;
  }
}
