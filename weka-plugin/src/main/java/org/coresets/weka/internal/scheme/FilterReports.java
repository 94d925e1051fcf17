package org.coresets.weka.internal.scheme;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import weka.filters.Filter;

/**
 * Where filters report and warn. Weka gives a filter no log, and runs a copy of the one that the
 * user has set up, so a window that wants to show their words listens here.
 */
public final class FilterReports {
  /** What a filter of this class said, with one line of it for a status bar. */
  public record Report(Class<?> filter, String headline, String text) {}

  private static final Set<Consumer<Report>> LISTENERS =
      Collections.newSetFromMap(new WeakHashMap<>());

  private FilterReports() {}

  /** The listener is called on the filter's thread, for as long as its owner holds it. */
  public static synchronized void listen(Consumer<Report> listener) {
    LISTENERS.add(listener);
  }

  /** Does the work, and adds what filters say on this thread meanwhile to the texts. */
  public static <T> T collecting(List<String> texts, Callable<T> work) throws Exception {
    Thread own = Thread.currentThread();
    Consumer<Report> listener =
        report -> {
          if (Thread.currentThread().equals(own)) {
            texts.add(report.text());
          }
        };
    listen(listener);
    try {
      return work.call();
    } finally {
      synchronized (FilterReports.class) {
        LISTENERS.remove(listener);
      }
    }
  }

  /** Prints the lines to standard error, as standard output may be carrying the data. */
  public static void say(Filter filter, String text) {
    System.err.print(text);
    passOn(filter, text, text);
  }

  /** For a text that has been printed. The headline is the first line of the brief form. */
  static synchronized void passOn(Filter filter, String brief, String text) {
    if (!text.isEmpty()) {
      Report report = new Report(filter.getClass(), brief.lines().findFirst().orElse(""), text);
      LISTENERS.forEach(listener -> listener.accept(report));
    }
  }
}
