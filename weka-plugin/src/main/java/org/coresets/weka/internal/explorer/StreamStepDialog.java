package org.coresets.weka.internal.explorer;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import weka.filters.Filter;
import weka.gui.PropertySheetPanel;
import weka.gui.knowledgeflow.StepEditorDialog;
import weka.knowledgeflow.steps.StreamToCoreset;

/** Edits a {@link StreamToCoreset} step. Weka's own dialog would offer every filter. */
public final class StreamStepDialog extends StepEditorDialog {
  private static final long serialVersionUID = 1L;

  private final Map<String, Filter> filters = new LinkedHashMap<>();
  private final JComboBox<String> names = Widgets.plain(new JComboBox<>(), "Filter");

  /** The KnowledgeFlow calls this. */
  public StreamStepDialog() {}

  private StreamToCoreset step() {
    return (StreamToCoreset) getStepToEdit();
  }

  @Override
  protected void layoutEditor() {
    for (ObjectiveEntry entry : ObjectiveEntry.all()) {
      Filter filter = entry.filter().get();
      filters.putIfAbsent(filter.getClass().getSimpleName(), filter);
    }
    String present = step().getFilter().getClass().getSimpleName();
    try {
      // The sheet edits in place, and Cancel must leave the step as it was.
      filters.put(present, Filter.makeCopy(step().getFilter()));
    } catch (Exception e) {
      throw new IllegalStateException("The step's filter cannot be copied", e);
    }
    filters.keySet().forEach(names::addItem);
    PropertySheetPanel sheet = new PropertySheetPanel();
    names.addActionListener(
        event -> {
          sheet.setTarget(chosen());
          if (m_parent != null) {
            m_parent.pack();
          }
        });
    names.setSelectedItem(present);
    JPanel content = new JPanel(new BorderLayout());
    content.add(Widgets.row(Widgets.label("Filter", names), names), BorderLayout.NORTH);
    content.add(sheet);
    add(content);
  }

  private Filter chosen() {
    return Objects.requireNonNull(filters.get(names.getItemAt(names.getSelectedIndex())));
  }

  @Override
  protected void okPressed() {
    step().setFilter(chosen());
  }
}
