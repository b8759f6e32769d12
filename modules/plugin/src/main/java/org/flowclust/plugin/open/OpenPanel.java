package org.flowclust.plugin.open;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.flowclust.files.internal.edges.TableLayout;
import org.flowclust.files.internal.source.InputForm;
import org.flowclust.files.internal.table.Dialect;
import org.flowclust.files.internal.table.Separator;
import org.flowclust.internal.text.Text;
import org.flowclust.plugin.window.LatestTaskRunner;
import org.flowclust.plugin.window.Parts;
import org.openide.awt.Mnemonics;

/** Shows how a file is read, and reads it again whenever the user corrects that. */
final class OpenPanel {
  private static final int GAP = 6;

  /** The panel's width and the height of its remarks, in units of the font's size. */
  private static final int WIDTH = 58;

  private static final int REMARKS_HEIGHT = 9;

  private final Path file;
  private final Dialect dialect = new Dialect();
  private final JPanel panel = new JPanel(new BorderLayout(0, GAP));
  private final RoleTable table = new RoleTable(roles -> change(() -> dialect.roles = roles));
  private final JCheckBox header = new JCheckBox();
  private final JCheckBox twoMode = new JCheckBox();
  private final JComboBox<String> direction = new JComboBox<>();
  private final JComboBox<String> separator = new JComboBox<>();
  private final JComboBox<String> sheet = new JComboBox<>();
  private final JLabel nodeFile = Parts.plain(new JLabel());
  private final JButton nodes = new JButton();
  private final JTextArea summary = Parts.paragraph("summary");
  private final JTextArea warnings = Parts.warning("warnings");
  private final JTextArea notes = Parts.paragraph("notes");
  private final LatestTaskRunner runner = new LatestTaskRunner(words -> Parts.say(warnings, words));
  private final Consumer<Boolean> ready;
  private Attempt attempt;
  private boolean updating;

  /**
   * Starts with a first reading.
   *
   * @param chooser asks the user for a table of nodes
   * @param ready hears whether there is a graph to open
   */
  OpenPanel(Path file, Attempt first, Supplier<Optional<Path>> chooser, Consumer<Boolean> ready) {
    this.file = file;
    this.ready = ready;
    attempt = first;
    for (Separator mark : Separator.values()) {
      separator.addItem(Words.of("separator." + Text.word(mark)));
    }
    sheet.setRenderer(Parts.plain(new DefaultListCellRenderer()));
    first.sheets().ifPresent(sheets -> sheets.names().forEach(sheet::addItem));
    direction.addItem(Words.of("undirected"));
    direction.addItem(Words.of("directed"));
    listen(chooser);
    arrange();
    show(first);
  }

  private void listen(Supplier<Optional<Path>> chooser) {
    header.addActionListener(event -> changeRows(() -> dialect.header = header.isSelected()));
    // A second click goes back to what the file itself says.
    twoMode.addActionListener(
        event ->
            changeRows(
                () -> dialect.twoMode = dialect.twoMode == null ? twoMode.isSelected() : null));
    direction.addActionListener(
        event ->
            change(
                () ->
                    dialect.directed =
                        direction.getSelectedIndex() > 1
                            ? null
                            : direction.getSelectedIndex() == 1));
    separator.addActionListener(
        event ->
            changeRows(() -> dialect.separator = Separator.values()[separator.getSelectedIndex()]));
    sheet.addActionListener(
        event ->
            changeRows(
                () -> {
                  dialect.sheet = sheet.getItemAt(sheet.getSelectedIndex());
                  dialect.header = null;
                }));
    nodes.addActionListener(
        event ->
            change(
                () ->
                    dialect.nodes =
                        dialect.nodes != null
                            ? null
                            : chooser.get().map(Path::toString).orElse(null)));
  }

  private void arrange() {
    Font font = UIManager.getFont("Label.font");
    summary.setFont(font.deriveFont(Font.BOLD));
    JScrollPane scrolling = new JScrollPane(new Paragraphs(List.of(summary, warnings, notes)));
    scrolling.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, 0, 0));
    scrolling.setPreferredSize(
        new Dimension(WIDTH * font.getSize(), REMARKS_HEIGHT * font.getSize()));
    Box below = Box.createVerticalBox();
    below.add(
        row(titled("header", header), labelled("separator", separator), labelled("sheet", sheet)));
    below.add(row(labelled("direction", direction), titled("twoMode", twoMode)));
    below.add(row(labelled("nodes", nodes), nodeFile));
    below.add(scrolling);
    panel.add(table.component(), BorderLayout.CENTER);
    panel.add(below, BorderLayout.SOUTH);
    panel.setBorder(BorderFactory.createEmptyBorder(2 * GAP, 2 * GAP, 0, 2 * GAP));
  }

  private static JPanel row(JComponent... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, GAP, 2));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  private static JComponent titled(String key, JCheckBox box) {
    Mnemonics.setLocalizedText(box, Words.of(key));
    return wrapped(key, box);
  }

  private static JComponent labelled(String key, JComponent field) {
    JLabel label = new JLabel();
    Mnemonics.setLocalizedText(label, Words.of(key));
    label.setLabelFor(field);
    label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, GAP));
    JComponent pair = wrapped(key, field);
    pair.add(label, BorderLayout.LINE_START);
    return pair;
  }

  private static JComponent wrapped(String key, JComponent field) {
    field.setName(key);
    field.setToolTipText(Words.of(key + ".help"));
    JPanel wrapper = new JPanel(new BorderLayout());
    wrapper.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 2 * GAP));
    wrapper.add(field);
    return wrapper;
  }

  JPanel panel() {
    return panel;
  }

  /** Stops any reading, and returns the last one that was shown. */
  Attempt close() {
    runner.drop();
    return attempt;
  }

  /** The roles were those of other rows or columns, and are guessed anew. */
  private void changeRows(Runnable edit) {
    change(
        () -> {
          edit.run();
          dialect.roles = List.of();
        });
  }

  private void change(Runnable edit) {
    if (!updating) {
      edit.run();
      Dialect wanted = dialect.copy();
      ready.accept(false);
      summary.setText(Words.of("reading"));
      runner.start(monitor -> new Attempt(file, wanted, monitor), this::show);
    }
  }

  private void show(Attempt read) {
    attempt = read;
    updating = true;
    read.layout().ifPresent(this::showLayout);
    boolean isTable = read.form().isTable();
    boolean hasRoles = read.layout().map(layout -> !layout.roles.isEmpty()).orElse(isTable);
    table.component().setVisible(hasRoles);
    header
        .getParent()
        .setVisible(hasRoles && read.form() != InputForm.BLAST && read.form() != InputForm.KONECT);
    direction.getParent().setVisible(hasRoles);
    separator.getParent().setVisible(read.form() == InputForm.EDGES);
    sheet.getParent().setVisible(sheet.getItemCount() > 1);
    read.sheets().ifPresent(sheets -> sheet.setSelectedItem(sheets.edges()));
    twoMode.getParent().setVisible(read.form().mayBeTwoMode());
    twoMode.setSelected(dialect.twoMode != null ? dialect.twoMode : read.isTwoMode());
    nodes.setText(Words.of(dialect.nodes == null ? "nodes.choose" : "nodes.remove"));
    nodeFile.setText(
        dialect.nodes == null ? "" : String.valueOf(Path.of(dialect.nodes).getFileName()));
    updating = false;
    summary.setText(read.summary());
    Parts.say(warnings, String.join("\n", read.warnings()));
    Parts.say(notes, String.join("\n", read.notes()));
    ready.accept(read.opening().isPresent());
  }

  private void showLayout(TableLayout layout) {
    table.show(layout);
    header.setSelected(layout.header);
    separator.setSelectedIndex(layout.separator.ordinal());
    if (layout.directionColumn >= 0 && direction.getItemCount() == 2) {
      direction.addItem(Words.of("asGiven"));
    }
    direction.setSelectedIndex(layout.directionColumn >= 0 ? 2 : layout.directed ? 1 : 0);
  }
}
