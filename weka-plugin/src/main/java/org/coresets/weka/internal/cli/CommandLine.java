package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.WekaException;

/**
 * The entry that every scheme's {@code run} and {@code main} go through. It takes Weka's usual
 * arguments, reads files with our reader, and turns a failure into one message and an exit status.
 */
public final class CommandLine {
  private static final int FAILED = 1;

  private CommandLine() {}

  /** Runs a scheme. A failure ends the JVM only if it was started for this command alone. */
  public static void run(Object scheme, String[] arguments) {
    boolean ownProcess = isOwnProcess(scheme);
    Terminal terminal = new Terminal(ownProcess);
    if (ownProcess) {
      // -plot needs no display, and must not fail on one that is named but gone.
      System.setProperty("java.awt.headless", "true");
      terminal.takeOverStandardStreams();
    }
    int status = execute(scheme, arguments, terminal);
    if (status != 0 && ownProcess) {
      System.exit(status);
    }
  }

  /** The Simple CLI, tests and users' programs call us from a thread that began elsewhere. */
  private static boolean isOwnProcess(Object scheme) {
    StackTraceElement[] stack = Thread.currentThread().getStackTrace();
    StackTraceElement first = stack[stack.length - 1];
    return first.getMethodName().equals("main")
        && (first.getClassName().equals("weka.Run")
            || first.getClassName().equals(scheme.getClass().getName()));
  }

  static int execute(Object scheme, String[] words, Terminal terminal) {
    try {
      dispatch(scheme, new Arguments(words), terminal);
      terminal.requireOutputWritten();
      return 0;
    } catch (Exception | OutOfMemoryError failure) {
      terminal.note("Error: " + explain(failure));
      if (new Arguments(words).flag("output-debug-info")) {
        terminal.trace(failure);
      }
      return FAILED;
    }
  }

  private static void dispatch(Object scheme, Arguments arguments, Terminal terminal)
      throws Exception {
    if (arguments.flag("h") || arguments.flag("help") || arguments.flag("-help")) {
      terminal.print(Help.of(scheme));
    } else if (scheme instanceof FilterScheme filter) {
      new FilterCommand(arguments, terminal).run(filter);
    } else if (scheme instanceof Clusterer clusterer) {
      new ClustererCommand(arguments, terminal).run(clusterer);
    } else {
      new ClassifierCommand(arguments, terminal).run((Classifier) scheme);
    }
  }

  private static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the heap of %s MB is too small. Give Java more, as in -Xmx8g, or first summarise the file with a coreset filter."
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    } else if (failure instanceof InterruptedException
        || failure instanceof CancellationException) {
      return "stopped before the end";
    } else if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return explain(wrapped.getCause());
    }
    String message = failure.getMessage();
    boolean meantForUsers =
        failure instanceof IOException
            || failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException
            || failure instanceof WekaException
            || failure.getClass() == Exception.class;
    if (message == null || !meantForUsers) {
      return failure + ". Add -output-debug-info for details.";
    }
    return message.strip()
        + (message.startsWith("Illegal options") ? ". See -h for the list." : "");
  }
}
