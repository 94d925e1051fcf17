package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.coresets.io.internal.read.TableReader;
import org.coresets.run.ProgressListener;

/** Results go to standard output; notes, and on a terminal progress, go to standard error. */
final class Terminal implements ProgressListener {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  private final boolean ownProcess;
  private final boolean showsProgress;
  private final Set<String> notesShown = new LinkedHashSet<>();
  private long nextDrawing = System.nanoTime() + QUIET_NANOS;
  private int drawn;

  Terminal(boolean ownProcess) {
    this.ownProcess = ownProcess;
    showsProgress = ownProcess && isTerminal(2);
  }

  /** Whether reading standard input would wait for the keyboard. */
  boolean inputIsTyped() {
    return ownProcess && isTerminal(0);
  }

  /** Without a locale, as in many containers, Java would print a label's accents as "?". */
  static PrintStream beyondAscii(PrintStream stream, String encoding) {
    boolean ascii =
        encoding.equals("US-ASCII") || StandardCharsets.US_ASCII.aliases().contains(encoding);
    return ascii ? new PrintStream(stream, true, StandardCharsets.UTF_8) : stream;
  }

  /** Java's console is absent as soon as input or output is piped, so ask the system first. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean isTerminal(int descriptor) {
    try {
      Path device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
      return device.toString().matches("/dev/(pts|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  void print(String text) {
    erase();
    System.out.println(text);
  }

  void note(String text) {
    erase();
    System.err.println(text);
  }

  void trace(Throwable failure) {
    failure.printStackTrace(System.err);
  }

  /** Shows the reader's progress from now on. */
  TableReader watch(TableReader files) {
    files.onProgress(this);
    return files;
  }

  /** Shows each of the reader's notes once. */
  void showNotes(TableReader files) {
    files.notes().forEach(this::noteOnce);
  }

  void noteOnce(String text) {
    if (notesShown.add(text)) {
      note(text);
    }
  }

  @Override
  public void progress(String stage, double fraction) {
    if (isDue()) {
      draw(stage, fraction);
    }
  }

  /** A PrintStream hides a full disk or a closed pipe until it is asked. */
  void requireOutputWritten() throws IOException {
    erase();
    if (System.out.checkError()) {
      throw new IOException("standard output could not be written to the end");
    }
  }

  private boolean isDue() {
    return showsProgress && System.nanoTime() - nextDrawing >= 0;
  }

  private void draw(String stage, double fraction) {
    String line = Double.isNaN(fraction) ? stage : stage + " (" + (int) (100 * fraction) + "%)";
    System.err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    System.err.flush();
    drawn = line.length();
    nextDrawing = System.nanoTime() + REDRAW_NANOS;
  }

  void erase() {
    if (drawn > 0) {
      System.err.print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }
}
