package org.coresets.weka.internal.explorer;

import static org.coresets.weka.internal.explorer.Widgets.field;
import static org.coresets.weka.internal.explorer.Widgets.label;
import static org.coresets.weka.internal.explorer.Widgets.plain;
import static org.coresets.weka.internal.explorer.Widgets.row;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.filters.Filter;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/**
 * The controls that say how to summarise. The commonest options have fields, which stay in step
 * with the filter in Weka's own editor.
 */
final class RequestForm {
  private static final String AUTOMATIC = "automatic";

  private final List<ObjectiveEntry> entries = ObjectiveEntry.all();
  private final JComboBox<ObjectiveEntry> objectives =
      plain(new JComboBox<>(entries.toArray(new ObjectiveEntry[0])), "Objective");
  private final JRadioButton choosing =
      plain(new JRadioButton("Choose k, up to", true), "Choose k");
  private final JTextField most = field("Most k", "30", 3, "The most clusters to try");
  private final JRadioButton given = plain(new JRadioButton("k"), "Given k");
  private final JTextField count = field("k", "10", 3, "The number of clusters or dimensions");
  private final JLabel countLabel = label("k", count);
  private final JRadioButton bySize = plain(new JRadioButton("Size", true), "By size");
  private final JTextField size =
      field("Size", AUTOMATIC, 7, "The most rows to keep, such as 5000 or 2%");
  private final JRadioButton byError = plain(new JRadioButton("Error"), "By error");
  private final JTextField error =
      field("Error", "0.05", 4, "The summary grows until its measured cost error is within this");
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private final SourceForm source;
  private final JPanel panel = new JPanel(new GridLayout(0, 1));

  /** The filter as the fields last left it. What differs from it was changed in the dialog. */
  private FilterScheme agreed = objective().filter().get();

  private boolean syncing;

  RequestForm(SourceForm source) {
    this.source = source;
    objectives.setMaximumRowCount(entries.size());
    editor.setClassType(Filter.class);
    editor.setValue(agreed);
    PropertyPanel options = plain(new PropertyPanel(editor, true), "Options");
    JPanel last = new JPanel(new BorderLayout());
    last.add(row(bySize, size, byError, error, label("Options", options)), BorderLayout.LINE_START);
    last.add(Widgets.padded(options));
    panel.add(source.row());
    panel.add(
        row(
            label("Objective", objectives),
            objectives,
            choosing,
            most,
            given,
            countLabel,
            count,
            label("Class", source.classList()),
            source.classList()));
    panel.add(last);

    Widgets.group(() -> toEditor(List.of()), choosing, given);
    Widgets.group(() -> toEditor(report()), bySize, byError);
    objectives.addActionListener(event -> toEditor(report()));
    Stream.of(most, count, size, error)
        .forEach(field -> Widgets.onEdit(field, () -> toEditor(List.of())));
    editor.addPropertyChangeListener(event -> fromEditor());
    toEditor(report());
  }

  JPanel panel() {
    return panel;
  }

  /** Against all rows, but a search for the size would read them in every round. */
  private List<String> report() {
    return List.of("-report", seeksError() ? "sample" : "full");
  }

  private ObjectiveEntry objective() {
    return objectives.getItemAt(objectives.getSelectedIndex());
  }

  private boolean seeksError() {
    return byError.isSelected() && !objective().grows();
  }

  private boolean choosesK() {
    return choosing.isSelected() && choosing.isVisible();
  }

  private List<String> typedOptions() {
    List<String> options = new ArrayList<>();
    if (!objective().countOption().isEmpty()) {
      options.addAll(
          List.of(
              objective().countOption(), required(choosesK() ? most : count, "a number for k")));
    }
    options.addAll(
        List.of("-epsilon", seeksError() ? required(error, "an error, such as 0.05") : "0"));
    boolean inRows =
        !seeksError() && !AUTOMATIC.startsWith(size.getText().strip()) && percent() == 0;
    options.addAll(List.of("-size", inRows ? size.getText() : "0"));
    return options;
  }

  private double percent() {
    return seeksError() ? 0 : Request.percentIn(size.getText());
  }

  private static String required(JTextField field, String what) {
    if (field.getText().isBlank()) {
      throw new IllegalArgumentException("Enter " + what + ".");
    }
    return field.getText();
  }

  private void toEditor(List<String> more) {
    if (syncing) {
      return;
    }
    syncing = true;
    try {
      agreed = objective().adopt(editor.getValue());
      enableWhatApplies();
      Flags.set(agreed, more);
      Flags.set(agreed, typedOptions());
      editor.setValue(agreed);
    } catch (Exception halfTyped) {
      // Start reports it.
      agreed = editor.getValue() instanceof FilterScheme shown ? shown : agreed;
    } finally {
      syncing = false;
    }
  }

  private void fromEditor() {
    if (syncing) {
      return;
    }
    Object value = editor.getValue();
    Optional<ObjectiveEntry> entry =
        entries.stream().filter(candidate -> candidate.describes(value)).findFirst();
    if (entry.isEmpty()) {
      // The editor's menu accepts any filter.
      SwingUtilities.invokeLater(() -> toEditor(report()));
      return;
    }
    FilterScheme edited = (FilterScheme) value;
    syncing = true;
    objectives.setSelectedItem(entry.get());
    String k = Flags.get(edited, entry.get().countOption());
    if (!k.isEmpty() && !k.equals(Flags.get(agreed, entry.get().countOption()))) {
      pick(k);
    }
    if (edited.getSize() != agreed.getSize()) {
      size.setText(edited.getSize() == 0 ? AUTOMATIC : Integer.toString(edited.getSize()));
    }
    if (edited.getEpsilon() != agreed.getEpsilon()) {
      (edited.getEpsilon() > 0 ? byError : bySize).setSelected(true);
      error.setText(
          edited.getEpsilon() > 0 ? Double.toString(edited.getEpsilon()) : error.getText());
    }
    agreed = edited;
    enableWhatApplies();
    syncing = false;
  }

  /** Asks for this k from now on. */
  void pick(String k) {
    count.setText(k);
    given.setSelected(true);
  }

  private void enableWhatApplies() {
    boolean canChoose = ModelSchemes.canChoose(agreed);
    Stream.of(choosing, most, given).forEach(part -> part.setVisible(canChoose));
    countLabel.setVisible(!canChoose);
    most.setEnabled(choosesK());
    count.setEnabled(!choosesK() && !objective().countOption().isEmpty());
    source.classList().setEnabled(objective().needsClass());
    byError.setEnabled(!objective().grows());
    size.setEnabled(!seeksError());
    error.setEnabled(seeksError());
  }

  /** What is asked for now, or a failure that says what is wrong with it. */
  Request request() throws Exception {
    Source rows = source.source(objective().needsClass());
    FilterScheme filter = objective().adopt(editor.getValue());
    Flags.set(filter, typedOptions());
    return new Request(rows, objective(), filter, choosesK(), percent());
  }
}
