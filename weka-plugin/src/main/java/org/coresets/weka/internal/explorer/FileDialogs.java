package org.coresets.weka.internal.explorer;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import weka.gui.explorer.ExplorerDefaults;

/** Asks for files, starting where the user was last. */
final class FileDialogs {
  private final Component parent;
  private @Nullable JFileChooser chooser;

  FileDialogs(Component parent) {
    this.parent = parent;
  }

  Optional<Path> toOpen() {
    return chosen(chooser().showOpenDialog(parent));
  }

  /** The same, with a warning for the formats that have no place for weights. */
  Optional<Path> toSaveSummary() {
    return toSave("summary.arff")
        .filter(
            file ->
                !file.toString().matches("(?i).*\\.(csv|tsv|tab|txt)(\\.\\w+)?")
                    || acceptsWeightColumn());
  }

  private boolean acceptsWeightColumn() {
    String warning =
        "This format has no weights, so they go into a last column, "
            + WeightColumn.NAME
            + ".\nPreprocess will take that for the class, and give every row the weight 1,\n"
            + "until you press Restore weights in this tab. ARFF keeps the weights.";
    return JOptionPane.showConfirmDialog(
            parent, warning, "Save", JOptionPane.OK_CANCEL_OPTION, JOptionPane.WARNING_MESSAGE)
        == JOptionPane.OK_OPTION;
  }

  /** A name without an extension gets that of the suggestion. */
  Optional<Path> toSave(String suggestion) {
    // The file that was opened must not be on offer for overwriting.
    chooser()
        .setSelectedFile(chooser().getCurrentDirectory().toPath().resolve(suggestion).toFile());
    String extension = suggestion.substring(suggestion.indexOf('.'));
    return chosen(chooser().showSaveDialog(parent))
        .map(
            file ->
                String.valueOf(file.getFileName()).contains(".") ? file : Path.of(file + extension))
        .filter(file -> !Files.exists(file) || mayReplace(file));
  }

  private boolean mayReplace(Path file) {
    String question = "Replace " + String.valueOf(file.getFileName()).replace('\n', ' ') + "?";
    return JOptionPane.showConfirmDialog(parent, question, "Save", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  private Optional<Path> chosen(int answer) {
    return answer == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser().getSelectedFile().toPath())
        : Optional.empty();
  }

  /** Made on first use, as that is slow and most sessions never need it. */
  private JFileChooser chooser() {
    if (chooser == null) {
      chooser = Widgets.plain(new JFileChooser(ExplorerDefaults.getInitialDirectory()), "Files");
      chooser.setFileFilter(
          new FileNameExtensionFilter("ARFF, CSV and TSV files", "arff", "csv", "tsv", "gz"));
    }
    return chooser;
  }
}
