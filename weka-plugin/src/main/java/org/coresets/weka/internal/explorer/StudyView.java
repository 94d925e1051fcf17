package org.coresets.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XChartPanel;
import org.knowm.xchart.internal.chartpart.Chart;
import weka.core.Attribute;
import weka.core.Instances;

/** The pictures and the text of a study, or a message in the text's place. */
final class StudyView {
  private final JPanel keptRows = Widgets.plain(new JPanel(new BorderLayout()), "Kept rows");
  private final JPanel errors = Widgets.plain(new JPanel(new BorderLayout()), "Error by size");
  private final JComboBox<String> x = Widgets.columnList("X");
  private final JComboBox<String> y = Widgets.columnList("Y");
  private final JTextArea text = Widgets.plain(new JTextArea(5, 20), "Report");
  private final JSplitPane panel;
  private @Nullable Study study;

  StudyView() {
    x.addActionListener(event -> drawKeptRows());
    y.addActionListener(event -> drawKeptRows());
    text.setEditable(false);
    text.setMargin(new Insets(2, 4, 2, 4));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize() - 1));
    JPanel pictures = new JPanel(new GridLayout(1, 2, 5, 0));
    pictures.add(keptRows);
    pictures.add(errors);
    pictures.setPreferredSize(new Dimension(100, 100));
    pictures.setMinimumSize(new Dimension(100, 100));
    JPanel upper = new JPanel(new BorderLayout());
    upper.add(Widgets.row(Widgets.label("X", x), x, Widgets.label("Y", y), y), BorderLayout.NORTH);
    upper.add(pictures);
    panel = new JSplitPane(JSplitPane.VERTICAL_SPLIT, upper, new JScrollPane(text));
    panel.setResizeWeight(1);
    fill(keptRows, note("The kept rows appear here."));
    fill(errors, note("Their error appears here."));
  }

  JComponent panel() {
    return panel;
  }

  void say(String message) {
    text.setText(message.stripTrailing());
    text.setCaretPosition(0);
  }

  void show(Study shown) {
    study = null;
    offerColumns(x, shown.summary(), 0);
    offerColumns(y, shown.summary(), 1);
    study = shown;
    say(shown.text());
    drawKeptRows();
    draw(errors, Charts.errorBySize(shown.errorBySize()), "There is no error to draw.");
  }

  /** Keeps the user's choice where the column is still there. */
  private static void offerColumns(JComboBox<String> list, Instances header, int byDefault) {
    Object before = list.getSelectedItem();
    list.removeAllItems();
    List<Attribute> columns =
        IntStream.range(0, header.numAttributes())
            .mapToObj(header::attribute)
            .filter(column -> column.isNumeric() || column.isNominal())
            .toList();
    columns.forEach(column -> list.addItem(column.name()));
    // Numbers make the better picture.
    columns.stream()
        .sorted(Comparator.comparing(Attribute::isNominal))
        .skip(byDefault)
        .findFirst()
        .ifPresent(column -> list.setSelectedItem(column.name()));
    if (before != null) {
      list.setSelectedItem(before);
    }
  }

  private void drawKeptRows() {
    if (study == null) {
      return;
    }
    if (x.getSelectedItem() instanceof String across && y.getSelectedItem() instanceof String up) {
      Instances header = study.summary();
      draw(
          keptRows,
          Charts.keptRows(study, header.attribute(across), header.attribute(up)),
          "No row has values in both columns.");
    } else {
      fill(keptRows, note("There is no column to draw."));
    }
  }

  private static <C extends Chart<?, ?>> void draw(JPanel place, Optional<C> chart, String orElse) {
    fill(place, chart.isPresent() ? new XChartPanel<>(chart.get()) : note(orElse));
  }

  private static JLabel note(String text) {
    JLabel note = new JLabel(text, SwingConstants.CENTER);
    note.setOpaque(true);
    note.setBackground(Color.WHITE);
    note.setForeground(Color.GRAY);
    return note;
  }

  private static void fill(JPanel place, JComponent content) {
    place.removeAll();
    place.add(content);
    place.revalidate();
    place.repaint();
  }
}
