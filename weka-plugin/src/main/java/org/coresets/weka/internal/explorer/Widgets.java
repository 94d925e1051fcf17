package org.coresets.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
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

  /** A list of names from the data, whose width does not follow theirs. */
  static <T> JComboBox<T> list(String name) {
    JComboBox<T> list = plain(new JComboBox<>(), name);
    list.setRenderer(plain(new DefaultListCellRenderer(), name + " entry"));
    list.setPreferredSize(
        new Dimension(14 * list.getFont().getSize(), list.getPreferredSize().height));
    return list;
  }

  /** Makes the buttons one choice. */
  static void group(Runnable onChange, JRadioButton... choices) {
    ButtonGroup group = new ButtonGroup();
    for (JRadioButton choice : choices) {
      group.add(choice);
      choice.addItemListener(
          event -> {
            if (choice.isSelected()) {
              onChange.run();
            }
          });
    }
  }

  static void onEdit(JTextField field, Runnable action) {
    field.addCaretListener(event -> action.run());
  }

  /** The part, as high as the buttons beside it. */
  static JPanel padded(Component part) {
    JPanel padded = new JPanel(new BorderLayout());
    padded.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 5));
    padded.add(part);
    return padded;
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
