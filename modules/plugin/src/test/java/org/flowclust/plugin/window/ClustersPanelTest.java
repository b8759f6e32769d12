package org.flowclust.plugin.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import org.flowclust.internal.work.Monitor;
import org.flowclust.plugin.View011;
import org.flowclust.statistics.MlrMcl;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class ClustersPanelTest {
  private static final ProjectController PROJECTS =
      Lookup.getDefault().lookup(ProjectController.class);

  @TempDir Path folder;
  private GraphModel model;
  private Graph graph;
  private User user;

  /** Cliques a, b, c and d of 7, 6, 5 and 4, with an edge from node 0 of each to 1 of the next. */
  @BeforeEach
  void makeCliques() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "The window needs a display. Try xvfb-run.");
    User.swing(FlatLightLaf::setup);
    PROJECTS.newProject();
    model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    graph = model.getGraph();
    for (char clique = 'a'; clique <= 'd'; clique++) {
      for (int one = 0; one < 7 - (clique - 'a'); one++) {
        for (int other = 0; other < one; other++) {
          edge("" + clique + one, "" + clique + other);
        }
      }
    }
    edge("a0", "b1");
    edge("b0", "c1");
    edge("c0", "d1");
  }

  @AfterEach
  void close() {
    if (user != null) {
      user.close();
    }
  }

  private void edge(String source, String target) {
    graph.addEdge(model.factory().newEdge(node(source), node(target), false));
  }

  private Node node(String id) {
    if (!graph.hasNode(id)) {
      graph.addNode(model.factory().newNode(id));
    }
    return graph.getNode(id);
  }

  private void fill(String column, Class<?> type, Function<String, Object> valueOf) {
    model.getNodeTable().addColumn(column, type);
    for (Node node : graph.getNodes().toArray()) {
      node.setAttribute(column, valueOf.apply((String) node.getId()));
    }
  }

  private void open() throws AWTException {
    user = new User(PROJECTS.getCurrentWorkspace());
  }

  private void openAfterARun() throws AWTException {
    MlrMcl statistic = new MlrMcl();
    statistic.setColourNodes(true);
    statistic.execute(model);
    open();
  }

  private void tab(int index) {
    JTabbedPane tabs = user.find("details", JTabbedPane.class);
    user.press(tabs, User.swing(() -> tabs.getBoundsAt(index)), 1);
  }

  private void answer(Path file) {
    JFileChooser chooser = user.popUp(JFileChooser.class);
    User.onSwing(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    user.settle();
  }

  @Test
  void anEmptyWindowSaysWhatToDoAndNoticesAColumnThatAppears() throws AWTException {
    open();
    assertThat(user.text("empty")).contains("click Run");
    assertThat(user.can("colour")).isFalse();

    fill("modularity_class", Integer.class, id -> id.charAt(0) - 'a');
    JTable table = user.find("clusters", JTable.class);
    user.await("the clusters", () -> table.getRowCount() == 4);

    assertThat(user.settle().text("notice")).contains("click Colour");
    user.click("colour");
    assertThat(user.text("notice")).isEmpty();
    assertThat(node("a3").getColor()).isEqualTo(new Color(0x2878D7));
  }

  @Test
  void aPickedClustersEdgesAreSelectedWithItAsFarAsTheyAreShown() throws AWTException {
    openAfterARun();

    user.pick(1);
    assertThat(user.view.current().edges).as("a clique of 6, and two bridges").hasSize(15 + 2);

    user.click("showOnly");
    user.await("the clique alone", () -> user.view.current().edges.size() == 15);
    assertThat(user.selectedNodes()).hasSize(6);
  }

  @Test
  void aWorkspaceThatIsLeftWithARowPickedGetsItsMouseBack() throws AWTException {
    openAfterARun();
    View011.Model left = user.pick(1).view.current();
    assertThat(left.customSelection).isTrue();

    // Gephi has switched by the time that the window hears of it.
    Workspace next = PROJECTS.openNewWorkspace();
    User.onSwing(() -> user.panel.follow(next));

    assertThat(left.customSelection).isFalse();
  }

  @Test
  void anErrorOfTheViewIsShownInTheWindow() throws AWTException {
    openAfterARun();
    user.view.fault = new NoSuchMethodError("selectNodes");

    user.pick(1);

    user.view.fault = null;
    assertThat(user.text("problem")).contains("NoSuchMethodError: selectNodes");
  }

  @Test
  void pickingARowSelectsItsNodesAndShowsItsSurroundings() throws AWTException {
    openAfterARun();

    user.pick(1);

    assertThat(user.selectedNodes()).containsExactlyInAnyOrder("b0", "b1", "b2", "b3", "b4", "b5");
    assertThat(user.text("facts"))
        .isEqualTo("#1: 6 nodes, N-Cut 0.063, density 1.000, confidence 0.933");
    assertThat(user.column("members", 0)).hasSize(6);
    tab(1);
    assertThat(user.column("bridges", 0)).containsExactly("b0", "b1");
    assertThat(user.clickCell("bridges", 0, 0, 1).selectedNodes()).containsExactly("b0", "c1");
    tab(2);
    assertThat(user.column("nearest", 0)).containsExactly("a0, a1, a2", "c0, c1, c2");
    assertThat(user.clickCell("nearest", 1, 0, 2).text("facts")).startsWith("#2");
    assertThat(user.keys(KeyEvent.VK_ESCAPE).selectedNodes()).isEmpty();
  }

  @Test
  void searchingFindsANodesClusterAndHeadersSort() throws AWTException {
    openAfterARun();
    assertThat(user.pick(0).sortBy(2).sizes()).containsExactly("4", "5", "6", "7");
    assertThat(user.text("facts")).startsWith("#0");
    assertThat(user.sortBy(1).sizes()).containsExactly("7", "6", "5", "4");

    user.click("search").type("c4");

    assertThat(user.names()).containsExactly("c0, c1, c2");
    assertThat(user.selectedNodes()).hasSize(5).contains("c4");
    assertThat(user.find("members", JTable.class).getSelectedRow()).isEqualTo(4);
    assertThat(user.type("x").text("summary")).isEqualTo("No node or cluster matches.");
  }

  @Test
  void mergeSplitAndUndoAreOneClickEach() throws AWTException {
    openAfterARun();
    assertThat(user.pick(1).can("merge")).isFalse();

    assertThat(user.pickToo(2).click("merge").sizes()).containsExactly("11", "7", "4");
    assertThat(user.selectedNodes()).hasSize(11);
    assertThat(user.click("split").sizes()).containsExactly("7", "6", "5", "4");
    assertThat(user.text("message")).isEqualTo("Split into 2 clusters.");
    assertThat(node("c3").getAttribute("mlr_mcl_cluster")).isEqualTo(4);
    assertThat(user.click("undo").click("undo").can("undo")).isFalse();
    assertThat(node("c3").getAttribute("mlr_mcl_cluster")).isEqualTo(2);
  }

  /** A periodic reading waits for a running edit, and may then reach the Swing thread first. */
  @Test
  void anEditIsListedAndPickedEvenIfAReadingHasOvertakenItsEnd() throws AWTException {
    openAfterARun();
    user.pick(1).pickToo(2).click("merge");
    List<String> parts = User.swing(user.panel::session).orElseThrow().split("1", Monitor.NONE);
    User.onSwing(user.panel::refresh);
    user.settle();

    User.onSwing(
        () -> {
          user.panel.pickNext(parts);
          user.panel.refresh();
        });

    assertThat(user.settle().sizes()).containsExactly("7", "6", "5", "4");
    assertThat(User.swing(user.panel::picked)).hasSize(2).hasSameElementsAs(parts);
  }

  @Test
  void aRefusalIsShownInTheWindow() throws AWTException {
    openAfterARun();

    assertThat(user.pick(0).click("split").text("problem")).contains("stays whole");
  }

  @Test
  void aNameIsTypedInPlaceAndSurvivesAClickOnAButton() throws AWTException {
    openAfterARun();

    user.clickCell("clusters", 0, 1, 2).type("x\n");
    user.pick(1).click("rename").type("y").click("showOnly");

    assertThat(user.names()).startsWith("x", "y");
    assertThat(node("b3").getAttribute("mlr_mcl_cluster_name")).isEqualTo("y");
    assertThat(model.getGraphVisible().getNodeCount()).isEqualTo(6);
    assertThat(user.click("showAll").can("showAll")).isFalse();
    assertThat(model.getVisibleView().isMainView()).isTrue();
  }

  @Test
  void pressingRenameLeavesTheFocusInTheTable() throws AWTException {
    openAfterARun();
    JComponent rename = user.pick(0).find("rename", JComponent.class);
    MouseEvent press =
        new MouseEvent(rename, MouseEvent.MOUSE_PRESSED, 0, 0, 5, 5, 1, false, MouseEvent.BUTTON1);

    User.onSwing(() -> rename.dispatchEvent(press));

    assertThat(User.swing(user.settle().find("clusters", JTable.class)::isFocusOwner)).isTrue();
  }

  @Test
  void theSwatchRecolours() throws AWTException {
    openAfterARun();

    user.pick(2).click("recolour");
    JColorChooser chooser = user.popUp(JColorChooser.class);
    User.onSwing(() -> chooser.setColor(Color.PINK));
    user.click(SwingUtilities.getRootPane(chooser).getDefaultButton());

    assertThat(node("c3").getColor()).isEqualTo(Color.PINK);
  }

  @Test
  void layOutMovesTheNodesAndUndoPutsThemBack() throws AWTException {
    openAfterARun();

    user.click("layOut");
    assertThat(node("a3").x()).isNotEqualTo(node("d3").x());
    user.click("undo");
    assertThat(List.of(node("a3").x(), node("d3").x())).containsOnly(0f);
  }

  @Test
  void finerAndCoarserStepThroughTheLevels() throws AWTException {
    fill("x_cluster", Integer.class, id -> Math.min(id.charAt(0) - 'a', 2));
    open();

    assertThat(user.click("finer").sizes()).containsExactly("7", "6", "5", "4");
    assertThat(user.text("summary")).startsWith("4 clusters, level ");
    assertThat(user.click("coarser").sizes()).containsExactly("9", "7", "6");
  }

  @Test
  void theTwoWorkspaceButtonsOpenWhatTheyMake() throws AWTException {
    openAfterARun();
    GraphController graphs = Lookup.getDefault().lookup(GraphController.class);

    user.click("graph");
    assertThat(graphs.getGraphModel().getGraph().getNodeCount()).isEqualTo(4);
    user.pick(1).click("copy");
    assertThat(graphs.getGraphModel().getGraph().getNodeCount()).isEqualTo(6);
  }

  @Test
  void termsAreLoadedAndTablesExported() throws AWTException, IOException {
    openAfterARun();
    Path terms = folder.resolve("sets.gmt");
    Files.writeString(terms, "kinase\t\tb0\tb1\tb2\tb3\tb4\tb5\n");

    user.click("terms");
    answer(terms);
    assertThat(user.names()).contains("kinase");
    assertThat(user.text("message")).contains("1 of 4 clusters");
    user.pick(1).click("exportMembers");
    answer(folder.resolve("members"));
    user.click("exportTable");
    answer(folder.resolve("table.tsv"));

    assertThat(Files.readAllLines(folder.resolve("members.csv")))
        .hasSize(7)
        .contains("\"b3\",\"b3\",1,\"kinase\"");
    assertThat(Files.readAllLines(folder.resolve("table.tsv")).get(2))
        .startsWith("1\tkinase\t6\t0.0625\t");
    user.click("exportTable");
    answer(folder.resolve("missing/table.tsv"));
    assertThat(user.text("problem")).contains("could not be saved");
  }

  @Test
  void sharedNodesHaveAColumnAndShowTheirOtherClusters() throws AWTException {
    fill("x_cluster", Integer.class, id -> id.charAt(0) - 'a');
    fill("x_clusters", int[].class, id -> id.equals("b1") ? new int[] {0, 1} : null);
    open();

    user.pick(1);

    assertThat(user.column("clusters", 5)).containsExactly("1", "1", "0", "0");
    assertThat(user.column("members", 1)).containsOnlyOnce("a0, a1, a2");
  }

  @Test
  void anyColumnCanBeChosenAndItsWordsStayText() throws AWTException {
    fill("team", String.class, id -> "<html><b>" + id.charAt(0));
    open();

    user.click("column");
    JList<?> choices = user.popUp(JList.class);
    user.press(choices, User.swing(() -> choices.getCellBounds(0, 0)), 1).pick(0);

    assertThat(user.find("column", JComboBox.class).getSelectedItem()).isEqualTo("team");
    JTable table = user.find("clusters", JTable.class);
    JLabel cell =
        User.swing(() -> (JLabel) table.prepareRenderer(table.getCellRenderer(0, 1), 0, 1));
    for (JLabel label : List.of(cell, user.find("picked", JLabel.class))) {
      assertThat(label.getText()).isEqualTo("<html><b>a");
      assertThat(label.getClientProperty(BasicHTML.propertyKey)).isNull();
    }
    assertThat(BasicHTML.isHTMLString(user.find("picked", JLabel.class).getToolTipText()))
        .isFalse();
  }

  @Test
  void everyButtonIsWholeInALaptopsSidePanel() throws AWTException {
    User.swing(FlatDarkLaf::setup);
    openAfterARun();
    user.pick(0).click("showOnly");

    List<JButton> buttons = User.swing(() -> User.all(user.frame, JButton.class));
    buttons.removeIf(button -> !button.isShowing() || button.getName() == null);

    assertThat(buttons).hasSizeGreaterThan(15);
    for (JComponent button : buttons) {
      assertThat(button.getVisibleRect().contains(new Rectangle(button.getPreferredSize())))
          .as(button.getName())
          .isTrue();
    }
  }

  /** Any work on the graph waits for the write lock, so none of it can be on the Swing thread. */
  @Test
  void fiftyThousandClustersAreSortedAndSearchedWhileTheGraphIsLocked() throws Exception {
    for (int pair = 0; pair < 49_996; pair++) {
      edge(pair + "l", pair + "r");
    }
    fill(
        "x_cluster",
        Integer.class,
        id -> id.charAt(0) >= 'a' ? -id.charAt(0) : Integer.parseInt(id.replaceAll("[lr]", "")));
    open();
    assertThat(user.text("summary")).isEqualTo("50,000 clusters");
    JTable table = user.find("clusters", JTable.class);

    graph.writeLock();
    try {
      User.onSwing(
          () -> {
            user.panel.refresh();
            table.getRowSorter().toggleSortOrder(1);
            assertThat(table.getValueAt(0, 1)).as("not yet sorted").isEqualTo("a0, a1, a2");
          });
      user.await("the order", () -> table.getValueAt(0, 1).equals("0l, 0r"));
    } finally {
      graph.writeUnlock();
    }

    assertThat(user.click("search").type("4999l").names()).containsExactly("4999l, 4999r");
  }
}
