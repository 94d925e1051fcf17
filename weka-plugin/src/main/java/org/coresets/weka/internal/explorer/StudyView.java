package org.coresets.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.coresets.weka.internal.plot.ChoiceChart;
import org.coresets.weka.internal.plot.ErrorChart;
import org.coresets.weka.internal.plot.ProfileChart;
import org.coresets.weka.internal.plot.RowChart;
import org.coresets.weka.internal.plot.RowScene;
import org.coresets.weka.internal.plot.Variable;
import org.coresets.weka.internal.profile.ChoiceCurve;
import org.coresets.weka.internal.profile.Profiler;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;

/** The pictures and the text of a study, with a message above the text. */
final class StudyView {
  /** From this size on, all four pictures are shown at once. */
  private static final Dimension ROOMY = new Dimension(1000, 480);

  private static final double PICTURES_SHARE = 0.72;
  private static final Variable PLAIN =
      new Variable(new Attribute("(none)"), () -> new double[0], () -> new double[0]);

  private final Picture rows = new Picture("Kept rows");
  private final Picture choice = new Picture("Choice of k");
  private final Picture profiles = new Picture("Profiles");
  private final Picture errors = new Picture("Error by size");
  private final List<Picture> others = List.of(choice, profiles, errors);
  private final JTabbedPane tabs = Widgets.plain(new JTabbedPane(), "Pictures");
  private final JPanel pictures = new JPanel();
  private final JComboBox<Variable> x = Widgets.list("X");
  private final JComboBox<Variable> y = Widgets.list("Y");
  private final JComboBox<Variable> colour = Widgets.list("Colour");
  private final JTextArea text = Widgets.plain(new JTextArea(5, 20), "Report");
  private final JSplitPane panel;
  private final IntConsumer onPick;

  /** Those of the lists that the user has set, and that a new study leaves as they are. */
  private final Set<JComboBox<Variable>> chosenByUser = new HashSet<>();

  private @Nullable Study study;

  /** A click on the curve hands its k to the receiver. */
  StudyView(IntConsumer onPick) {
    this.onPick = onPick;
    for (JComboBox<Variable> list : List.of(x, y, colour)) {
      list.addActionListener(
          event -> {
            if (study != null) {
              chosenByUser.add(list);
              drawRows(study);
            }
          });
    }
    text.setEditable(false);
    text.setMargin(new Insets(2, 4, 2, 4));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize() - 1));

    arrange(false);
    pictures.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            boolean roomy =
                pictures.getWidth() >= ROOMY.width && pictures.getHeight() >= ROOMY.height;
            if (roomy != (tabs.getParent() == null)) {
              arrange(roomy);
            }
          }
        });
    JPanel upper = new JPanel(new BorderLayout());
    upper.add(
        Widgets.row(
            Widgets.label("X", x),
            x,
            Widgets.label("Y", y),
            y,
            Widgets.label("Colour", colour),
            colour),
        BorderLayout.NORTH);
    upper.add(pictures);
    upper.setMinimumSize(new Dimension(100, 100));
    upper.setPreferredSize(new Dimension(100, 240));
    panel = new JSplitPane(JSplitPane.VERTICAL_SPLIT, upper, new JScrollPane(text));
    panel.setResizeWeight(PICTURES_SHARE);
    clear();
  }

  private void arrange(boolean roomy) {
    pictures.removeAll();
    tabs.removeAll();
    pictures.setLayout(new GridLayout(0, 2, 4, 4));
    pictures.add(rows.place());
    for (Picture picture : others) {
      picture.place().setVisible(true);
      (roomy ? pictures : tabs).add(picture.place());
    }
    if (!roomy) {
      pictures.add(tabs);
    }
    pictures.revalidate();
  }

  JComponent panel() {
    return panel;
  }

  /** Puts a message, which may be empty, above the study's text. */
  void say(String message) {
    text.setText((message.strip() + (study == null ? "" : "\n\n" + study.text())).strip());
    text.setCaretPosition(0);
  }

  void clear() {
    study = null;
    for (JComboBox<Variable> list : List.of(x, y, colour)) {
      list.setEnabled(false);
    }
    rows.note("The kept rows appear here.");
    choice.note("The figures for each k appear here.");
    profiles.note("The clusters' profiles appear here.");
    errors.note("The summary's error appears here.");
    say("");
  }

  void show(Study shown) {
    study = null;
    RowScene scene = shown.scene();
    offer(x, scene.axes(), scene.defaultAxis(0).orElse(null));
    offer(y, scene.axes(), scene.defaultAxis(1).orElse(null));
    offer(
        colour,
        Stream.of(Stream.of(PLAIN), scene.clusters().stream(), scene.axes().stream())
            .flatMap(part -> part)
            .toList(),
        scene.defaultColour().orElse(PLAIN));
    study = shown;
    say("");
    drawRows(shown);
    errors.draw(
        ErrorChart.of(shown.request().filter(), shown.errorBySize(), shown.kept().rows().size()),
        true,
        "There is no error to draw.");
    Study.Model model = shown.shown();
    if (model == null) {
      choice.note("This objective has no clusters.");
      profiles.note("This objective has no clusters.");
      bringForward(errors);
      return;
    }
    Profiler profiler = model.profiler();
    profiles.draw(
        ProfileChart.of(profiler.kept(), profiler.profiles()),
        false,
        "No column sets a cluster apart, or there are too many to draw.");
    shown
        .curve()
        .ifPresentOrElse(
            curve ->
                choice.drawPicking(
                    ChoiceChart.of(curve, model.clusters().clusters()), k -> pick(curve, k)),
            () -> choice.note("Let k be chosen to see the figures for each."));
    bringForward(shown.curve().isPresent() ? choice : profiles);
  }

  private void pick(ChoiceCurve curve, int k) {
    if (curve.ks().contains(k)) {
      onPick.accept(k);
    }
  }

  /** Only if the tab in front has no picture. */
  private void bringForward(Picture picture) {
    if (tabs.getSelectedComponent() instanceof JPanel front
        && front.getComponent(0) instanceof JLabel) {
      tabs.setSelectedComponent(picture.place());
    }
  }

  private void offer(
      JComboBox<Variable> list, List<Variable> variables, @Nullable Variable byDefault) {
    String before = chosenByUser.contains(list) ? String.valueOf(list.getSelectedItem()) : null;
    list.setModel(new DefaultComboBoxModel<>(variables.toArray(new Variable[0])));
    list.setSelectedItem(
        variables.stream()
            .filter(variable -> variable.toString().equals(before))
            .findFirst()
            .orElse(byDefault));
    list.setEnabled(true);
  }

  private void drawRows(Study of) {
    if (x.getSelectedItem() instanceof Variable across
        && y.getSelectedItem() instanceof Variable up) {
      Variable by =
          colour.getSelectedIndex() > 0 ? colour.getItemAt(colour.getSelectedIndex()) : null;
      rows.draw(
          RowChart.of(of.scene(), across, up, by), true, "No row has values in both columns.");
    } else {
      rows.note("There is no column to draw.");
    }
  }
}
