package org.flowclust.plugin;

import java.util.ArrayList;
import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values with titles. A title stays text, even one that looks like HTML. */
final class Choice<T> {
  private final JComboBox<Item> box = new JComboBox<>();
  private final List<T> values = new ArrayList<>();

  /** Creates an empty list that calls back on every change of the selection. */
  Choice(Runnable changed) {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    box.setRenderer(renderer);
    // A long column title must not widen the dialog.
    box.setPrototypeDisplayValue(new Item(Words.of("choice.widest")));
    box.addActionListener(event -> changed.run());
  }

  JComponent component() {
    return box;
  }

  void add(T value, String title) {
    values.add(value);
    box.addItem(new Item(title));
  }

  void clear() {
    box.removeAllItems();
    values.clear();
  }

  /** Selects a value, or the first if it is not listed. Returns whether it was. */
  boolean select(@Nullable T value) {
    int at = values.indexOf(value);
    box.setSelectedIndex(values.isEmpty() ? -1 : Math.max(at, 0));
    return at >= 0;
  }

  /** Returns the selected value, or null while the list is empty. */
  @Nullable T selected() {
    return box.getSelectedIndex() < 0 ? null : values.get(box.getSelectedIndex());
  }

  /** Equal only to itself: a combo box cannot tell two equal items apart, and titles may repeat. */
  private static final class Item {
    private final String title;

    Item(String title) {
      this.title = title;
    }

    @Override
    public String toString() {
      return title;
    }
  }
}
