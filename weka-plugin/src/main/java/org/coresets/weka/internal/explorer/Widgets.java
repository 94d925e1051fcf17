package org.coresets.weka.internal.explorer;

import java.awt.Component;
import java.awt.FlowLayout;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Small Swing parts. Each has a name, by which tests find it. */
final class Widgets {
  private Widgets() {}

  /** Swing would render a text from the data that starts with an html tag, and fetch its images. */
  static <T extends JComponent> T plain(T component, String name) {
    component.putClientProperty("html.disable", true);
    component.setName(name);
    return component;
  }

  static JButton button(String text, String tip, Runnable action) {
    JButton button = plain(new JButton(text), text);
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  static JTextField field(String name, String text, int columns, String tip) {
    JTextField field = plain(new JTextField(text, columns), name);
    field.setToolTipText(tip);
    return field;
  }

  /** A list of column names, whose width does not follow theirs. */
  static JComboBox<String> columnList(String name) {
    JComboBox<String> list = plain(new JComboBox<>(), name);
    list.setRenderer(plain(new DefaultListCellRenderer(), name + " entry"));
    list.setPrototypeDisplayValue("a column's name");
    return list;
  }

  static JLabel label(String text, Component labelled) {
    JLabel label = new JLabel(text);
    label.setLabelFor(labelled);
    return label;
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 5, 2));
    for (Component part : parts) {
      row.add(part);
    }
    return row;
  }
}
