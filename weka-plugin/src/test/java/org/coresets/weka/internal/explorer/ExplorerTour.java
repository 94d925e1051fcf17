package org.coresets.weka.internal.explorer;

import static org.coresets.weka.internal.explorer.SwingDriver.await;
import static org.coresets.weka.internal.explorer.SwingDriver.choose;
import static org.coresets.weka.internal.explorer.SwingDriver.onEventThread;
import static org.coresets.weka.internal.explorer.SwingDriver.within;

import java.awt.Component;
import java.awt.event.MouseEvent;
import java.io.File;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.tree.DefaultMutableTreeNode;
import weka.clusterers.AbstractClusterer;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.filters.Filter;
import weka.gui.GenericObjectEditor;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/** Uses a stock Explorer as a person would, in a JVM of its own, and prints what it sees. */
public final class ExplorerTour {
  private final Explorer explorer;
  private final SwingDriver tab;

  private ExplorerTour() {
    explorer = new Explorer();
    JFrame frame = new JFrame();
    frame.add(explorer);
    frame.setSize(800, 600);
    frame.setVisible(true);
    tab = new SwingDriver(open("Coreset"));
  }

  /** Arguments: a CSV file of two columns, and a file to save to. */
  public static void main(String[] arguments) {
    try {
      GenericObjectEditor.determineClasses();
      onEventThread(ExplorerTour::new).take(new File(arguments[0]), new File(arguments[1]));
      workbench(new File(arguments[0]));
      System.exit(0);
    } catch (Throwable failure) {
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private void take(File csv, File saved) throws Exception {
    see("no data", after("Start"));
    tab.press("Open large file...");
    choose(csv);
    await("the file", () -> tab.find(AbstractButton.class, "File").isSelected());
    tab.type("Size", "300");
    see("file", after("Start"));

    explorer.getPreprocessPanel().setInstances(DataSource.read(csv.getPath()));
    see("filter menu", onEventThread(this::filterMenuHasOurs));
    see("cluster tab", runClusterer().contains("Cost error: worst"));
    onEventThread(() -> open("Coreset"));

    tab.type("Size", "many");
    see("bad size", after("Start"));
    tab.type("Size", "500");
    see("stop", after("Start", "Stop"));
    see("loaded", after("Start"));
    see(
        "pictures",
        onEventThread(
            () ->
                Stream.of("Kept rows", "Choice of k", "Profiles", "Error by size")
                    .map(this::picture)
                    .toList()));
    see("chosen", tab.text("Report").contains("k = 2 stands out"));
    SwingUtilities.invokeAndWait(this::clickEndOfCurve);
    see("picked", after().contains("Choosing k") + " " + tab.text("k"));
    tab.type("k", "2");
    see("column", onEventThread(() -> secondEntry(tab.find(JComponent.class, "Y"))));

    after("Use as data");
    see("used", describe(current()));
    see("started again", after("Start"));
    tab.press("Undo");
    await("the undo", () -> current().size() > 500);
    see("undone", describe(current()));
    see("notice left", tab.text("Report").contains("is now"));

    tab.press("Save...");
    choose(saved);
    await("the saved file", () -> saved.exists() && isIdle());
    see("saved", describe(DataSource.read(saved.getPath())));
    see("by error", after("By error", "Start"));
    after("By size", "Start");
    weightsComeBackFromCsv(new File(saved + ".csv"));
    reportsReachTheUser(csv);
  }

  private void weightsComeBackFromCsv(File csv) throws Exception {
    tab.press("Save...");
    choose(csv);
    see("warning", SwingDriver.confirm());
    await("the saved file", () -> csv.exists() && isIdle());
    load(DataSource.read(csv.getPath()));
    see("hint", status());
    after("Restore weights");
    see("restored", describe(current()) + ", columns: " + current().numAttributes());
  }

  private void reportsReachTheUser(File csv) throws Exception {
    load(DataSource.read(csv.getPath()));
    tab.select("Objective", "least-squares");
    tab.select("Class", "x");
    see("named", after("Start"));
    after("Use as data");
    see("class", current().classAttribute().name());
    tab.select("Objective", "logistic");
    after("Start");
    see(
        "failure",
        status().substring(0, 7)
            + " "
            + onEventThread(
                () ->
                    picture("Kept rows")
                        + " "
                        + tab.find(AbstractButton.class, "Use as data").isEnabled()));

    load(DataSource.read(csv.getPath()));
    Object filter =
        Utils.forName(
            Filter.class,
            "weka.filters.unsupervised.instance.ClusteringCoreset",
            Utils.splitOptions("-size 300 -report sample"));
    JPanel preprocess = explorer.getPreprocessPanel();
    GenericObjectEditor editor = field(preprocess, "m_FilterEditor", GenericObjectEditor.class);
    SwingUtilities.invokeAndWait(() -> editor.setValue(filter));
    SwingUtilities.invokeAndWait(
        field(preprocess, "m_ApplyFilterBut", AbstractButton.class)::doClick);
    await("the filter", () -> current().size() <= 300);
    await(
        "its report", () -> tab.find(JTextArea.class, "Report").getText().contains("Preprocess:"));
    see("filter", status());
  }

  private static void workbench(File csv) throws Exception {
    Instances data = DataSource.read(csv.getPath());
    WorkbenchApp app = onEventThread(WorkbenchApp::new);
    PreprocessPanel preprocess = (PreprocessPanel) app.getMainPerspective();
    SwingDriver tab =
        new SwingDriver(
            (JPanel)
                app.getPerspectiveManager().getVisiblePerspectives().stream()
                    .filter(perspective -> perspective.getPerspectiveTitle().equals("Coreset"))
                    .findAny()
                    .orElseThrow());
    SwingUtilities.invokeAndWait(() -> preprocess.setInstances(data));
    tab.type("Size", "2%");
    tab.press("Given k", "Start");
    await("the summary", () -> tab.find(AbstractButton.class, "Use as data").isEnabled());
    tab.press("Use as data");
    await("the new data", () -> preprocess.getInstances().size() < data.size());
    see("workbench", describe(preprocess.getInstances()));
  }

  private void load(Instances data) throws Exception {
    SwingUtilities.invokeAndWait(() -> explorer.getPreprocessPanel().setInstances(data));
  }

  private String status() throws Exception {
    Object log = field(explorer, "m_LogPanel", Object.class);
    return onEventThread(field(log, "m_StatusLab", JLabel.class)::getText);
  }

  private void clickEndOfCurve() {
    JComponent chart = (JComponent) tab.find(JPanel.class, "Choice of k").getComponent(0);
    chart.dispatchEvent(
        new MouseEvent(
            chart,
            MouseEvent.MOUSE_CLICKED,
            0,
            0,
            chart.getWidth() - 17,
            60,
            1,
            false,
            MouseEvent.BUTTON1));
  }

  private static void see(String step, Object what) {
    System.out.println(step + ": " + what);
  }

  private String after(String... buttons) throws Exception {
    tab.press(buttons);
    await("the work to end", this::isIdle);
    return tab.text("Report");
  }

  private boolean isIdle() {
    return tab.find(AbstractButton.class, "Start").isEnabled();
  }

  private Instances current() {
    return explorer.getPreprocessPanel().getInstances();
  }

  private static String describe(Instances data) {
    return data.size() + " rows of weight " + Math.round(data.sumOfWeights());
  }

  private JPanel open(String title) {
    JTabbedPane tabs = explorer.getTabbedPane();
    tabs.setSelectedIndex(tabs.indexOfTab(title));
    return (JPanel) tabs.getSelectedComponent();
  }

  private String picture(String name) {
    JPanel place = tab.find(JPanel.class, name);
    if (place.getParent() instanceof JTabbedPane tabs) {
      tabs.setSelectedComponent(place);
    }
    place.validate();
    place.paintImmediately(place.getVisibleRect());
    return place.getComponent(0).getClass().getSimpleName();
  }

  private static String secondEntry(JComponent list) {
    return secondEntryOf((JComboBox<?>) list);
  }

  private static <E> String secondEntryOf(JComboBox<E> list) {
    E name = list.getItemAt(1);
    Component shown =
        list.getRenderer().getListCellRendererComponent(new JList<>(), name, 1, false, false);
    return name
        + ", as HTML: "
        + (((JComponent) shown).getClientProperty(BasicHTML.propertyKey) != null);
  }

  private boolean filterMenuHasOurs() throws Exception {
    GenericObjectEditor editor =
        field(open("Preprocess"), "m_FilterEditor", GenericObjectEditor.class);
    JTree menu = within(editor.getChooseClassPopupMenu(), JTree.class).findAny().orElseThrow();
    DefaultMutableTreeNode root = (DefaultMutableTreeNode) menu.getModel().getRoot();
    return Collections.list(root.depthFirstEnumeration()).stream()
        .anyMatch(node -> node.toString().contains("ClusteringCoreset"));
  }

  private String runClusterer() throws Exception {
    JPanel panel = onEventThread(() -> open("Cluster"));
    GenericObjectEditor editor = field(panel, "m_ClustererEditor", GenericObjectEditor.class);
    Object clusterer = AbstractClusterer.forName("weka.clusterers.CoresetKMeans", new String[0]);
    SwingUtilities.invokeAndWait(() -> editor.setValue(clusterer));
    SwingUtilities.invokeAndWait(field(panel, "m_StartBut", AbstractButton.class)::doClick);
    JTextArea output = field(panel, "m_OutText", JTextArea.class);
    await("the clusterer", () -> output.getText().contains("Clustered Instances"));
    return onEventThread(output::getText);
  }

  /** Weka's panels give their parts neither names nor getters. */
  private static <T> T field(Object owner, String name, Class<T> type) throws Exception {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return type.cast(field.get(owner));
  }
}
