package org.coresets.weka.internal.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.coresets.io.internal.read.TableReader;
import org.coresets.run.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Results go to standard output; notes, and on a terminal progress, go to standard error. */
final class Terminal implements ProgressListener {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  /** A printed model's title, and the paragraph of its training's warnings. */
  private static final Pattern WARNINGS = Pattern.compile("\\A(.+\n=+\n\n)Warning: (?:.+\n)++\n");

  private final boolean ownProcess;
  private final boolean showsProgress;
  private final Set<String> notesShown = new LinkedHashSet<>();
  private long nextDrawing = System.nanoTime() + QUIET_NANOS;
  private int drawn;
  private @Nullable StandardOutput output;

  Terminal(boolean ownProcess) {
    this.ownProcess = ownProcess;
    showsProgress = ownProcess && isTerminal(2);
  }

  /** Whether reading standard input would wait for the keyboard. */
  boolean inputIsTyped() {
    return ownProcess && isTerminal(0);
  }

  /** For a process that runs this command alone. */
  void takeOverStandardStreams() {
    Charset charset =
        charset(
            System.getProperty(
                "sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
    output = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    System.setOut(new PrintStream(new BufferedOutputStream(output), true, charset));
    System.setErr(new PrintStream(System.err, true, charset));
  }

  /** Without a locale, as in many containers, Java would print a label's accents as "?". */
  static Charset charset(String encoding) {
    Charset named =
        Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8;
    return named.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : named;
  }

  /** Whether nobody reads standard output any more. */
  boolean isAbandoned() {
    return output != null && output.isAbandoned();
  }

  /** Java's console is absent as soon as input or output is piped, so ask the system first. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean isTerminal(int descriptor) {
    String device = StandardOutput.target(descriptor);
    return device.isEmpty() ? System.console() != null : device.matches("/dev/(pts|tty).*");
  }

  /**
   * The text of a model that this command has trained. Its warnings went to standard error, so they
   * are repeated only where standard output leads elsewhere.
   */
  String textOfTrained(Object model) {
    String text = model.toString();
    return hasOneDestination() ? WARNINGS.matcher(text).replaceFirst("$1") : text;
  }

  /** Weka's Simple CLI shows both streams in one window. */
  private boolean hasOneDestination() {
    String device = StandardOutput.target(1);
    return !ownProcess
        || (device.isEmpty() ? isTerminal(1) : device.equals(StandardOutput.target(2)));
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

  /** A PrintStream hides a full disk until it is asked. */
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
