package org.coresets.weka.internal.explorer;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import org.coresets.weka.internal.text.Lines;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** The controls that say which rows to work on, and which of their columns. */
final class SourceForm {
  private static final int LONGEST_NAME = 24;

  private final JRadioButton fromLoaded =
      Widgets.plain(new JRadioButton("Loaded data (none)"), "Loaded data");
  private final JRadioButton fromFile = Widgets.plain(new JRadioButton("File (none)"), "File");
  private final JButton ignore =
      Widgets.button(
          "Ignore columns...",
          "Choose columns that only travel with their rows",
          this::askWhatToIgnore);
  private final JComboBox<String> classColumn = Widgets.list("Class");
  private final JPanel row;

  private @Nullable Instances loaded;
  private @Nullable Path file;
  private List<String> fileColumns = List.of();
  private final Set<String> ignored = new HashSet<>();

  SourceForm(Runnable openFile) {
    Widgets.group(this::listColumns, fromLoaded, fromFile);
    String tip = "Summarise a file without loading it; it may be larger than the heap";
    row =
        Widgets.row(
            fromLoaded, fromFile, Widgets.button("Open large file...", tip, openFile), ignore);
    listColumns();
  }

  JPanel row() {
    return row;
  }

  JComboBox<String> classList() {
    return classColumn;
  }

  void setLoaded(Instances data) {
    loaded = data;
    fromLoaded.setText("Loaded data (" + data.size() + " rows)");
    fromLoaded.setSelected(true);
    listColumns();
  }

  /** The Explorer now holds a summary, and this tab goes on with the rows from before. */
  void keepOriginal() {
    if (loaded != null) {
      fromLoaded.setText("Original data (" + loaded.size() + " rows)");
    }
  }

  void setFile(Path chosen, List<String> columns) {
    file = chosen;
    fileColumns = columns;
    fromFile.setText("File " + Lines.shorten(String.valueOf(chosen.getFileName()), LONGEST_NAME));
    fromFile.setSelected(true);
    listColumns();
  }

  private List<String> columns() {
    Instances data = loaded;
    return fromFile.isSelected() || data == null
        ? fileColumns
        : IntStream.range(0, data.numAttributes()).mapToObj(j -> data.attribute(j).name()).toList();
  }

  /** Choices stay where their columns are still there. */
  private void listColumns() {
    List<String> columns = columns();
    int before = columns.indexOf(Objects.toString(classColumn.getSelectedItem(), ""));
    classColumn.setModel(new DefaultComboBoxModel<>(columns.toArray(new String[0])));
    int marked = loaded != null && fromLoaded.isSelected() ? loaded.classIndex() : -1;
    classColumn.setSelectedIndex(before >= 0 ? before : marked >= 0 ? marked : columns.size() - 1);
    ignored.retainAll(new HashSet<>(columns));
    ignore.setText(ignored.isEmpty() ? "Ignore columns..." : "Ignoring " + ignored.size() + "...");
    ignore.setEnabled(!columns.isEmpty());
    fromLoaded.setEnabled(loaded != null);
    fromFile.setEnabled(file != null);
  }

  private void askWhatToIgnore() {
    List<String> columns = columns();
    JList<String> list =
        Widgets.plain(new JList<>(columns.toArray(new String[0])), "Ignored columns");
    list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer(), "Column"));
    list.setVisibleRowCount(Math.min(16, columns.size()));
    list.setSelectedIndices(ignoredIndices().stream().mapToInt(Integer::intValue).toArray());
    Object[] parts = {
      "The selected columns take no part. Hold Ctrl to add or drop one.", new JScrollPane(list)
    };
    int answer =
        JOptionPane.showConfirmDialog(
            row, parts, "Ignore columns", JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE);
    if (answer == JOptionPane.OK_OPTION) {
      ignored.clear();
      ignored.addAll(list.getSelectedValuesList());
      listColumns();
    }
  }

  private Set<Integer> ignoredIndices() {
    List<String> columns = columns();
    return IntStream.range(0, columns.size())
        .filter(j -> ignored.contains(columns.get(j)))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The chosen rows. A class is never ignored. */
  Source source(boolean withClass) {
    int classIndex = withClass ? classColumn.getSelectedIndex() : -1;
    Set<Integer> left = ignoredIndices();
    left.remove(classIndex);
    if (file != null && fromFile.isSelected()) {
      return new FileSource(file, classIndex, left);
    } else if (loaded == null) {
      throw new IllegalArgumentException("Load data in the Preprocess tab, or open a large file.");
    }
    return new LoadedSource(loaded, classIndex, left);
  }
}
