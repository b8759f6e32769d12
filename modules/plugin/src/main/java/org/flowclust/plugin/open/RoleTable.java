package org.flowclust.plugin.open;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.UIManager;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.table.Role;
import org.flowclust.internal.text.Text;
import org.flowclust.plugin.window.Parts;

/** A table's first rows, with a box above each column that says what it is taken for. */
final class RoleTable {
  /** A wider table is a matrix. Its further columns keep their roles. */
  private static final int MOST_COLUMNS = 100;

  /** In units of the font's size. */
  private static final int HEIGHT = 16;

  private static final int LONGEST_CELL = 24;
  private static final int GAP = 6;

  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JScrollPane pane = new JScrollPane(grid);
  private final List<JComboBox<String>> boxes = new ArrayList<>();
  private final Consumer<List<Role>> changed;
  private List<Role> roles = List.of();
  private List<List<String>> shown = List.of();
  private boolean updating;

  /** Takes whom to tell all roles when the user changes one. */
  RoleTable(Consumer<List<Role>> changed) {
    this.changed = changed;
    grid.setBackground(UIManager.getColor("Table.background"));
    // The rows may come only after a correction, and may be wider than the screen.
    pane.setPreferredSize(new Dimension(0, HEIGHT * UIManager.getFont("Label.font").getSize()));
    pane.getHorizontalScrollBar().setUnitIncrement(4 * GAP);
  }

  JComponent component() {
    return pane;
  }

  void show(TableLayout layout) {
    List<List<String>> cells = new ArrayList<>(List.of(layout.names));
    cells.addAll(layout.rows);
    // The boxes stay while the rows do, and so does the focus.
    if (!cells.equals(shown)) {
      shown = cells;
      rebuild(layout);
    }
    showRoles(layout.roles);
    pane.setVisible(!roles.isEmpty());
  }

  private void rebuild(TableLayout layout) {
    grid.removeAll();
    boxes.clear();
    for (int column = 0; column < Math.min(MOST_COLUMNS, layout.roles.size()); column++) {
      String name = layout.names.get(column);
      JLabel title = label(name.isEmpty() ? Words.of("column", column + 1) : name);
      title.setFont(title.getFont().deriveFont(name.isEmpty() ? Font.ITALIC : Font.BOLD));
      place(box(column, title), column, 0);
      place(title, column, 1);
      for (int row = 0; row < layout.rows.size(); row++) {
        List<String> cells = layout.rows.get(row);
        place(label(column < cells.size() ? cells.get(column) : ""), column, row + 2);
      }
    }
    GridBagConstraints rest = new GridBagConstraints();
    rest.gridx = boxes.size();
    rest.gridy = layout.rows.size() + 2;
    rest.weightx = 1;
    rest.weighty = 1;
    grid.add(Box.createGlue(), rest);
    grid.revalidate();
    grid.repaint();
  }

  private JComboBox<String> box(int column, JLabel title) {
    JComboBox<String> box =
        new JComboBox<>(
            Arrays.stream(Role.values())
                .map(role -> Words.of("role." + Text.word(role)))
                .toArray(String[]::new));
    box.setName("role" + (column + 1));
    box.setToolTipText(Words.of("role.help"));
    title.setLabelFor(box);
    box.addActionListener(event -> choose(column, Role.values()[box.getSelectedIndex()]));
    boxes.add(box);
    return box;
  }

  /** There is one source, target and weight. The column that had the role takes over an end's. */
  private void choose(int column, Role role) {
    Role before = roles.get(column);
    if (updating || role == before) {
      return;
    }
    List<Role> next = new ArrayList<>(roles);
    if (role != Role.TIME && role != Role.OTHER && next.contains(role)) {
      next.set(
          next.indexOf(role), before == Role.SOURCE || before == Role.TARGET ? before : Role.OTHER);
    }
    next.set(column, role);
    showRoles(next);
    changed.accept(next);
  }

  private void showRoles(List<Role> next) {
    roles = next;
    updating = true;
    for (int column = 0; column < boxes.size(); column++) {
      boxes.get(column).setSelectedIndex(next.get(column).ordinal());
    }
    updating = false;
  }

  private static JLabel label(String cell) {
    JLabel label = Parts.plain(new JLabel());
    label.setText(
        cell.length() > LONGEST_CELL
            ? cell.substring(0, LONGEST_CELL) + "\u2026"
            : cell.isEmpty() ? " " : cell);
    return label;
  }

  private void place(JComponent part, int column, int row) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = row == 0 ? new Insets(GAP, GAP, GAP, GAP) : new Insets(1, 2 * GAP, 1, GAP);
    grid.add(part, cell);
  }
}
