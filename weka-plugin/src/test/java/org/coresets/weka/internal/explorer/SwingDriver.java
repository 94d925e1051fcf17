package org.coresets.weka.internal.explorer;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.File;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Works the named controls of a panel from another thread. */
final class SwingDriver {
  private final Container root;

  SwingDriver(Container root) {
    this.root = root;
  }

  static <T> T onEventThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get(2, TimeUnit.MINUTES);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!onEventThread(condition)) {
      if (System.nanoTime() - end > 0) {
        throw new IllegalStateException("Waited in vain for " + what);
      }
      Thread.sleep(50);
    }
  }

  static <T> Stream<T> within(Component top, Class<T> type) {
    Stream<T> self = type.isInstance(top) ? Stream.of(type.cast(top)) : Stream.empty();
    Component[] children = top instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(self, Arrays.stream(children).flatMap(child -> within(child, type)));
  }

  <T extends Component> T find(Class<T> type, String name) {
    return within(root, type).filter(c -> name.equals(c.getName())).findFirst().orElseThrow();
  }

  /** Presses the buttons within one event, so that nothing comes between them. */
  void press(String... names) {
    SwingUtilities.invokeLater(
        () -> Stream.of(names).forEach(name -> find(AbstractButton.class, name).doClick(0)));
  }

  void type(String name, String text) {
    SwingUtilities.invokeLater(() -> find(JTextComponent.class, name).setText(text));
  }

  void select(String name, String item) {
    SwingUtilities.invokeLater(
        () -> {
          JComboBox<?> list = find(JComboBox.class, name);
          IntStream.range(0, list.getItemCount())
              .filter(i -> list.getItemAt(i).toString().equals(item))
              .forEach(list::setSelectedIndex);
        });
  }

  /** Presses OK in the message dialog that is opening, and returns its message. */
  static String confirm() throws Exception {
    await("a message", () -> showing(JOptionPane.class).findAny().isPresent());
    return onEventThread(
        () -> {
          JOptionPane pane = showing(JOptionPane.class).findAny().orElseThrow();
          pane.setValue(JOptionPane.OK_OPTION);
          return pane.getMessage().toString();
        });
  }

  String text(String name) throws Exception {
    return onEventThread(() -> find(JTextComponent.class, name).getText());
  }

  /** Answers the file dialog that is opening. */
  static void choose(File file) throws Exception {
    await("a file dialog", () -> choosers().findAny().isPresent());
    SwingUtilities.invokeAndWait(
        () -> {
          JFileChooser chooser = choosers().findAny().orElseThrow();
          chooser.setSelectedFile(file);
          chooser.approveSelection();
        });
  }

  private static Stream<JFileChooser> choosers() {
    return showing(JFileChooser.class);
  }

  private static <T> Stream<T> showing(Class<T> type) {
    return Stream.of(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(window -> within(window, type));
  }
}
