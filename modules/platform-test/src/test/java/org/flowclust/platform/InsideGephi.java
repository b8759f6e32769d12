package org.flowclust.platform;

import java.awt.Component;
import java.awt.Container;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.netbeans.junit.NbTestCase;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.util.Lookup;

/** What {@link ModuleSystemTest} runs once the modules are loaded. NetBeans wants JUnit 3 here. */
public class InsideGephi extends NbTestCase {
  static final int CHECKS = 7;

  public InsideGephi(String name) {
    super(name);
  }

  public void testTheModuleIsEnabledUnderItsName() {
    ModuleInfo module = Modules.getDefault().findCodeNameBase("org.flowclust");

    assertTrue(module.isEnabled());
    assertEquals("FlowClust", module.getDisplayName());
    assertEquals("Metric", module.getLocalizedAttribute("OpenIDE-Module-Display-Category"));
  }

  /** Users' projects store both class names. */
  public void testTheRowsStandUnderCommunityDetection() {
    assertEquals(
        List.of(
            "MLR-MCL org.flowclust.plugin.MlrMclUI org.flowclust.statistics.MlrMcl",
            "R-MCL org.flowclust.plugin.RMclUI org.flowclust.statistics.RMcl",
            "MCL org.flowclust.plugin.MclUI org.flowclust.statistics.Mcl",
            "PaCCo org.flowclust.plugin.PaccoUI org.flowclust.statistics.Pacco",
            "Leiden org.flowclust.plugin.LeidenUI org.flowclust.statistics.Leiden",
            "MCODE org.flowclust.plugin.McodeUI org.flowclust.statistics.Mcode",
            "More methods org.flowclust.plugin.MoreMethodsUI org.flowclust.statistics.ChosenMethod",
            "Cluster Quality org.flowclust.plugin.ClusterQualityUI"
                + " org.flowclust.statistics.ClusterQuality"),
        rows().stream()
            .map(
                row ->
                    String.join(
                        " ",
                        row.getDisplayName(),
                        row.getClass().getName(),
                        row.getStatisticsClass().getName()))
            .collect(Collectors.toList()));
  }

  public void testEveryRowRunsFromItsPanelToAReportWithPictures() throws Exception {
    GraphModel model = twoTriangles();
    StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);

    for (StatisticsUI row : rows()) {
      Statistics statistic = controller.getBuilder(row.getStatisticsClass()).getStatistics();
      SwingUtilities.invokeAndWait(
          () -> {
            assertNotNull(row.getSettingsPanel());
            row.setup(statistic);
            row.unsetup();
            row.setup(statistic);
          });
      CompletableFuture<String> value = new CompletableFuture<>();
      controller.execute(statistic, task -> value.complete(row.getValue()));

      assertTrue(row.getDisplayName(), value.get(60, TimeUnit.SECONDS).matches(".*\\d.*"));
      String report = controller.getModel().getReport(row.getStatisticsClass());
      assertTrue(report, report.contains("</IMG>"));
    }
    for (String prefix : List.of("mlr_mcl", "r_mcl", "mcl", "pacco", "leiden")) {
      assertEquals(1, model.getGraph().getNode("4").getAttribute(prefix + "_cluster"));
    }
    assertFalse(
        model.getGraph().getNode("0").getColor().equals(model.getGraph().getNode("4").getColor()));
  }

  /** The hypergeometric test comes from the Commons Math that Gephi ships. */
  public void testClusterQualityComparesAndTestsTerms() throws Exception {
    GraphModel model = twoTriangles();
    model.getNodeTable().addColumn("side", String.class);
    for (Node node : model.getGraph().getNodes().toArray()) {
      node.setAttribute("side", "012".contains(node.getId().toString()) ? "left" : "right");
    }
    Statistics quality =
        Class.forName(
                "org.flowclust.statistics.ClusterQuality",
                true,
                Lookup.getDefault().lookup(ClassLoader.class))
            .asSubclass(Statistics.class)
            .getConstructor()
            .newInstance();
    for (String setter : List.of("setPartitionColumn", "setCompareColumn", "setTermColumn")) {
      quality.getClass().getMethod(setter, String.class).invoke(quality, "side");
    }

    quality.execute(model);

    assertEquals(1.0, quality.getClass().getMethod("getAmi").invoke(quality));
    assertTrue(quality.getReport(), quality.getReport().contains("q corrects it for 4 tests"));
  }

  public void testTheClustersWindowIsRegisteredAndListsAColumn() throws Exception {
    GraphModel model = twoTriangles();
    model.getNodeTable().addColumn("modularity_class", Integer.class);
    for (Node node : model.getGraph().getNodes().toArray()) {
      node.setAttribute("modularity_class", node.getStoreId() / 3);
    }
    String name = "org-flowclust-plugin-window-ClustersWindow";
    assertNotNull(FileUtil.getConfigFile("Menu/Window/" + name + ".shadow"));
    assertNotNull(
        FileUtil.getConfigFile(
            "Windows2/Roles/overview/Modes/filtersmode/FlowClustClusters.wstcref"));
    FileObject action = FileUtil.getConfigFile("Actions/Window/" + name + ".instance");
    assertEquals("Clusters", action.getAttribute("displayName"));

    CompletableFuture<Object> first = new CompletableFuture<>();
    SwingUtilities.invokeAndWait(
        () -> {
          Container window = (Container) action.getAttribute("component");
          JTable table = tableIn(window);
          table
              .getModel()
              .addTableModelListener(
                  event -> {
                    if (table.getModel().getRowCount() == 2) {
                      first.complete(table.getModel().getValueAt(0, 1));
                    }
                  });
          // There is no display, so these stand in for the window system.
          call(window, "componentOpened");
          call(window, "componentShowing");
          first.thenRun(() -> SwingUtilities.invokeLater(() -> call(window, "componentClosed")));
        });

    assertEquals("0, 1, 2", first.get(60, TimeUnit.SECONDS));
  }

  /** Only here are Gephi's classes, and the PDF library's font, hidden unless the module asks. */
  public void testTheLayoutRunsAndPreviewDrawsALegend() {
    GraphModel model = twoTriangles();
    model.getNodeTable().addColumn("modularity_class", Integer.class);
    for (Node node : model.getGraph().getNodes().toArray()) {
      node.setAttribute("modularity_class", node.getStoreId() / 3);
    }
    Layout layout =
        Lookup.getDefault().lookupAll(LayoutBuilder.class).stream()
            .filter(builder -> builder.getName().equals("Cluster Layout"))
            .findFirst()
            .orElseThrow()
            .buildLayout();
    layout.setGraphModel(model);
    assertEquals(2, layout.getProperties().length);
    layout.initAlgo();
    layout.goAlgo();
    assertTrue(model.getGraph().getNode("0").x() != model.getGraph().getNode("5").x());

    PreviewController preview = Lookup.getDefault().lookup(PreviewController.class);
    preview.refreshPreview();
    SVGTarget svg = (SVGTarget) preview.getRenderTarget(RenderTarget.SVG_TARGET);
    preview.render(svg);
    assertTrue(svg.getTopElement("cluster-text").getTextContent().contains("3, 4, 5(3)"));
  }

  /** Gephi ships the library for Excel, but does not export it. */
  public void testAWorkbookIsReadWithGephisHiddenLibrary() throws Exception {
    ClassLoader all = Lookup.getDefault().lookup(ClassLoader.class);
    Class<?> type = all.loadClass("org.flowclust.files.internal.table.SheetReader");
    Object reader =
        all.loadClass("org.flowclust.statistics.internal.compat.HiddenLibraries")
            .getMethod("create", Class.class, String.class)
            .invoke(null, type, "org.flowclust.files.internal.workbook.PoiSheets");
    try (InputStream book = InsideGephi.class.getResourceAsStream("kumu.xlsx")) {
      Object sheets =
          type.getMethod("read", InputStream.class, char.class).invoke(reader, book, '.');
      assertTrue(
          sheets.toString(), sheets.toString().contains("Connections=From\tTo\tType\nann\tbob"));
    }
  }

  private static void call(Object target, String name) {
    try {
      Method method = target.getClass().getDeclaredMethod(name);
      method.setAccessible(true);
      method.invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static JTable tableIn(Container window) {
    Deque<Component> open = new ArrayDeque<>(List.of(window));
    while (!"clusters".equals(open.getFirst().getName())) {
      open.addAll(List.of(((Container) open.removeFirst()).getComponents()));
    }
    return (JTable) open.getFirst();
  }

  private static List<StatisticsUI> rows() {
    List<StatisticsUI> rows = new ArrayList<>(Lookup.getDefault().lookupAll(StatisticsUI.class));
    rows.removeIf(row -> !row.getCategory().equals(StatisticsUI.CATEGORY_COMMUNITY_DETECTION));
    rows.sort(Comparator.comparingInt(StatisticsUI::getPosition));
    return rows;
  }

  private static GraphModel twoTriangles() {
    Lookup.getDefault().lookup(ProjectController.class).newProject();
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    Node[] nodes = new Node[6];
    for (int at = 0; at < nodes.length; at++) {
      nodes[at] = model.factory().newNode(Integer.toString(at));
      model.getGraph().addNode(nodes[at]);
      for (int other = at / 3 * 3; other < at; other++) {
        model.getGraph().addEdge(model.factory().newEdge(nodes[other], nodes[at], false));
      }
    }
    return model;
  }
}
