package org.flowclust.plugin.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.flowclust.statistics.internal.compat.Overview;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The contents of the window. What it shows goes one way, each step on a runner of its own:
 * workspace to {@link Reading}, to {@link Listing}, to {@link Pick}.
 */
final class ClustersPanel {
  /** The table's share of the height that it divides with the details. */
  private static final double TABLE_SHARE = 0.42;

  private final ActionQueue queue;
  private final Watch watch;
  private final LatestTaskRunner lister;
  private final LatestTaskRunner picker;
  private final Highlight highlight;
  private final Commands commands;
  private final ColumnBox columns;
  private final ClusterList list;
  private final Details details;
  private final JTextField search = new JTextField();
  private final JTextArea empty = Parts.paragraph("empty");
  private final JTextArea summary = Parts.paragraph("summary");
  private final JTextArea notice = Parts.warning("notice");
  private final List<JComponent> withClusters = new ArrayList<>();
  private final JPanel root = new JPanel(new BorderLayout());
  private @Nullable Reading reading;
  private @Nullable Listing listing;

  /** What to pick in the next reading, in place of what is picked now. */
  private @Nullable List<String> nextPick;

  /** Creates the panel of no workspace. Without Gephi's graph view, picking selects no nodes. */
  ClustersPanel(@Nullable Overview view) {
    queue = new ActionQueue(this::updateButtons, this::refresh);
    watch = new Watch(this::show, queue.status()::warn);
    lister = new LatestTaskRunner(queue.status()::warn);
    picker = new LatestTaskRunner(queue.status()::warn);
    highlight = new Highlight(view, queue.status()::warn);
    commands = new Commands(this, queue, new Dialogs(root));
    columns = new ColumnBox(commands::choose);
    list =
        new ClusterList(
            this::pickedByUser, () -> relist(true), commands::rename, commands::recolour);
    details =
        new Details(
            new ButtonRows(commands.buttons("showOnly", "split", "merge", "rename", "copy")),
            commands.button("recolour"),
            highlight,
            this::goTo);
    arrange();
    listen();
    follow(null);
  }

  private void arrange() {
    JPanel top = new JPanel(new BorderLayout(Parts.GAP, 0));
    top.add(columns.component(), BorderLayout.CENTER);
    top.add(commands.button("undo"), BorderLayout.EAST);
    search.setName("search");
    search.setFont(Parts.smallFont());
    search.setToolTipText(Words.help("search"));
    search.getAccessibleContext().setAccessibleName(Words.of("search"));
    search.putClientProperty("JTextField.placeholderText", Words.of("search"));
    search.putClientProperty("JTextField.showClearButton", true);
    JSplitPane split =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, list.component(), details.component());
    split.setBorder(null);
    split.setResizeWeight(TABLE_SHARE);
    // With no size of their own, the two share the height by the weight alone.
    list.component().setPreferredSize(new Dimension());
    details.component().setPreferredSize(new Dimension());
    JComponent whole =
        new ButtonRows(commands.buttons("colour", "layOut", "coarser", "finer", "terms", "graph"));
    JLabel export = new JLabel(Words.of("export"));
    export.setFont(Parts.smallFont());
    JComponent exports =
        new ButtonRows(
            List.of(export, commands.button("exportTable"), commands.button("exportMembers")));
    withClusters.addAll(List.of(whole, search, split, exports));
    List<Component> parts =
        new ArrayList<>(
            List.of(
                top,
                empty,
                whole,
                notice,
                commands.button("showAll"),
                search,
                summary,
                split,
                exports));
    parts.addAll(queue.status().components());
    Stack stack = new Stack(split, parts);
    stack.setBorder(BorderFactory.createEmptyBorder(Parts.GAP, Parts.GAP, Parts.GAP, Parts.GAP));
    root.add(stack);
  }

  private void listen() {
    search
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                relist(true);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                relist(true);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    Parts.onKey(root, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), () -> goTo(List.of()));
    for (int held : new int[] {KeyEvent.CTRL_DOWN_MASK, KeyEvent.META_DOWN_MASK}) {
      Parts.onKey(
          root, KeyStroke.getKeyStroke(KeyEvent.VK_Z, held), commands.button("undo")::doClick);
    }
  }

  JComponent component() {
    return root;
  }

  /** Shows a workspace and keeps up with it, or with null shows none and does nothing. */
  void follow(@Nullable Workspace workspace) {
    queue.drop();
    reading = null;
    nextPick = null;
    clearList();
    search.setText("");
    columns.show(Map.of(), null);
    showEmpty(Words.of(workspace == null ? "empty.workspace" : "empty.reading"));
    Parts.say(notice, "");
    updateButtons();
    watch.follow(workspace);
  }

  /** Keeps up with the workspace, and the graph's selection with the pick, only while in view. */
  void setInView(boolean inView) {
    watch.setAwake(inView);
    if (!inView) {
      list.pick(List.of());
      highlight.clear();
    }
  }

  /** Reads the workspace now, rather than at the next turn. */
  void refresh() {
    updateButtons();
    watch.read();
  }

  /** Returns whether what is shown may still change without the user's doing. */
  boolean isBusy() {
    return queue.isBusy()
        || watch.isBusy()
        || lister.isBusy()
        || picker.isBusy()
        || highlight.isBusy();
  }

  private void show(Reading next) {
    WorkspaceClusters before = clusters().orElse(null);
    reading = next;
    WorkspaceClusters clusters = next.clusters;
    columns.show(next.columns, clusters == null ? null : clusters.column().id());
    if (clusters == null || clusters.table().count() == 0) {
      clearList();
      showEmpty(next.whyEmpty());
      Parts.say(notice, next.problem);
    } else {
      Parts.say(notice, clusters.isColoured() ? "" : Words.of("notice.colours"));
      if (before != null && !before.column().id().equals(clusters.column().id())) {
        nextPick = List.of();
      }
      relist(false);
    }
    updateButtons();
  }

  private void clearList() {
    lister.drop();
    listing = null;
    list.show(null, List.of());
    pickChanged();
  }

  private void showEmpty(String why) {
    Parts.say(empty, why);
    Parts.say(summary, "");
    withClusters.forEach(part -> part.setVisible(false));
  }

  /**
   * Searches and sorts anew.
   *
   * @param asked whether the user typed or clicked for it, and so expects the table to scroll
   */
  private void relist(boolean asked) {
    WorkspaceClusters clusters = clusters().filter(read -> read.table().count() > 0).orElse(null);
    if (clusters != null) {
      String text = search.getText();
      String sorted = list.sorted();
      boolean rising = list.rising();
      lister.start(
          monitor -> new Listing(clusters, text, sorted, rising, monitor),
          next -> show(next, asked));
    }
  }

  private void show(Listing next, boolean asked) {
    boolean searched = listing != null && !listing.text.equals(next.text);
    List<String> keys = list.picked();
    boolean moved = nextPick != null;
    if (nextPick != null) {
      keys = nextPick;
      nextPick = null;
    } else if (searched && !next.text.isBlank() && next.rows.length > 0) {
      keys = next.rows.length == 1 || next.search.isExact() ? List.of(next.keyAt(0)) : List.of();
    }
    listing = next;
    Parts.say(empty, "");
    withClusters.forEach(part -> part.setVisible(true));
    list.show(next, keys);
    Parts.say(summary, reading == null ? "" : reading.summary(next));
    if (asked || moved) {
      list.reveal(searched || moved);
    }
    pickChanged();
  }

  /** A message is of the last action, and a small window needs its room for the details. */
  private void pickedByUser() {
    queue.status().say("");
    pickChanged();
  }

  private void pickChanged() {
    updateButtons();
    Listing shown = listing;
    List<String> keys = list.picked();
    if (shown == null || keys.isEmpty()) {
      picker.drop();
      details.show(null);
      highlight.clear();
      return;
    }
    picker.start(
        monitor -> new Pick(shown, keys, monitor),
        pick -> {
          details.show(pick);
          highlight.show(pick.clusters, () -> Arrays.stream(pick.members));
        });
  }

  /** Picks clusters, and ends a search that hides them. */
  private void goTo(List<String> keys) {
    Listing shown = listing;
    if (shown != null && keys.stream().anyMatch(key -> shown.rowOf(key) < 0)) {
      nextPick = keys;
      search.setText("");
    } else {
      list.pick(keys);
      if (!keys.isEmpty()) {
        list.reveal(true);
      }
    }
  }

  private void updateButtons() {
    commands.update(reading, list.pickedCount());
  }

  Optional<ClusterSession> session() {
    return watch.session();
  }

  Optional<Reading> reading() {
    return Optional.ofNullable(reading);
  }

  /** Returns the clusters of the latest reading. */
  Optional<WorkspaceClusters> clusters() {
    return reading().map(read -> read.clusters);
  }

  List<String> picked() {
    return list.picked();
  }

  /**
   * Picks clusters that the next reading will bring, and ends any search, which might hide them.
   */
  void pickNext(List<String> keys) {
    search.setText("");
    lister.drop();
    nextPick = keys;
    // A periodic reading may have brought them already, and then no later one differs.
    watch.tellNext();
  }

  void focusTable() {
    list.focus();
  }

  void startRenaming() {
    list.startRenaming();
  }
}
