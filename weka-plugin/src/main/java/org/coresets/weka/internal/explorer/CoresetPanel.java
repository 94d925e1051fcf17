package org.coresets.weka.internal.explorer;

import static org.coresets.weka.internal.explorer.Widgets.button;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.coresets.weka.internal.io.InstanceFiles;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.Logger;
import weka.gui.SysErrLog;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.ExplorerDefaults;
import weka.gui.explorer.PreprocessPanel;

/** The Explorer's Coreset tab: summarises data or a file, and shows how good the summary is. */
public final class CoresetPanel extends JPanel
    implements Explorer.ExplorerPanel, Explorer.LogHandler {
  private static final long serialVersionUID = 1L;

  private final transient FileDialogs dialogs = new FileDialogs(this);
  private final transient RequestForm form = new RequestForm(dialogs::toOpen);
  private final transient StudyView view = new StudyView();
  private final transient Worker worker = new Worker(this::enableButtons, this::tell);
  private final JButton start = button("Start", "Make the summary", this::start);
  private final JButton stop = button("Stop", "Stop making the summary", worker::stop);
  private final JButton use =
      button("Use as data", "Make the summary the Explorer's current data", this::use);
  private final JButton undo = button("Undo", "Bring back the data from before", this::undo);
  private final JButton save =
      button("Save...", "Save the summary and its weights as ARFF, CSV or TSV", this::save);

  private transient Logger log = new SysErrLog();
  private @Nullable Explorer explorer;
  private transient @Nullable Study study;

  /** The Explorer's current data, if this tab put it there and left an undo point. */
  private @Nullable Instances undoable;

  /** The Explorer calls this. */
  public CoresetPanel() {
    super(new BorderLayout(0, 2));
    setBorder(BorderFactory.createEmptyBorder(4, 4, 0, 4));
    JPanel actions = new JPanel(new BorderLayout());
    actions.add(Widgets.row(start, stop), BorderLayout.LINE_START);
    JPanel progress = new JPanel(new BorderLayout());
    progress.setBorder(BorderFactory.createEmptyBorder(4, 0, 4, 0));
    progress.add(worker.bar());
    actions.add(progress);
    actions.add(Widgets.row(use, undo, save), BorderLayout.LINE_END);
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(form.panel());
    controls.add(actions, BorderLayout.SOUTH);
    add(controls, BorderLayout.NORTH);
    add(view.panel());
    view.say(
        "A coreset is a small weighted subset of the rows, on which a learner finds nearly the"
            + " model that it would find on all of them. Load data or open a large file, choose"
            + " what it is for, and press Start.");
    enableButtons();
  }

  private void enableButtons() {
    boolean idle = !worker.isBusy();
    start.setEnabled(idle);
    stop.setEnabled(worker.canStop());
    use.setEnabled(idle && study != null && explorer != null);
    undo.setEnabled(idle && undoable != null);
    save.setEnabled(idle && study != null);
  }

  /** The last summary outlives a failure, so its text stays below the message. */
  private void tell(String message) {
    view.say(study == null ? message : message + "\n\n" + study.text());
    log.logMessage("Coreset: " + message);
  }

  private void start() {
    form.request()
        .ifPresentOrElse(
            request ->
                worker.start(
                    "Summarising", true, progress -> Study.of(request, progress), this::show),
            () -> tell("Load data in the Preprocess tab, or open a large file."));
  }

  private void show(Study made) {
    study = made;
    view.show(made);
    log.logMessage("Coreset: " + made.text());
  }

  private void use() {
    PreprocessPanel preprocess = getExplorer().getPreprocessPanel();
    Instances summary = Objects.requireNonNull(study).summary();
    boolean canUndo =
        preprocess.getInstances() != null
            && Boolean.parseBoolean(ExplorerDefaults.get("enableUndo", "true"));
    worker.start(
        "Saving undo information",
        false,
        progress -> {
          preprocess.addUndoPoint();
          return new Instances(summary);
        },
        data -> {
          // The Explorer keeps the choice of class in its tabs.
          data.setClassIndex(-1);
          preprocess.setInstances(data);
          undoable = canUndo ? data : null;
          tell("The summary is now the Explorer's data.");
        });
  }

  private void undo() {
    undoable = null;
    enableButtons();
    getExplorer().getPreprocessPanel().undo();
    view.say(Objects.requireNonNull(study).text());
  }

  private void save() {
    Instances summary = Objects.requireNonNull(study).summary();
    dialogs.toSave().ifPresent(file -> save(summary, file));
  }

  private void save(Instances summary, Path file) {
    worker.start(
        "Saving",
        false,
        progress -> {
          InstanceFiles.write(summary, file);
          return "Saved as " + file;
        },
        this::tell);
  }

  @Override
  public void setInstances(Instances data) {
    undoable = null;
    form.setLoaded(data);
    enableButtons();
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
  public void setLog(Logger log) {
    this.log = log;
  }

  @Override
  public String getTabTitle() {
    return "Coreset";
  }

  @Override
  public String getTabTitleToolTip() {
    return "Summarise large data, and measure the summary";
  }
}
