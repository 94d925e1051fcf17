package org.coresets.weka.internal.explorer;

import static org.coresets.weka.internal.explorer.Widgets.field;
import static org.coresets.weka.internal.explorer.Widgets.label;
import static org.coresets.weka.internal.explorer.Widgets.plain;
import static org.coresets.weka.internal.explorer.Widgets.row;

import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** The controls that say what to summarise, and how. */
final class RequestForm {
  private static final String LAST_COLUMN = "(last column)";
  private static final int LONGEST_NAME = 24;

  private final JPanel panel = new JPanel(new GridLayout(0, 1));
  private final JRadioButton fromLoaded = plain(new JRadioButton(), "Loaded data");
  private final JRadioButton fromFile = plain(new JRadioButton(), "File");
  private final JComboBox<ObjectiveEntry> objectives =
      plain(new JComboBox<>(ObjectiveEntry.all().toArray(new ObjectiveEntry[0])), "Objective");
  private final JTextField count = field("k", "10", 3, "The number of clusters or dimensions");
  private final JComboBox<String> classColumn = Widgets.columnList("Class");
  private final JRadioButton bySize = plain(new JRadioButton("Size", true), "By size");
  private final JTextField size =
      field("Size", "", 5, "The most rows to keep; empty for the default");
  private final JRadioButton byError = plain(new JRadioButton("Error"), "By error");
  private final JTextField error =
      field("Error", "0.05", 4, "The summary grows until its measured cost error is within this");
  private final JTextField more =
      field("More options", "", 14, "Options of the objective's filter, such as -S 2");
  private @Nullable Instances loaded;
  private @Nullable Path file;

  RequestForm(Supplier<Optional<Path>> fileChoice) {
    group(fromLoaded, fromFile);
    group(bySize, byError);
    objectives.addActionListener(event -> enableWhatApplies());
    fromLoaded.addItemListener(event -> listColumns());
    fromFile.addItemListener(event -> listColumns());
    Runnable open = () -> fileChoice.get().ifPresent(this::setFile);
    String tip = "Summarise a file without loading it; it may be larger than the heap";
    panel.add(row(fromLoaded, fromFile, Widgets.button("Open large file...", tip, open)));
    panel.add(
        row(
            label("Objective", objectives),
            objectives,
            label("k", count),
            count,
            label("Class", classColumn),
            classColumn));
    panel.add(row(bySize, size, byError, error, label("More options", more), more));
    fromLoaded.setText("Loaded data (none)");
    fromFile.setText("File (none)");
    listColumns();
  }

  private void group(JRadioButton... choices) {
    ButtonGroup group = new ButtonGroup();
    for (JRadioButton choice : choices) {
      group.add(choice);
      choice.addItemListener(event -> enableWhatApplies());
    }
  }

  JPanel panel() {
    return panel;
  }

  void setLoaded(Instances data) {
    loaded = data;
    fromLoaded.setText("Loaded data (" + data.size() + " rows)");
    fromLoaded.setSelected(true);
    listColumns();
  }

  private void setFile(Path chosen) {
    file = chosen;
    String name = String.valueOf(chosen.getFileName());
    fromFile.setText(
        "File " + (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name));
    fromFile.setSelected(true);
    enableWhatApplies();
  }

  /** A file's columns are unknown until it is read, so its class is typed. */
  private void listColumns() {
    Object before = classColumn.getSelectedItem();
    classColumn.removeAllItems();
    classColumn.addItem(LAST_COLUMN);
    classColumn.setEditable(fromFile.isSelected());
    if (loaded != null && fromLoaded.isSelected()) {
      for (int j = 0; j < loaded.numAttributes(); j++) {
        classColumn.addItem(loaded.attribute(j).name());
      }
      classColumn.setSelectedItem(before);
    }
    enableWhatApplies();
  }

  private void enableWhatApplies() {
    fromLoaded.setEnabled(loaded != null);
    fromFile.setEnabled(file != null);
    count.setEnabled(!objective().countOption().isEmpty());
    classColumn.setEnabled(objective().needsClass());
    size.setEnabled(bySize.isSelected());
    error.setEnabled(byError.isSelected());
  }

  private ObjectiveEntry objective() {
    return objectives.getItemAt(objectives.getSelectedIndex());
  }

  /** Empty while there is nothing to summarise. */
  Optional<Request> request() {
    if (loaded == null && file == null) {
      return Optional.empty();
    }
    String column = Objects.toString(classColumn.getSelectedItem(), "");
    return Optional.of(
        new Request(
            fromFile.isSelected() ? null : loaded,
            fromFile.isSelected() ? file : null,
            objective(),
            count.getText(),
            column.equals(LAST_COLUMN) ? "" : column,
            byError.isSelected(),
            (byError.isSelected() ? error : size).getText(),
            more.getText()));
  }
}
