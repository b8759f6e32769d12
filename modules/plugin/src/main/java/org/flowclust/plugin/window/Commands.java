package org.flowclust.plugin.window;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.flowclust.internal.clusters.ClusterTable;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.picture.ClusterGraphLook;
import org.flowclust.plugin.picture.GraphCanvas;
import org.flowclust.statistics.internal.clusters.ClusterSession;
import org.flowclust.statistics.internal.clusters.History;
import org.flowclust.statistics.internal.clusters.LevelList;
import org.flowclust.statistics.internal.clusters.WorkspaceClusters;
import org.flowclust.statistics.internal.compat.Overview;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * The window's buttons: when each can be clicked, and what it asks of the {@link ClusterSession}.
 */
final class Commands {
  /** A second click this soon, in milliseconds, is half of a double click and not a second wish. */
  private static final int DOUBLE_CLICK = 400;

  private final Map<String, JButton> buttons = new LinkedHashMap<>();
  private final ClustersPanel panel;
  private final ActionQueue queue;
  private final Dialogs dialogs;

  Commands(ClustersPanel panel, ActionQueue queue, Dialogs dialogs) {
    this.panel = panel;
    this.queue = queue;
    this.dialogs = dialogs;
    add("undo", this::undo);
    add("colour", () -> act(ClusterSession::colour));
    add("layOut", () -> actAndZoom(ClusterSession::layOut));
    add("coarser", () -> step(false));
    add("finer", () -> step(true));
    add("terms", this::offerTerms);
    add("graph", () -> act(Commands::openGraphOfClusters));
    add("exportTable", this::exportTable);
    add("exportMembers", this::exportMembers);
    add("showAll", () -> actAndZoom((session, monitor) -> session.showAll()));
    add("rename", panel::startRenaming);
    // After a tap the focus would reach the button only once the editing has begun, and end it.
    button("rename").setRequestFocusEnabled(false);
    // After a quick tap the focus would reach the button late, and so end the typing at once.
    button("rename").setRequestFocusEnabled(false);
    add("recolour", this::recolour);
    addForPicked(
        "showOnly", keys -> actAndZoom((session, monitor) -> session.showOnly(keys, monitor)));
    addForPicked("split", this::split);
    addForPicked("merge", this::merge);
    addForPicked(
        "copy", keys -> actAndZoom((session, monitor) -> open(session.copy(keys, monitor))));
    buttons("split", "copy", "graph").forEach(one -> one.setMultiClickThreshhold(DOUBLE_CLICK));
  }

  private void add(String key, Runnable action) {
    buttons.put(
        key,
        Parts.button(
            key,
            () -> {
              // The button may be disabled next, and Swing would pass the focus to any other.
              panel.focusTable();
              action.run();
            }));
  }

  private void addForPicked(String key, Consumer<List<String>> action) {
    add(key, () -> action.accept(panel.picked()));
  }

  List<JButton> buttons(String... keys) {
    List<JButton> found = new ArrayList<>();
    for (String key : keys) {
      found.add(buttons.get(key));
    }
    return found;
  }

  JButton button(String key) {
    return buttons(key).get(0);
  }

  /** Enables what can be done now. */
  void update(@Nullable Reading reading, int picked) {
    boolean free = reading != null && !queue.status().showsProgress();
    WorkspaceClusters clusters = reading == null ? null : reading.clusters;
    boolean any = free && clusters != null && clusters.table().count() > 0;
    buttons.values().forEach(button -> button.setEnabled(any));
    buttons("showOnly", "recolour", "copy").forEach(button -> button.setEnabled(any && picked > 0));
    buttons("split", "rename").forEach(button -> button.setEnabled(any && picked == 1));
    button("merge").setEnabled(any && picked > 1);
    LevelList levels = reading == null ? null : reading.levels;
    if (levels != null && levels.isKnown()) {
      button("coarser").setEnabled(any && levels.next(false).isPresent());
      button("finer").setEnabled(any && levels.next(true).isPresent());
    }
    button("showAll").setVisible(reading != null && reading.showsOnlySome);
    button("showAll").setEnabled(free);
    String undone = reading == null ? null : reading.undoable.map(Enum::name).orElse(null);
    button("undo").setEnabled(free && undone != null);
    button("undo").setToolTipText(undone == null ? Words.help("undo") : Words.of("undo." + undone));
  }

  private <T> void ask(BiFunction<ClusterSession, Monitor, T> work, Consumer<T> done) {
    panel.session().ifPresent(session -> queue.add(monitor -> work.apply(session, monitor), done));
  }

  private void act(BiConsumer<ClusterSession, Monitor> work) {
    tell(
        (session, monitor) -> {
          work.accept(session, monitor);
          return "";
        });
  }

  /** Does work that ends with a sentence for the user. */
  private void tell(BiFunction<ClusterSession, Monitor, String> work) {
    ask(work, queue.status()::say);
  }

  void choose(String column) {
    panel.pickNext(List.of());
    act((session, monitor) -> session.choose(column));
  }

  void rename(String key, String name) {
    act((session, monitor) -> session.rename(key, name, monitor));
  }

  void recolour() {
    List<String> keys = panel.picked();
    WorkspaceClusters clusters = panel.clusters().orElse(null);
    if (clusters != null && !keys.isEmpty()) {
      dialogs
          .colour(new Color(clusters.rgb(clusters.membership().indexOf(keys.get(0)))))
          .ifPresent(
              colour ->
                  act((session, monitor) -> session.recolour(keys, colour.getRGB(), monitor)));
    }
  }

  private void actAndZoom(BiConsumer<ClusterSession, Monitor> work) {
    act(work.andThen((session, monitor) -> GraphCanvas.showAll()));
  }

  private void step(boolean finer) {
    act((session, monitor) -> session.step(finer, monitor));
  }

  private void split(List<String> keys) {
    ask(
        (session, monitor) -> session.split(keys.get(0), monitor),
        parts -> {
          panel.pickNext(parts);
          queue.status().say(Words.of("split.done", Words.clusters(parts.size())));
        });
  }

  private void merge(List<String> keys) {
    ask(
        (session, monitor) -> {
          session.merge(keys, monitor);
          return keys;
        },
        merged -> {
          // Only one of these keys is left.
          panel.pickNext(merged);
          queue.status().say(Words.of("merge.done", Words.clusters(merged.size())));
        });
  }

  void undo() {
    ask(
        (session, monitor) -> session.undo(),
        undone ->
            undone.ifPresent(
                action -> {
                  queue.status().say(Words.of("undone." + action));
                  if (action == History.Action.LAYOUT) {
                    GraphCanvas.showAll();
                  }
                }));
  }

  private static void openGraphOfClusters(ClusterSession session, Monitor monitor) {
    Overview.find().ifPresent(Overview::startPreview);
    Workspace workspace = session.graphOfClusters(monitor);
    ClusterGraphLook.give(workspace);
    open(workspace);
    GraphCanvas.showAllWithLabels();
  }

  private static void open(Workspace workspace) {
    Lookup.getDefault().lookup(ProjectController.class).openWorkspace(workspace);
  }

  private void offerTerms() {
    Reading reading = panel.reading().orElse(null);
    if (reading == null || reading.termColumns.isEmpty()) {
      loadTerms();
      return;
    }
    JPopupMenu menu = new JPopupMenu();
    menu.add(Words.of("terms.file")).addActionListener(event -> loadTerms());
    menu.addSeparator();
    reading.termColumns.forEach(
        (id, title) -> menu.add(termChoice(Words.of("terms.column", title), id, reading)));
    menu.add(termChoice(Words.of("terms.none"), null, reading));
    menu.show(button("terms"), 0, button("terms").getHeight());
  }

  private JMenuItem termChoice(String words, @Nullable String column, Reading reading) {
    JMenuItem item =
        new JRadioButtonMenuItem(words, reading.termColumn.equals(Optional.ofNullable(column)));
    item.addActionListener(
        event ->
            tell(
                (session, monitor) -> {
                  session.useTerms(column, monitor);
                  return column == null ? "" : namedByTerms(session);
                }));
    return item;
  }

  private void loadTerms() {
    dialogs
        .open(Words.of("terms.dialog"))
        .ifPresent(
            file ->
                tell(
                    (session, monitor) -> {
                      List<String> remarks = new ArrayList<>(TermFile.load(file, session, monitor));
                      remarks.add(namedByTerms(session));
                      return String.join(" ", remarks);
                    }));
  }

  private static String namedByTerms(ClusterSession session) {
    ClusterTable table = session.current(Monitor.NONE).table();
    long named =
        IntStream.range(0, table.count()).filter(one -> table.term(one).isPresent()).count();
    return Words.of("terms.done", named, Words.clusters(table.count()));
  }

  private void exportTable() {
    dialogs
        .save(Words.of("exportTable.dialog"), Words.of("exportTable.file"))
        .ifPresent(
            file ->
                tell(
                    (session, monitor) -> {
                      WorkspaceClusters clusters = session.current(monitor);
                      int[] all = pickedOrAll(clusters, List.of());
                      Exports.table(clusters, all, file);
                      return Words.of(
                          "exportTable.done", Words.clusters(all.length), file.getFileName());
                    }));
  }

  private void exportMembers() {
    List<String> keys = panel.picked();
    String which = keys.isEmpty() ? Words.of("exportMembers.all") : Words.clusters(keys.size());
    dialogs
        .save(Words.of("exportMembers.dialog", which), Words.of("exportMembers.file"))
        .ifPresent(
            file ->
                tell(
                    (session, monitor) -> {
                      WorkspaceClusters clusters = session.current(monitor);
                      Exports.members(clusters, pickedOrAll(clusters, keys), file);
                      return Words.of("exportMembers.done", which, file.getFileName());
                    }));
  }

  private static int[] pickedOrAll(WorkspaceClusters clusters, List<String> keys) {
    return keys.isEmpty()
        ? IntStream.range(0, clusters.table().count()).toArray()
        : clusters.indicesOf(keys);
  }
}
