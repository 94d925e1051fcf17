package org.coresets.weka.internal.explorer;

import static org.coresets.weka.internal.explorer.Widgets.button;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.scheme.FilterReports;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.AbstractPerspective;
import weka.gui.Logger;
import weka.gui.PerspectiveInfo;
import weka.gui.SysErrLog;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.ExplorerDefaults;
import weka.gui.explorer.PreprocessPanel;

/**
 * The Coreset tab of the Explorer and the Workbench: summarises data or a file, and shows the
 * summary and its clusters.
 */
@PerspectiveInfo(
    ID = "org.coresets.coreset",
    title = "Coreset",
    toolTipText = "Summarise large data, and see its clusters",
    iconPath = "weka/gui/weka_icon_new_small.png")
public final class CoresetPanel extends AbstractPerspective
    implements Explorer.ExplorerPanel, Explorer.LogHandler {
  private static final long serialVersionUID = 1L;
  private static final int MOST_REPORTS = 8;
  private static final String WELCOME =
      "A coreset is a small weighted subset of the rows, on which a learner finds nearly the"
          + " model that it would find on all of them. Load data or open a large file, choose"
          + " what it is for, and press Start.";

  private final transient FileDialogs dialogs = new FileDialogs(this);
  private final transient SourceForm source = new SourceForm(this::openFile);
  private final transient RequestForm form = new RequestForm(source);
  private final transient StudyView view = new StudyView(this::pick);
  private final transient Worker worker = new Worker(this::enableButtons, () -> tell("Stopped."));

  /** Held here, as {@link FilterReports} holds it only weakly. */
  private final transient Consumer<FilterReports.Report> onFilterReport = this::noteFilter;

  private final JButton start = button("Start", "Make the summary", this::start);
  private final JButton stop = button("Stop", "Stop the work", worker::stop);
  private final JButton use =
      button("Use as data", "Make the summary the current data of the other tabs", this::use);
  private final JButton undo = button("Undo", "Bring back the data from before", this::undo);
  private final JButton save = button("Save...", "Save the summary and its weights", this::save);
  private final JButton saveClusters =
      button("Save clusters...", "Save all rows, each with its cluster", this::saveClusters);
  private final JButton restore =
      button(
          "Restore weights",
          "Turn the column " + WeightColumn.NAME + " into the rows' weights",
          this::restore);

  private transient Logger log = new SysErrLog();
  private @Nullable Explorer explorer;
  private transient @Nullable Study study;

  /** The summary that this tab made the current data, for as long as it is that. */
  private @Nullable Instances inUse;

  private boolean canUndo;

  /** What filters have said since the data last changed. */
  private final transient List<FilterReports.Report> filterReports = new ArrayList<>();

  /** The Explorer and the Workbench call this. */
  public CoresetPanel() {
    setLayout(new BorderLayout(0, 2));
    setBorder(BorderFactory.createEmptyBorder(4, 4, 0, 4));
    JPanel actions = new JPanel(new BorderLayout());
    actions.add(Widgets.row(start, stop, restore), BorderLayout.LINE_START);
    actions.add(Widgets.padded(worker.bar()));
    actions.add(Widgets.row(use, undo, save, saveClusters), BorderLayout.LINE_END);
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(form.panel());
    controls.add(actions, BorderLayout.SOUTH);
    add(controls, BorderLayout.NORTH);
    add(view.panel());
    view.say(WELCOME);
    restore.setVisible(false);
    enableButtons();
    FilterReports.listen(onFilterReport);
  }

  private void enableButtons() {
    boolean idle = !worker.isBusy();
    start.setEnabled(idle);
    stop.setEnabled(worker.canStop());
    use.setEnabled(idle && study != null);
    undo.setEnabled(idle && canUndo);
    restore.setEnabled(idle);
    save.setEnabled(idle && study != null);
    saveClusters.setEnabled(idle && study != null && study.shown() != null);
  }

  private void tell(String message) {
    view.say(message);
    log.logMessage("Coreset: " + message);
    log.statusMessage(message.lines().findFirst().orElse(""));
  }

  /** What was shown belongs to another request, and goes. */
  private void fail(String message) {
    study = null;
    view.clear();
    tell("Failed: " + message);
    enableButtons();
  }

  private void openFile() {
    if (!worker.isBusy()) {
      dialogs
          .toOpen()
          .ifPresent(
              file ->
                  worker.start(
                      "Opening",
                      true,
                      progress -> FileSource.columns(file),
                      columns -> source.setFile(file, columns),
                      this::tell));
    }
  }

  private void start() {
    try {
      Request request = form.request();
      log.statusMessage("Summarising " + request.source().name() + "...");
      worker.start(
          "Summarising", true, progress -> Study.of(request, progress), this::show, this::fail);
    } catch (Exception wrong) {
      fail(Worker.message(wrong));
    }
  }

  private void pick(int k) {
    Study before = study;
    if (before != null && !worker.isBusy()) {
      form.pick(Integer.toString(k));
      worker.start(
          "Fitting " + k + " clusters",
          true,
          progress -> before.withK(k, progress),
          this::show,
          this::tell);
    }
  }

  private void show(Study made) {
    study = made;
    view.show(made);
    log.logMessage("Coreset: " + made.summaryText());
    log.statusMessage("OK");
  }

  private PreprocessPanel preprocess() {
    return explorer != null
        ? explorer.getPreprocessPanel()
        : (PreprocessPanel) getMainApplication().getMainPerspective();
  }

  private void use() {
    Study used = Objects.requireNonNull(study);
    replaceData(
        used::summary,
        true,
        "The summary is now the data of the other tabs. This one goes on with the original rows.");
  }

  private void restore() {
    Instances current = preprocess().getInstances();
    replaceData(() -> WeightColumn.restore(current), false, "The rows have their weights again.");
  }

  private void replaceData(Supplier<Instances> replacement, boolean isSummary, String message) {
    PreprocessPanel preprocess = preprocess();
    boolean undoable =
        preprocess.getInstances() != null
            && Boolean.parseBoolean(ExplorerDefaults.get("enableUndo", "true"));
    worker.start(
        "Saving undo information",
        false,
        progress -> {
          Instances data = replacement.get();
          preprocess.addUndoPoint();
          return data;
        },
        data -> {
          inUse = isSummary ? data : null;
          preprocess.setInstances(data);
          canUndo = undoable;
          tell(message);
        },
        this::tell);
  }

  private void undo() {
    canUndo = false;
    enableButtons();
    preprocess().undo();
  }

  private void save() {
    Instances summary = Objects.requireNonNull(study).summary();
    dialogs
        .toSaveSummary()
        .ifPresent(
            file ->
                save(
                    file,
                    false,
                    progress -> {
                      InstanceFiles.write(summary, file);
                      return file;
                    }));
  }

  private void saveClusters() {
    Study of = Objects.requireNonNull(study);
    Clusters model = Objects.requireNonNull(of.shown()).clusters();
    dialogs
        .toSave("clusters.csv")
        .ifPresent(
            file ->
                save(
                    file,
                    true,
                    progress -> {
                      of.request().source().saveWithClusters(model, of.kept(), file, progress);
                      return file;
                    }));
  }

  private void save(Path file, boolean stoppable, Worker.Work<Path> writing) {
    worker.start("Saving", stoppable, writing, saved -> tell("Saved as " + file), this::tell);
  }

  /** A filter has no log of its own. Those of this tab's work are reported with their study. */
  private void noteFilter(FilterReports.Report report) {
    SwingUtilities.invokeLater(
        () -> {
          if (!worker.isBusy()) {
            // Cross-validation runs a filter many times.
            if (filterReports.size() == MOST_REPORTS) {
              filterReports.remove(0);
            }
            filterReports.add(report);
            log.logMessage(report.filter().getSimpleName() + ": " + report.text().strip());
          }
        });
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal rows from elsewhere would be other data.
  public void setInstances(Instances data) {
    canUndo = false;
    restore.setVisible(WeightColumn.isIn(data));
    if (data == inUse) {
      source.keepOriginal();
    } else {
      inUse = null;
      source.setLoaded(data);
      view.say(study == null ? WELCOME : "");
    }
    if (restore.isVisible()) {
      tell(
          "The column "
              + WeightColumn.NAME
              + " holds weights: press Restore weights in the Coreset tab.");
    } else {
      showReportsOf(data);
    }
    filterReports.clear();
    enableButtons();
  }

  /** A filter adds its name to the relation's. */
  private void showReportsOf(Instances data) {
    List<FilterReports.Report> own =
        filterReports.stream()
            .filter(report -> data.relationName().contains(report.filter().getName()))
            .toList();
    if (!own.isEmpty()) {
      view.say(
          own.stream()
              .map(FilterReports.Report::text)
              .collect(Collectors.joining("", "From the filter in Preprocess:\n", "")));
      log.statusMessage(own.get(0).headline() + " (more in the Log)");
    }
  }

  @Override
  public boolean acceptsInstances() {
    return true;
  }

  @Override
  public boolean requiresLog() {
    return true;
  }

  @Override
  public void setLog(Logger log) {
    this.log = log;
  }

  @Override
  public void setExplorer(Explorer explorer) {
    this.explorer = explorer;
  }

  @Override
  public Explorer getExplorer() {
    return Objects.requireNonNull(explorer, "This tab is not in an Explorer");
  }

  @Override
  public String getTabTitle() {
    return getPerspectiveTitle();
  }

  @Override
  public String getTabTitleToolTip() {
    return getPerspectiveTipText();
  }
}
